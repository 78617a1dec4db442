// Each example of examples/plugins, through the service.
import { resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { operator, ops } from "../../sdk/index.js";
import { cube, pulled } from "../support/cube.js";
import { startService } from "../support/service.js";

async function serviceWith(example) {
  const { gusset } = await startService({ plugins: [resolve(`examples/plugins/${example}.ts`)] });
  const run = async (input) => (await gusset.models.create()).run(input);
  return { gusset, run, values: async (input) => (await run(input)).parameters };
}

const near = (value, expected, tolerance = 1e-7) => expect(value / expected).toBeCloseTo(1, -Math.log10(2 * tolerance));

describe("operators", () => {
  it("are listed with their pins, and chain with built-in ones", async () => {
    const { gusset } = await serviceWith("operators");
    expect(await gusset.plugins()).toEqual([
      { name: "design", parts: { operators: ["design.safety_factor", "design.least"] } },
    ]);
    const { inputs } = await gusset.operators.get("design.safety_factor");
    expect(inputs.map(({ optional }) => optional)).toEqual([false, false, true]);

    const result = await gusset.solve({ input: cube() + pulled(50) });
    const stress = ops.result.stress_von_mises({ data_sources: result });
    const factors = [200, 150].map((allowable) => operator("design.safety_factor", { stress, allowable }));
    const capped = operator("design.safety_factor", { stress, allowable: 1e6 });
    const { least, ceiling } = await gusset.evaluate({
      least: operator("design.least", { fields: factors }),
      ceiling: operator("design.least", { fields1: capped }),
    });
    near(least, 3);
    expect(ceiling).toBe(15);
  });
});

describe("a result stream", () => {
  it("gives another solver's file fields, operators and POST1", async () => {
    const { gusset } = await serviceWith("stream");
    const states = [1, 2].map((time) => ({ time, temperatures: [0, 3, 6].map((value) => value * time) }));
    const content = JSON.stringify({ nodes: [[0, 0], [1, 0], [0, 1]], triangles: [[0, 1, 2]], states }); // prettier-ignore
    const result = await gusset.results.open({ name: "plate.TRI", content });
    expect(result.info).toMatchObject({ producer: "Tri", nodeCount: 3, elementCount: 1 });
    expect([...(await result.temperature({ times: [1.5] })).at(0).data]).toEqual([0, 4.5, 9]);
    const temperature = ops.result.temperature({ data_sources: result });
    const { mean } = await gusset.evaluate({
      mean: ops.averaging.nodal_to_elemental({ field: temperature }),
    });
    expect([...mean.data]).toEqual([6]);
    expect((await result.runSnippet("SET,1,1\nMY_T=TEMP(3)")).outputs).toEqual({ MY_T: 6 });
  });
});

describe("an element", () => {
  /** Six distorted triangles that fill a 2 x 1 rectangle, around two inner nodes. */
  const patch = (type, material = "") => `/PREP7
    ${type}
    MP,EX,1,1000 $ MP,PRXY,1,0.25 $ MP,DENS,1,3 $ R,1,0.5
    ${material}
    N,1 $ N,2,2 $ N,3,2,1 $ N,4,0,1 $ N,5,0.6,0.3 $ N,6,1.5,0.65
    E,1,2,5 $ E,2,6,5 $ E,2,3,6 $ E,3,4,6 $ E,4,5,6 $ E,4,1,5
    /SOLU\n`;

  it.each(["ET,1,TRIANGLE", "ET,1,USER300\nUSRELEM,3,2,TRIAN,1,1,1,1,1,0\nUSRDOF,DEFINE,UX,UY"])(
    "passes the patch test as %j",
    async (type) => {
      const { gusset } = await serviceWith("element");
      const imposed = "*DO,I,1,4\nD,I,UX,1e-3*(2*NX(I)+NY(I))\nD,I,UY,1e-3*(3*NX(I)-NY(I))\n*ENDDO";
      const result = await gusset.solve({ input: patch(type) + imposed });
      const [ux, uy] = (await result.displacement()).at(0).entityById(5);
      near(ux, 1.5e-3);
      near(uy, 1.5e-3);
      const modulus = 1000 / (1 - 0.25 ** 2);
      const exact = [modulus * (2e-3 - 0.25e-3), modulus * (0.5e-3 - 1e-3), 0, 400 * 4e-3, 0, 0];
      const { data } = (await result.stress({ location: "ElementalNodal" })).at(0);
      expect(data).toHaveLength(6 * 3 * 6);
      data.forEach((value, k) => expect(value).toBeCloseTo(exact[k % 6], 8));
    },
  );

  it("takes a pressure, its weight and a built-in law, and keeps its saved variable", async () => {
    const { values } = await serviceWith("element");
    const loading = (stress) => `NSEL,S,LOC,X,2 $ SF,ALL,PRES,${-stress} $ NSEL,ALL $ SOLVE`;
    const read = await values(`${patch("ET,1,TRIANGLE", "TB,BISO,1\nTBDATA,1,2,100")}
      D,1,ALL $ D,4,UX $ NSUBST,4
      ${loading(3)}
      ${loading(0)}
      LEFT=UX(2)
      *GET,HIGHEST,ELEM,1,NMISC,1
      ACEL,0,0.01 $ SOLVE
      *GET,WEIGHT,NODE,1,RF,FY`);
    near(read.LEFT, 2 * (1 / 100 - 1 / 1000), 1e-5);
    near(read.HIGHEST, 3, 1e-5);
    near(read.WEIGHT, 3 * 2 * 0.5 * 0.01, 1e-5);
  });

  it("is meshed, archived and named in a typed model", async () => {
    const { gusset, values } = await serviceWith("element");
    const read = await values(`/PREP7 $ ET,1,TRIANGLE $ MP,EX,1,1000 $ R,1,1 $ RECTNG,0,2,0,1 $ ESIZE,0.4 $ AMESH,1
      CDWRITE,DB,plate,cdb $ FINISH $ /CLEAR $ CDREAD,DB,plate,cdb $ /SOLU
      NSEL,S,LOC,X,0 $ D,ALL,UX $ NSEL,S,LOC,X,2 $ SF,ALL,PRES,-5 $ NSEL,ALL $ D,NODE(0,0,0),UY
      SOLVE $ END=UX(NODE(2,1,0))`);
    near(read.END, 0.01);
    const definition = {
      nodes: { coordinates: [0, 0, 0, 1, 0, 0, 0, 1, 0] },
      materials: [{ name: "m", youngsModulus: 1000, poissonsRatio: 0 }],
      elements: [{ type: "triangle", material: "m", realConstants: [2], connectivity: [1, 2, 3] }],
      constraints: [{ nodes: [1, 3] }],
      loads: [{ kind: "force", nodes: [2], force: [5, 0, 0] }],
    };
    near((await (await gusset.solve({ definition })).displacement()).at(0).entityById(2)[0], 5 / 1000);
  });
});

describe("a material", () => {
  const USER = "TB,USER,1,,4\nTBDATA,1,200e3,0.3,250,2000\nTB,STATE,1,,1";
  const BUILT_IN = "MP,EX,1,200e3\nMP,PRXY,1,0.3\nTB,PLASTIC,1,,,BISO\nTBDATA,1,250,2000";

  it.each(["", "NLGEOM,ON"])("matches the built-in plasticity under bending and reversal %s", async (option) => {
    const { gusset } = await serviceWith("plasticity");
    const steps = `${option}\nNSUBST,4\nD,TIP,UX,0.01\nD,TIP,UY,0.02\nSOLVE\nD,TIP,UX,-0.01\nSOLVE`;
    const [user, builtIn] = [
      await gusset.solve({ input: cube(USER, 2) + steps }),
      await gusset.solve({ input: cube(BUILT_IN, 2) + steps }),
    ];
    const valuesOf = async (result, name) => (await result.field(name, { location: "ElementalNodal" })).at(0).data;
    for (const [own, theirs] of [["stress"], ["plastic_strain"], ["state_variable", "accu_eqv_plastic_strain"]]) {
      const [given, expected] = [await valuesOf(user, own), await valuesOf(builtIn, theirs ?? own)];
      const largest = Math.max(...expected.map(Math.abs));
      expect(largest).toBeGreaterThan(1e-3);
      expect(Math.max(...given.map((value, k) => Math.abs(value - expected[k])))).toBeLessThan(1e-5 * largest);
    }
  });

  it("starts from TB,STATE, works in plane stress, and is elastic in a modal analysis", async () => {
    const { values } = await serviceWith("plasticity");
    const hardened = await values(
      `${cube(`${USER}\nTBDATA,1,0.05`)}${pulled(400)}*GET,STATE,NODE,TIP,SVAR,1\nEND=UX(TIP)`,
    );
    near(hardened.STATE, (400 - 250) / 2000, 1e-5);
    near(hardened.END, 400 / 200e3 + 0.025, 1e-5);
    const bar =
      await values(`/PREP7 $ ET,1,LINK180 $ ET,2,MASS21,,,2 $ R,1,1 $ R,2,5 $ ${USER.replace(",4", ",4,mises")}
      N,1 $ N,2,1 $ E,1,2 $ TYPE,2 $ REAL,2 $ E,2 $ D,1,ALL $ D,2,UY $ D,2,UZ
      /SOLU $ ANTYPE,MODAL $ MODOPT,LANB,1 $ SOLVE $ *GET,HZ,MODE,1,FREQ`);
    near(bar.HZ, Math.sqrt(200e3 / 5) / (2 * Math.PI));
  });

  it("is named in a typed model", async () => {
    const { gusset } = await serviceWith("plasticity");
    const definition = {
      nodes: { coordinates: [0, 0, 0, 1, 0, 0] },
      materials: [{ name: "m", userLaws: [{ kind: "material", name: "mises", constants: [200e3, 0.3, 250, 2000] }] }],
      sections: [{ name: "rod", kind: "link", area: 1 }],
      elements: [{ type: "LINK180", material: "m", section: "rod", connectivity: [1, 2] }],
      constraints: [{ nodes: [1] }, { nodes: [2], dofs: ["UY", "UZ"] }],
      loads: [{ kind: "force", nodes: [2], force: [300, 0, 0] }],
    };
    near((await (await gusset.solve({ definition })).displacement()).at(0).entityById(2)[0], 0.0015 + 0.025, 1e-5);
  });
});

describe("laws", () => {
  const STEEL = "MP,EX,1,200e3\nMP,PRXY,1,0.3\n";

  it("creep, swell, stretch and fail as their formulas say", async () => {
    const { values } = await serviceWith("laws");
    const endOf = async (input) => (await values(`${input}END=UX(TIP)`)).END;
    const creeping = `${cube(`${STEEL}TB,CREEP,1,,,100\nTBDATA,1,1e-10,3`)}RATE,ON\nKBC,1\nTIME,50\nNSUBST,5\n`;
    near(await endOf(creeping + pulled(100)), 100 / 200e3 + 1e-10 * 100 ** 3 * 50, 1e-5);
    near(await endOf(`${cube(`${STEEL}TB,SWELL,1,,,USER\nTBDATA,1,1e-3,2`)}BFUNIF,FLUE,7\nSOLVE\n`), 5e-3);

    const [mu, Jm, stretch] = [2, 10, 2];
    const nominal = (mu * (stretch - stretch ** -2)) / (1 - (stretch ** 2 + 2 / stretch - 3) / Jm);
    const rubber = await values(`${cube(`KEYOPT,1,6,1\nTB,HYPER,1,,,USER_GENT\nTBDATA,1,${mu},${Jm}`)}
      NLGEOM,ON $ NSUBST,5 $ D,FAR,UX,1 $ SOLVE $ *GET,STRESS,NODE,TIP,S,X`);
    near(rubber.STRESS, nominal * stretch, 1e-3);

    const limits = "/POST1\nFC,1,S,XTEN,200\nFC,1,S,YTEN,40\n*GET,INDEX,NODE,TIP,FAIL,USR1";
    near((await values(cube() + pulled(100) + limits)).INDEX, 0.25);
  });

  it("slide at the coefficient that the pressure gives", async () => {
    const { values } = await serviceWith("laws");
    const read = await values(`/PREP7 $ ET,1,PLANE182 $ ET,2,TARGE169 $ ET,3,CONTA172 $ MP,EX,1,1e6 $ MP,PRXY,1,0
      TB,FRIC,1,,,USER $ TBDATA,1,0.6,10
      N,1 $ N,2,1 $ N,3,1,0.01 $ N,4,0,0.01 $ E,1,2,3,4
      N,5,-1 $ N,6,3 $ R,1 $ TYPE,2 $ E,6,5 $ TYPE,3 $ E,2,1
      D,5,ALL $ D,6,ALL $ D,3,UX $ D,4,UX $ SFE,1,3,PRES,,20
      /SOLU $ SOLVE $ D,3,UX,0.1 $ D,4,UX,0.1 $ NSUBST,2 $ SOLVE
      *GET,A,NODE,3,RF,FX $ *GET,B,NODE,4,RF,FX`);
    near(read.A + read.B, (20 * 0.6) / 3, 1e-3);
  });
});

describe("loads", () => {
  const slab = (loads) => `/PREP7 $ ET,1,PLANE77 $ MP,KXX,1,2 $ RECTNG,0,1,0,1 $ ESIZE,,8 $ AMESH,1
    NSEL,S,LOC,X,0 $ CM,NEAR,NODE $ NSEL,S,LOC,X,1 $ CM,FAR,NODE $ ALLSEL $ /SOLU
    ${loads}
    SOLVE $ T0=TEMP(NODE(0,0,0)) $ T1=TEMP(NODE(1,0,0))`;

  it("act only where USRCAL names them", async () => {
    const { values } = await serviceWith("loads");
    const force = "SOLVE\n/POST1\nNSEL,S,LOC,X,0\nFSUM\n*GET,PUSH,FSUM,0,ITEM,FX\nFORCE=-PUSH";
    const pressed = (option) => values(`${cube(undefined, 2)}${option}\nSF,FAR,PRES,10\n${force}`);
    near((await pressed("")).FORCE, 10);
    near((await pressed("USRCAL,USERPR")).FORCE, 5);
    near((await pressed("USRCAL,ALL\nUSRCAL,NONE")).FORCE, 10);
    const warmed = cube("MP,EX,1,1\nMP,PRXY,1,0\nMP,ALPX,1,1e-5") + "D,ALL,UY\nD,ALL,UZ\n";
    near((await values(`${warmed}USRCAL,USREFL\nTUNIF,10\nSOLVE\nEND=UX(TIP)`)).END, 1e-5 * 60, 1e-6);
  });

  it("give the temperatures of theory", async () => {
    const { values } = await serviceWith("loads");
    const cooled = await values(slab("USRCAL,USERCV,USERFX\nTIME,2\nSF,NEAR,HFLUX,48\nSF,FAR,CONV,3"));
    near(cooled.T1, 20 + 16, 1e-5);
    near(cooled.T0, 36 + 96 / 2, 1e-5);
    const absorbing = await values(slab("USRCAL,USREFL\nBFUNIF,HGEN,6\nD,FAR,TEMP,0"));
    near(absorbing.T0, (6 / 2) * Math.exp(-1), 1e-4);
  });
});

describe("properties", () => {
  it("turn the material and taper a shell", async () => {
    const { values } = await serviceWith("properties");
    const strip = (type, routine, length) => `/PREP7 $ ${type}
      MP,EX,1,100 $ MP,EY,1,20 $ MP,EZ,1,20 $ MP,GXY,1,10 $ MP,GYZ,1,10 $ MP,GXZ,1,10 $ MP,PRXY,1,0 $ MP,PRYZ,1,0 $ MP,PRXZ,1,0
      RECTNG,0,${length},0,0.1 $ ESIZE,0.1 $ AMESH,1 $ USRCAL,${routine}
      NSEL,S,LOC,X,0 $ D,ALL,ALL $ NSEL,S,LOC,X,${length} $ CP,1,UX,ALL $ NSEL,ALL $ F,NODE(${length},0,0),FX,0.1
      /SOLU $ SOLVE $ END=UX(NODE(${length},0,0))`;
    const SHELL = "ET,1,SHELL281 $ SECTYPE,1,SHELL $ SECDATA,1";
    near((await values(strip("ET,1,PLANE182", "USERAN", 2))).END, 1 / 100 + 1 / 20);
    // The shell's stabilisation stiffens it by some millionths.
    near((await values(strip(SHELL, "USERAN", 2))).END, 1 / 100 + 1 / 20, 1e-4);
    near((await values(strip(SHELL, "UTHICK", 1))).END, Math.LN2 / 100, 1e-4);
  });
});

describe("hooks and commands", () => {
  it("watch a solve", async () => {
    const { run } = await serviceWith("hooks");
    const job = await run(`${cube()}WATCHED=TIP\nUSRCAL,USOLBEG,UITFIN,USSFIN,USOLFIN\nNSUBST,2\n${pulled(100)}`);
    expect(job.output).toMatch(/At time 0.5, node \d+ has moved 0.0002500.\nAt time 1, node \d+ has moved 0.0005000./);
    expect(job.parameters.ITERATIONS).toBe(2);
    expect((await run(cube() + pulled(100))).output).not.toContain("At time");
  });

  it("read results and change the model", async () => {
    const { values } = await serviceWith("command");
    const counted =
      "NSEL,S,LOC,Z,1\nHOTSPOTS,,101\nNONE=HOT\nHOTSPOTS,WARM,99\nALLSEL\nCMSEL,S,WARM\n*GET,COUNT,NODE,0,COUNT";
    expect(await values(`${cube()}${pulled(100)}/POST1\n${counted}`)).toMatchObject({ NONE: 0, HOT: 4, COUNT: 4 });
  });
});
