// Each law under uniaxial stress, against its closed form.
import { describe, expect, it } from "vitest";
import { expectValues, solved } from "../../support/apdl.js";
import { ELASTIC, forcesOf, specimen, SPECIMENS, strainedTo } from "../../support/specimens.js";

const E = 1000;
const near = (values, tolerance = 1e-6) =>
  values.map((value) => expect.closeTo(value, -Math.log10(2 * tolerance * Math.max(...values.map(Math.abs)))));

function stressesAt(material, strains, { kind = "solid", settings = "" } = {}) {
  return forcesOf(solved(`${specimen(material, kind)}${settings}\n${strainedTo(...strains)}`), strains.length);
}

describe.each(Object.keys(SPECIMENS))("in a %s element", (kind) => {
  const cycle = (table, strains) => stressesAt(`${ELASTIC} $ ${table}`, strains, { kind });

  it("isotropic hardening widens the elastic range", () => {
    // It yields again at -12, a strain of 0.006.
    expect(cycle("tb,biso,1 $ tbdata,1,10,100", [0.005, 0.03, 0.01, 0])).toEqual(near([5, 12, -8, -12.6]));
  });

  it("kinematic hardening keeps it at twice the yield stress", () => {
    expect(cycle("tb,bkin,1 $ tbdata,1,10,100", [0.03, 0.01, 0])).toEqual(near([12, -8, -9]));
  });

  it("a multilinear kinematic curve returns at twice its size, as Masing has it", () => {
    const table = "tb,kinh,1 $ tbpt,,0.01,10 $ tbpt,,0.02,14 $ tbpt,,0.06,16";
    expect(cycle(table, [0.04, 0.02, 0, -0.04])).toEqual(near([15, -5, -13, -15]));
  });

  it("Norton creep goes on at a steady rate", () => {
    const deck = solved(`${specimen(`${ELASTIC} $ tb,creep,1,,,10 $ tbdata,1,2e-6,3,400`, kind)}
      toffst,300 $ bfunif,temp,100 $ kbc,1 $ f,2,fx,10 $ rate,on $ time,5 $ nsubst,2 $ solve`);
    expectValues(deck, { "UX(2)": 0.01 + 2e-6 * 1000 * Math.exp(-1) * 5 }, 1e-6);
  });

  it("rubber follows its stretch", () => {
    const found = stressesAt("tb,hyper,1,,,neo $ tbdata,1,3,0", [1, -0.3], { kind, settings: "nlgeom,on $ nsubst,5" });
    expect(found).toEqual(
      near(
        [2, 0.7].map((stretch) => 3 * (stretch - stretch ** -2)),
        1e-4,
      ),
    );
  });

  it("a large plastic strain thins the section", () => {
    const material = "mp,ex,1,1e6 $ mp,prxy,1,0.3 $ tb,plas,1,,,biso $ tbdata,1,10,20";
    const found = stressesAt(material, [1], { kind, settings: "nlgeom,on $ nsubst,40" });
    expect(found).toEqual(near([(10 + 20 * Math.LN2) / 2], 1e-3));
  });
});

