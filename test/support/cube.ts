/** A unit brick on three planes of symmetry, in /SOLU. Its nodes at x = 1 are the component FAR. */
export const cube = (properties = "MP,EX,1,200e3\nMP,PRXY,1,0.3", divisions = 1) => `/PREP7
ET,1,SOLID185
${properties}
BLOCK,0,1,0,1,0,1
ESIZE,,${divisions}
VMESH,1
NSEL,S,LOC,X,0 $ D,ALL,UX
NSEL,S,LOC,Y,0 $ D,ALL,UY
NSEL,S,LOC,Z,0 $ D,ALL,UZ
NSEL,S,LOC,X,1 $ CM,FAR,NODE
ALLSEL
TIP=NODE(1,1,1)
/SOLU
`;

/** Pulls that brick along x with a stress, and solves. */
export const pulled = (stress) => `SF,FAR,PRES,${-stress}\nSOLVE\n`;
