import { describe, expect, it } from "vitest";
import { expectValues, solved } from "../../support/apdl.js";

const prepared = (input) => solved(`/PREP7\n${input}`);

/** Nodes 1-4, 11-14 and 21-24 in rows one apart, and six squares on them. */
const GRID = `ET,1,182 $ N,1 $ N,4,3 $ FILL $ NGEN,3,10,1,4,1,,1
E,1,2,12,11 $ EGEN,3,1,1 $ EGEN,2,10,1,3`;
const CUBE = "ET,1,185 $ BLOCK,0,2,0,2,0,2 $ ESIZE,1 $ VMESH,1";

describe("nodes", () => {
  it.each([
    ["N,1 $ N,4,7 $ FILL,1,4,,,,,,4", { "NX(2)": 1, "NX(3)": 3 }],
    ["N,1 $ N,3,2 $ N,11,0,1 $ N,13,4,1 $ FILL,1,3,1,2,1,2,10", { "NX(2)": 1, "NX(12)": 2 }],
    ["CSYS,1 $ N,1,2 $ N,3,2,90 $ FILL $ CSYS,0", { "NX(2)": Math.SQRT2, "NY(2)": Math.SQRT2 }],
    ["CSYS,1 $ N,1,2 $ NGEN,3,5,1,,,,90,1 $ CSYS", { "NX(11)": -2, "NZ(11)": 2, "NODE,0,COUNT": 3 }],
    ["CSYS,2 $ N,1,2,90,30 $ CSYS", { "NY(1)": Math.sqrt(3), "NZ(1)": 1 }],
    ["N,1,1,2,3 $ NSYM,Y,10,1 $ NSCALE,20,1,,,2,3,4", { "NY(11)": -2, "NX(21)": 2, "NZ(21)": 12 }],
    ["LOCAL,11,0,5,0,0,90 $ CSYS $ N,1,1 $ TRANSFER,11,1,1", { "NX(2)": 5, "NY(2)": 1 }],
    ["LOCAL,11,0,1 $ CLOCAL,12,0,0,2,0,90 $ N,1,3 $ CSYS", { "NX(1)": 1, "NY(1)": 5, "CDSY,12,ANG,XY": 90 }],
    ["N,1,1 $ N,2,1,1 $ N,3 $ CS,11,0,1,2,3 $ N,4,2,1 $ CSYS", { "NX(4)": 0, "NY(4)": 2, "CDSY,11,LOC,X": 1 }],
    ["WPOFFS,1,2 $ WPROTA,90 $ CSWPLA,11 $ N,1,1 $ CSYS", { "NX(1)": 1, "NY(1)": 3 }],
    ["N,1,1,1 $ NMODIF,1,,5 $ CSYS,1 $ N,2,1,30 $ NROTAT,2 $ CSYS", { "NX(1)": 1, "NY(1)": 5, "NODE,2,ANG,XY": 30 }],
    ["N,4,0,3 $ K,2,0,0,7 $ CSYS,1", { "NX,4": 3, "NY,4": 90, "KZ,2": 7, "CSYS,0": 1 }],
    ["N,1 $ NANG,1,0,1,0,-1,0,0,0,0,1", { "NODE,1,ANG,XY": 90 }],
    ["N,1,1 $ N,2,0,1 $ N,3,-1 $ CENTER,4,1,2,3", { "NX(4)": 0, "NY(4)": 0, "DISTND(1,3)": 2 }],
    ["N,1,3,1 $ MOVE,1,0,3,999,0,1,5,999,999", { "NX(1)": 3, "NY(1)": 4 }],
    ["N,1 $ N,2,1 $ N,7,2 $ NDELE,2 $ NUMCMP,NODE $ NUMOFF,NODE,10", { "NX(12)": 2, "NODE,0,NUM,MAXD": 12 }],
  ])("%s", (input, expected) => expectValues(prepared(input), expected, 1e-7));
});