describe("plasticity", () => {
  it.each([
    ["multilinear", "tb,plas,1,,,miso $ tbpt,,0,10 $ tbpt,,0.01,14 $ tbpt,,0.05,16", 15],
    ["Voce", "tb,nliso,1 $ tbdata,1,10,20,5,40", 10 + 20 * 0.03 + 5 * (1 - Math.exp(-1.2))],
  ])("has the %s stress at a plastic strain of 0.03", (_, table, stress) => {
    expect(stressesAt(`${ELASTIC} $ ${table}`, [0.03 + stress / E])).toEqual(near([stress]));
  });

  it("follows the power law", () => {
    const plastic = ((1.5 ** 5 - 1.5) * 10) / (3 * (E / 2.6));
    expect(stressesAt(`${ELASTIC} $ tb,nliso,1,,,power $ tbdata,1,10,0.2`, [plastic + 15 / E])).toEqual(near([15]));
  });

  it("saturates Chaboche's back stress at its modulus over its recall", () => {
    const stress = 10 + (400 / 50) * (1 - Math.exp(-50 * 0.03));
    const found = stressesAt(`${ELASTIC} $ tb,chab,1,,1 $ tbdata,1,10,400,50`, [0.03 + stress / E], {
      settings: "nsubst,200",
    });
    expect(found).toEqual(near([stress], 1e-3));
  });

  it("yields at Hill's ratio along the turned axes of the material", () => {
    const material = `${ELASTIC} $ tb,biso,1 $ tbdata,1,10 $ tb,hill,1 $ tbdata,1,0.8,1.2,1,1,1,1`;
    expect(stressesAt(material, [0.05])).toEqual(near([8]));
    expect(stressesAt(`${material} $ local,11,0,,,,90 $ csys,0 $ esys,11`, [0.05])).toEqual(near([12]));
  });

  it("takes its constants at the temperature", () => {
    const material = `${ELASTIC} $ tb,biso,1,2 $ tbtemp,0 $ tbdata,1,10 $ tbtemp,200 $ tbdata,1,6`;
    expect(stressesAt(material, [0.05], { settings: "bfunif,temp,50" })).toEqual(near([9]));
  });

  it("gives each strain and energy to POST1 and POST26", () => {
    const deck = solved(`${specimen(`${ELASTIC} $ mp,alpx,1,1e-4 $ tb,plas,1,,,biso $ tbdata,1,10,100`)}
      bfunif,temp,20 $ nsubst,50 $ ${strainedTo(0.034)}
      finish $ /post1 $ set,last $ etable,sene,sene`);
    const work = 11 * 0.02;
    expectValues(
      deck,
      {
        ...{ "NODE,2,S,X": 12, "NODE,2,EPEL,X": 0.012, "NODE,2,EPPL,X": 0.02, "NODE,2,EPPL,Y": -0.01 },
        ...{ "NODE,2,EPTH,X": 0.002, "NODE,2,EPTO,X": 0.032, "NODE,2,EPTT,X": 0.034, "NODE,2,EPPL,EQV": 0.02 },
        ...{ "NODE,2,NL,EPEQ": 0.02, "NODE,2,NL,SEPL": 12, "NODE,2,NL,PLWK": work },
        "ELEM,1,ETAB,SENE": work + 6 * 0.012,
      },
      1e-3,
    );
    deck.run("finish $ /post26 $ esol,2,1,2,eppl,x $ ansol,3,2,nl,epeq $ store");
    expectValues(deck, { "VARI,2,EXTREM,VMAX": 0.02, "VARI,3,EXTREM,VLAST": 0.02 }, 1e-6);
  });

  it.each([
    ["tb,biso,1 $ tbdata,1,10,2000", /tangent modulus of 2000/],
    ["tb,biso,1 $ tbdata,1,0,10", /yield stress of 0/],
    ["tb,miso,1 $ tbpt,,0.02,10 $ tbpt,,0.05,12", /does not start on the line of Young's modulus/],
    ["tb,biso,1 $ tbdata,1,10 $ tb,nliso,1 $ tbdata,1,10", /two tables for one kind/],
    ["tb,biso,1 $ tbdata,1,10 $ tb,prony,1,,1,shear $ tbdata,1,0.5,1", /Prony series with plasticity/],
    ["tb,prony,1,,1,shear $ tbdata,1,1.5,1", /Prony series that is not one/],
    ["tb,creep,1,,,0 $ tbdata,1,1", /creep law 0/],
    ["tb,hyper,1,,,boyce $ tbdata,1,1,5", /hyperelastic law BOYCE/],
  ])("refuses %s", (table, message) => {
    expect(solved(specimen(`${ELASTIC} $ ${table}`)).failure(strainedTo(0.05)).message).toMatch(message);
  });
});

describe("creep under a steady stress of 10, until the time 4", () => {
  const primary = (1e-5 * 100 * 4 ** 0.5) / 0.5;
  it.each([
    [3, "1e-4,2,1,0,0.05", 1e-4 * 100 * (1 - Math.exp(-2)), 3e-3],
    [6, "1e-5,2,-0.5", primary, 1e-6],
    [7, "1e-5,2,-0.5", primary, 1e-2],
    [8, "1e-3,0.1,2", 1e-3 * Math.sinh(1) ** 2 * 4, 1e-6],
    [9, "1e-4,5", 1e-4 * Math.exp(2) * 4, 1e-6],
    [11, "1e-5,2,-0.5,0,1e-4,1", primary + 4e-3, 1e-6],
    [13, "1e-4,1e-5,1e-6,0.4,0.01", 3e-3 * 4 ** 0.5, 1e-6],
  ])("follows law %i", (law, constants, strain, tolerance) => {
    const deck = solved(`${specimen(`${ELASTIC} $ tb,creep,1,,,${law} $ tbdata,1,${constants}`, "link")}
      kbc,1 $ f,2,fx,10 $ rate,on $ time,4 $ nsubst,400 $ outres,all,last $ solve $ finish $ /post1 $ set,last`);
    expectValues(deck, { "UX(2)-0.01": strain }, tolerance);
  });
});

describe("viscoelasticity", () => {
  const relaxing = "tb,prony,1,,1,shear $ tbdata,1,0.6,2 $ tb,prony,1,,1,bulk $ tbdata,1,0.6,2";
  const held = (time) => `time,1e-9 $ ${strainedTo(0.01)} $ time,${time} $ nsubst,3 $ solve`;
  const relaxed = (time) => 10 * (0.4 + 0.6 * Math.exp(-time / 2));

  it("relaxes a sudden strain by its Prony series", () => {
    expect(forcesOf(solved(specimen(`${ELASTIC} $ ${relaxing}`) + held(3)), 2)).toEqual(near([10, relaxed(3)]));
  });

  it("fades the second Piola-Kirchhoff stress of rubber", () => {
    const rubber = "tb,hyper,1,,,neo $ tbdata,1,3 $ tb,prony,1,,1,shear $ tbdata,1,0.6,1";
    const steps = `nlgeom,on $ nsubst,4 $ time,1 $ ${strainedTo(1)} $ time,1e3 $ solve $ time,1e3+1e-6 $ ${strainedTo(0)}`;
    // Relaxed at a stretch of 2, it has forgotten S = μ (I − I₁ C⁻¹ / 3), and so gains minus that on a sudden return.
    const [, relaxedForce, returned] = forcesOf(solved(specimen(rubber) + steps), 3);
    expect([relaxedForce, returned]).toEqual(near([0.4 * 3 * (2 - 1 / 4), 0.6 * 3 * (5 / 3) * (1 / 4 - 2)], 1e-3));
  });

  it("relaxes faster when warm, by the WLF shift", () => {
    const material = `${ELASTIC} $ ${relaxing} $ tb,shift,1,,,wlf $ tbdata,1,20,2,30`;
    const deck = solved(`${specimen(material)}kbc,1 $ bfunif,temp,50 $ ${held(0.3)}`);
    expect(forcesOf(deck, 2)).toEqual(near([10, relaxed(3)]));
  });
});

describe("incompressible rubber at a stretch of 2", () => {
  const shape = 2 - 2 ** -2;
  it.each([
    ["2,mooney $ tbdata,1,3,1", 2 * shape * (3 + 1 / 2)],
    ["3,yeoh $ tbdata,1,3,-0.1,0.02", 2 * shape * (3 - 0.2 * 2 + 0.06 * 4)],
    ["2,ogden $ tbdata,1,3,1.5,-0.2,-2", 3 * (2 ** 0.5 - 2 ** -1.75) - 0.2 * (2 ** -3 - 1)],
  ])("has the force of TB,HYPER,1,,%s", (table, force) => {
    expect(stressesAt(`tb,hyper,1,,${table}`, [1], { settings: "nlgeom,on $ nsubst,4" })).toEqual(near([force], 1e-4));
  });

  // p = μ [ln(λa / λb) + (λb⁻² − λa⁻²) / 2], of a long tube whose bore grows from 1 to 1.5.
  it.each(["182,,,1", "183,,,1,,,1"])("does not lock in a tube of PLANE%s", (type) => {
    const [inner, outer] = [1.5, Math.sqrt(4 + 1.25) / 2];
    const pressure = 3 * (Math.log(inner / outer) + (outer ** -2 - inner ** -2) / 2);
    const deck = solved(`/prep7 $ et,1,${type} $ tb,hyper,1,,,neo $ tbdata,1,3 $ rectng,1,2,0,0.1 $ esize,0.05 $ amesh,1
      d,all,uy $ nsel,s,loc,x,1 $ sf,all,pres,${pressure} $ allsel $ bore=node(1,0,0)
      finish $ /solu $ nlgeom,on $ nsubst,5 $ solve`);
    expectValues(deck, { "UX(bore)": 0.5 }, 2e-3);
  });
});
