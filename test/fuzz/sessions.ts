import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GussetError } from "../../core/errors.js";
import { Workspace } from "../../engine/base/workspace.js";
import { MemoryResultStore } from "../../engine/formats/store/index.js";
import { Session } from "../../engine/session/session.js";

const MOST_POLLS = 200;

/** Two bricks, a shell and a beam, with loads, components and parameters of every kind. */
export const MODEL = `/PREP7
ET,1,SOLID185 $ ET,2,SHELL181 $ ET,3,BEAM188
MP,EX,1,1000 $ MP,PRXY,1,0.3 $ MP,DENS,1,1 $ R,1,1,2
MPTEMP,1,0,100 $ MPDATA,EX,2,1,5,6 $ TB,BISO,2 $ TBDATA,1,10,1
SECTYPE,2,SHELL $ SECDATA,0.1 $ SECTYPE,3,BEAM,RECT $ SECDATA,0.1,0.1
LOCAL,11,1 $ CSYS,0
N,1 $ N,2,0,1 $ N,3,0,1,1 $ N,4,0,0,1 $ NGEN,3,4,1,4,1,1
E,1,2,3,4,5,6,7,8 $ E,5,6,7,8,9,10,11,12
TYPE,2 $ SECNUM,2 $ E,1,2,6,5
TYPE,3 $ SECNUM,3 $ E,4,8
TYPE,1 $ CP,1,UZ,11,12 $ CE,1,0,9,UY,1,10,UY,-1
NSEL,S,LOC,X,0 $ CM,ROOT,NODE $ D,ALL,ALL $ NSEL,ALL
CM,BODY,ELEM $ F,9,FX,10 $ SFE,2,6,PRES,,1 $ BF,5,TEMP,20 $ ACEL,1
*DIM,A,,4,2 $ *VFILL,A(1,1),RAMP,1,1 $ *DIM,M,,2,2 $ M(1,1)=2,1 $ M(1,2)=1,3
*DIM,T,TABLE,2,,,TIME $ T(1,0)=0,1 $ T(1,1)=0,5
*DIM,C,CHAR,2 $ *DIM,S,STRING,16,2 $ X=2 $ W='abc'
FINISH`;

/** A loop that polls can be cancelled, which is no hang. */
export function settings() {
  let polls = 0;
  const progress = () => {
    if (++polls > MOST_POLLS)
      throw new GussetError("job_cancelled", { kind: "cancelled", message: "Enough.", remedy: "" });
  };
  return { output() {}, monitor: { progress, warn() {} } };
}

export const sessionIn = (folder, results = new MemoryResultStore()) =>
  new Session({ workspace: new Workspace(folder, { confined: true }), results });

/** Lends a folder for making a good file to start from. */
export function inFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "gusset-fuzz-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function sessionAfter(input, folder, results?) {
  const session = sessionIn(folder, results);
  session.run(input);
  return session;
}