describe("elements", () => {
  it.each([
    ["", { "ELEM,0,COUNT": 6, "NELEM(6,3)": 24, "CENTRX(6)": 2.5, "ELEM,5,AREA": 1, "ELADJ(1,2)": 2 }],
    ["", { "ENEXTN(12,1)": 1, "ENEARN(24)": 6, "NNEAR(1)": 2, "NODE(2.1,0.9,0)": 13, "NDFACE(1,2,1)": 12 }],
    ["", { "AREAND(1,2,12)": 0.5, "NORMNZ(1,2,12)": 1, "ANGLEN(1,2,11)": Math.PI / 2, "NODE,0,MXLOC,Y": 2 }],
    ["EMODIF,2,MAT,3 $ MPCHG,4,5 $ EDELE,1", { "ELEM,2,ATTR,MAT": 3, "ELEM,5,ATTR,MAT": 4, "ESEL(1)": 0 }],
    ["NGEN,2,100,ALL,,,10 $ ENGEN,50,2,100,1,2,1,1", { "NELEM(52,1)": 102, "ELEM,52,ATTR,MAT": 2 }],
    ["NSYM,X,100,ALL $ ESYM,,100,ALL", { "CENTRX(7)": -0.5, "ELEM,7,AREA": 1, "ELEM,0,COUNT": 12 }],
    ["NSYM,X,100,ALL $ ENSYM,20,,100,ALL $ NUMMRG,NODE", { "NODE,0,COUNT": 21, "ELADJ(1,4)": 21 }],
    ["EN,40,1,2,12,11 $ NUMMRG,ELEM $ NUMCMP,ELEM", { "ELEM,0,NUM,MAX": 6 }],
    ["ET,2,153,,,,1 $ TYPE,2 $ NSEL,S,LOC,Y,0 $ ESURF", { "ELEM,0,COUNT": 9, "ELEM,9,LENG": 1 }],
    ["ET,2,14 $ TYPE,2 $ N,50,3,2 $ EINTF", { "NELEM(7,1)": 24, "NELEM(7,2)": 50, "ETYP,2,ATTR,ENAM": 14 }],
    ["ET,2,183 $ EMODIF,ALL,TYPE,2 $ EMID,ADD,ALL", { "NODE,0,COUNT": 12 + 17, "NX(NELEM(1,5))": 0.5 }],
  ])("%s", (input, expected) => expectValues(prepared(`${GRID}\n${input}`), expected));
});

describe("selection", () => {
  it.each([
    ["NSEL,S,LOC,X,1,2", 6, 6],
    ["NSEL,S,LOC,X,1,2 $ NSEL,R,LOC,Y,0 $ NSEL,A,NODE,,21,24,3 $ NSEL,U,,,2", 3, 6],
    ["NSEL,S,LOC,Y,0 $ NSEL,INVE $ ESLN,S,1", 8, 3],
    ["NSEL,S,,,12 $ ESLN $ NSLE", 9, 4],
    ["NSEL,S,EXT", 10, 6],
    ["ESEL,S,CENT,X,2,3 $ NSLE,S,CORNER", 6, 2],
    ["EMODIF,4,MAT,2 $ ESEL,S,MAT,,2 $ ALLSEL,BELOW,ELEM", 4, 1],
    ["ESEL,S,ENAME,,182 $ ESEL,U,ELEM,,1,5,2", 12, 3],
    ["ESEL,S,ADJ,,1", 12, 2],
    ["D,1,UX,0.5 $ F,24,FY,3 $ NSEL,S,D,UX,0.1,1 $ NSEL,A,F,FY,1,5", 2, 6],
    ["CP,1,UX,1,2,3 $ NSEL,S,CP,,1", 3, 6],
    ["SELTOL,0.2 $ NSEL,S,LOC,X,0.9", 3, 6],
    ["CSYS,1 $ NSEL,S,LOC,Y,45", 2, 6],
    ["NSEL,S,,,1,2 $ CM,A,NODE $ ESEL,S,,,3 $ CM,B,ELEM $ CMGRP,G,A $ CMGRP,H,G,B $ ALLSEL $ CMSEL,S,H", 2, 1],
    ["NSEL,S,,,1,2 $ CM,A,NODE $ CMMOD,A,NAME,B $ NALL $ CMSEL,U,B", 10, 6],
    ["NSEL,NONE $ ESEL,NONE", 0, 0],
  ])("%s", (input, nodes, elements) => {
    expectValues(prepared(`${GRID}\n${input}`), { "NODE,0,COUNT": nodes, "ELEM,0,COUNT": elements });
  });
});

