/** A rod of two links whose tip moves by F L / (E A). Its defaults are those that a deck's author would write. */
export const ROD = `/CLEAR
LENGTH=1000 $ AREA=50 $ FORCE=1000
/PREP7
ET,1,LINK180 $ MP,EX,1,200000 $ SECTYPE,1,LINK $ SECDATA,AREA
N,1 $ N,2,LENGTH/2 $ N,3,LENGTH $ E,1,2 $ E,2,3
D,1,ALL $ D,ALL,UY $ D,ALL,UZ $ F,3,FX,FORCE
/SOLU $ SOLVE
/POST1 $ SET,LAST
TIP=UX(3)`;

export const tipOf = ({ length = 1000, area = 50, force = 1000 }) => (force * length) / (200000 * area);

/** Runs for ever where SPIN is 1. */
export const SPINNING = "*DOWHILE,SPIN\n*ENDDO\nDONE=1";

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