describe("properties", () => {
  it.each([
    ["MP,EX,1,100,-0.5", { "EX,1,TEMP,20": 90 }],
    ["MPTEMP,1,0,100 $ MPDATA,EX,1,1,200,100 $ MPCOPY,,1,2", { "EX,2,TEMP,25": 175, "EX,2,TEMP,500": 100 }],
    ["MPTGEN,1,3,0,10 $ MPDATA,DENS,4,,1,2,4", { "DENS,4,TEMP,15": 3, "MAT,0,NUM,MAX": 4 }],
    ["UIMP,1,EX,NUXY,,5,0.2", { "NUXY,1": 0.2 }],
    ["TB,ANEL,1 $ TBTEMP,0 $ TBDATA,1,3,4", { "ANEL,1,TEMP,0,CONST,2": 4 }],
    ["R,3,1,2 $ RMORE,7 $ RMODIF,3,2,9", { "RCON,3,CONST,2": 9, "RCON,3,CONST,7": 7, "RCON,0,NUM,MAX": 3 }],
    ["ET,1,PLANE182 $ KEYOPT,1,3,2 $ REAL,4", { "ETYP,1,ATTR,KOP3": 2, "ACTIVE,0,REAL": 4 }],
    ["SECTYPE,1,SHELL $ SECDATA,2,1,45 $ SECDATA,3", { "SHEL,1,PROP,TTHK": 5, "SHEL,1,LAYD,1,ANGL": 45 }],
    ["CP,1,UX,1,2 $ CE,4,0.5,1,UY,2,2,UY,-1", { "CP,1,NTERM": 2, "CE,4,CONST": 0.5, "CE,4,TERM,2,COEF": -1 }],
    ["NSEL,S,,,1 $ CM,TIP,NODE", { "COMP,0,NCOMP": 1, "COMP,1,NAME": "TIP", "COMP,TIP,TYPE": 1 }],
  ])("%s", (input, expected) => expectValues(prepared(`N,1 $ N,2,1\n${input}`), expected));

  it("keep a table of conductance through renumbering", () => {
    const deck = solved("/PREP7 $ *DIM,H,TABLE,2 $ R,7 $ RMODIF,7,14,%H% $ NUMCMP,REAL");
    expect(deck.session.model.data.realTables).toEqual({ "1,14": "H" });
  });

  it("go through a material library file", () => {
    const deck = prepared("MPTEMP,1,0,10 $ MPDATA,EX,2,,4,6 $ MPWRITE,steel,mp,,LIB,2 $ MAT,7 $ MPREAD,steel,mp,,LIB");
    expectValues(deck, { "EX,7,TEMP,5": 5 });
  });
});

describe("mapped meshes", () => {
  it.each([
    [CUBE, { "NODE,0,COUNT": 27, "ELEM,8,VOLU": 1, "KP,0,COUNT": 8, "LINE,0,COUNT": 12, "AREA,0,COUNT": 6 }],
    [`${CUBE} $ ASEL,S,LOC,X,2 $ NSLA,S,1 $ LSLA $ KSLL`, { "NODE,0,COUNT": 9, "LINE,0,COUNT": 4, "KP,0,COUNT": 4 }],
    [`${CUBE} $ VCLEAR,1 $ VDELE,1,,,1`, { "NODE,0,COUNT": 0, "KP,0,COUNT": 0 }],
    ["ET,1,183 $ RECTNG,0,2,0,1 $ ESIZE,1 $ AMESH,1", { "NODE,0,COUNT": 13, "ELEM,0,COUNT": 2 }],
    ["ET,1,180 $ K,1 $ K,2,7 $ L,1,2 $ LESIZE,1,,,3,4 $ LMESH,1", { "ELEM,1,LENG": 1, "LINE,1,LENG": 7 }],
    ["ET,1,182 $ K,1 $ K,2,2 $ K,3,2,1 $ K,4,0,3 $ A,1,2,3,4 $ ESIZE,,1 $ AMESH,ALL", { "ELEM,1,AREA": 4 }],
    [`${CUBE} $ MP,DENS,1,3 $ MP,EX,1,1`, { "ELEM,0,MTOT,X": 24, "ELEM,0,MC,Y": 1, "ELEM,0,IMC,X": 16 }],
  ])("%s", (input, expected) => expectValues(prepared(input), expected));
});

describe("bad modelling input", () => {
  it.each([
    ["E,1,2,99,11", /99/],
    ["CMSEL,S,NOPE", /NOPE/],
    ["CSYS,44", /44/],
    ["D,77,UX", /77/],
    ["NSEL,S,LOC,Q,1", /Q/],
  ])("%s is named", (input, message) => expect(prepared(GRID).failure(input).message).toMatch(message));
});

it.each([
  ["NLIST,24", /NODE +X[^]*\n +24 +3 +2 +0/],
  ["ESEL,S,,,6 $ ELIST", /\n +6( +\d){5} +13 +14 +24 +23\s*$/],
  ["CM,EVERY,NODE $ CMLIST", /EVERY +NODE +12/],
  ["MP,EX,1,7 $ MPLIST", /EX,1.*7/],
  ["D,1,UX,2 $ F,2,FY,3 $ DLIST", /^D,1,UX,2\s*$/],
  ["CP,1,UX,1,2 $ CPLIST", /CP,1,UX,1,2/],
])("%s lists the model", (input, pattern) => expect(prepared(`${GRID}\n${input}`).output).toMatch(pattern));
