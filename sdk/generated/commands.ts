// Generated from the command table by npm run generate. Do not edit.
import type { Call, Label, Value } from "../apdl-fields.js";

export interface CommandMethods<Chain> {
  /** Define an area on keypoints in turn. New lines follow the active system. */
  a: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { p?: readonly (Value | undefined)[] }>;
  /** Add areas into one. */
  aadd: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Set the element attributes of the selected unmeshed areas. */
  aatt: Call<Chain, [Value, Value, Value, Value, Value], { mat?: Value; real?: Value; type?: Value; esys?: Value; secnum?: Value }>;
  /** Give a command a short name. No command deletes the name. */
  abbr: Call<Chain, [Value, string], { abbr?: Value; string?: string }>;
  /** Read abbreviations from a file, in place of the current ones or beside them. */
  abbres: Call<Chain, [Label<"NEW" | "CHANGE">, string, string], { lab?: Label<"NEW" | "CHANGE">; fname?: string; ext?: string }>;
  /** Write the abbreviations to a file. */
  abbsav: Call<Chain, [Label<"ALL">, string, string], { lab?: Label<"ALL">; fname?: string; ext?: string }>;
  /** The size of a scaled variable. */
  abs: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Let areas count as one in mapped meshing. */
  accat: Call<Chain, [Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Accepted: it cannot change an answer. */
  accoption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Accelerate the frame; the body is pulled the other way. */
  acel: Call<Chain, [Value, Value, Value], { acel_x?: Value; acel_y?: Value; acel_z?: Value }>;
  /** Delete the mesh of areas. */
  aclear: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** The sum of up to three scaled variables. */
  add: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Delete areas that are unmeshed and bound nothing. */
  adele: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value; kswp?: Value }>;
  /** Make areas by carrying lines along a path of lines. */
  adrag: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; nlp?: readonly (Value | undefined)[] }>;
  /** Set the element size of areas. */
  aesize: Call<Chain, [Value, Value], { anum?: Value; size?: Value }>;
  /** Round the straight edge between two flat areas. */
  afillt: Call<Chain, [Value, Value, Value], { na1?: Value; na2?: Value; rad?: Value }>;
  /** Choose radians or degrees for the functions of expressions. */
  afun: Call<Chain, [Label<"RAD" | "DEG" | "DEGREES" | "RADIANS" | "STAT">], { lab?: Label<"RAD" | "DEG" | "DEGREES" | "RADIANS" | "STAT"> }>;
  /** Repeat areas at offsets in the active system, or move them. */
  agen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { itime?: Value; n1?: Value; n2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make areas that touch share their boundaries. */
  aglue: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what all the areas have in common. */
  aina: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what any two of the areas have in common. */
  ainp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what a area and a volume have in common. */
  ainv: Call<Chain, [Value, Value], { n1?: Value; n2?: Value }>;
  /** Not built. While it is on, the model does not solve. */
  airl: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Define an area within lines. */
  al: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { l?: readonly (Value | undefined)[] }>;
  /** List selected areas. */
  alist: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Select everything, or all that lies below the selected entities of one kind. */
  allsel: Call<Chain, [Label<"ALL" | "BELOW">, Label<"ALL" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU">], { labt?: Label<"ALL" | "BELOW">; entity?: Label<"ALL" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU"> }>;
  /** Set α of the damping α M + β K. */
  alphad: Call<Chain, [Value, Value], { value?: Value }>;
  /** Give an area a mapped mesh with its corners at three or four of its keypoints. */
  amap: Call<Chain, [Value, Value, Value, Value, Value], { area?: Value; kp?: readonly (Value | undefined)[] }>;
  /** Mesh areas. */
  amesh: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Turn the picture about an axis of the screen or the model; with KINCR = 1, further. */
  angle: Call<Chain, [Value, Value, Label<"XS" | "YS" | "ZS" | "XM" | "YM" | "ZM">, Value], { wn?: Value; theta?: Value; axis?: Label<"XS" | "YS" | "ZS" | "XM" | "YM" | "ZM">; kincr?: Value }>;
  /** Turn annotations ON or OFF, or DELEte them. */
  annot: Call<Chain, [Value, Value, Value], { lab?: Value }>;
  /** Make the selected areas that join one face the way that it does. */
  anorm: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { anum?: Value; noeflip?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Define a variable as a result averaged at a node, in global axes, over elements of one material, set or type. */
  ansol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"AUTO" | "ESOL">], { nvar?: Value; node?: Value; item?: Value; comp?: Value; name?: Value; mat?: Value; real?: Value; ename?: Value; datakey?: Label<"AUTO" | "ESOL"> }>;
  /** Choose the type of analysis, or RESTART from a saved substep: to go on, to ENDSTEP there, or to PERTURB it. */
  antype: Call<Chain, [Label<"STATIC" | "BUCKLE" | "MODAL" | "HARMIC" | "HARMONIC" | "TRANS" | "SUBSTR" | "SPECTR"> | 0 | 1 | 2 | 3 | 4 | 7 | 8, Label<"NEW" | "RESTART">, Value, Value, Label<"CONTINUE" | "ENDSTEP" | "PERTURB">], { antype?: Label<"STATIC" | "BUCKLE" | "MODAL" | "HARMIC" | "HARMONIC" | "TRANS" | "SUBSTR" | "SPECTR"> | 0 | 1 | 2 | 3 | 4 | 7 | 8; status?: Label<"NEW" | "RESTART">; ldstep?: Value; substep?: Value; action?: Label<"CONTINUE" | "ENDSTEP" | "PERTURB"> }>;
  /** Copy areas along their normals. */
  aoffst: Call<Chain, [Value, Value, Value], { narea?: Value; dist?: Value; kinc?: Value }>;
  /** Divide areas into the parts that overlap and those that do not. */
  aovlap: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Draw the selected areas, or a range of them. */
  aplot: Call<Chain, [Value, Value, Value, Value, Value], { na1?: Value; na2?: Value; ninc?: Value }>;
  /** Divide areas by each other. */
  aptn: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Follow the load as an unknown, past limit loads, with the longest and shortest arc as multiples of the first. */
  arclen: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; maxarc?: Value; minarc?: Value }>;
  /** End an arc past its first limit load (L), or at a displacement (U). */
  arctrm: Call<Chain, [Label<"OFF" | "L" | "U">, Value, Value, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { lab?: Label<"OFF" | "L" | "U">; val?: Value; node?: Value; dof?: Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> }>;
  /** Reverse areas and, unless NOEFLIP is 1, their elements. */
  areverse: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { num?: Value; noeflip?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make areas by turning lines about the axis through two keypoints. */
  arotat: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; pax1?: Value; pax2?: Value; arc?: Value; nseg?: Value }>;
  /** Scale areas in the active system. For an angle, the factor is an offset. */
  arscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { n1?: Value; n2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Mirror areas in a coordinate plane of the active system. */
  arsym: Call<Chain, [Label<"X" | "Y" | "Z"> | 1 | 2 | 3, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { ncomp?: Label<"X" | "Y" | "Z"> | 1 | 2 | 3; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Subtract areas from areas. */
  asba: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Divide areas by lines. */
  asbl: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Subtract volumes from areas. */
  asbv: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Divide areas by the working plane. */
  asbw: Call<Chain, [Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">], { n?: Value; sepo?: Label<"SEPO">; keep?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Select areas by number, location, attribute or name. */
  asel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kswp?: Value }>;
  /** Define an area through guide lines. */
  askin: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { nl?: readonly (Value | undefined)[] }>;
  /** Select the areas that have any, or all, of their lines selected. */
  asll: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; arkey?: Value }>;
  /** Select the areas of the selected volumes. */
  aslv: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Define an area on the surface of another. */
  asub: Call<Chain, [Value, Value, Value, Value, Value], { na1?: Value; p?: readonly (Value | undefined)[] }>;
  /** Sum the size, mass, centroid and inertia of the selected areas. */
  asum: Call<Chain, [Value], never>;
  /** The phase of a scaled variable, in radians. */
  atan: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Give areas the same coordinates in another system as they have in the active one. */
  atran: Call<Chain, [Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { kcnto?: Value; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Fit the model into each picture. */
  auto: Call<Chain, [Value], { wn?: Value }>;
  /** Let the error of each substep set the length of the next. */
  autots: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1 }>;
  /** Accepted before IGESIN. In an archive, the solid model after it is passed over, and the mesh is read. */
  aux15: Call<Chain, [], never>;
  /** Take invariants after averaging (0) or before (1), and set the Poisson's ratio of equivalent strains. */
  avprin: Call<Chain, [0 | 1, Value], { key?: 0 | 1; effnu?: Value }>;
  /** Choose across which boundaries PowerGraphics averages. */
  avres: Call<Chain, [1 | 2 | 3 | 4, Label<"FULL">], { key?: 1 | 2 | 3 | 4; opt?: Label<"FULL"> }>;
  /** Label an axis of graphs. */
  axlab: Call<Chain, [Label<"X" | "Y">, string], { axis?: Label<"X" | "Y">; lab?: string }>;
  /** Accepted: it cannot change an answer. */
  bcsoption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Set β of the damping α M + β K. */
  betad: Call<Chain, [Value, Value], { value?: Value }>;
  /** Apply a temperature, heat generation or other body load at nodes. */
  bf: Call<Chain, [Value, Label<"TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Value, Value, Value, Value, Value, Value, Value], { node?: Value; lab?: Label<"TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; val?: readonly (Value | undefined)[] }>;
  /** Apply a temperature or a heat generation to areas. */
  bfa: Call<Chain, [Value, Label<"TEMP" | "HGEN">, Value, Value, Value, Value], { entity?: Value; lab?: Label<"TEMP" | "HGEN">; val1?: Value }>;
  /** Delete body loads from areas, and from their mesh. */
  bfadele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN">], { entity?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN"> }>;
  /** List the body loads on selected areas. */
  bfalist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Read BF loads from the lines that follow. */
  bfblock: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Value }>;
  /** Choose whether new body loads on nodes replace or add to the old ones, or are ignored. */
  bfcum: Call<Chain, [Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Label<"REPL" | "ADD" | "IGNO">, Value, Value], { lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; oper?: Label<"REPL" | "ADD" | "IGNO">; fact?: Value; tbase?: Value }>;
  /** Delete the body loads of nodes. */
  bfdele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">], { node?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS"> }>;
  /** Apply a body load at the locations of elements. */
  bfe: Call<Chain, [Value, Label<"TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Value, Value, Value, Value, Value], { elem?: Value; lab?: Label<"TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; stloc?: Value; val?: readonly (Value | undefined)[] }>;
  /** Read BFE loads from the lines that follow. */
  bfeblock: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Value }>;
  /** Choose whether new body loads on elements replace or add to the old ones, or are ignored. */
  bfecum: Call<Chain, [Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Label<"REPL" | "ADD" | "IGNO">, Value, Value], { lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; oper?: Label<"REPL" | "ADD" | "IGNO">; fact?: Value; tbase?: Value }>;
  /** Delete the body loads of elements. */
  bfedele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">], { elem?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS"> }>;
  /** List the selected elements' body loads, as commands. */
  bfelist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Scale the body loads of the selected elements. */
  bfescal: Call<Chain, [Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Value, Value], { lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; fact?: Value; tbase?: Value }>;
  /** Write the temperatures at the nodes of an NWRITE file as BF commands, under a colon label. */
  bfint: Call<Chain, [string, string, Value, string, string, Value, 0 | 1, Value, 0 | 1, Value, Value], { fname1?: string; ext1?: string; fname2?: string; ext2?: string; kpos?: 0 | 1; clab?: Value; kshs?: 0 | 1; tolout?: Value; tolhgt?: Value }>;
  /** Apply a temperature or a heat generation to keypoints. */
  bfk: Call<Chain, [Value, Label<"TEMP" | "HGEN">, Value, Value, Value, Value], { entity?: Value; lab?: Label<"TEMP" | "HGEN">; val1?: Value }>;
  /** Delete body loads from keypoints, and from their mesh. */
  bfkdele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN">], { entity?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN"> }>;
  /** List the body loads on selected keypoints. */
  bfklist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Apply a temperature or a heat generation to lines. */
  bfl: Call<Chain, [Value, Label<"TEMP" | "HGEN">, Value, Value, Value, Value], { entity?: Value; lab?: Label<"TEMP" | "HGEN">; val1?: Value }>;
  /** Delete body loads from lines, and from their mesh. */
  bfldele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN">], { entity?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN"> }>;
  /** List the selected nodes' body loads, as commands. */
  bflist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** List the body loads on selected lines. */
  bfllist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Scale the body loads of the selected nodes. */
  bfscale: Call<Chain, [Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">, Value, Value], { lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "FORC" | "DGEN" | "JS">; fact?: Value; tbase?: Value }>;
  /** Put the body loads of the solid model on the mesh now. A solve does so by itself. */
  bftran: Call<Chain, [], never>;
  /** Set the body load of all nodes that have none of their own. */
  bfunif: Call<Chain, [Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "DGEN">, Value], { lab?: Label<"ALL" | "TEMP" | "HGEN" | "FLUE" | "DGEN">; value?: Value }>;
  /** Apply a temperature or a heat generation to volumes. */
  bfv: Call<Chain, [Value, Label<"TEMP" | "HGEN">, Value, Value, Value, Value], { entity?: Value; lab?: Label<"TEMP" | "HGEN">; val1?: Value }>;
  /** Delete body loads from volumes, and from their mesh. */
  bfvdele: Call<Chain, [Value, Label<"ALL" | "TEMP" | "HGEN">], { entity?: Value; lab?: Label<"ALL" | "TEMP" | "HGEN"> }>;
  /** List the body loads on selected volumes. */
  bfvlist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Make a rectangle or a block from a corner. */
  blc4: Call<Chain, [Value, Value, Value, Value, Value], { xcorner?: Value; ycorner?: Value; width?: Value; height?: Value; depth?: Value }>;
  /** Make a rectangle or a block about a centre. */
  blc5: Call<Chain, [Value, Value, Value, Value, Value], { xcenter?: Value; ycenter?: Value; width?: Value; height?: Value; depth?: Value }>;
  /** Make a block. */
  block: Call<Chain, [Value, Value, Value, Value, Value, Value], { x1?: Value; x2?: Value; y1?: Value; y2?: Value; z1?: Value; z2?: Value }>;
  /** Choose whether booleans KEEP their operands. NWARN and VERSION are passed over. */
  boptn: Call<Chain, [Label<"DEFA" | "STAT" | "KEEP" | "NWARN" | "VERSION" | "NUMB">, Value], { lab?: Label<"DEFA" | "STAT" | "KEEP" | "NWARN" | "VERSION" | "NUMB">; value?: Value }>;
  /** Define one cubic spline through keypoints. */
  bsplin: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { p?: readonly (Value | undefined)[]; v1?: readonly (Value | undefined)[]; v6?: readonly (Value | undefined)[] }>;
  /** Set the distance within which booleans take points to be one. */
  btol: Call<Chain, [Value], { ptol?: Value }>;
  /** Choose how many load factors to find: around a shift, or in a range above it. */
  bucopt: Call<Chain, [Label<"LANB" | "SUBSP">, Value, Value, Value, Label<"CENTER" | "RANGE">], { method?: Label<"LANB" | "SUBSP">; nmode?: Value; shift?: Value; ldmulte?: Value; rangekey?: Label<"CENTER" | "RANGE"> }>;
  /** Write the degrees of freedom at the nodes of an NWRITE file as D commands, under a colon label. */
  cbdof: Call<Chain, [string, string, Value, string, string, Value, 0 | 1, Value, 0 | 1, Value, Value, Value], { fname1?: string; ext1?: string; fname2?: string; ext2?: string; kpos?: 0 | 1; clab?: Value; kshs?: 0 | 1; tolout?: Value; tolhgt?: Value; tolthk?: Value }>;
  /** Accepted: it chooses the format of a solid model, which archives here do not have. */
  cdopt: Call<Chain, [Value], never>;
  /** Read an archive's mesh, properties and loads. What the model already has is renumbered out of their way. */
  cdread: Call<Chain, [Label<"DB" | "ALL" | "COMB">, string, string, Value, Value, Value], { option?: Label<"DB" | "ALL" | "COMB">; fname?: string; ext?: string }>;
  /** Write the selected mesh with its properties and loads, or a part of that. The solid model is not written. */
  cdwrite: Call<Chain, [Label<"DB" | "ALL" | "COMB" | "GEOM" | "MAT" | "LOAD" | "CM">, string, string, Value, Value, Value, Value], { option?: Label<"DB" | "ALL" | "COMB" | "GEOM" | "MAT" | "LOAD" | "CM">; fname?: string; ext?: string }>;
  /** Define or extend a linear equation between degrees of freedom. */
  ce: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { neqn?: Value; const?: Value; term?: readonly (Value | undefined)[] }>;
  /** Change the constant of a constraint equation. */
  cecmod: Call<Chain, [Value, Value], { neqn?: Value; const?: Value }>;
  /** Delete equations of the selected nodes. */
  cedele: Call<Chain, [Value, Value, Value, Label<"ANY" | "ALL">], { nset1?: Value; nset2?: Value; ninc?: Value; nsel?: Label<"ANY" | "ALL"> }>;
  /** Tie the selected nodes to the selected elements that they lie on, with an equation each. */
  ceintf: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value], { toler?: Value; dof?: readonly (Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> | undefined)[]; movetol?: Value }>;
  /** List the selected nodes' constraint equations, as commands. */
  celist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Define a node at the centre of a circle through others. */
  center: Call<Chain, [Value, Value, Value, Value, Value], { node?: Value; node1?: Value; node2?: Value; node3?: Value; radius?: Value }>;
  /** Make nodes follow the rigid motion of one. */
  cerig: Call<Chain, [Value, Value, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">], { independ?: Value; depend?: Value; ldof?: readonly (Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ"> | undefined)[] }>;
  /** Repeat constraint equations on stepped node numbers. */
  cesgen: Call<Chain, [Value, Value, Value, Value, Value], { itime?: Value; inc?: Value; nset1?: Value; nset2?: Value; ninc?: Value }>;
  /** Accepted: it cannot change an answer. */
  cewrite: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Give complex factors, in place of its own, to the next operation. */
  cfact: Call<Chain, [Value, Value, Value, Value, Value, Value], { rfacta?: Value; ifacta?: Value; rfactb?: Value; ifactb?: Value; rfactc?: Value; ifactc?: Value }>;
  /** Close the file of *CFOPEN. */
  cfclos: Call<Chain, [], never>;
  /** Open the file that *VWRITE and *CFWRITE write to. */
  cfopen: Call<Chain, [string, string, Value, Label<"APPEND">], { fname?: string; ext?: string; loc?: Label<"APPEND"> }>;
  /** Write a command to the file of *CFOPEN, with the values of its parameters. */
  cfwrite: Call<Chain, [string], { command?: string }>;
  /** Place the point that CGOMGA and DCGOMG turn about. */
  cgloc: Call<Chain, [Value, Value, Value], { xloc?: Value; yloc?: Value; zloc?: Value }>;
  /** CGOMGA, as archives spell it. */
  cgomega: Call<Chain, [Value, Value, Value], { cgomx?: Value; cgomy?: Value; cgomz?: Value }>;
  /** Spin the global axes about the CGLOC point. */
  cgomga: Call<Chain, [Value, Value, Value], { cgomx?: Value; cgomy?: Value; cgomz?: Value }>;
  /** List the selected elements that are poorly shaped. With ESEL, select only those, or only the errors with ERR. */
  check: Call<Chain, [Label<"ESEL">, Label<"WARN" | "ERR">], { sele?: Label<"ESEL">; levl?: Label<"WARN" | "ERR"> }>;
  /** Make arcs about a keypoint, by default a whole circle parallel to the working plane. */
  circle: Call<Chain, [Value, Value, Value, Value, Value, Value], { pcent?: Value; rad?: Value; paxis?: Value; pzero?: Value; arc?: Value; nseg?: Value }>;
  /** Start again with an empty model and no parameters. The job name stays. */
  clear: Call<Chain, [Label<"START" | "NOSTART">], { read?: Label<"START" | "NOSTART"> }>;
  /** Define and activate a local coordinate system, placed in the active one. */
  clocal: Call<Chain, [Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value, Value, Value, Value, Value, Value, Value], { kcn?: Value; kcs?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3; xl?: Value; yl?: Value; zl?: Value; thxy?: Value; thyz?: Value; thzx?: Value; par1?: Value; par2?: Value }>;
  /** FACTB times the common logarithm of a scaled variable. */
  clog: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Save the current selection under a name. */
  cm: Call<Chain, [Value, Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU">, Value, Value], { cname?: Value; entity?: Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU"> }>;
  /** Give a component of elements its own acceleration. */
  cmacel: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { cm_name?: Value; cmacel_x?: Value; cmacel_y?: Value; cmacel_z?: Value; xyz?: readonly (Value | undefined)[] }>;
  /** Read a component from the lines that follow. */
  cmblock: Call<Chain, [Value, Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU">, Value, Value, Value, Value, Value, Value], { cname?: Value; entity?: Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU"> }>;
  /** Delete a component or assembly. Its entities stay. */
  cmdele: Call<Chain, [Value], { name?: Value }>;
  /** Give a component of elements its own angular acceleration. */
  cmdomega: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { cm_name?: Value; domegax?: Value; domegay?: Value; domegaz?: Value; xyz?: readonly (Value | undefined)[] }>;
  /** Add members to an assembly, or take them out. */
  cmedit: Call<Chain, [Value, Label<"ADD" | "DELE">, Value, Value, Value, Value, Value, Value, Value], { aname?: Value; oper?: Label<"ADD" | "DELE">; cnam?: readonly (Value | undefined)[] }>;
  /** Group components and assemblies into an assembly. */
  cmgrp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { aname?: Value; cnam?: readonly (Value | undefined)[] }>;
  /** List every component and assembly. */
  cmlist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Rename a component or assembly. */
  cmmod: Call<Chain, [Value, Label<"NAME">, Value], { cname?: Value; keyword?: Label<"NAME">; value?: Value }>;
  /** Give a component of elements its own spin. */
  cmomega: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { cm_name?: Value; omegax?: Value; omegay?: Value; omegaz?: Value; xyz?: readonly (Value | undefined)[] }>;
  /** Select by a component or assembly. */
  cmsel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE">, Value, Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU">, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE">; name?: Value; entity?: Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU"> }>;
  /** Write the components of nodes and elements, and their assemblies. */
  cmwrite: Call<Chain, [string, string, Value, Value, Value], { fname?: string; ext?: string }>;
  /** Accepted where it only lists contact pairs, or shares them between processes. */
  cncheck: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { option?: Value }>;
  /** Accepted: it cannot change an answer. */
  cntr: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Set the tolerance that an iteration may settle for, where it does not reach a tight one soon. */
  cnvtol: Call<Chain, [Value, Value, Value, Value, Value], { lab?: Value; value?: Value; toler?: Value; minref?: Value }>;
  /** Print a comment. */
  com: Call<Chain, [string], { comment?: string }>;
  /** Make a cone or a frustum about any centre. */
  con4: Call<Chain, [Value, Value, Value, Value, Value], { xcenter?: Value; ycenter?: Value; rad1?: Value; rad2?: Value; depth?: Value }>;
  /** Make a cone, a frustum or a sector of either. */
  cone: Call<Chain, [Value, Value, Value, Value, Value, Value], { rbot?: Value; rtop?: Value; z1?: Value; z2?: Value; theta1?: Value; theta2?: Value }>;
  /** The conjugate of a scaled variable. */
  conjug: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Set the number of even bands, and their range. */
  contour: Call<Chain, [Value, Value, Value, Value, Value], { wn?: Value; ncont?: Value; vmin?: Value; vinc?: Value; vmax?: Value }>;
  /** Copy a file. */
  copy: Call<Chain, [string, string, Value, string, string, Value, Value], { fname1?: string; ext1?: string; fname2?: string; ext2?: string }>;
  /** Not built. While it is on, the model does not solve. */
  coriolis: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Couple a degree of freedom of nodes, which then follow the first. */
  cp: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { nset?: Value; lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; node?: readonly (Value | undefined)[] }>;
  /** Delete couplings of the selected nodes. */
  cpdele: Call<Chain, [Value, Value, Value, Label<"ANY" | "ALL">], { nset1?: Value; nset2?: Value; ninc?: Value; nsel?: Label<"ANY" | "ALL"> }>;
  /** Couple coincident selected nodes. */
  cpintf: Call<Chain, [Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value], { lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; toler?: Value }>;
  /** Couple the nodes of a set in further degrees of freedom. */
  cplgen: Call<Chain, [Value, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { nsetf?: Value; lab?: readonly (Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> | undefined)[] }>;
  /** List the selected nodes' couplings, as commands. */
  cplist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Join coupled sets that share a node. */
  cpmerge: Call<Chain, [Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> }>;
  /** Add a range of nodes to a coupled set. */
  cpngen: Call<Chain, [Value, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value, Value], { nset?: Value; lab?: Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; node1?: Value; node2?: Value; ninc?: Value }>;
  /** Repeat coupled sets on stepped node numbers. */
  cpsgen: Call<Chain, [Value, Value, Value, Value, Value], { itime?: Value; inc?: Value; nset1?: Value; nset2?: Value; ninc?: Value }>;
  /** Combine the modes by the CQC rule, for displacement, velocity or acceleration. */
  cqc: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Write the lines up to *END to a macro file. */
  create: Call<Chain, [string, string], { fname?: string; ext?: string }>;
  /** With the option 1, limit a substep's creep strain to a multiple of the elastic strain. */
  crplim: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { crcr?: Value; option?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Define and activate a local coordinate system on three nodes. */
  cs: Call<Chain, [Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value, Value, Value, Value], { kcn?: Value; kcs?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3; norig?: Value; nxax?: Value; nxypl?: Value; par1?: Value; par2?: Value }>;
  /** Choose whether a system's angles run from -180 or from 0. */
  cscir: Call<Chain, [Value, Value, Value], { kcn?: Value; kthet?: Value; kphi?: Value }>;
  /** Delete local coordinate systems. */
  csdele: Call<Chain, [Value, Value, Value], { kcn1?: Value; kcn2?: Value; kcinc?: Value }>;
  /** Define and activate a local coordinate system on three keypoints. */
  cskp: Call<Chain, [Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value, Value, Value, Value], { kcn?: Value; kcs?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3; porig?: Value; pxaxs?: Value; pxypl?: Value; par1?: Value; par2?: Value }>;
  /** List all local coordinate systems, as commands. */
  cslist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Define and activate a local coordinate system on the working plane. */
  cswpla: Call<Chain, [Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value], { kcn?: Value; kcs?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3; par1?: Value; par2?: Value }>;
  /** Activate a coordinate system. */
  csys: Call<Chain, [Value], { kcn?: Value }>;
  /** Limit a substep's plastic strain (PLSLIMIT), or its creep strain over the elastic one (CRPLIMIT). */
  cutcontrol: Call<Chain, [Label<"PLSLIMIT" | "CRPLIMIT" | "NOITERPREDICT" | "CUTBACKFACTOR" | "NPOINT">, Value, Value], { lab?: Label<"PLSLIMIT" | "CRPLIMIT" | "NOITERPREDICT" | "CUTBACKFACTOR" | "NPOINT">; value?: Value; option?: Value }>;
  /** Set the tops of up to eight uneven bands. */
  cval: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { wn?: Value; v?: readonly (Value | undefined)[] }>;
  /** Go on to the next pass of the innermost loop. */
  cycle: Call<Chain, [], never>;
  /** Make a disc, ring, cylinder or tube, or a sector of one, about any centre. */
  cyl4: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { xcenter?: Value; ycenter?: Value; rad1?: Value; theta1?: Value; rad2?: Value; theta2?: Value; depth?: Value }>;
  /** Make a disc or a cylinder on a diameter. */
  cyl5: Call<Chain, [Value, Value, Value, Value, Value], { xedge1?: Value; yedge1?: Value; xedge2?: Value; yedge2?: Value; depth?: Value }>;
  /** Make a cylinder, a tube or a sector of either. */
  cylind: Call<Chain, [Value, Value, Value, Value, Value, Value], { rad1?: Value; rad2?: Value; z1?: Value; z2?: Value; theta1?: Value; theta2?: Value }>;
  /** Hold degrees of freedom of nodes at a value. */
  d: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value, Value, Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value], { node?: Value; lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; value?: Value; value2?: Value; nend?: Value; ninc?: Value; labs?: readonly (Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> | undefined)[] }>;
  /** Hold areas at a value, or as planes of symmetry or antisymmetry. */
  da: Call<Chain, [Value, Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value], { area?: Value; lab?: Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; value?: Value; value2?: Value }>;
  /** Delete constraint loads from areas, and from their mesh. */
  dadele: Call<Chain, [Value, Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { entity?: Value; lab?: Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> }>;
  /** List the constraint loads on selected areas. */
  dalist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Fill places of a variable from the lines that follow, in the Fortran format of the first. */
  data: Call<Chain, [Value, Value, Value, Value, Value, 0 | 1], { ir?: Value; lstrt?: Value; lstop?: Value; linc?: Value; name?: Value; kcplx?: 0 | 1 }>;
  /** Read D loads from the lines that follow. */
  dblock: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Value }>;
  /** Set the angular acceleration about the CGLOC point. */
  dcgomg: Call<Chain, [Value, Value, Value], { dcgox?: Value; dcgoy?: Value; dcgoz?: Value }>;
  /** Choose whether new constraints replace or add to the old ones, or are ignored. */
  dcum: Call<Chain, [Label<"REPL" | "ADD" | "IGNO">, Value, Value, Value], { oper?: Label<"REPL" | "ADD" | "IGNO">; rfact?: Value; ifact?: Value; tbase?: Value }>;
  /** Delete constraints. */
  ddele: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value, Value], { node?: Value; lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; nend?: Value; ninc?: Value }>;
  /** Accepted: it cannot change an answer. */
  ddoption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Delete a parameter, or ALL. `_PRM` takes in those that start with an underscore; `PRM_` those that end so. */
  del: Call<Chain, [Value, Value, Value], { val1?: Value; val2?: Value; val3?: Value }>;
  /** Set the length of the substeps, and the least and the greatest that automatic stepping may take. */
  deltim: Call<Chain, [Value, Value, Value, Value], { dtime?: Value; dtmin?: Value; dtmax?: Value }>;
  /** FACTA times the derivative of one variable by another. */
  deriv: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; iy?: Value; ix?: Value; name?: Value; facta?: Value; factb?: Value; const?: Value }>;
  /** Set how lines are divided when no size is given. */
  desize: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { minl?: Value; minh?: Value; mxel?: Value; angl?: Value; angh?: Value; edgmn?: Value; edgmx?: Value; adjf?: Value; adjm?: Value }>;
  /** Set a result at the nodes of elements, from one component on. */
  desol: Call<Chain, [Value, Value, Label<"S" | "EPEL" | "EPPL" | "EPCR" | "EPTH" | "TG" | "TF">, Value, Value, Value, Value, Value, Value, Value], { elem?: Value; node?: Value; item?: Label<"S" | "EPEL" | "EPPL" | "EPCR" | "EPTH" | "TG" | "TF">; comp?: Value; v?: readonly (Value | undefined)[] }>;
  /** Set elements' values in a column of the element table, and in those after it. */
  detab: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { elem?: Value; lab?: Value; v?: readonly (Value | undefined)[] }>;
  /** Define an array or a table. With 4 or 5 dimensions, the further extents come before the variables. */
  dim: Call<Chain, [Value, Label<"ARRAY" | "ARR4" | "ARR5" | "CHAR" | "TABLE" | "TAB4" | "TAB5" | "STRING">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { par?: Value; type?: Label<"ARRAY" | "ARR4" | "ARR5" | "CHAR" | "TABLE" | "TAB4" | "TAB5" | "STRING">; imax?: Value; jmax?: Value; kmax?: Value; var1?: Value; var2?: Value; var3?: Value; csysid?: Value; more?: readonly (Value | undefined)[] }>;
  /** Set half the length that a picture spans; with KFACT = 1, multiply it. */
  dist: Call<Chain, [Value, Value, Value], { wn?: Value; dval?: Value; kfact?: Value }>;
  /** Hold keypoints. With KEXPND 1 the values also spread between keypoints that are held so. */
  dk: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { kpoi?: Value; lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; value?: Value; value2?: Value; kexpnd?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; labs?: readonly (Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> | undefined)[] }>;
  /** Delete constraint loads from keypoints, and from their mesh. */
  dkdele: Call<Chain, [Value, Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { entity?: Value; lab?: Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> }>;
  /** List the constraint loads on selected keypoints. */
  dklist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Hold lines at a value, or on a plane of symmetry or antisymmetry that is square to their area. */
  dl: Call<Chain, [Value, Value, Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Value, Value], { line?: Value; area?: Value; lab?: Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">; value?: Value; value2?: Value }>;
  /** Delete constraint loads from lines, and from their mesh. */
  dldele: Call<Chain, [Value, Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { entity?: Value; lab?: Label<"SYMM" | "ASYM" | "ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> }>;
  /** List the selected nodes' constraints, as commands. */
  dlist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** List the constraint loads on selected lines. */
  dllist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Accepted: it cannot change an answer. */
  dmpoption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Set the share of critical damping in every mode. */
  dmprat: Call<Chain, [Value, Value], { value?: Value }>;
  /** Set g of the stiffness K (1 + i g). */
  dmpstr: Call<Chain, [Value, Value], { value?: Value }>;
  /** Set a result at nodes, from one component on. A result of elements is set in every selected one there. */
  dnsol: Call<Chain, [Value, Label<"U" | "ROT" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "S" | "EPEL" | "EPPL" | "EPCR" | "EPTH" | "TG" | "TF">, Value, Value, Value, Value, Value, Value, Value, Label<"AUTO" | "DEGR">], { node?: Value; item?: Label<"U" | "ROT" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "S" | "EPEL" | "EPPL" | "EPCR" | "EPTH" | "TG" | "TF">; comp?: Value; v?: readonly (Value | undefined)[]; datakey?: Label<"AUTO" | "DEGR"> }>;
  /** Repeat the commands up to *ENDDO while a parameter counts from IVAL to FVAL. */
  do: Call<Chain, [Value, Value, Value, Value], { par?: Value; ival?: Value; fval?: Value; inc?: Value }>;
  /** Accepted: a constraint equation may use any degree of freedom without it. */
  dof: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Select the labels that ALL stands for on load commands. */
  dofsel: Call<Chain, [Label<"S" | "A" | "U" | "ALL" | "STAT">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC">], { type?: Label<"S" | "A" | "U" | "ALL" | "STAT">; dof?: readonly (Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "U" | "F" | "ROT" | "M" | "DISP" | "FORC"> | undefined)[] }>;
  /** Set the angular acceleration about the global origin. */
  domega: Call<Chain, [Value, Value, Value], { domgx?: Value; domgy?: Value; domgz?: Value }>;
  /** Repeat the commands up to *ENDDO while a parameter is above zero. */
  dowhile: Call<Chain, [Value], { par?: Value }>;
  /** Scale the constraints of the selected nodes and labels. */
  dscale: Call<Chain, [Value, Value, Value], { rfact?: Value; ifact?: Value; tbase?: Value }>;
  /** Accepted: it cannot change an answer. */
  dspoption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Combine the modes by the DSUM rule, for displacement, velocity or acceleration. */
  dsum: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; td?: Value; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Hold the selected nodes on a plane of symmetry or antisymmetry. */
  dsym: Call<Chain, [Label<"SYMM" | "ASYM">, Label<"X" | "Y" | "Z">, Value], { lab?: Label<"SYMM" | "ASYM">; normal?: Label<"X" | "Y" | "Z">; kcn?: Value }>;
  /** Put the constraint loads of the solid model on the mesh now. A solve does so by itself. */
  dtran: Call<Chain, [], never>;
  /** Define an element on its nodes, with the active attributes. */
  e: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { i?: Value; j?: Value; k?: Value; l?: Value; m?: Value; n?: Value; o?: Value; p?: Value }>;
  /** Bring dead elements back, free of strain in their present shape. */
  ealive: Call<Chain, [Value], { elem?: Value }>;
  /** Select all elements. */
  eall: Call<Chain, [], never>;
  /** Read elements from the lines that follow. */
  eblock: Call<Chain, [Value, Value, Value, Value, Value, Value], never>;
  /** Delete elements, with their loads. */
  edele: Call<Chain, [Value, Value, Value], { iel1?: Value; iel2?: Value; inc?: Value }>;
  /** With KEY = 1, draw only the edges of the body, not those of its elements. */
  edge: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value], { wn?: Value; key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Repeat a pattern of elements on stepped node numbers. */
  egen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { itime?: Value; ninc?: Value; iel1?: Value; iel2?: Value; ieinc?: Value; minc?: Value; tinc?: Value; rinc?: Value; cinc?: Value; sinc?: Value; dx?: Value; dy?: Value; dz?: Value }>;
  /** Join coincident selected nodes with two-node elements. */
  eintf: Call<Chain, [Value, Value, Label<"LOW" | "HIGH">, Value, Value, Value, Value, Value], { toler?: Value; k?: Value; tlab?: Label<"LOW" | "HIGH"> }>;
  /** Take the stiffness, the mass, the loads and the stresses of elements away. */
  ekill: Call<Chain, [Value], { elem?: Value }>;
  /** List selected elements. */
  elist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { first?: Value; last?: Value; inc?: Value }>;
  /** Start the branch that runs if no earlier one did. */
  else: Call<Chain, [], never>;
  /** Start a branch that runs if no earlier one did and its condition holds. */
  elseif: Call<Chain, [Value, Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">, Value, Value, Value, Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">, Value, Value], { val1?: Value; oper1?: Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">; val2?: Value; base1?: Value; val3?: Value; oper2?: Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">; val4?: Value; base2?: Value }>;
  /** Accepted: it cannot change an answer. */
  ematwrite: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Add midside nodes to the selected elements, or take them away. */
  emid: Call<Chain, [Label<"ADD" | "REMOVE">, Label<"ALL" | "EITHER" | "BOTH">], { key?: Label<"ADD" | "REMOVE">; edges?: Label<"ALL" | "EITHER" | "BOTH"> }>;
  /** Change the nodes or an attribute of elements. */
  emodif: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { iel?: Value; stloc?: Value; i?: readonly (Value | undefined)[] }>;
  /** Add nodes to the element just defined, after its last. */
  emore: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { q?: Value; r?: Value; s?: Value; t?: Value; u?: Value; v?: Value; w?: Value; x?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  emunit: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Define an element with a given number. */
  en: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { iel?: Value; i?: Value; j?: Value; k?: Value; l?: Value; m?: Value; n?: Value; o?: Value; p?: Value }>;
  /** End the lines of a *CREATE. */
  end: Call<Chain, [], never>;
  /** Close a loop. */
  enddo: Call<Chain, [], never>;
  /** Close an *IF block. */
  endif: Call<Chain, [], never>;
  /** End the lines of a *PYTHON. */
  endpy: Call<Chain, [], never>;
  /** Define a variable as the whole model's strain, kinetic or hourglass energy. */
  enersol: Call<Chain, [Value, Label<"SENE" | "KENE" | "AENE">, Value, Value], { nvar?: Value; item?: Label<"SENE" | "KENE" | "AENE">; name?: Value }>;
  /** Repeat a pattern of elements, with stepped element numbers. */
  engen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { iinc?: Value; itime?: Value; ninc?: Value; iel1?: Value; iel2?: Value; ieinc?: Value; minc?: Value; tinc?: Value; rinc?: Value; cinc?: Value; sinc?: Value; dx?: Value; dy?: Value; dz?: Value }>;
  /** Turn connected shells so that their normals agree with one. */
  enorm: Call<Chain, [Value], { enum?: Value }>;
  /** Copy elements as mirror images with given numbers, or turn them over. */
  ensym: Call<Chain, [Value, Value, Value, Value, Value, Value], { iinc?: Value; ninc?: Value; iel1?: Value; iel2?: Value; ieinc?: Value }>;
  /** Stop reading the current file. */
  eof: Call<Chain, [], never>;
  /** Draw the selected elements. */
  eplot: Call<Chain, [], never>;
  /** Choose the direct solver (SPARSE) or multigrid iteration (PCG, JCG, ICCG, AMG, QMR), and its tolerance. */
  eqslv: Call<Chain, [Label<"SPARSE" | "DSPARSE" | "FRONT" | "PCG" | "JCG" | "ICCG" | "AMG" | "QMR" | "ITER">, Value, Value, Value, Value, Value, Value], { lab?: Label<"SPARSE" | "DSPARSE" | "FRONT" | "PCG" | "JCG" | "ICCG" | "AMG" | "QMR" | "ITER">; toler?: Value }>;
  /** Read elements as EWRITE writes them. They take the next free numbers. */
  eread: Call<Chain, [string, string, Value], { fname?: string; ext?: string }>;
  /** Extrapolate integration-point results to the nodes, or copy them. */
  eresx: Call<Chain, [Label<"DEFA" | "YES" | "ON" | "NO" | "OFF">], { key?: Label<"DEFA" | "YES" | "ON" | "NO" | "OFF"> }>;
  /** Accepted: the error estimate is worked out only when it is asked for. */
  ernorm: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Select elements by number, location, attribute, load or result. */
  esel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kabs?: Value }>;
  /** Unless the scale is 0, contour plots take in the sections of beams and pipes. */
  eshape: Call<Chain, [Value, Value, Value], { scale?: Value }>;
  /** Set the default element size, or the divisions a line. */
  esize: Call<Chain, [Value, Value, Value], { size?: Value; ndiv?: Value }>;
  /** Select the elements of the selected areas. */
  esla: Call<Chain, [Label<"S" | "R" | "A" | "U">], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Select the elements of the selected lines. */
  esll: Call<Chain, [Label<"S" | "R" | "A" | "U">], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Select the elements that have any, or all, of their nodes selected. */
  esln: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value, Label<"ALL" | "ACTIVE" | "INACTIVE" | "CORNER" | "MID">], { type?: Label<"S" | "R" | "A" | "U">; ekey?: Value; nodetype?: Label<"ALL" | "ACTIVE" | "INACTIVE" | "CORNER" | "MID"> }>;
  /** Select the elements of the selected volumes. */
  eslv: Call<Chain, [Label<"S" | "R" | "A" | "U">], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Define a variable as a result of an element, at one of its nodes or as its mean, in its own axes. */
  esol: Call<Chain, [Value, Value, Value, Value, Value, Value], { nvar?: Value; elem?: Value; node?: Value; item?: Value; comp?: Value; name?: Value }>;
  /** Sort the selected elements by a column of the element table. */
  esort: Call<Chain, [Value, Value, Value, 0 | 1, Value], { item?: Value; lab?: Value; order?: Value; kabs?: 0 | 1; numb?: Value }>;
  /** Set the share of its stiffness that a dead element keeps. */
  estif: Call<Chain, [Value], { kmult?: Value }>;
  /** Lay elements of the active type on the selected outer faces. */
  esurf: Call<Chain, [Value, Label<"TOP" | "BOTTOM">, Value], { xnode?: Value; tlab?: Label<"TOP" | "BOTTOM"> }>;
  /** Copy elements as their mirror images. */
  esym: Call<Chain, [Value, Value, Value, Value, Value], { ninc?: Value; iel1?: Value; iel2?: Value; ieinc?: Value }>;
  /** Set the coordinate system of the elements to come. */
  esys: Call<Chain, [Value], { kcn?: Value }>;
  /** Define an element type, with its first six KEYOPTs. */
  et: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { itype?: Value; ename?: Value; kop?: readonly (Value | undefined)[] }>;
  /** Fill a column with a result of the selected elements; or REFL, ERAS or STAT. */
  etable: Call<Chain, [Value, Value, Value, Label<"MIN" | "MAX" | "AVG">], { lab?: Value; item?: Value; comp?: Value; option?: Label<"MIN" | "MAX" | "AVG"> }>;
  /** Read element types from the lines that follow. */
  etblock: Call<Chain, [Value, Value, Value, Value, Value, Value], never>;
  /** Turn thermal element types into structural ones (TTS), or back (STT). Their KEYOPTs are cleared. */
  etchg: Call<Chain, [Label<"TTS" | "STT">], { cnv?: Label<"TTS" | "STT"> }>;
  /** With SET, let the solver choose the integration of PLANE182, SOLID185 and SOLID186. */
  etcontrol: Call<Chain, [Label<"SUGGESTION" | "SET" | "OFF">, Label<"ON">], { eltech?: Label<"SUGGESTION" | "SET" | "OFF">; eldegene?: Label<"ON"> }>;
  /** Delete element types. */
  etdele: Call<Chain, [Value, Value, Value], { ityp1?: Value; ityp2?: Value; inc?: Value }>;
  /** List all element types, as commands. */
  etlist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** List elements by number again. */
  eusort: Call<Chain, [], never>;
  /** Write the selected elements: eight nodes, MAT, TYPE, REAL, SECNUM, ESYS and the number, then further nodes. */
  ewrite: Call<Chain, [string, string, Value, 0 | 1, Label<"SHORT" | "LONG">], { fname?: string; ext?: string; kappnd?: 0 | 1; format?: Label<"SHORT" | "LONG"> }>;
  /** Stop reading input, and save the model unless told NOSAVE. */
  exit: Call<Chain, [Label<"MODEL" | "SOLU" | "ALL" | "NOSAVE">, string, string], { slab?: Label<"MODEL" | "SOLU" | "ALL" | "NOSAVE">; fname?: string; ext?: string }>;
  /** FACTB times the exponential of a scaled variable. */
  exp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Make the next solve find the element results of the last sum of modes. */
  expass: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value, Value], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Choose one solution to expand: by step and substep, or the nearest to a time or frequency. */
  expsol: Call<Chain, [Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { lstep?: Value; sbstep?: Value; timfrq?: Value; elcalc?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Set the divisions and attributes of extruded elements, whether the source is cleared, and VSWEEP's fall-back. */
  extopt: Call<Chain, [Label<"ON" | "OFF" | "STAT" | "ATTR" | "ESIZE" | "ACLEAR" | "VSWE">, Value, Value, Value, Value], { lab?: Label<"ON" | "OFF" | "STAT" | "ATTR" | "ESIZE" | "ACLEAR" | "VSWE">; val?: readonly (Value | undefined)[] }>;
  /** List the least, the greatest and the last real value of variables, with their times. */
  extrem: Call<Chain, [Value, Value, Value], { nvar1?: Value; nvar2?: Value; ninc?: Value }>;
  /** Apply a force, moment or heat flow at nodes. */
  f: Call<Chain, [Value, Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">, Value, Value, Value, Value], { node?: Value; lab?: Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">; value?: Value; value2?: Value; nend?: Value; ninc?: Value }>;
  /** Read F loads from the lines that follow. */
  fblock: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Value }>;
  /** Define the limits of a material's failure criteria. */
  fc: Call<Chain, [Value, Label<"TEMP" | "S" | "EPEL">, Value, Value, Value, Value, Value, Value, Value], { mat?: Value; lab1?: Label<"TEMP" | "S" | "EPEL">; lab2?: Value; data?: readonly (Value | undefined)[] }>;
  /** Delete the failure limits of materials. */
  fcdele: Call<Chain, [Value], { mat?: Value }>;
  /** Choose whether new forces replace or add to the old ones, or are ignored. */
  fcum: Call<Chain, [Label<"REPL" | "ADD" | "IGNO">, Value, Value, Value], { oper?: Label<"REPL" | "ADD" | "IGNO">; rfact?: Value; ifact?: Value; tbase?: Value }>;
  /** Delete nodal forces. */
  fdele: Call<Chain, [Value, Label<"ALL" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">, Value, Value, Value], { node?: Value; lab?: Label<"ALL" | "FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">; nend?: Value; ninc?: Value }>;
  /** Choose the result to read: an .rst, .rth or .gres file, or an earlier solve by its job name. */
  file: Call<Chain, [string, string, Value], { fname?: string; ext?: string }>;
  /** Make a line of nodes between two others. */
  fill: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { node1?: Value; node2?: Value; nfill?: Value; nstrt?: Value; ninc?: Value; itime?: Value; inc?: Value; space?: Value }>;
  /** Fill places of a variable with a ramp. */
  filldata: Call<Chain, [Value, Value, Value, Value, Value, Value], { ir?: Value; lstrt?: Value; lstop?: Value; linc?: Value; value?: Value; dval?: Value }>;
  /** Set the job name, which is the default name of files. */
  filname: Call<Chain, [string, Value], { fname?: string }>;
  /** Leave the processor. */
  finish: Call<Chain, [], never>;
  /** Add a node to that list, or with a negative number all up to it. */
  fitem: Call<Chain, [Value, Value, Value, Value], { item?: Value }>;
  /** Apply a force, moment or heat flow at keypoints. */
  fk: Call<Chain, [Value, Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">, Value, Value], { kpoi?: Value; lab?: Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP">; value?: Value; value2?: Value }>;
  /** Delete force loads from keypoints, and from their mesh. */
  fkdele: Call<Chain, [Value, Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "ALL">], { entity?: Value; lab?: Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ" | "BMOM" | "FLOW" | "HEAT" | "AMPS" | "FLUX" | "HBOT" | "HE2" | "HE3" | "HE4" | "HE5" | "HE6" | "HE7" | "HE8" | "HE9" | "HE10" | "HE11" | "HE12" | "HE13" | "HE14" | "HE15" | "HE16" | "HE17" | "HE18" | "HE19" | "HE20" | "HE21" | "HE22" | "HE23" | "HE24" | "HE25" | "HE26" | "HE27" | "HE28" | "HE29" | "HE30" | "HE31" | "HTOP" | "ALL"> }>;
  /** List the force loads on selected keypoints. */
  fklist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** List the selected nodes' forces, as commands. */
  flist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Start a list of picked nodes, for PPATH,P51X. */
  flst: Call<Chain, [Value, Value, Value, Value, Value], { type?: Value }>;
  /** Set the point at the middle of pictures; with KTRANS, move it by half-screens. */
  focus: Call<Chain, [Value, Value, Value, Value, Value], { wn?: Value; xf?: Value; yf?: Value; zf?: Value; ktrans?: Value }>;
  /** Choose the part of the elements' nodal forces. */
  force: Call<Chain, [Label<"TOTAL" | "STATIC" | "DAMP" | "INERT">], { lab?: Label<"TOTAL" | "STATIC" | "DAMP" | "INERT"> }>;
  /** Add frequencies to the spectrum. With none, erase it. */
  freq: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { freq?: readonly (Value | undefined)[] }>;
  /** Scale the forces of the selected nodes and labels. */
  fscale: Call<Chain, [Value, Value, Value], { rfact?: Value; ifact?: Value; tbase?: Value }>;
  /** Sum what the selected elements apply to the selected nodes: in global axes, or with RSYS in those. */
  fsum: Call<Chain, [Value, Label<"CONT" | "BOTH">], { lab?: Value; item?: Label<"CONT" | "BOTH"> }>;
  /** Put the force loads of the solid model on the mesh now. A solve does so by itself. */
  ftran: Call<Chain, [], never>;
  /** Name a curve of graphs. */
  gcolumn: Call<Chain, [Value, string], { curve?: Value; string?: string }>;
  /** Set a parameter to a value from the model or the results. */
  get: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { par?: Value; entity?: Value; entnum?: Value; item1?: Value; it1num?: Value; item2?: Value; it2num?: Value }>;
  /** Set the height of pictures, from 256 to 2400 pixels. They are a third wider. */
  gfile: Call<Chain, [Value], { size?: Value }>;
  /** With STYLE = -1, draw no outlines. */
  gline: Call<Chain, [Value, Value], { wn?: Value; style?: Value }>;
  /** Turn the echo of commands on. Listings and comments are always printed. */
  go: Call<Chain, [], never>;
  /** Turn the echo of commands on. Listings and comments are always printed. */
  gopr: Call<Chain, [], never>;
  /** Put a gap between two nodes of a transient sum of modes. A node with no such unknown is the ground. */
  gp: Call<Chain, [Value, Value, Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ">, Value, Value, Value], { node1?: Value; node2?: Value; lab?: Label<"FX" | "FY" | "FZ" | "MX" | "MY" | "MZ">; stif?: Value; gap?: Value; damp?: Value }>;
  /** Delete gaps, by their order. */
  gpdele: Call<Chain, [Value, Value, Value], { gap1?: Value; gap2?: Value; ginc?: Value }>;
  /** With POWER, contour plots take only the outer surface, and both faces of shells. */
  graphics: Call<Chain, [Label<"FULL" | "OFF" | "POWER" | "ON">], { key?: Label<"FULL" | "OFF" | "POWER" | "ON"> }>;
  /** Rule graphs: 0 not at all, 1 both ways, 2 at the x ticks, 3 at the y ticks. */
  grid: Call<Chain, [Label<"OFF" | "ON" | "X" | "Y"> | 0 | 1 | 2 | 3], { key?: Label<"OFF" | "ON" | "X" | "Y"> | 0 | 1 | 2 | 3 }>;
  /** Make an axis logarithmic with LOGX or LOGY, or divide it with DIVX or DIVY. */
  gropt: Call<Chain, [Value, Value], { lab?: Value; key?: Value }>;
  /** Combine the modes by the GRP rule, for displacement, velocity or acceleration. */
  grp: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Sum the size, mass, centroid and inertia of the selected entities of each kind. */
  gsum: Call<Chain, [Value], never>;
  /** Set the range of frequencies, their spacing, and an array of further ones. */
  harfrq: Call<Chain, [Value, Value, Value, Label<"LOG" | "OB1" | "OB2" | "OB3" | "OB6" | "OB12" | "OB24">, Value, Value], { freqb?: Value; freqe?: Value; logopt?: Label<"LOG" | "OB1" | "OB2" | "OB3" | "OB6" | "OB12" | "OB24">; freqarr?: Value }>;
  /** Read a harmonic response at a phase, in degrees; from 360 on, its amplitude. */
  hrcplx: Call<Chain, [Value, Value, Value, Value, Value], { loadstep?: Value; substep?: Value; omegat?: Value }>;
  /** Accepted with ALL: an expansion keeps both parts, and SET takes them at any phase. */
  hrexp: Call<Chain, [Label<"ALL">], { angle?: Label<"ALL"> }>;
  /** Solve a harmonic analysis as a sum of modes (MSUP), or else in full. */
  hropt: Call<Chain, [Label<"AUTO" | "FULL" | "MSUP" | "VT" | "VTPA" | "KRYLOV">, Value, Value, Value, Value, Value], { method?: Label<"AUTO" | "FULL" | "MSUP" | "VT" | "VTPA" | "KRYLOV">; maxmode?: Value; minmode?: Value }>;
  /** Choose whether the frequencies of a sum of modes gather around the natural ones. */
  hrout: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value], { clust?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Give nodes a value and its rate, a velocity, or an acceleration at the start of the analysis. */
  ic: Call<Chain, [Value, Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "VELX" | "VELY" | "VELZ" | "OMGX" | "OMGY" | "OMGZ" | "ACCX" | "ACCY" | "ACCZ" | "DMGX" | "DMGY" | "DMGZ">, Value, Value, Value, Value], { node?: Value; lab?: Label<"ALL" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP" | "VELX" | "VELY" | "VELZ" | "OMGX" | "OMGY" | "OMGZ" | "ACCX" | "ACCY" | "ACCZ" | "DMGX" | "DMGY" | "DMGZ">; value?: Value; value2?: Value; nend?: Value; ninc?: Value }>;
  /** Delete the initial conditions of the selected nodes. */
  icdele: Call<Chain, [], never>;
  /** Open a block (THEN), or go to a `:label`, EXIT, CYCLE or STOP, if a condition holds. */
  if: Call<Chain, [Value, Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">, Value, Value, Value, Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">, Value, Value], { val1?: Value; oper1?: Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">; val2?: Value; base1?: Value; val3?: Value; oper2?: Label<"EQ" | "NE" | "LT" | "GT" | "LE" | "GE" | "ABLT" | "ABGT">; val4?: Value; base2?: Value }>;
  /** Read the shapes of an IGES file in its own unit, which needs gmsh, or those of a STEP file in millimetres. */
  igesin: Call<Chain, [string, string, Value], { fname?: string; ext?: string }>;
  /** The imaginary part of a scaled variable. */
  imagin: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** SET the kind, axes and material of an initial state; DEFINE, READ, LIST or DELETE it; or WRITE each solve's. */
  inistate: Call<Chain, [Label<"SET" | "DEFINE" | "READ" | "LIST" | "DELETE" | "WRITE">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { action?: Label<"SET" | "DEFINE" | "READ" | "LIST" | "DELETE" | "WRITE">; val?: readonly (Value | undefined)[] }>;
  /** Run a file, from its start, after a number of lines, or from a `:label`. */
  input: Call<Chain, [string, string, string, Value, Value], { fname?: string; ext?: string; dir?: string; line?: Value }>;
  /** Ask for the job name, the title or the working folder, or about a file. */
  inquire: Call<Chain, [Value, Label<"JOBNAME" | "TITLE" | "DIRECTORY" | "RSTDIR" | "RSTFILE" | "RSTEXT" | "EXIST" | "SIZE" | "DATE" | "LINES" | "READ" | "WRITE" | "EXEC">, string, string], { strarray?: Value; func?: Label<"JOBNAME" | "TITLE" | "DIRECTORY" | "RSTDIR" | "RSTFILE" | "RSTEXT" | "EXIST" | "SIZE" | "DATE" | "LINES" | "READ" | "WRITE" | "EXEC">; fname?: string; ext?: string }>;
  /** Accepted: each record is read when it is needed. */
  inres: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** The running integral of FACTA times one variable over FACTB times another, plus a constant. */
  int1: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; iy?: Value; ix?: Value; name?: Value; facta?: Value; factb?: Value; const?: Value }>;
  /** Accepted with the defaults: IGESIN joins faces and makes the volumes that they close. Small areas always stay. */
  ioptn: Call<Chain, [Label<"STAT" | "DEFA" | "MERG" | "SOLID" | "GTOLER" | "IGES" | "SMALL">, Value], { lab?: Label<"STAT" | "DEFA" | "MERG" | "SOLID" | "GTOLER" | "IGES" | "SMALL">; val1?: Value }>;
  /** Not built. While it is on, the model does not solve. */
  irlf: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Define a keypoint in the active coordinate system. */
  k: Call<Chain, [Value, Value, Value, Value], { npt?: Value; x?: Value; y?: Value; z?: Value }>;
  /** Set the element attributes of the selected unmeshed keypoints. */
  katt: Call<Chain, [Value, Value, Value, Value, Value], { mat?: Value; real?: Value; type?: Value; esys?: Value; secnum?: Value }>;
  /** Ramp (0) or step (1) the loads within a load step. */
  kbc: Call<Chain, [0 | 1, Value], { key?: 0 | 1 }>;
  /** Define a keypoint between two, by a ratio or a distance from the first. */
  kbetw: Call<Chain, [Value, Value, Value, Label<"RATIO" | "DIST">, Value], { kp1?: Value; kp2?: Value; kpnew?: Value; type?: Label<"RATIO" | "DIST">; value?: Value }>;
  /** Define a keypoint at the centre of the arc through three keypoints or three points of a line, or of a radius. */
  kcenter: Call<Chain, [Label<"KP" | "LINE">, Value, Value, Value, Value, Value], { type?: Label<"KP" | "LINE">; val1?: Value; val2?: Value; val3?: Value; val4?: Value; kpnew?: Value }>;
  /** Delete the mesh of keypoints. */
  kclear: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Delete keypoints that are unmeshed and bound nothing. */
  kdele: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value; kswp?: Value }>;
  /** List the distance between two keypoints, and put it in _RETURN. */
  kdist: Call<Chain, [Value, Value], { kp1?: Value; kp2?: Value }>;
  /** Keep the variables for the next entry to POST26. */
  keep: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Set the element size near keypoints, or scale it. */
  kesize: Call<Chain, [Value, Value, Value, Value], { npt?: Value; size?: Value; fact1?: Value }>;
  /** Set an option of an element type. */
  keyopt: Call<Chain, [Value, Value, Value], { itype?: Value; knum?: Value; value?: Value }>;
  /** Make a row of keypoints between two. */
  kfill: Call<Chain, [Value, Value, Value, Value, Value, Value], { np1?: Value; np2?: Value; nfill?: Value; nstrt?: Value; ninc?: Value; space?: Value }>;
  /** Repeat keypoints at offsets in the active system, or move them. */
  kgen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { itime?: Value; n1?: Value; n2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Define a keypoint at a fraction of a line's length. */
  kl: Call<Chain, [Value, Value, Value], { nl1?: Value; ratio?: Value; nk1?: Value }>;
  /** List selected keypoints. */
  klist: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Mesh keypoints. */
  kmesh: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Move unmeshed keypoints. Their lines and areas are made again in the active system. */
  kmodif: Call<Chain, [Value, Value, Value, Value], { npt?: Value; x?: Value; y?: Value; z?: Value }>;
  /** Move a keypoint to where three coordinates of two systems are met. U is an unknown, E the present value. */
  kmove: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { npt?: Value; kc1?: Value; x1?: Value; y1?: Value; z1?: Value; kc2?: Value; x2?: Value; y2?: Value; z2?: Value }>;
  /** Define a keypoint at a node. */
  knode: Call<Chain, [Value, Value], { npt?: Value; node?: Value }>;
  /** Draw the selected keypoints, or a range of them. */
  kplot: Call<Chain, [Value, Value, Value, Value], { np1?: Value; np2?: Value; ninc?: Value }>;
  /** Scale keypoints in the active system. For an angle, the factor is an offset. */
  kpscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { n1?: Value; n2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Scale keypoints, as KPSCALE does. */
  kscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { kinc?: Value; n1?: Value; n2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value }>;
  /** Select keypoints by number, location, attribute, load or result. */
  ksel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kabs?: Value }>;
  /** Select the keypoints of the selected lines. */
  ksll: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Select the keypoints at the selected nodes. */
  ksln: Call<Chain, [Label<"S" | "R" | "A" | "U">], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Sum the size, mass, centroid and inertia of the selected keypoints. */
  ksum: Call<Chain, [Value], never>;
  /** Mirror keypoints in a coordinate plane of the active system. */
  ksymm: Call<Chain, [Label<"X" | "Y" | "Z"> | 1 | 2 | 3, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { ncomp?: Label<"X" | "Y" | "Z"> | 1 | 2 | 3; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Give keypoints the same coordinates in another system as they have in the active one. */
  ktran: Call<Chain, [Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { kcnto?: Value; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Accepted: it cannot change an answer. */
  kuse: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Move the working plane's origin to the mean of keypoints. */
  kwpave: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { p?: readonly (Value | undefined)[] }>;
  /** Put the working plane through three keypoints. */
  kwplan: Call<Chain, [Value, Value, Value, Value], { point?: readonly (Value | undefined)[] }>;
  /** Define a line that is straight in the active system, or a cubic with given slopes. */
  l: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { p1?: Value; p2?: Value; ndiv?: Value; space?: Value; v1?: readonly (Value | undefined)[]; v2?: readonly (Value | undefined)[] }>;
  /** Define a straight line that meets two lines at given angles, and divide them there. */
  l2ang: Call<Chain, [Value, Value, Value, Value, Value, Value], { nl1?: Value; nl2?: Value; ang1?: Value; ang2?: Value; phit1?: Value; phit2?: Value }>;
  /** Define a line that joins the end of one smoothly to the start of another. */
  l2tan: Call<Chain, [Value, Value], { nl1?: Value; nl2?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  lanboption: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Define a straight line from a keypoint that meets a line at an angle, and divide that line there. */
  lang: Call<Chain, [Value, Value, Value, Value, Value], { nl1?: Value; p3?: Value; ang?: Value; phit?: Value; locat?: Value }>;
  /** Define an arc through a third keypoint, or of a radius with its centre on that keypoint's side. */
  larc: Call<Chain, [Value, Value, Value, Value], { p1?: Value; p2?: Value; pc?: Value; rad?: Value }>;
  /** Define a line between two keypoints that lies on an area. */
  larea: Call<Chain, [Value, Value, Value], { p1?: Value; p2?: Value; narea?: Value }>;
  /** The largest of up to three scaled variables. */
  large: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Set the element attributes and orientation keypoints of the selected unmeshed lines. */
  latt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { mat?: Value; real?: Value; type?: Value; kb?: Value; ke?: Value; secnum?: Value }>;
  /** Choose the layer: 0 for the outer faces, or FCMAX for the one nearest to failure. */
  layer: Call<Chain, [Value], { num?: Value }>;
  /** Choose the layer of the element results that are stored next. */
  layerp26: Call<Chain, [Value], { num?: Value }>;
  /** Take the sizes of load cases' values, before their factor. */
  lcabs: Call<Chain, [Value, 0 | 1], { lcno?: Value; kabs?: 0 | 1 }>;
  /** Read a load case into the database. */
  lcase: Call<Chain, [Value], { lcno?: Value }>;
  /** Let lines count as one in mapped meshing. */
  lccat: Call<Chain, [Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Make a set of the result a load case; or ERASE or STAT. */
  lcdef: Call<Chain, [Value, Value, Value, 0 | 1], { lcno?: Value; lstep?: Value; sbstep?: Value; kimg?: 0 | 1 }>;
  /** Scale load cases. */
  lcfact: Call<Chain, [Value, Value], { lcno?: Value; fact?: Value }>;
  /** Make a file of LCWRITE a load case. */
  lcfile: Call<Chain, [Value, string, string], { lcno?: Value; fname?: string; ext?: string }>;
  /** Delete the mesh of lines. */
  lclear: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Combine lines that join end to end into one. */
  lcomb: Call<Chain, [Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { nl1?: Value; nl2?: Value; keep?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Change the database, or combine it with a load case or the product of two, in the solution's axes. */
  lcoper: Call<Chain, [Label<"ZERO" | "SQUA" | "SQRT" | "ADD" | "SUB" | "SRSS" | "MIN" | "MAX" | "ABMN" | "ABMX">, Value, Label<"MULT">, Value, Value], { oper?: Label<"ZERO" | "SQUA" | "SQRT" | "ADD" | "SUB" | "SRSS" | "MIN" | "MAX" | "ABMN" | "ABMX">; lcase1?: Value; oper2?: Label<"MULT">; lcase2?: Value }>;
  /** Select the load cases that ALL stands for. */
  lcsel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE">, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE">; lcmin?: Value; lcmax?: Value; lcinc?: Value }>;
  /** Divide lines where they cross. */
  lcsl: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** With ALL, scale and combine also what does not superpose, such as plastic strain. */
  lcsum: Call<Chain, [Label<"ALL">], { lab?: Label<"ALL"> }>;
  /** Write the database to a file, in Gusset's own format, and make it a load case. */
  lcwrite: Call<Chain, [Value, string, string], { lcno?: Value; fname?: string; ext?: string }>;
  /** Set the results in the database to zero. */
  lczero: Call<Chain, [], never>;
  /** Delete lines that are unmeshed and bound nothing. */
  ldele: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value; kswp?: Value }>;
  /** Divide lines at a ratio of their length, at a keypoint, or into equal parts. */
  ldiv: Call<Chain, [Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { nl1?: Value; ratio?: Value; pdiv?: Value; ndiv?: Value; keep?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make lines by carrying keypoints along a path of lines. */
  ldrag: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; nlp?: readonly (Value | undefined)[] }>;
  /** Apply a result's temperatures as body loads, constraints (KIMG 1) or initial conditions (2); or its reactions as forces. */
  ldread: Call<Chain, [Label<"TEMP" | "REAC">, Value, Value, Value, 0 | 1 | 2, string, string], { lab?: Label<"TEMP" | "REAC">; lstep?: Value; sbstep?: Value; time?: Value; kimg?: 0 | 1 | 2; fname?: string; ext?: string }>;
  /** Set the divisions and spacing of lines. */
  lesize: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { nl1?: Value; size?: Value; angsiz?: Value; ndiv?: Value; space?: Value; kforc?: Value; kyndiv?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Extend a line straight on from one of its keypoints. */
  lextnd: Call<Chain, [Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { nl1?: Value; nk1?: Value; dist?: Value; keep?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Round the corner between two lines. */
  lfillt: Call<Chain, [Value, Value, Value, Value], { nl1?: Value; nl2?: Value; rad?: Value; pcent?: Value }>;
  /** Repeat lines at offsets in the active system, or move them. */
  lgen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { itime?: Value; n1?: Value; n2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make lines that touch share their boundaries. */
  lglue: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what a line and a area have in common. */
  lina: Call<Chain, [Value, Value], { n1?: Value; n2?: Value }>;
  /** Find what all the lines have in common. */
  linl: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what any two of the lines have in common. */
  linp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what a line and a volume have in common. */
  linv: Call<Chain, [Value, Value], { n1?: Value; n2?: Value }>;
  /** List selected lines. */
  llist: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Mesh lines. */
  lmesh: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** With OFF, a structure's corrections are never shortened to lower its energy. */
  lnsrch: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1, Value, Value], { key?: Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1 }>;
  /** Define and activate a local coordinate system, placed in global Cartesian terms. */
  local: Call<Chain, [Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value, Value, Value, Value, Value, Value, Value], { kcn?: Value; kcs?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3; xc?: Value; yc?: Value; zc?: Value; thxy?: Value; thyz?: Value; thzx?: Value; par1?: Value; par2?: Value }>;
  /** Divide lines into the parts that overlap and those that do not. */
  lovlap: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Draw the selected lines, or a range of them. */
  lplot: Call<Chain, [Value, Value, Value], { nl1?: Value; nl2?: Value; ninc?: Value }>;
  /** Divide lines by each other. */
  lptn: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Reverse lines and, unless NOEFLIP is 1, their elements. */
  lreverse: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { num?: Value; noeflip?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make lines by turning keypoints about the axis through two keypoints. */
  lrotat: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; pax1?: Value; pax2?: Value; arc?: Value; nseg?: Value }>;
  /** Subtract areas from lines. */
  lsba: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Subtract lines from lines. */
  lsbl: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Subtract volumes from lines. */
  lsbv: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Divide lines by the working plane. */
  lsbw: Call<Chain, [Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">], { n?: Value; sepo?: Label<"SEPO">; keep?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Delete the loads on the solid model or on the mesh, the inertia loads, the rules of adding loads, the step's settings, or ALL. */
  lsclear: Call<Chain, [Label<"SOLID" | "FE" | "INER" | "LFACT" | "LSOPT" | "ALL">], { lab?: Label<"SOLID" | "FE" | "INER" | "LFACT" | "LSOPT" | "ALL"> }>;
  /** Delete load step files. */
  lsdele: Call<Chain, [Value, Value, Value], { lsmin?: Value; lsmax?: Value; lsinc?: Value }>;
  /** Select lines by number, location, attribute or name. */
  lsel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kswp?: Value }>;
  /** Select the lines of the selected areas. */
  lsla: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U"> }>;
  /** Select the lines that have any, or all, of their keypoints selected. */
  lslk: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; lskey?: Value }>;
  /** Set the colour and width of the lines that follow. */
  lspec: Call<Chain, [Value, Value, Value], { lcolor?: Value; xlnwid?: Value }>;
  /** Replace the loads and the step's settings with those of the next load step file, or of a numbered one. */
  lsread: Call<Chain, [Value], { lsnum?: Value }>;
  /** Scale lines in the active system. For an angle, the factor is an offset. */
  lsscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { n1?: Value; n2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Read and solve a range of load step files. */
  lssolve: Call<Chain, [Value, Value, Value], { lsmin?: Value; lsmax?: Value; lsinc?: Value }>;
  /** Define a straight line, whatever the active coordinate system. */
  lstr: Call<Chain, [Value, Value], { p1?: Value; p2?: Value }>;
  /** Sum the size, mass, centroid and inertia of the selected lines. */
  lsum: Call<Chain, [Value], never>;
  /** Write the loads and the step's settings to the next load step file, or to a numbered one; or INIT or STAT. */
  lswrite: Call<Chain, [Value], { lsnum?: Value }>;
  /** Mirror lines in a coordinate plane of the active system. */
  lsymm: Call<Chain, [Label<"X" | "Y" | "Z"> | 1 | 2 | 3, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { ncomp?: Label<"X" | "Y" | "Z"> | 1 | 2 | 3; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Define a line that goes on smoothly from the end of another to a keypoint. */
  ltan: Call<Chain, [Value, Value, Value, Value, Value], { nl1?: Value; p3?: Value; v3?: readonly (Value | undefined)[] }>;
  /** Give lines the same coordinates in another system as they have in the active one. */
  ltran: Call<Chain, [Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { kcnto?: Value; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Lump each element's mass at its nodes. */
  lumpm: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Apply a load vector of the modal analysis, scaled, to a sum of modes. */
  lvscale: Call<Chain, [Value, Value], { fact?: Value; ldstep?: Value }>;
  /** Put the working plane square to a line, at a fraction of its length. */
  lwplan: Call<Chain, [Value, Value, Value], { nl1?: Value; ratio?: Value }>;
  /** Choose how RSTMAC pairs nodes: within a distance, by number, or by mapping. */
  macopt: Call<Chain, [Label<"ABSTOLN" | "NODMATCH" | "NUMMATCH" | "NODMAP">, Value], { option?: Label<"ABSTOLN" | "NODMATCH" | "NUMMATCH" | "NODMAP">; value1?: Value }>;
  /** Set the material of the elements to come. */
  mat: Call<Chain, [Value], { mat?: Value }>;
  /** Set the shares of critical damping of modes in turn, which add to that of DMPRAT. */
  mdamp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { stloc?: Value; v?: readonly (Value | undefined)[] }>;
  /** Fit the coefficients of a Fourier series to a curve by least squares, or evaluate the series. */
  mfouri: Call<Chain, [Label<"FIT" | "EVAL">, Value, Value, Value, Value, Value], { oper?: Label<"FIT" | "EVAL">; coeff?: Value; mode?: Value; isym?: Value; theta?: Value; curve?: Value }>;
  /** Copy or transpose a matrix. */
  mfun: Call<Chain, [Value, Label<"COPY" | "TRAN">, Value], { parr?: Value; func?: Label<"COPY" | "TRAN">; par1?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  midtol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Make a folder. */
  mkdir: Call<Chain, [string], { dir?: string }>;
  /** Add the response of the mass that the modes miss, under the zero-period acceleration. */
  mmass: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value], { option?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; zpa?: Value }>;
  /** With ON, each further modal solve only adds its loads as a load vector. */
  modcont: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value, Value], { mlskey?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** With DETACH, cut all ties between the solid model and the mesh. */
  modmsh: Call<Chain, [Label<"DETACH" | "CHECK" | "NOCHECK" | "STAT">], { lab?: Label<"DETACH" | "CHECK" | "NOCHECK" | "STAT"> }>;
  /** Choose how many modes to find, between which frequencies, whether they are damped, and their scale. */
  modopt: Call<Chain, [Label<"LANB" | "LANPCG" | "SNODE" | "SUBSP" | "UNSYM" | "QRDAMP" | "DAMP">, Value, Value, Value, Label<"ON" | "CPLX" | "OFF" | "REAL" | "AUTO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value, Value, Value, Value, Value], { method?: Label<"LANB" | "LANPCG" | "SNODE" | "SUBSP" | "UNSYM" | "QRDAMP" | "DAMP">; nmode?: Value; freqb?: Value; freqe?: Value; cpxmod?: Label<"ON" | "CPLX" | "OFF" | "REAL" | "AUTO"> | 0 | 1; nrmkey?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Accepted: it cannot change an answer. */
  monitor: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Invert, multiply, solve, correlate or sort matrices, or find the nodes nearest to points. */
  moper: Call<Chain, [Value, Value, Label<"INVERT" | "MULT" | "SOLV" | "COVAR" | "CORR" | "SORT" | "NNEAR">, Value, Value, Value, Value], { parr?: Value; par1?: Value; oper?: Label<"INVERT" | "MULT" | "SOLV" | "COVAR" | "CORR" | "SORT" | "NNEAR">; val1?: Value; val2?: Value; val3?: Value; val4?: Value }>;
  /** Set EXPND or TETEXPND, which scale inner elements, or TRANS. The choices of mesher are passed over. */
  mopt: Call<Chain, [Label<"EXPND" | "TETEXPND" | "TRANS" | "DEFA" | "AMESH" | "QMESH" | "VMESH" | "SPLIT" | "LSMO" | "CLEAR" | "PYRA" | "TIMP" | "AORDER" | "STAT">, Value], { lab?: Label<"EXPND" | "TETEXPND" | "TRANS" | "DEFA" | "AMESH" | "QMESH" | "VMESH" | "SPLIT" | "LSMO" | "CLEAR" | "PYRA" | "TIMP" | "AORDER" | "STAT">; value?: Value }>;
  /** Move a node to where surfaces of two coordinate systems meet. */
  move: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { node?: Value; kc1?: Value; x1?: Value; y1?: Value; z1?: Value; kc2?: Value; x2?: Value; y2?: Value; z2?: Value }>;
  /** Define a material property as a constant or a polynomial in temperature. */
  mp: Call<Chain, [Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH" | "UVID" | "UMID">, Value, Value, Value, Value, Value, Value], { lab?: Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH" | "UVID" | "UMID">; mat?: Value; c0?: Value; c?: readonly (Value | undefined)[] }>;
  /** Convert secant expansion coefficients from another base temperature. */
  mpamod: Call<Chain, [Value, Value], { mat?: Value; deftemp?: Value }>;
  /** Change the material of elements. */
  mpchg: Call<Chain, [Value, Value], { mat?: Value; elem?: Value }>;
  /** Copy a material's properties to another number. */
  mpcopy: Call<Chain, [Value, Value, Value], { matf?: Value; matt?: Value }>;
  /** Give a property's values at the temperatures of MPTEMP. */
  mpdata: Call<Chain, [Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH" | "UVID" | "UMID">, Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH" | "UVID" | "UMID">; mat?: Value; sloc?: Value; c?: readonly (Value | undefined)[] }>;
  /** Delete material properties. */
  mpdele: Call<Chain, [Label<"ALL" | "EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Value, Value, Value, Label<"NOCHECK" | "WARN">], { lab?: Label<"ALL" | "EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">; mat1?: Value; mat2?: Value; inc?: Value; lchk?: Label<"NOCHECK" | "WARN"> }>;
  /** Pair a property's values with the present temperatures, under the same or another label. */
  mpdres: Call<Chain, [Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Value, Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Value], { labf?: Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">; matf?: Value; labt?: Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">; matt?: Value }>;
  /** Set the folder that material libraries are read from, or written to. */
  mplib: Call<Chain, [Label<"READ" | "WRITE" | "STAT">, string], { r_w_opt?: Label<"READ" | "WRITE" | "STAT">; path?: string }>;
  /** List all materials, as commands. */
  mplist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Read materials or, with LIB, a library file into the active material. */
  mpread: Call<Chain, [string, string, Value, Label<"LIB">], { fname?: string; ext?: string; lib?: Label<"LIB"> }>;
  /** Set the temperatures of the property values to come; with no fields, clear them. */
  mptemp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { sloc?: Value; t?: readonly (Value | undefined)[] }>;
  /** Add evenly spaced temperatures to the table. */
  mptgen: Call<Chain, [Value, Value, Value, Value], { stloc?: Value; num?: Value; tstrt?: Value; tinc?: Value }>;
  /** Make a property's temperatures the present ones. */
  mptres: Call<Chain, [Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Value], { lab?: Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">; mat?: Value }>;
  /** Write all materials or, with LIB, one that can be read under any number. */
  mpwrite: Call<Chain, [string, string, Value, Label<"LIB">, Value], { fname?: string; ext?: string; lib?: Label<"LIB">; mat?: Value }>;
  /** Accepted: it cannot change an answer. */
  msave: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Print the message of the next line, in C format. ERROR and FATAL end the run with it. */
  msg: Call<Chain, [Label<"INFO" | "NOTE" | "WARN" | "ERROR" | "FATAL" | "UI">, Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Label<"INFO" | "NOTE" | "WARN" | "ERROR" | "FATAL" | "UI">; values?: readonly (Value | undefined)[] }>;
  /** Choose quadrilaterals and bricks (0), or triangles and tetrahedra (1). */
  mshape: Call<Chain, [Value, Label<"2D" | "3D" | "2-D" | "3-D">], { key?: Value; dimension?: Label<"2D" | "3D" | "2-D" | "3-D"> }>;
  /** Mesh areas free (0), mapped (1), or mapped where that is possible (2). */
  mshkey: Call<Chain, [0 | 1 | 2], { key?: 0 | 1 | 2 }>;
  /** Put midside nodes on the geometry (0), on straight edges (1), or nowhere (2). */
  mshmid: Call<Chain, [0 | 1 | 2], { key?: 0 | 1 | 2 }>;
  /** Halve mapped quadrilaterals along the shorter diagonal (0), or from node I (1) or J (2). */
  mshpattern: Call<Chain, [0 | 1 | 2], { key?: 0 | 1 | 2 }>;
  /** Write a matrix in the format of the next line. The first letter of the label runs fastest. */
  mwrite: Call<Chain, [Value, string, string, Value, Label<"IJK" | "IKJ" | "JIK" | "JKI" | "KIJ" | "KJI">, Value, Value, Value], { parr?: Value; fname?: string; ext?: string; label?: Label<"IJK" | "IKJ" | "JIK" | "JKI" | "KIJ" | "KJI">; n1?: Value; n2?: Value; n3?: Value }>;
  /** Choose the modes that are stored, and whether with their element results and reactions. */
  mxpand: Call<Chain, [Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value, Value, Value], { nmode?: Value; freqb?: Value; freqe?: Value; elcalc?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Define a node in the active coordinate system. */
  n: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { node?: Value; x?: Value; y?: Value; z?: Value; thxy?: Value; thyz?: Value; thzx?: Value }>;
  /** Select all nodes. */
  nall: Call<Chain, [], never>;
  /** Turn a node's axes to the given global directions. */
  nang: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { node?: Value; x1?: Value; x2?: Value; x3?: Value; y1?: Value; y2?: Value; y3?: Value; z1?: Value; z2?: Value; z3?: Value }>;
  /** Read nodes from the lines that follow. */
  nblock: Call<Chain, [Value, Value, Value, Value, Value, Value], never>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  ncnv: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Delete nodes that no element uses, with their loads. */
  ndele: Call<Chain, [Value, Value, Value], { node1?: Value; node2?: Value; ninc?: Value }>;
  /** List the distance between two nodes, and put it in _RETURN. */
  ndist: Call<Chain, [Value, Value], { nd1?: Value; nd2?: Value }>;
  /** Set the most iterations of a substep. */
  neqit: Call<Chain, [Value, Value], { neqit?: Value }>;
  /** List what the selected elements apply to each selected node, in global axes, and sum it. */
  nforce: Call<Chain, [Label<"CONT" | "BOTH">], { item?: Label<"CONT" | "BOTH"> }>;
  /** Repeat a pattern of nodes at even or graded offsets. */
  ngen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { itime?: Value; inc?: Value; node1?: Value; node2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; space?: Value }>;
  /** Define nodes at keypoints. */
  nkpt: Call<Chain, [Value, Value], { node?: Value; npt?: Value }>;
  /** Accepted: it cannot change an answer. */
  nldiag: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Balance the structure in its deformed shape, with finite rotations and strains. */
  nlgeom: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Accepted: it cannot change an answer. */
  nlhist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** List selected nodes, in global Cartesian coordinates. */
  nlist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { first?: Value; last?: Value; inc?: Value }>;
  /** FACTB times the natural logarithm of a scaled variable. */
  nlog: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Change some of the coordinates or angles of nodes. */
  nmodif: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { node?: Value; x?: Value; y?: Value; z?: Value; thxy?: Value; thyz?: Value; thzx?: Value }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  noerase: Call<Chain, [], never>;
  /** Keep CDREAD from offsetting the numbers of one kind of item. */
  nooffset: Call<Chain, [Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "CSYS" | "CLEAR">], { label?: Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "CSYS" | "CLEAR"> }>;
  /** Turn the echo of commands off. Listings and comments are always printed. */
  nopr: Call<Chain, [], never>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  normal: Call<Chain, [Value, Value], { wn?: Value; key?: Value }>;
  /** Draw the selected nodes; with KNUM = 1, their numbers too. */
  nplot: Call<Chain, [Value], { knum?: Value }>;
  /** List every nth time. */
  nprint: Call<Chain, [Value], { n?: Value }>;
  /** Read nodes as NWRITE writes them. */
  nread: Call<Chain, [string, string, Value], { fname?: string; ext?: string }>;
  /** Combine the modes by the NRLSUM rule, for displacement, velocity or acceleration. */
  nrlsum: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  nropt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Turn nodal axes to those of the active coordinate system. */
  nrotat: Call<Chain, [Value, Value, Value], { node1?: Value; node2?: Value; ninc?: Value }>;
  /** Copy nodes with their coordinates scaled; angles are shifted instead. */
  nscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { inc?: Value; node1?: Value; node2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value }>;
  /** Select nodes by number, location, attribute, load or result. */
  nsel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kabs?: Value }>;
  /** Select the nodes inside the selected areas or, with NKEY 1, on their boundaries too. */
  nsla: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; nkey?: Value }>;
  /** Select the nodes of the selected elements. */
  nsle: Call<Chain, [Label<"S" | "R" | "A" | "U">, Label<"ALL" | "ACTIVE" | "INACTIVE" | "CORNER" | "MID" | "POS" | "FACE">, Value], { type?: Label<"S" | "R" | "A" | "U">; nodetype?: Label<"ALL" | "ACTIVE" | "INACTIVE" | "CORNER" | "MID" | "POS" | "FACE">; num?: Value }>;
  /** Select the nodes inside the selected keypoints or, with NKEY 1, on their boundaries too. */
  nslk: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; nkey?: Value }>;
  /** Select the nodes inside the selected lines or, with NKEY 1, on their boundaries too. */
  nsll: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; nkey?: Value }>;
  /** Select the nodes inside the selected volumes or, with NKEY 1, on their boundaries too. */
  nslv: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; nkey?: Value }>;
  /** Define a variable as an unknown of a node, or its velocity (VEL, OMG) or acceleration (ACC, DMG), in nodal axes. */
  nsol: Call<Chain, [Value, Value, Value, Value, Value, Value], { nvar?: Value; node?: Value; item?: Value; comp?: Value; name?: Value }>;
  /** Sort the selected nodes by a result or a coordinate, for listings and for `*GET,,SORT`. */
  nsort: Call<Chain, [Value, Value, Value, 0 | 1, Value, Label<"SELECT">], { item?: Value; comp?: Value; order?: Value; kabs?: 0 | 1; numb?: Value; sel?: Label<"SELECT"> }>;
  /** Make STORE read every nth set. */
  nstore: Call<Chain, [Value], { tinc?: Value }>;
  /** Set the number of substeps, and the most and the fewest that automatic stepping may take. */
  nsubst: Call<Chain, [Value, Value, Value, Value], { nsbstp?: Value; nsbmx?: Value; nsbmn?: Value }>;
  /** Copy nodes with the sign of one coordinate changed. */
  nsym: Call<Chain, [Label<"X" | "Y" | "Z">, Value, Value, Value, Value], { ncomp?: Label<"X" | "Y" | "Z">; inc?: Value; node1?: Value; node2?: Value; ninc?: Value }>;
  /** Show what /PNUM asks for by 0 colours and numbers, 1 colours, 2 numbers, or -1 neither. */
  number: Call<Chain, [Value], { nkey?: Value }>;
  /** Renumber items from 1, without gaps. */
  numcmp: Call<Chain, [Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "ALL">], { label?: Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "ALL"> }>;
  /** Choose evenly spaced solutions to expand, or ALL, within a range. */
  numexp: Call<Chain, [Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { num?: Value; begrng?: Value; endrng?: Value; elcalc?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Merge coincident nodes or keypoints, or other items that are alike. */
  nummrg: Call<Chain, [Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "KPOI" | "ALL">, Value, Value, Label<"SELE">, Label<"LOW" | "HIGH">], { label?: Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "KPOI" | "ALL">; toler?: Value; gtoler?: Value; action?: Label<"SELE">; switch?: Label<"LOW" | "HIGH"> }>;
  /** Add an offset to the numbers of the items that exist. */
  numoff: Call<Chain, [Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "CSYS">, Value, Value], { label?: Label<"MAT" | "TYPE" | "REAL" | "SECN" | "SECT" | "CP" | "CE" | "NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "CSYS">; value?: Value }>;
  /** Set the lowest number that automatic numbering gives. */
  numstr: Call<Chain, [Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "DEFA">, Value], { label?: Label<"NODE" | "ELEM" | "KP" | "LINE" | "AREA" | "VOLU" | "DEFA">; value?: Value }>;
  /** Accepted: there is always room for 200 variables. */
  numvar: Call<Chain, [Value], never>;
  /** List nodes by number again. */
  nusort: Call<Chain, [], never>;
  /** Move the working plane's origin to the mean of nodes. */
  nwpave: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Put the working plane through three nodes. */
  nwplan: Call<Chain, [Value, Value, Value, Value], { point?: readonly (Value | undefined)[] }>;
  /** Write the selected nodes, in global Cartesian terms, as (I8, 6G20.13). */
  nwrite: Call<Chain, [string, string, Value, 0 | 1], { fname?: string; ext?: string; kappnd?: 0 | 1 }>;
  /** Spin the body about the global origin. */
  omega: Call<Chain, [Value, Value, Value, Value], { omegx?: Value; omegy?: Value; omegz?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  opncontrol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Accepted: it cannot change an answer. */
  outgeom: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Accepted: it cannot change an answer. */
  outpr: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Send the printout to a file, or back to the usual place. */
  output: Call<Chain, [string, string, Value, Label<"APPEND">], { fname?: string; ext?: string; loc?: Label<"APPEND"> }>;
  /** Choose which results are stored, and at which substeps. */
  outres: Call<Chain, [Label<"ERASE" | "STAT" | "ALL" | "BASIC" | "NSOL" | "RSOL" | "V" | "A" | "ESOL" | "NLOAD" | "STRS" | "EPEL" | "EPTH" | "EPPL" | "EPCR" | "EPDI" | "FGRAD" | "FFLUX" | "MISC" | "LOCI" | "SVAR" | "CINT" | "EANGL" | "ETMP" | "VENG" | "CONT" | "FMAG" | "NLDAT" | "EHEAT" | "SRFS" | "BKSTR" | "AESO" | "CURD">, Value, Value, Value, Value, Value], { item?: Label<"ERASE" | "STAT" | "ALL" | "BASIC" | "NSOL" | "RSOL" | "V" | "A" | "ESOL" | "NLOAD" | "STRS" | "EPEL" | "EPTH" | "EPPL" | "EPCR" | "EPDI" | "FGRAD" | "FFLUX" | "MISC" | "LOCI" | "SVAR" | "CINT" | "EANGL" | "ETMP" | "VENG" | "CONT" | "FMAG" | "NLDAT" | "EHEAT" | "SRFS" | "BKSTR" | "AESO" | "CURD">; freq?: Value; cname?: Value }>;
  /** Delete the current path, a named one, or ALL. */
  padele: Call<Chain, [Value], { delopt?: Value }>;
  /** Make an array of the path's points (x, y, z, system), of its items, or of their labels. */
  paget: Call<Chain, [Value, Label<"POINTS" | "TABLE" | "LABEL">], { parray?: Value; popt?: Label<"POINTS" | "TABLE" | "LABEL"> }>;
  /** Take the path's points, then its items, then their labels from arrays that PAGET made. */
  paput: Call<Chain, [Value, Label<"POINTS" | "TABLE" | "LABEL">], { parray?: Value; popt?: Label<"POINTS" | "TABLE" | "LABEL"> }>;
  /** Replace the paths with saved ones. The first becomes current. */
  paresu: Call<Chain, [Value, string, string], { lab?: Value; fname?: string; ext?: string }>;
  /** Read parameters from a file, in place of the current ones or beside them. */
  parres: Call<Chain, [Label<"NEW" | "CHANGE">, string, string], { lab?: Label<"NEW" | "CHANGE">; fname?: string; ext?: string }>;
  /** Write the scalar parameters, or all, to a file of commands. */
  parsav: Call<Chain, [Label<"SCALAR" | "ALL">, string, string], { lab?: Label<"SCALAR" | "ALL">; fname?: string; ext?: string }>;
  /** Save paths to a file, in Gusset's own format. */
  pasave: Call<Chain, [Value, string, string], { lab?: Value; fname?: string; ext?: string }>;
  /** Start a path or, with a name alone, make one current. */
  path: Call<Chain, [Value, Value, Value, Value], { name?: Value; npts?: Value; nsets?: Value; ndiv?: Value }>;
  /** Work out a path item from others: sums, products, powers, derivatives, integrals and functions. */
  pcalc: Call<Chain, [Label<"ADD" | "MULT" | "DIV" | "EXP" | "DERI" | "INTG" | "SIN" | "COS" | "ASIN" | "ACOS" | "LOG">, Value, Value, Value, Value, Value, Value], { oper?: Label<"ADD" | "MULT" | "DIV" | "EXP" | "DERI" | "INTG" | "SIN" | "COS" | "ASIN" | "ACOS" | "LOG">; labr?: Value; lab1?: Value; lab2?: Value; fact1?: Value; fact2?: Value; const?: Value }>;
  /** Accepted: it cannot change an answer. */
  pcgopt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Make a disc, a ring or a sector of either. */
  pcirc: Call<Chain, [Value, Value, Value, Value], { rad1?: Value; rad2?: Value; theta1?: Value; theta2?: Value }>;
  /** Draw a circle on pictures. */
  pcircle: Call<Chain, [Value, Value, Value], { xcentr?: Value; ycentr?: Value; xlrad?: Value }>;
  /** The cross product of two vectors of the path. */
  pcross: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { labxr?: Value; labyr?: Value; labzr?: Value; lab?: readonly (Value | undefined)[] }>;
  /** Interpolate a result along the path; or CLEAR or STAT. */
  pdef: Call<Chain, [Value, Value, Value, Label<"AVG" | "NOAV">], { lab?: Value; item?: Value; comp?: Value; avglab?: Label<"AVG" | "NOAV"> }>;
  /** The dot product of two vectors of the path. */
  pdot: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { labr?: Value; lab?: readonly (Value | undefined)[] }>;
  /** Choose the analysis of a linear perturbation, and the loads of the static solve that it keeps. */
  perturb: Call<Chain, [Label<"MODAL" | "BUCKLE" | "HARMONIC" | "OFF">, Label<"AUTO" | "TANGENT" | "SPOFF">, Label<"CURRENT" | "STICKING" | "BONDED">, Label<"ALLKEEP" | "INERKEEP" | "PARKEEP" | "DZEROKEEP" | "NOKEEP">], { type?: Label<"MODAL" | "BUCKLE" | "HARMONIC" | "OFF">; matkey?: Label<"AUTO" | "TANGENT" | "SPOFF">; contkey?: Label<"CURRENT" | "STICKING" | "BONDED">; loadcontrol?: Label<"ALLKEEP" | "INERKEEP" | "PARKEEP" | "DZEROKEEP" | "NOKEEP"> }>;
  /** Accepted: it cannot change an answer. */
  pivcheck: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Draw complex variables by 0 amplitude, 1 phase, 2 real part or 3 imaginary part. */
  plcplx: Call<Chain, [0 | 1 | 2 | 3], { key?: 0 | 1 | 2 | 3 }>;
  /** Draw the deformed shape; with KUND 1 or 2, over the mesh or the outline at rest. */
  pldisp: Call<Chain, [Value], { kund?: Value }>;
  /** Draw a result element by element. `*GET,,PLNSOL` gives its range. */
  plesol: Call<Chain, [Value, Value, Value, Value, Value], { item?: Value; comp?: Value; kund?: Value }>;
  /** Draw a column of the element table; with AVG, averaged at the nodes. */
  pletab: Call<Chain, [Value, Label<"NOAV" | "AVG">], { itlab?: Value; avglab?: Label<"NOAV" | "AVG"> }>;
  /** Draw a result averaged at nodes. `*GET,,PLNSOL` gives its range. */
  plnsol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { item?: Value; comp?: Value; kund?: Value }>;
  /** Turn off the TITLE, the tags on the extremes (MINM), the legend (LEG3), or it and the caption (INFO). */
  plopts: Call<Chain, [Value, Label<"OFF" | "ON" | "AUTO"> | 0 | 1 | 2 | 3], { label?: Value; key?: Label<"OFF" | "ON" | "AUTO"> | 0 | 1 | 2 | 3 }>;
  /** Draw path items against the length along the path. */
  plpath: Call<Chain, [Value, Value, Value, Value, Value, Value], { lab?: readonly (Value | undefined)[] }>;
  /** As PRSECT, with no listing. */
  plsect: Call<Chain, [Value, Value, Value, 0 | 1 | 2, 0 | 1], { rho?: Value; kbr?: 0 | 1 | 2; kbr3d?: 0 | 1 }>;
  /** Set the range of times that PLVAR draws. */
  pltime: Call<Chain, [Value, Value], { tmin?: Value; tmax?: Value }>;
  /** Draw variables against the time, or against that of XVAR. */
  plvar: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { nvar?: readonly (Value | undefined)[] }>;
  /** Draw a vector result as arrows, or a stress or strain by its principal directions. */
  plvect: Call<Chain, [Value, Value, Value, Value, Value, Label<"ELEM" | "NODE">, Value, Value], { item?: Value; loc?: Label<"ELEM" | "NODE">; edge?: Value }>;
  /** Accepted with UNIFORM, which is how paths are divided. */
  pmap: Call<Chain, [Label<"UNIFORM">, Value], { form?: Label<"UNIFORM"> }>;
  /** Number NODE, ELEM, KP, LINE, AREA or VOLU, or colour elements by MAT, TYPE, REAL, SEC or ESYS. */
  pnum: Call<Chain, [Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { label?: Value; key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Make a polygon on PTXY's corners. */
  poly: Call<Chain, [Value], never>;
  /** Draw a polygon of three or four corners on pictures. */
  polygon: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { nvert?: Value; x1?: Value; y1?: Value; x2?: Value; y2?: Value; x3?: Value; y3?: Value; x4?: Value; y4?: Value }>;
  /** Enter the postprocessor for one result set at a time. */
  post1: Call<Chain, [], never>;
  /** Enter the postprocessor for histories. */
  post26: Call<Chain, [], never>;
  /** Set a point of the path, at a node or a global place, and the system of the leg that follows. */
  ppath: Call<Chain, [Value, Value, Value, Value, Value, Value], { point?: Value; node?: Value; x?: Value; y?: Value; z?: Value; cs?: Value }>;
  /** Accepted: it only narrows listings and graphs. */
  prange: Call<Chain, [Value, Value, Value, Value], never>;
  /** List complex values as 0 real and imaginary parts, or 1 amplitude and phase. */
  prcplx: Call<Chain, [0 | 1], { key?: 0 | 1 }>;
  /** Fill an array with the numbers up to END PREAD, as archives and MAPDL's PARSAV files do. */
  pread: Call<Chain, [Value, Value], { par?: Value }>;
  /** With OFF, a substep starts from the last solution instead of going on as that did. */
  pred: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1, Value, Value], { sskey?: Label<"ON" | "YES" | "OFF" | "NO" | "AUTO" | "-1"> | 0 | 1 }>;
  /** List the strain, kinetic and hourglass energy of the selected elements, and of components. */
  prenergy: Call<Chain, [Label<"ALL" | "SENE" | "KENE" | "AENE">, Value, Value, Value, Value, Value, Value], { energytype?: Label<"ALL" | "SENE" | "KENE" | "AENE">; cname?: readonly (Value | undefined)[] }>;
  /** Enter the preprocessor, where the model is built. */
  prep7: Call<Chain, [], never>;
  /** List the estimated error of the selected solids and shells, in the energy norm. */
  prerr: Call<Chain, [], never>;
  /** List a result of the selected elements, unaveraged. */
  presol: Call<Chain, [Value, Value], { item?: Value; comp?: Value }>;
  /** List columns, by label or in tens as GRP1 to GRP5. */
  pretab: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { lab?: readonly (Value | undefined)[] }>;
  /** Make a prism on PTXY's corners. */
  prism: Call<Chain, [Value, Value], { z1?: Value; z2?: Value }>;
  /** List the summed nodal forces of the selected elements in the axes of RSYS, leaving out those near zero. */
  prnld: Call<Chain, [Value, Value, Value], { lab?: Value; tol?: Value }>;
  /** List a result at the selected nodes. */
  prnsol: Call<Chain, [Value, Value, Value, Value, Value, Value, Label<"AUTO" | "ESOL">], { item?: Value; comp?: Value; datakey?: Label<"AUTO" | "ESOL"> }>;
  /** The product of up to three scaled variables. */
  prod: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** List path items against the length along the path. */
  prpath: Call<Chain, [Value, Value, Value, Value, Value, Value], { lab?: readonly (Value | undefined)[] }>;
  /** List the reactions at the selected nodes, in the axes of RSYS, with their total. */
  prrfor: Call<Chain, [Value], { lab?: Value }>;
  /** List the reactions at the selected nodes, in the axes of RSYS, with their total. */
  prrsol: Call<Chain, [Value], { lab?: Value }>;
  /** List the membrane, bending and peak stresses between the path's two points. A RHO means axisymmetric. */
  prsect: Call<Chain, [Value, 0 | 1 | 2, 0 | 1], { rho?: Value; kbr?: 0 | 1 | 2; kbr3d?: 0 | 1 }>;
  /** Set the range of times that is listed. */
  prtime: Call<Chain, [Value, Value], { tmin?: Value; tmax?: Value }>;
  /** List variables against the time. */
  prvar: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { nvar?: readonly (Value | undefined)[] }>;
  /** List the components and size of a vector, or the principal values of a tensor, at the selected nodes. */
  prvect: Call<Chain, [Value], { item?: Value }>;
  /** Accepted: it cannot change an answer. */
  pscontrol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Name a second folder in which to look for macros, or OFF. */
  psearch: Call<Chain, [string], { pname?: string }>;
  /** Select the paths that PASAVE writes. */
  psel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INV">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INV">; pname?: readonly (Value | undefined)[] }>;
  /** Cut meshed elements at a plane, and join the sides by a pretension section. */
  psmesh: Call<Chain, [Value, string, Value, Label<"L" | "LINE" | "A" | "AREA" | "V" | "VOLU" | "ALL">, Value, Value, Label<"X" | "Y" | "Z">, Value, Value, Value, Value, Value, Value], { secid?: Value; name?: string; p0?: Value; egroup?: Label<"L" | "LINE" | "A" | "AREA" | "V" | "VOLU" | "ALL">; num?: Value; kcn?: Value; kdir?: Label<"X" | "Y" | "Z">; value?: Value; ndplane?: Value; pstol?: Value; ecomp?: Value; ncomp?: Value }>;
  /** Let the stresses of the last static solve stiffen a modal or harmonic analysis. */
  pstres: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Give corners for POLY and PRISM. */
  ptxy: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { xy?: readonly (Value | undefined)[] }>;
  /** The unit tangent, the normal (the tangent crossed with global z) or the position along the path. */
  pvect: Call<Chain, [Label<"NORM" | "TANG" | "RADI">, Value, Value, Value], { oper?: Label<"NORM" | "TANG" | "RADI">; lab?: readonly (Value | undefined)[] }>;
  /** Run the lines up to *ENDPY in Python. It needs --allow-python. */
  python: Call<Chain, [], never>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  qrdopt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Leave the processor. */
  quit: Call<Chain, [], never>;
  /** The quotient of two scaled variables; 0 where the divisor is. */
  quot: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Define a set of real constants. */
  r: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { nset?: Value; r?: readonly (Value | undefined)[] }>;
  /** Add the database to the last solve's result, as a set of its own. */
  rappnd: Call<Chain, [Value, Value], { lstep?: Value; time?: Value }>;
  /** Let materials creep in the load steps to come. */
  rate: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value], { option?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  ratio: Call<Chain, [Value, Value, Value], { wn?: Value; ratox?: Value; ratoy?: Value }>;
  /** Spread the loads of one node over others, without stiffening them. */
  rbe3: Call<Chain, [Value, Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">, Value, Value], { independ?: Value; dof?: Label<"ALL" | "UXYZ" | "RXYZ" | "UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ">; depend?: Value; wtfact?: Value }>;
  /** Delete real constant sets. */
  rdele: Call<Chain, [Value, Value, Value, Label<"NOCHECK" | "WARN">], { nset1?: Value; nset2?: Value; ninc?: Value; lchk?: Label<"NOCHECK" | "WARN"> }>;
  /** Set the real constant set of the elements to come. */
  real: Call<Chain, [Value], { nset?: Value }>;
  /** The real part of a scaled variable. */
  realvar: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Make a rectangle. */
  rectng: Call<Chain, [Value, Value, Value, Value], { x1?: Value; x2?: Value; y1?: Value; y2?: Value }>;
  /** Rename a file. */
  rename: Call<Chain, [string, string, Value, string, string, Value, Value], { fname1?: string; ext1?: string; fname2?: string; ext2?: string }>;
  /** Run the previous command until it has run NTOT times, adding the increments to its fields each time. */
  repeat: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ntot?: Value; increments?: readonly (Value | undefined)[] }>;
  /** Give the last plot command again. */
  replot: Call<Chain, [Value], never>;
  /** Choose which substeps are saved for a restart, or list them with FILE_SUMMARY. */
  rescontrol: Call<Chain, [Label<"DEFINE" | "LINEAR" | "FILE_SUMMARY" | "STATUS" | "NORESTART" | "DELETE">, Value, Value, Value, Value, Value, Label<"XNNN">], { action?: Label<"DEFINE" | "LINEAR" | "FILE_SUMMARY" | "STATUS" | "NORESTART" | "DELETE">; ldstep?: Value; frequency?: Value; maxfiles?: Value; maxtotalfiles?: Value; filetype?: Label<"XNNN"> }>;
  /** Forget POST26's variables and settings. */
  reset: Call<Chain, [], never>;
  /** The response spectrum of a history, at the frequencies of another variable: 1 displacement, 2 velocity, 3 acceleration, 4 and 5 the pseudo forms. */
  resp: Call<Chain, [Value, Value, Value, 0 | 1 | 2 | 3 | 4 | 5, Value, Value, Value, Value, 0 | 1], { ir?: Value; lftab?: Value; ldtab?: Value; spectype?: 0 | 1 | 2 | 3 | 4 | 5; dampratio?: Value; dtime?: Value; tmin?: Value; tmax?: Value; inputtype?: 0 | 1 }>;
  /** Replace the model with a saved one. With NOPAR 1, the scalar parameters stay as they are. */
  resume: Call<Chain, [string, string, Value, Value, Value], { fname?: string; ext?: string; nopar?: Value }>;
  /** Find, or use, the static response to the load vector that the modes leave out. */
  resvec: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value, Value, Value, Value], { keyvect?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Leave macros: a negative level counts back from this one, and 0 or more is the level to go on at. */
  return: Call<Chain, [Value], { level?: Value }>;
  /** Define a variable as a reaction, in nodal axes. */
  rforce: Call<Chain, [Value, Value, Value, Value, Value], { nvar?: Value; node?: Value; item?: Value; comp?: Value; name?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  rigid: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Take part of each mode as moving with the base: by Gupta's two frequencies, or Lindley's acceleration. */
  rigresp: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"GUPTA" | "LINDLEY">, Value, Value], { option?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; method?: Label<"GUPTA" | "LINDLEY">; val1?: Value; val2?: Value }>;
  /** Read real constant sets from the lines that follow. */
  rlblock: Call<Chain, [Value, Value, Value, Value, Value, Value], never>;
  /** List all real constants, as commands. */
  rlist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Remove an empty folder. */
  rmdir: Call<Chain, [string], { dir?: string }>;
  /** Change real constants from a position. */
  rmodif: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { nset?: Value; stloc?: Value; v?: readonly (Value | undefined)[] }>;
  /** Add six more real constants to the set just defined. */
  rmore: Call<Chain, [Value, Value, Value, Value, Value, Value], { r?: readonly (Value | undefined)[] }>;
  /** Add a rotation of the base about a point. */
  rock: Call<Chain, [Value, Value, Value, Value, Value, Value], { cgx?: Value; cgy?: Value; cgz?: Value; omx?: Value; omy?: Value; omz?: Value }>;
  /** Combine the modes by the ROSE rule, for displacement, velocity or acceleration. */
  rose: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; td?: Value; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Make a regular polygon. */
  rpoly: Call<Chain, [Value, Value, Value, Value], { nsides?: Value; lside?: Value; majrad?: Value; minrad?: Value }>;
  /** Make a regular polygon or prism about any centre. */
  rpr4: Call<Chain, [Value, Value, Value, Value, Value, Value], { nsides?: Value; xcenter?: Value; ycenter?: Value; radius?: Value; theta?: Value; depth?: Value }>;
  /** Make a regular prism. */
  rprism: Call<Chain, [Value, Value, Value, Value, Value, Value], { z1?: Value; z2?: Value; nsides?: Value; lside?: Value; majrad?: Value; minrad?: Value }>;
  /** List the modal assurance criterion between the sets of two results. */
  rstmac: Call<Chain, [string, Value, Value, string, Value, Value, Value, Value, Value, Value], { file1?: string; lstep1?: Value; sbstep1?: Value; file2?: string; lstep2?: Value; sbstep2?: Value; tolern?: Value; cname?: Value }>;
  /** Choose the axes of results: a coordinate system, or SOLU for those that they were solved in. */
  rsys: Call<Chain, [Value], { kcn?: Value }>;
  /** With 1, the table's operations take the size of their operands. */
  sabs: Call<Chain, [0 | 1], { key?: 0 | 1 }>;
  /** The sum of two scaled columns and a constant. */
  sadd: Call<Chain, [Value, Value, Value, Value, Value, Value], { labr?: Value; lab1?: Value; lab2?: Value; fact1?: Value; fact2?: Value; const?: Value }>;
  /** Add allowable stresses, or with none clear them. */
  sallow: Call<Chain, [Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Save the model and its parameters to a file, in Gusset's own format. */
  save: Call<Chain, [string, string, Value, Label<"ALL" | "MODEL" | "SOLU">], { fname?: string; ext?: string; slab?: Label<"ALL" | "MODEL" | "SOLU"> }>;
  /** List all loads on the solid model. */
  sbclist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Put the loads of the solid model on the mesh now. A solve does so by itself. */
  sbctran: Call<Chain, [], never>;
  /** Delete sections. */
  sdelete: Call<Chain, [Value, Value, Value, Value, Label<"NOCHECK" | "WARN">], { sfirst?: Value; slast?: Value; sinc?: Value; lchk?: Label<"NOCHECK" | "WARN"> }>;
  /** Read the layers of a shell section from the lines that follow. */
  secblock: Call<Chain, [Value, Value], never>;
  /** Override the section's shear stiffness, added mass and other defaults. */
  seccontrol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { val?: readonly (Value | undefined)[] }>;
  /** Give the section's dimensions or, for a shell, add a layer. */
  secdata: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { val?: readonly (Value | undefined)[] }>;
  /** Set the section of the elements to come. */
  secnum: Call<Chain, [Value], { secid?: Value }>;
  /** Say where the nodes lie in the section. */
  secoffset: Call<Chain, [Label<"CENT" | "SHRC" | "ORIGIN" | "USER" | "TOP" | "MID" | "BOT" | "BOTTOM" | "MIDDLE">, Value, Value, Value, Value, Value, Value], { location?: Label<"CENT" | "SHRC" | "ORIGIN" | "USER" | "TOP" | "MID" | "BOT" | "BOTTOM" | "MIDDLE">; offset?: readonly (Value | undefined)[] }>;
  /** Read the cells of a MESH section, or run a library of section commands. */
  secread: Call<Chain, [string, string, Value, Label<"MESH" | "LIBRARY">], { fname?: string; ext?: string; option?: Label<"MESH" | "LIBRARY"> }>;
  /** Start a section. */
  sectype: Call<Chain, [Value, Label<"BEAM" | "SHELL" | "LINK" | "PIPE" | "TAPER" | "GENB" | "COMB" | "AXIS" | "GENS" | "PRETENSION" | "JOINT" | "REINF" | "CONTACT" | "SUPPORT">, Value, string, Value], { secid?: Value; type?: Label<"BEAM" | "SHELL" | "LINK" | "PIPE" | "TAPER" | "GENB" | "COMB" | "AXIS" | "GENS" | "PRETENSION" | "JOINT" | "REINF" | "CONTACT" | "SUPPORT">; subtype?: Value; name?: string; refinekey?: Value }>;
  /** Write the selected plane elements, or those of one type, as the cells of a beam section. */
  secwrite: Call<Chain, [string, string, Value, Value], { fname?: string; ext?: string; elemType?: Value }>;
  /** Set the direction in which the base moves. */
  sed: Call<Chain, [Value, Value, Value, Value], { sedx?: Value; sedy?: Value; sedz?: Value }>;
  /** Set the tolerance of selections by real values; blank restores the default. */
  seltol: Call<Chain, [Value], { toler?: Value }>;
  /** Read a set into the database, or the state at a time between two. A model with no mesh takes the result's. */
  set: Call<Chain, [Value, Value, Value, Label<"REAL" | "IMAG" | "AMPL" | "PHAS"> | 0 | 1 | 2 | 3, Value, Value, Value, Value], { lstep?: Value; sbstep?: Value; fact?: Value; kimg?: Label<"REAL" | "IMAG" | "AMPL" | "PHAS"> | 0 | 1 | 2 | 3; time?: Value; angle?: Value; nset?: Value }>;
  /** The product of two columns' sizes, each raised to a power. Division by zero gives 0. */
  sexp: Call<Chain, [Value, Value, Value, Value, Value], { labr?: Value; lab1?: Value; lab2?: Value; exp1?: Value; exp2?: Value }>;
  /** Load the outer faces of selected elements whose nodes are all named. */
  sf: Call<Chain, [Value, Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value, Value, Value], { nlist?: Value; lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; value?: Value; value2?: Value }>;
  /** Load the shells on areas, on face LKEY, or else the faces of the solids there. */
  sfa: Call<Chain, [Value, Value, Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value], { area?: Value; lkey?: Value; lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; value?: Value; value2?: Value }>;
  /** Accepted with 0, which leaves nodal results as they are. */
  sfact: Call<Chain, [Value], { type?: Value }>;
  /** Delete surface loads from areas, and from their mesh. */
  sfadele: Call<Chain, [Value, Value, Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">], { area?: Value; lkey?: Value; lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF"> }>;
  /** List the surface loads on selected areas. */
  sfalist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Load beams or pipes along all or part of their length, or at a point. */
  sfbeam: Call<Chain, [Value, Value, Label<"PRES">, Value, Value, Value, Value, Value, Value, Value], { elem?: Value; lkey?: Value; lab?: Label<"PRES">; vali?: Value; valj?: Value; ioffst?: Value; joffst?: Value; lenrat?: Value }>;
  /** Fill a column with the safety factor (1), the margin of safety (2) or the factor's inverse (3). */
  sfcalc: Call<Chain, [Value, Value, Value, 0 | 1 | 2 | 3], { labr?: Value; labs?: Value; labt?: Value; type?: 0 | 1 | 2 | 3 }>;
  /** Choose whether new surface loads replace or add to the old ones, or are ignored. */
  sfcum: Call<Chain, [Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Label<"REPL" | "ADD" | "IGNO">, Value, Value], { lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; oper?: Label<"REPL" | "ADD" | "IGNO">; fact?: Value; fact2?: Value }>;
  /** Delete the loads on faces whose nodes are all named. */
  sfdele: Call<Chain, [Value, Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">], { nlist?: Value; lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF"> }>;
  /** Load a face of elements, evenly or with a value at each corner. */
  sfe: Call<Chain, [Value, Value, Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value, Value, Value, Value, Value], { elem?: Value; lkey?: Value; lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; kval?: Value; value1?: Value; value2?: Value; value3?: Value; value4?: Value }>;
  /** Read SFE loads from the lines that follow. */
  sfeblock: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { lab?: Value }>;
  /** Delete the surface loads of elements. */
  sfedele: Call<Chain, [Value, Value, Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value], { elem?: Value; lkey?: Value; lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF"> }>;
  /** List the selected elements' surface loads, as commands. */
  sfelist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Add an array's values, by node number, to the surface loads to come; with no fields, stop. */
  sffun: Call<Chain, [Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value], { lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; par?: Value; par2?: Value }>;
  /** Give the surface loads to come a slope; with no fields, remove it. */
  sfgrad: Call<Chain, [Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Label<"X" | "Y" | "Z">, Value, Value], { lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; slkcn?: Value; sldir?: Label<"X" | "Y" | "Z">; slzer?: Value; slope?: Value }>;
  /** Load the edges of elements along lines, evenly or changing from the start to the end. */
  sfl: Call<Chain, [Value, Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value, Value, Value], { line?: Value; lab?: Label<"PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; vali?: Value; valj?: Value; val2i?: Value; val2j?: Value }>;
  /** Delete surface loads from lines, and from their mesh. */
  sfldele: Call<Chain, [Value, Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">], { entity?: Value; lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF"> }>;
  /** List the selected elements' surface loads, as commands. */
  sflist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** List the surface loads on selected lines. */
  sfllist: Call<Chain, [Value, Value, Value], { entity?: Value }>;
  /** Scale the surface loads of the selected elements. */
  sfscale: Call<Chain, [Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">, Value, Value], { lab?: Label<"ALL" | "PRES" | "CONV" | "HFLUX" | "RAD" | "RDSF" | "FSI" | "FSIN" | "IMPD" | "CHRGS" | "INF">; fact?: Value; fact2?: Value }>;
  /** Put the surface loads of the solid model on the mesh now. A solve does so by itself. */
  sftran: Call<Chain, [], never>;
  /** Choose the surface of shells, or of their layer. */
  shell: Call<Chain, [Label<"TOP" | "MID" | "MIDDLE" | "BOT" | "BOTTOM">], { loc?: Label<"TOP" | "MID" | "MIDDLE" | "BOT" | "BOTTOM"> }>;
  /** With PNG, JPEG, JPG, TIFF, PSCR, plots are written as PNG files. CLOSE or any other device ends that. */
  show: Call<Chain, [Value, Value, Value, Value], { fname?: Value; option?: Value; vect?: Value }>;
  /** Turn the warnings of poor shapes OFF or ON. An element that is inside out is an error even so. */
  shpp: Call<Chain, [Value, Value, Value], { lab?: Value }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  shrink: Call<Chain, [Value], { ratio?: Value }>;
  /** Delete a file, if it is there. */
  slashdelete: Call<Chain, [string, string, Value, Value], { fname?: string; ext?: string }>;
  /** Set the factor on displacements in pictures: AUTO or 0 makes them visible, and OFF leaves them out. */
  slashdscale: Call<Chain, [Value, Value], { wn?: Value; dmult?: Value }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  slasherase: Call<Chain, [], never>;
  /** Draw an arc on pictures. */
  slashlarc: Call<Chain, [Value, Value, Value, Value, Value], { xcentr?: Value; ycentr?: Value; xlrad?: Value; angle1?: Value; angle2?: Value }>;
  /** Draw a line on pictures. */
  slashline: Call<Chain, [Value, Value, Value, Value], { x1?: Value; y1?: Value; x2?: Value; y2?: Value }>;
  /** Set the colour of the circles and polygons that follow, and whether they are filled. */
  slashpspec: Call<Chain, [Value, Value, Value], { pcolor?: Value; kfill?: Value }>;
  /** Put back the style of pictures. */
  slashreset: Call<Chain, [], never>;
  /** Enter the solution processor. */
  slashsolu: Call<Chain, [], never>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  slashtype: Call<Chain, [Value, Label<"BASIC" | "SECT" | "HIDC" | "HIDD" | "HIDP" | "CAP" | "ZBUF" | "ZCAP" | "ZQSL" | "HQSL"> | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9], { wn?: Value; type?: Label<"BASIC" | "SECT" | "HIDC" | "HIDD" | "HIDP" | "CAP" | "ZBUF" | "ZCAP" | "ZQSL" | "HQSL"> | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 }>;
  /** List all sections, as commands. */
  slist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Tighten a pretension section by a force or a length in one load step, and lock it from another. */
  sload: Call<Chain, [Value, Value, Label<"LOCK" | "SLID" | "TINY">, Label<"FORC" | "DISP">, Value, Value, Value], { secid?: Value; plnlab?: Value; kinit?: Label<"LOCK" | "SLID" | "TINY">; kfd?: Label<"FORC" | "DISP">; fdvalue?: Value; lsload?: Value; lslock?: Value }>;
  /** The smallest of up to three scaled variables. */
  small: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** The larger of two scaled columns. */
  smax: Call<Chain, [Value, Value, Value, Value, Value], { labr?: Value; lab1?: Value; lab2?: Value; fact1?: Value; fact2?: Value }>;
  /** The smaller of two scaled columns. */
  smin: Call<Chain, [Value, Value, Value, Value, Value], { labr?: Value; lab1?: Value; lab2?: Value; fact1?: Value; fact2?: Value }>;
  /** Fit a polynomial of FITPT terms to two arrays, and put its places and values into two more. */
  smooth: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { vect1?: Value; vect2?: Value; datap?: Value; fitpt?: Value; vect3?: Value; vect4?: Value }>;
  /** Size free meshes by curvature and by short lines, from level 1 (fine) to 10 (coarse); or OFF. */
  smrtsize: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { sizlvl?: Value; fac?: Value; expnd?: Value; trans?: Value; angl?: Value; angh?: Value; gratio?: Value }>;
  /** The product of two scaled columns. */
  smult: Call<Chain, [Value, Value, Value, Value, Value], { labr?: Value; lab1?: Value; lab2?: Value; fact1?: Value; fact2?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  solcontrol: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Define a variable as the number of the load step or of the substep. */
  solu: Call<Chain, [Value, Label<"NCMLS" | "NCMSS">, Value, Value], { nvar?: Value; item?: Label<"NCMLS" | "NCMSS">; name?: Value }>;
  /** Solve the load step; or with ELFORM, start the linear perturbation that PERTURB describes. */
  solve: Call<Chain, [Label<"ELFORM">], { action?: Label<"ELFORM"> }>;
  /** Make a sphere about any centre. */
  sph4: Call<Chain, [Value, Value, Value, Value], { xcenter?: Value; ycenter?: Value; rad1?: Value; rad2?: Value }>;
  /** Make a sphere on a diameter. */
  sph5: Call<Chain, [Value, Value, Value, Value], { xedge1?: Value; yedge1?: Value; xedge2?: Value; yedge2?: Value }>;
  /** Make a sphere, solid or hollow, or a sector of one. */
  sphere: Call<Chain, [Value, Value, Value, Value], { rad1?: Value; rad2?: Value; theta1?: Value; theta2?: Value }>;
  /** Define a cubic spline through keypoints, as a line between each two. */
  spline: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { p?: readonly (Value | undefined)[]; v1?: readonly (Value | undefined)[]; v6?: readonly (Value | undefined)[] }>;
  /** Set the point about which moments are summed: a node, or a global place. */
  spoint: Call<Chain, [Value, Value, Value, Value, Value], { node?: Value; x?: Value; y?: Value; z?: Value }>;
  /** Choose a single-point spectrum, how many modes it uses, and whether POST1 reads their combination at once. */
  spopt: Call<Chain, [Label<"SPRS">, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Value], { spectype?: Label<"SPRS">; nmode?: Value; elcalc?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** The square root of a scaled variable. */
  sqrt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { ir?: Value; ia?: Value; ib?: Value; ic?: Value; name?: Value; facta?: Value; factb?: Value; factc?: Value }>;
  /** Read the lines of a file into a string array, which is made if there is none. */
  sread: Call<Chain, [Value, string, string, Value, Value, Value, Value], { strarray?: Value; fname?: string; ext?: string; nchar?: Value; nskip?: Value; nread?: Value }>;
  /** Combine the modes by the SRSS rule, for displacement, velocity or acceleration. */
  srss: Call<Chain, [Value, Label<"DISP" | "VELO" | "ACEL">, Value, Label<"STATIC" | "TOTAL">], { signif?: Value; label?: Label<"DISP" | "VELO" | "ACEL">; forcetype?: Label<"STATIC" | "TOTAL"> }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  sscale: Call<Chain, [Value, Value], { wn?: Value; smult?: Value }>;
  /** Accepted with NLGEOM, which always has stress stiffening. */
  sstif: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Total each column. */
  ssum: Call<Chain, [], never>;
  /** Not built. While it is on, the model does not solve. */
  stabilize: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Leave the innermost loop. */
  starexit: Call<Chain, [], never>;
  /** Go to a `:label` of the same file, or STOP. */
  stargo: Call<Chain, [Value], { base?: Value }>;
  /** Print a text file. */
  starlist: Call<Chain, [string, string], { fname?: string; ext?: string }>;
  /** Set a parameter, or array elements down a column; `name=value` does the same. No value deletes it. */
  starset: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { par?: Value; values?: readonly (Value | undefined)[] }>;
  /** List the parameters, or one of them. For an array, the ranges are the first and last of each subscript. */
  starstatus: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { par?: Value; ranges?: readonly (Value | undefined)[] }>;
  /** Fill a vector with an item of one entity after another. KLOOP 4 or 6 steps IT1NUM or IT2NUM instead. */
  starvget: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, 0 | 2 | 4 | 6], { parr?: Value; entity?: Value; entnum?: Value; item1?: Value; it1num?: Value; item2?: Value; it2num?: Value; kloop?: 0 | 2 | 4 | 6 }>;
  /** Draw columns of an array against another, or against the row number. */
  starvplot: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { parx?: Value; pary?: Value; y2?: Value; y3?: Value; y4?: Value; y5?: Value; y6?: Value; y7?: Value; y8?: Value }>;
  /** Put the values of a vector into an item of one entity after another. */
  starvput: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, 0 | 2], { parr?: Value; entity?: Value; entnum?: Value; item1?: Value; it1num?: Value; item2?: Value; it2num?: Value; kloop?: 0 | 2 }>;
  /** Set the Stefan-Boltzmann constant. */
  stef: Call<Chain, [Value], { value?: Value }>;
  /** Set one of the four subtitles. */
  stitle: Call<Chain, [Value, string], { nline?: Value; title?: string }>;
  /** Read the new variables at the stored times (MERGE), all of them afresh or after the old values, or make room. */
  store: Call<Chain, [Label<"MERGE" | "NEW" | "APPEN" | "ALLOC">, Value, Value, Value, Value, Value], { lab?: Label<"MERGE" | "NEW" | "APPEN" | "ALLOC">; npts?: Value }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  subopt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** As SET. Only what is selected is ever read, so it saves nothing here. */
  subset: Call<Chain, [Value, Value, Value, Label<"REAL" | "IMAG" | "AMPL" | "PHAS"> | 0 | 1 | 2 | 3, Value, Value, Value, Value], { lstep?: Value; sbstep?: Value; fact?: Value; kimg?: Label<"REAL" | "IMAG" | "AMPL" | "PHAS"> | 0 | 1 | 2 | 3; time?: Value; angle?: Value; nset?: Value }>;
  /** Work out a set from one or two others, plus a constant. */
  sucalc: Call<Chain, [Value, Value, Label<"ADD" | "SUB" | "MULT" | "DIV" | "EXP" | "COS" | "SIN" | "ACOS" | "ASIN" | "ATAN" | "LOG" | "ABS" | "ATA2" | "ZERO">, Value, Value, Value, Value], { rsetname?: Value; lab1?: Value; oper?: Label<"ADD" | "SUB" | "MULT" | "DIV" | "EXP" | "COS" | "SIN" | "ACOS" | "ASIN" | "ATAN" | "LOG" | "ABS" | "ATA2" | "ZERO">; lab2?: Value; fact1?: Value; fact2?: Value; const?: Value }>;
  /** Create a surface: the working plane, or a sphere or an endless cylinder about its origin. */
  sucr: Call<Chain, [Value, Label<"CPLANE" | "SPHERE" | "INFC">, Value, Value, Value, Value, Value], { surfname?: Value; surftype?: Label<"CPLANE" | "SPHERE" | "INFC">; nrefine?: Value; radius?: Value }>;
  /** Delete a surface, or ALL. */
  sudel: Call<Chain, [Value], { surfname?: Value }>;
  /** Set a parameter to the sum, the integral or the mean by area of a set, over the selected surfaces. */
  sueval: Call<Chain, [Value, Value, Label<"SUM" | "INTG" | "AVG">], { parm?: Value; lab1?: Value; oper?: Label<"SUM" | "INTG" | "AVG"> }>;
  /** Make an array of a set, after the seven columns of geometry if asked. */
  suget: Call<Chain, [Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { surfname?: Value; rsetname?: Value; parm?: Value; geom?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Interpolate a result on the selected surfaces, or CLEAR a set. A vector without a component gives three. */
  sumap: Call<Chain, [Value, Value, Value], { rsetname?: Value; item?: Value; comp?: Value }>;
  /** Accepted with COMP: components are combined, and invariants taken from them. */
  sumtype: Call<Chain, [Label<"COMP">], { label?: Label<"COMP"> }>;
  /** List the surfaces, or the points of some with a set. */
  supr: Call<Chain, [Value, Value], { surfname?: Value; rsetname?: Value }>;
  /** Replace the surfaces with saved ones. */
  suresu: Call<Chain, [Value, string, string], { fname?: string; fext?: string }>;
  /** Save all surfaces, or with S the selected ones, in Gusset's own format. */
  susave: Call<Chain, [Value, string, string], { lab?: Value; fname?: string; fext?: string }>;
  /** Select surfaces. */
  susel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INV">, Value, Value, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INV">; name?: readonly (Value | undefined)[] }>;
  /** The dot or cross product of two vectors of sets, or a vector times a set, plus an offset. */
  suvect: Call<Chain, [Value, Value, Label<"DOT" | "CROSS" | "MULT">, Value, Value], { rsetname?: Value; lab1?: Value; oper?: Label<"DOT" | "CROSS" | "MULT">; lab2?: Value; offset?: Value }>;
  /** Add values to the spectrum's curve for a damping ratio. */
  sv: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { damp?: Value; sv?: readonly (Value | undefined)[] }>;
  /** Say what the spectrum gives: 0 velocity, 1 a multiple of the load vector, 2 acceleration, 3 displacement. */
  svtyp: Call<Chain, [0 | 1 | 2 | 3, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { ksv?: 0 | 1 | 2 | 3; fact?: Value; keyinterp?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Refused: a deck cannot run other programs. */
  syp: Call<Chain, [string], { string?: string }>;
  /** Refused: a deck cannot run other programs. */
  sys: Call<Chain, [string], { string?: string }>;
  /** Add the temperatures of the allowable stresses, or with none clear them. */
  tallow: Call<Chain, [Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Set index values of one dimension of a table, from the given element on. */
  taxis: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { parmloc?: Value; naxis?: Value; values?: readonly (Value | undefined)[] }>;
  /** Start a table of material data. */
  tb: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { lab?: Value; matid?: Value; npts?: Value; tbopt?: Value }>;
  /** Copy a material's tables to another number. */
  tbcopy: Call<Chain, [Value, Value, Value], { lab?: Value; matf?: Value; matt?: Value }>;
  /** Give constants of the active table. */
  tbdata: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { stloc?: Value; c?: readonly (Value | undefined)[]; more?: readonly (Value | undefined)[] }>;
  /** Delete material tables. */
  tbdele: Call<Chain, [Value, Value, Value, Value, Value], { lab?: Value; mat1?: Value; mat2?: Value; inc?: Value; tbopt?: Value }>;
  /** Set the temperature of the table data to come. */
  tbfield: Call<Chain, [Label<"TEMP">, Value], { type?: Label<"TEMP">; value?: Value }>;
  /** Accepted for the settings that do not change linear interpolation in temperature. */
  tbin: Call<Chain, [Label<"NORM" | "CACH" | "QUAN" | "DEFA" | "XRES">, Value, Value, Value, Value], { oper?: Label<"NORM" | "CACH" | "QUAN" | "DEFA" | "XRES"> }>;
  /** List all materials, as commands. */
  tblist: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Add a point to the active table's curve, or delete one. */
  tbpt: Call<Chain, [Label<"DEFI" | "DELE">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { oper?: Label<"DEFI" | "DELE">; x?: readonly (Value | undefined)[] }>;
  /** Set the temperature of the table data to come. */
  tbtemp: Call<Chain, [Value, Value], { temp?: Value; kmod?: Value }>;
  /** Choose whether thermal strain is a load of a harmonic analysis or a load vector. */
  thexpand: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Kept with the model. It has no bearing on the answer of any analysis that is built. */
  thopt: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { value?: readonly (Value | undefined)[] }>;
  /** Set the time at the end of the load step. */
  time: Call<Chain, [Value], { time?: Value }>;
  /** Set the range of times or frequencies that STORE reads. */
  timerange: Call<Chain, [Value, Value], { tmin?: Value; tmax?: Value }>;
  /** Turn inertia or heat capacity on or off within a transient. */
  timint: Call<Chain, [Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ALL" | "STRUC" | "THERM" | "ELECT" | "MAG" | "FLUID" | "DIFFU">], { key?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; lab?: Label<"ALL" | "STRUC" | "THERM" | "ELECT" | "MAG" | "FLUID" | "DIFFU"> }>;
  /** Set the parameters of Newmark's and of the HHT method, and θ of a thermal transient. */
  tintp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { gamma?: Value; alpha?: Value; delta?: Value; theta?: Value; alphaf?: Value; alpham?: Value }>;
  /** Set the title. */
  title: Call<Chain, [string], { title?: string }>;
  /** Write text on pictures. X runs from -1 to 1.67, and Y from -1 to 1. */
  tlabel: Call<Chain, [Value, Value, string], { xloc?: Value; yloc?: Value; text?: string }>;
  /** Set what is added to a temperature to make it absolute. */
  toffst: Call<Chain, [Value], { value?: Value }>;
  /** Make the table FACT1 x Par1 + FACT2 x Par2 + CON1 from two with the same index values. */
  toper: Call<Chain, [Value, Value, Label<"ADD">, Value, Value, Value, Value], { parr?: Value; par1?: Value; oper?: Label<"ADD">; par2?: Value; fact1?: Value; fact2?: Value; con1?: Value }>;
  /** Make a torus or a sector of one. The largest radius is the major one. */
  torus: Call<Chain, [Value, Value, Value, Value, Value], { rad1?: Value; rad2?: Value; rad3?: Value; theta1?: Value; theta2?: Value }>;
  /** Copy nodes to the same coordinates in another system. */
  transfer: Call<Chain, [Value, Value, Value, Value, Value], { kcnto?: Value; inc?: Value; node1?: Value; node2?: Value; ninc?: Value }>;
  /** Read a table with its index values from a file of numbers between blanks, tabs or commas. */
  tread: Call<Chain, [Value, string, string, Value, Value], { par?: Value; fname?: string; ext?: string; nskip?: Value }>;
  /** Set the temperature of zero thermal strain. */
  tref: Call<Chain, [Value], { tref?: Value }>;
  /** With OFF, leave the axes out of pictures. */
  triad: Call<Chain, [Value], { lab?: Value }>;
  /** Solve a transient in full or as a sum of modes, by Newmark's or the HHT method. */
  trnopt: Call<Chain, [Label<"FULL" | "MSUP">, Value, Label<"INIL" | "DAMP"> | 0, Value, Value, Label<"NMK" | "HHT"> | 0 | 1, Value, Value, Value, Value], { method?: Label<"FULL" | "MSUP">; maxmode?: Value; initialacc?: Label<"INIL" | "DAMP"> | 0; minmode?: Value; tintopt?: Label<"NMK" | "HHT"> | 0 | 1; dmpsfreq?: Value }>;
  /** Set the shape of the target elements to come. */
  tshap: Call<Chain, [Label<"LINE" | "PARA" | "ARC" | "CARC" | "TRIA" | "QUAD" | "TRI6" | "QUA8" | "POINT" | "CIRC" | "CYLI" | "CONE" | "SPHE" | "PILO" | "TRI">], { shape?: Label<"LINE" | "PARA" | "ARC" | "CARC" | "TRIA" | "QUAD" | "TRI6" | "QUA8" | "POINT" | "CIRC" | "CYLI" | "CONE" | "SPHE" | "PILO" | "TRI"> }>;
  /** Set the colour, size and angle of the text that follows. */
  tspec: Call<Chain, [Value, Value, Value, Value, Value], { tcolor?: Value; tsize?: Value; pangle?: Value }>;
  /** Give an array of times at which a substep ends, and the next has the first length again; or ERASE. */
  tsres: Call<Chain, [Value], { array?: Value }>;
  /** Set the temperature of all nodes that have none of their own. */
  tunif: Call<Chain, [Value], { temp?: Value }>;
  /** Accepted with 0, which makes variable 1 the time. */
  tvar: Call<Chain, [Value], never>;
  /** Set the element type of the elements to come. */
  type: Call<Chain, [Value], { itype?: Value }>;
  /** Define up to three constant properties, as older menus logged them. */
  uimp: Call<Chain, [Value, Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH">, Value, Value, Value], { mat?: Value; lab?: readonly (Label<"EX" | "EY" | "EZ" | "ALPX" | "ALPY" | "ALPZ" | "CTEX" | "CTEY" | "CTEZ" | "THSX" | "THSY" | "THSZ" | "MURX" | "MURY" | "MURZ" | "RSVX" | "RSVY" | "RSVZ" | "PERX" | "PERY" | "PERZ" | "SBKX" | "SBKY" | "SBKZ" | "BETX" | "BETY" | "BETZ" | "GXY" | "GYZ" | "GXZ" | "PRXY" | "PRYZ" | "PRXZ" | "NUXY" | "NUYZ" | "NUXZ" | "KXX" | "KYY" | "KZZ" | "DXX" | "DYY" | "DZZ" | "MGXX" | "MGYY" | "MGZZ" | "DENS" | "REFT" | "MU" | "C" | "ENTH" | "HF" | "EMIS" | "QRATE" | "VISC" | "SONC" | "ALPD" | "BETD" | "DAMP" | "DMPR" | "DMPS" | "LSST" | "LSSM" | "CSAT" | "CREF" | "RH" | "BULK" | "BVIS" | "CVH"> | undefined)[]; val?: readonly (Value | undefined)[] }>;
  /** Name the library of macros that *USE looks in first. */
  ulib: Call<Chain, [string, string], { fname?: string; ext?: string }>;
  /** Name the system of units. It labels results and converts nothing. */
  units: Call<Chain, [Label<"USER" | "SI" | "CGS" | "BFT" | "BIN" | "MKS" | "MPA" | "UMKS">, Value, Value, Value, Value, Value, Value, Value, Value], { label?: Label<"USER" | "SI" | "CGS" | "BFT" | "BIN" | "MKS" | "MPA" | "UMKS"> }>;
  /** Add a multiple of the present displacements to the places of the nodes. */
  upcoord: Call<Chain, [Value, Value], { factor?: Value }>;
  /** Add a multiple of a result's displacements to the places of the nodes, as for an imperfection. */
  upgeom: Call<Chain, [Value, Value, Value, string, string, Value, Value], { factor?: Value; lstep?: Value; sbstep?: Value; fname?: string; ext?: string }>;
  /** Run a macro file, or a macro of the library, with its own ARG1 to AR99. */
  use: Call<Chain, [string, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { name?: string; args?: readonly (Value | undefined)[] }>;
  /** Keep the focus and the distance of the last picture. */
  user: Call<Chain, [Value], { wn?: Value }>;
  /** Switch on routines of plugins, or with NONE switch them all off. */
  usrcal: Call<Chain, [Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">, Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT">], { rnam?: readonly (Label<"USERPR" | "USERCV" | "USERFX" | "USREFL" | "USERAN" | "UTHICK" | "USOLBEG" | "ULDBEG" | "USSBEG" | "UITBEG" | "UITFIN" | "USSFIN" | "ULDFIN" | "USOLFIN" | "ALL" | "NONE" | "STAT"> | undefined)[] }>;
  /** Give the active USER300 its degrees of freedom, or list or delete them. */
  usrdof: Call<Chain, [Label<"DEFINE" | "LIST" | "DELETE">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">, Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP">], { action?: Label<"DEFINE" | "LIST" | "DELETE">; dof?: readonly (Label<"UX" | "UY" | "UZ" | "ROTX" | "ROTY" | "ROTZ" | "WARP" | "PRES" | "TEMP" | "VOLT" | "MAG" | "TBOT" | "TE2" | "TE3" | "TE4" | "TE5" | "TE6" | "TE7" | "TE8" | "TE9" | "TE10" | "TE11" | "TE12" | "TE13" | "TE14" | "TE15" | "TE16" | "TE17" | "TE18" | "TE19" | "TE20" | "TE21" | "TE22" | "TE23" | "TE24" | "TE25" | "TE26" | "TE27" | "TE28" | "TE29" | "TE30" | "TE31" | "TTOP"> | undefined)[] }>;
  /** Give the active USER300 its nodes, shape, saved variables and material points. */
  usrelem: Call<Chain, [Value, 2 | 3, Label<"POINT" | "LINE" | "TRIAN" | "QUAD" | "TET" | "BRICK" | "ANYSHAPE">, Value, Value, Value, 0 | 1, Value, 0 | 1 | 2 | 3, Value], { nnodes?: Value; ndim?: 2 | 3; keyshape?: Label<"POINT" | "LINE" | "TRIAN" | "QUAD" | "TET" | "BRICK" | "ANYSHAPE">; nsavevars?: Value; keyansmat?: 0 | 1; nintpnts?: Value; kestress?: 0 | 1 | 2 | 3 }>;
  /** Define a brick on eight keypoints, or with repeats a prism, pyramid or tetrahedron. */
  v: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value], { p?: readonly (Value | undefined)[] }>;
  /** Define a volume within areas. */
  va: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { a?: readonly (Value | undefined)[] }>;
  /** Take absolute values of the result, then of each operand, in the next array operation. */
  vabs: Call<Chain, [Value, Value, Value, Value], { keys?: readonly (Value | undefined)[] }>;
  /** Add volumes into one. */
  vadd: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Delete a variable. */
  vardel: Call<Chain, [Value], { nvar?: Value }>;
  /** Name a variable. */
  varnam: Call<Chain, [Value, Value], { ir?: Value; name?: Value }>;
  /** Set the element attributes of the selected unmeshed volumes. */
  vatt: Call<Chain, [Value, Value, Value, Value, Value], { mat?: Value; real?: Value; type?: Value; esys?: Value; secnum?: Value }>;
  /** Delete the mesh of volumes. */
  vclear: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Set the number of columns of each operand of the next matrix operation. */
  vcol: Call<Chain, [Value, Value], { ncol1?: Value; ncol2?: Value }>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  vcone: Call<Chain, [Value, Value], { wn?: Value; phi?: Value }>;
  /** The cross product of two vectors of the element table. */
  vcross: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { labxr?: Value; labyr?: Value; labzr?: Value; lab?: readonly (Value | undefined)[] }>;
  /** Add the results of the next array operation to what the array holds. */
  vcum: Call<Chain, [Value], { key?: Value }>;
  /** Delete volumes that are unmeshed and bound nothing. */
  vdele: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value; kswp?: Value }>;
  /** The dot product of two vectors of the element table. */
  vdot: Call<Chain, [Value, Value, Value, Value, Value, Value, Value], { labr?: Value; lab?: readonly (Value | undefined)[] }>;
  /** Make volumes by carrying areas along a path of lines. */
  vdrag: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; nlp?: readonly (Value | undefined)[] }>;
  /** Stack a volume's bricks from an AREA, along a LINE or between two KP, or through its THIN direction. */
  veorient: Call<Chain, [Value, Label<"AREA" | "LINE" | "KP" | "THIN" | "DELE">, Value, Value], { vnum?: Value; option?: Label<"AREA" | "LINE" | "KP" | "THIN" | "DELE">; value1?: Value; value2?: Value }>;
  /** Set the job name of a verification run. */
  verify: Call<Chain, [string, Value], { fname?: string }>;
  /** Make volumes by scaling and moving areas in the active system. */
  vext: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; rx?: Value; ry?: Value; rz?: Value }>;
  /** Scale the result, then each operand, in the next array operation. */
  vfact: Call<Chain, [Value, Value, Value, Value], { factors?: readonly (Value | undefined)[] }>;
  /** Fill a column with given values, a ramp or random numbers. */
  vfill: Call<Chain, [Value, Label<"DATA" | "RAMP" | "RAND" | "GDIS" | "TRIA">, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { parr?: Value; func?: Label<"DATA" | "RAMP" | "RAND" | "GDIS" | "TRIA">; constants?: readonly (Value | undefined)[] }>;
  /** Apply a function to each row of a vector, or sort, compress or expand it. */
  vfun: Call<Chain, [Value, Label<"EXP" | "LOG" | "LOG10" | "SQRT" | "NINT" | "SIN" | "COS" | "TAN" | "ASIN" | "ACOS" | "ATAN" | "SINH" | "COSH" | "TANH" | "COPY" | "NOT" | "PWR" | "TANG" | "NORM" | "LOCAL" | "GLOBAL" | "PRIN" | "DIRCOS" | "EULER" | "ASORT" | "DSORT" | "COMP" | "EXPA">, Value, Value, Value, Value], { parr?: Value; func?: Label<"EXP" | "LOG" | "LOG10" | "SQRT" | "NINT" | "SIN" | "COS" | "TAN" | "ASIN" | "ACOS" | "ATAN" | "SINH" | "COSH" | "TANH" | "COPY" | "NOT" | "PWR" | "TANG" | "NORM" | "LOCAL" | "GLOBAL" | "PRIN" | "DIRCOS" | "EULER" | "ASORT" | "DSORT" | "COMP" | "EXPA">; par1?: Value; con1?: Value; con2?: Value; con3?: Value }>;
  /** Repeat volumes at offsets in the active system, or move them. */
  vgen: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { itime?: Value; n1?: Value; n2?: Value; ninc?: Value; dx?: Value; dy?: Value; dz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Copy the real or the imaginary part of a variable into an array, from a time on. */
  vget: Call<Chain, [Value, Value, Value, 0 | 1], { par?: Value; ir?: Value; tstrt?: Value; kcplx?: 0 | 1 }>;
  /** Make volumes that touch share their boundaries. */
  vglue: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Look from a point toward the origin, or along the normal of the working plane. */
  view: Call<Chain, [Value, Value, Value, Value], { wn?: Value; xv?: Value; yv?: Value; zv?: Value }>;
  /** Find what any two of the volumes have in common. */
  vinp: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Find what all the volumes have in common. */
  vinv: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Look a table up at the index values in up to three vectors. */
  vitrp: Call<Chain, [Value, Value, Value, Value, Value], { parr?: Value; part?: Value; pari?: Value; parj?: Value; park?: Value }>;
  /** Set the number of rows, and the stride, of the next array operation. */
  vlen: Call<Chain, [Value, Value], { nrow?: Value; ninc?: Value }>;
  /** List selected volumes. */
  vlist: Call<Chain, [Value, Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Scale volumes in the active system. For an angle, the factor is an offset. */
  vlscale: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { n1?: Value; n2?: Value; ninc?: Value; rx?: Value; ry?: Value; rz?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Skip the rows of the next array operation where this vector is not above zero. */
  vmask: Call<Chain, [Value], { par?: Value }>;
  /** Mesh volumes. */
  vmesh: Call<Chain, [Value, Value, Value], { n1?: Value; n2?: Value; ninc?: Value }>;
  /** Make a volume by moving an area along its normal. */
  voffst: Call<Chain, [Value, Value, Value], { narea?: Value; dist?: Value; kinc?: Value }>;
  /** Combine two vectors, or a vector and a number, row by row. */
  voper: Call<Chain, [Value, Value, Label<"ADD" | "SUB" | "MULT" | "DIV" | "MIN" | "MAX" | "LT" | "LE" | "EQ" | "NE" | "GE" | "GT" | "ATN2" | "DER1" | "DER2" | "INT1" | "INT2" | "DOT" | "CROSS" | "GATH" | "SCAT" | "LOCAL" | "GLOBAL">, Value, Value, Value], { parr?: Value; par1?: Value; oper?: Label<"ADD" | "SUB" | "MULT" | "DIV" | "MIN" | "MAX" | "LT" | "LE" | "EQ" | "NE" | "GE" | "GT" | "ATN2" | "DER1" | "DER2" | "INT1" | "INT2" | "DOT" | "CROSS" | "GATH" | "SCAT" | "LOCAL" | "GLOBAL">; par2?: Value; con1?: Value; con2?: Value }>;
  /** Divide volumes into the parts that overlap and those that do not. */
  vovlap: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Draw the selected volumes, or a range of them. */
  vplot: Call<Chain, [Value, Value, Value, Value, Value], { nv1?: Value; nv2?: Value; ninc?: Value }>;
  /** Divide volumes by each other. */
  vptn: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[] }>;
  /** Copy an array into the real or the imaginary part of a variable, from a time on. */
  vput: Call<Chain, [Value, Value, Value, 0 | 1, Value], { par?: Value; ir?: Value; tstrt?: Value; kcplx?: 0 | 1; name?: Value }>;
  /** Read a vector, or with a label a matrix, in the Fortran format of the next line. */
  vread: Call<Chain, [Value, string, string, Value, Label<"IJK" | "IKJ" | "JIK" | "JKI" | "KIJ" | "KJI">, Value, Value, Value, Value], { parr?: Value; fname?: string; ext?: string; label?: Label<"IJK" | "IKJ" | "JIK" | "JKI" | "KIJ" | "KJI">; n1?: Value; n2?: Value; n3?: Value; nskip?: Value }>;
  /** Make volumes by turning areas about the axis through two keypoints. */
  vrotat: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { n?: readonly (Value | undefined)[]; pax1?: Value; pax2?: Value; arc?: Value; nseg?: Value }>;
  /** Divide volumes by areas. */
  vsba: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Subtract volumes from volumes. */
  vsbv: Call<Chain, [Value, Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">, Label<"KEEP" | "DELETE" | "DELE">], { n1?: Value; n2?: Value; sepo?: Label<"SEPO">; keep1?: Label<"KEEP" | "DELETE" | "DELE">; keep2?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Divide volumes by the working plane. */
  vsbw: Call<Chain, [Value, Label<"SEPO">, Label<"KEEP" | "DELETE" | "DELE">], { n?: Value; sepo?: Label<"SEPO">; keep?: Label<"KEEP" | "DELETE" | "DELE"> }>;
  /** Scale the arrows of PLVECT; with KEY = 1, all are of one length. */
  vscale: Call<Chain, [Value, Value, Value], { wn?: Value; vratio?: Value; key?: Value }>;
  /** Reduce a vector to one number. */
  vscfun: Call<Chain, [Value, Label<"MAX" | "MIN" | "LMAX" | "LMIN" | "FIRST" | "LAST" | "SUM" | "MEDI" | "MEAN" | "VARI" | "STDV" | "RMS" | "NUM">, Value], { parr?: Value; func?: Label<"MAX" | "MIN" | "LMAX" | "LMIN" | "FIRST" | "LAST" | "SUM" | "MEDI" | "MEAN" | "VARI" | "STDV" | "RMS" | "NUM">; par1?: Value }>;
  /** Select volumes by number, location, attribute or name. */
  vsel: Call<Chain, [Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">, Value, Value, Value, Value, Value, Value], { type?: Label<"S" | "R" | "A" | "U" | "ALL" | "NONE" | "INVE" | "STAT">; item?: Value; comp?: Value; vmin?: Value; vmax?: Value; vinc?: Value; kswp?: Value }>;
  /** Select the volumes that have any, or all, of their areas selected. */
  vsla: Call<Chain, [Label<"S" | "R" | "A" | "U">, Value], { type?: Label<"S" | "R" | "A" | "U">; vlkey?: Value }>;
  /** List the settings for the next array operation. */
  vstat: Call<Chain, [], never>;
  /** Sum the size, mass, centroid and inertia of the selected volumes. */
  vsum: Call<Chain, [Value], never>;
  /** Mesh volumes by sweeping the mesh of one area to another. Areas that are not given are found. */
  vsweep: Call<Chain, [Value, Value, Value, Value], { vnum?: Value; srca?: Value; trga?: Value }>;
  /** Mirror volumes in a coordinate plane of the active system. */
  vsymm: Call<Chain, [Label<"X" | "Y" | "Z"> | 1 | 2 | 3, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { ncomp?: Label<"X" | "Y" | "Z"> | 1 | 2 | 3; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Give volumes the same coordinates in another system as they have in the active one. */
  vtran: Call<Chain, [Value, Value, Value, Value, Value, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1, Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1], { kcnto?: Value; n1?: Value; n2?: Value; ninc?: Value; kinc?: Value; noelem?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1; imove?: Label<"ON" | "YES" | "OFF" | "NO"> | 0 | 1 }>;
  /** Choose the axis that points up in pictures. */
  vup: Call<Chain, [Value, Label<"Y" | "-Y" | "X" | "-X" | "Z" | "-Z">], { wn?: Value; label?: Label<"Y" | "-Y" | "X" | "-X" | "Z" | "-Z"> }>;
  /** Write values, a row of each array at a time, in the Fortran or C format of the next line. */
  vwrite: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { pars?: readonly (Value | undefined)[] }>;
  /** Accepted: it cannot change an answer. */
  waves: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Kept for `*GET,,GRAPH`. Pictures do not change. */
  window: Call<Chain, [Value, Value, Value, Value, Value, Value], { wn?: Value; xmin?: Value; xmax?: Value; ymin?: Value; ymax?: Value }>;
  /** Move the working plane's origin to the mean of up to three points in the active system. */
  wpave: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value], { xyz?: readonly (Value | undefined)[] }>;
  /** Put the working plane on a coordinate system's xy plane. */
  wpcsys: Call<Chain, [Value, Value], { kcn?: Value }>;
  /** Put the working plane through three global points. */
  wplane: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], { xyz?: readonly (Value | undefined)[] }>;
  /** Move the working plane along its own axes. */
  wpoffs: Call<Chain, [Value, Value, Value], { xoff?: Value; yoff?: Value; zoff?: Value }>;
  /** Turn the working plane about its own axes. */
  wprota: Call<Chain, [Value, Value, Value], { thxy?: Value; thyz?: Value; thzx?: Value }>;
  /** Make the working plane Cartesian or polar, or reset it. Its grid settings are passed over. */
  wpstyl: Call<Chain, [Value, Value, Value, Value, Value, Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3, Value, Value, Value], { snap?: Value; wpctyp?: Label<"CART" | "CYLIN" | "SPHE" | "TORO"> | 0 | 1 | 2 | 3 }>;
  /** Accepted: it cannot change an answer. */
  wsort: Call<Chain, [Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value, Value], never>;
  /** Set the range of the x axis of graphs. */
  xrange: Call<Chain, [Value, Value], { xmin?: Value; xmax?: Value }>;
  /** Choose the variable along the x axis of PLVAR. With -1, the time runs along the y axis. */
  xvar: Call<Chain, [Value], { n?: Value }>;
  /** Set the range of the y axis of graphs, which all curves share. */
  yrange: Call<Chain, [Value, Value, Value], { ymin?: Value; ymax?: Value }>;
}

export const COMMAND_FIELDS: Readonly<Record<string, string>> = {
  a: "A p*18",
  aadd: "AADD n*9",
  aatt: "AATT mat real type esys secnum",
  abbr: "*ABBR abbr string:text",
  abbres: "ABBRES lab fname:file ext:file",
  abbsav: "ABBSAV lab fname:file ext:file",
  abs: "ABS ir ia ib ic name unused*2 facta factb factc",
  accat: "ACCAT n*2",
  accoption: "ACCOPTION value*19",
  acel: "ACEL acel_x acel_y acel_z",
  aclear: "ACLEAR n1 n2 ninc",
  add: "ADD ir ia ib ic name unused*2 facta factb factc",
  adele: "ADELE n1 n2 ninc kswp",
  adrag: "ADRAG n*6 nlp*6",
  aesize: "AESIZE anum size",
  afillt: "AFILLT na1 na2 rad",
  afun: "*AFUN lab",
  agen: "AGEN itime n1 n2 ninc dx dy dz kinc noelem imove",
  aglue: "AGLUE n*9",
  aina: "AINA n*9",
  ainp: "AINP n*9",
  ainv: "AINV n1 n2",
  airl: "AIRL value*19",
  al: "AL l*10",
  alist: "ALIST n1 n2 ninc lab",
  allsel: "ALLSEL labt entity",
  alphad: "ALPHAD value table",
  amap: "AMAP area kp*4",
  amesh: "AMESH n1 n2 ninc",
  angle: "/ANGLE wn theta axis kincr",
  annot: "/ANNOT lab val1 val2",
  anorm: "ANORM anum noeflip",
  ansol: "ANSOL nvar node item comp name mat real ename datakey",
  antype: "ANTYPE antype status ldstep substep action",
  aoffst: "AOFFST narea dist kinc",
  aovlap: "AOVLAP n*9",
  aplot: "APLOT na1 na2 ninc degen scale",
  aptn: "APTN n*9",
  arclen: "ARCLEN key maxarc minarc",
  arctrm: "ARCTRM lab val node dof",
  areverse: "AREVERSE num noeflip",
  arotat: "AROTAT n*6 pax1 pax2 arc nseg",
  arscale: "ARSCALE n1 n2 ninc rx ry rz kinc noelem imove",
  arsym: "ARSYM ncomp n1 n2 ninc kinc noelem imove",
  asba: "ASBA n1 n2 sepo keep1 keep2",
  asbl: "ASBL n1 n2 sepo keep1 keep2",
  asbv: "ASBV n1 n2 sepo keep1 keep2",
  asbw: "ASBW n sepo keep",
  asel: "ASEL type item comp vmin vmax vinc kswp",
  askin: "ASKIN nl*9",
  asll: "ASLL type arkey",
  aslv: "ASLV type unused",
  asub: "ASUB na1 p*4",
  asum: "ASUM lab",
  atan: "ATAN ir ia ib ic name unused*2 facta factb factc",
  atran: "ATRAN kcnto n1 n2 ninc kinc noelem imove",
  auto: "/AUTO wn",
  autots: "AUTOTS key",
  aux15: "/AUX15",
  avprin: "AVPRIN key effnu",
  avres: "AVRES key opt",
  axlab: "/AXLAB axis lab:text",
  bcsoption: "BCSOPTION value*19",
  betad: "BETAD value table",
  bf: "BF node lab val*6 meshflag",
  bfa: "BFA entity lab val1 others*3",
  bfadele: "BFADELE entity lab",
  bfalist: "BFALIST entity layout*2",
  bfblock: "BFBLOCK width lab counts*6",
  bfcum: "BFCUM lab oper fact tbase",
  bfdele: "BFDELE node lab",
  bfe: "BFE elem lab stloc val*4",
  bfeblock: "BFEBLOCK width lab counts*6",
  bfecum: "BFECUM lab oper fact tbase",
  bfedele: "BFEDELE elem lab",
  bfelist: "BFELIST layout*8",
  bfescal: "BFESCAL lab fact tbase",
  bfint: "BFINT fname1:file ext1:file unused1 fname2:file ext2:file unused2 kpos clab kshs tolout tolhgt",
  bfk: "BFK entity lab val1 others*3",
  bfkdele: "BFKDELE entity lab",
  bfklist: "BFKLIST entity layout*2",
  bfl: "BFL entity lab val1 others*3",
  bfldele: "BFLDELE entity lab",
  bflist: "BFLIST layout*8",
  bfllist: "BFLLIST entity layout*2",
  bfscale: "BFSCALE lab fact tbase",
  bftran: "BFTRAN",
  bfunif: "BFUNIF lab value",
  bfv: "BFV entity lab val1 others*3",
  bfvdele: "BFVDELE entity lab",
  bfvlist: "BFVLIST entity layout*2",
  blc4: "BLC4 xcorner ycorner width height depth",
  blc5: "BLC5 xcenter ycenter width height depth",
  block: "BLOCK x1 x2 y1 y2 z1 z2",
  boptn: "BOPTN lab value",
  bsplin: "BSPLIN p*6 v1*3 v6*3",
  btol: "BTOL ptol",
  bucopt: "BUCOPT method nmode shift ldmulte rangekey",
  cbdof: "CBDOF fname1:file ext1:file unused1 fname2:file ext2:file unused2 kpos clab kshs tolout tolhgt tolthk",
  cdopt: "CDOPT option",
  cdread: "CDREAD option fname:file ext:file unused igesFile*2",
  cdwrite: "CDWRITE option fname:file ext:file unused igesFile*2 fmat",
  ce: "CE neqn const term*9",
  cecmod: "CECMOD neqn const",
  cedele: "CEDELE nset1 nset2 ninc nsel",
  ceintf: "CEINTF toler dof*6 movetol",
  celist: "CELIST layout*8",
  center: "CENTER node node1 node2 node3 radius",
  cerig: "CERIG independ depend ldof*5",
  cesgen: "CESGEN itime inc nset1 nset2 ninc",
  cewrite: "CEWRITE value*19",
  cfact: "CFACT rfacta ifacta rfactb ifactb rfactc ifactc",
  cfclos: "*CFCLOS",
  cfopen: "*CFOPEN fname:file ext:file unused loc",
  cfwrite: "*CFWRITE command:text",
  cgloc: "CGLOC xloc yloc zloc",
  cgomega: "CGOMEGA cgomx cgomy cgomz",
  cgomga: "CGOMGA cgomx cgomy cgomz",
  check: "CHECK sele levl",
  circle: "CIRCLE pcent rad paxis pzero arc nseg",
  clear: "/CLEAR read",
  clocal: "CLOCAL kcn kcs xl yl zl thxy thyz thzx par1 par2",
  clog: "CLOG ir ia ib ic name unused*2 facta factb factc",
  cm: "CM cname entity unused kopt",
  cmacel: "CMACEL cm_name cmacel_x cmacel_y cmacel_z xyz*6",
  cmblock: "CMBLOCK cname entity counts*6",
  cmdele: "CMDELE name",
  cmdomega: "CMDOMEGA cm_name domegax domegay domegaz xyz*6",
  cmedit: "CMEDIT aname oper cnam*7",
  cmgrp: "CMGRP aname cnam*8",
  cmlist: "CMLIST layout*8",
  cmmod: "CMMOD cname keyword value",
  cmomega: "CMOMEGA cm_name omegax omegay omegaz xyz*6",
  cmsel: "CMSEL type name entity archived*3",
  cmwrite: "CMWRITE fname:file ext:file unused format*2",
  cncheck: "CNCHECK option more*7",
  cntr: "CNTR value*19",
  cnvtol: "CNVTOL lab value toler norm minref",
  com: "/COM comment:text",
  con4: "CON4 xcenter ycenter rad1 rad2 depth",
  cone: "CONE rbot rtop z1 z2 theta1 theta2",
  conjug: "CONJUG ir ia ib ic name unused*2 facta factb factc",
  contour: "/CONTOUR wn ncont vmin vinc vmax",
  copy: "/COPY fname1:file ext1:file unused1 fname2:file ext2:file unused2 distkey",
  coriolis: "CORIOLIS value*19",
  cp: "CP nset lab node*17",
  cpdele: "CPDELE nset1 nset2 ninc nsel",
  cpintf: "CPINTF lab toler",
  cplgen: "CPLGEN nsetf lab*5",
  cplist: "CPLIST layout*8",
  cpmerge: "CPMERGE lab",
  cpngen: "CPNGEN nset lab node1 node2 ninc",
  cpsgen: "CPSGEN itime inc nset1 nset2 ninc",
  cqc: "CQC signif label td forcetype",
  create: "*CREATE fname:file ext:file",
  crplim: "CRPLIM crcr option",
  cs: "CS kcn kcs norig nxax nxypl par1 par2",
  cscir: "CSCIR kcn kthet kphi",
  csdele: "CSDELE kcn1 kcn2 kcinc",
  cskp: "CSKP kcn kcs porig pxaxs pxypl par1 par2",
  cslist: "CSLIST layout*8",
  cswpla: "CSWPLA kcn kcs par1 par2",
  csys: "CSYS kcn",
  cutcontrol: "CUTCONTROL lab value option",
  cval: "/CVAL wn v*8",
  cycle: "*CYCLE",
  cyl4: "CYL4 xcenter ycenter rad1 theta1 rad2 theta2 depth",
  cyl5: "CYL5 xedge1 yedge1 xedge2 yedge2 depth",
  cylind: "CYLIND rad1 rad2 z1 z2 theta1 theta2",
  d: "D node lab value value2 nend ninc labs*5 meshflag",
  da: "DA area lab value value2",
  dadele: "DADELE entity lab",
  dalist: "DALIST entity layout*2",
  data: "DATA ir lstrt lstop linc name kcplx",
  dblock: "DBLOCK width lab counts*6",
  dcgomg: "DCGOMG dcgox dcgoy dcgoz",
  dcum: "DCUM oper rfact ifact tbase",
  ddele: "DDELE node lab nend ninc rkey",
  ddoption: "DDOPTION value*19",
  del: "*DEL val1 val2 val3",
  deltim: "DELTIM dtime dtmin dtmax carry",
  deriv: "DERIV ir iy ix unused name more*2 facta factb const",
  desize: "DESIZE minl minh mxel angl angh edgmn edgmx adjf adjm",
  desol: "DESOL elem node item comp v*6",
  detab: "DETAB elem lab v*6",
  dim: "*DIM par type imax jmax kmax var1 var2 var3 csysid more*4",
  dist: "/DIST wn dval kfact",
  dk: "DK kpoi lab value value2 kexpnd labs*5",
  dkdele: "DKDELE entity lab",
  dklist: "DKLIST entity layout*2",
  dl: "DL line area lab value value2",
  dldele: "DLDELE entity lab",
  dlist: "DLIST layout*8",
  dllist: "DLLIST entity layout*2",
  dmpoption: "DMPOPTION value*19",
  dmprat: "DMPRAT value table",
  dmpstr: "DMPSTR value table",
  dnsol: "DNSOL node item comp v*6 datakey",
  do: "*DO par ival fval inc",
  dof: "DOF lab*10",
  dofsel: "DOFSEL type dof*6",
  domega: "DOMEGA domgx domgy domgz",
  dowhile: "*DOWHILE par",
  dscale: "DSCALE rfact ifact tbase",
  dspoption: "DSPOPTION value*19",
  dsum: "DSUM signif label td forcetype",
  dsym: "DSYM lab normal kcn",
  dtran: "DTRAN",
  e: "E i j k l m n o p",
  ealive: "EALIVE elem",
  eall: "EALL",
  eblock: "EBLOCK counts*6",
  edele: "EDELE iel1 iel2 inc",
  edge: "/EDGE wn key angle",
  egen: "EGEN itime ninc iel1 iel2 ieinc minc tinc rinc cinc sinc dx dy dz",
  eintf: "EINTF toler k tlab kcn dx dy dz knonrot",
  ekill: "EKILL elem",
  elist: "ELIST first last inc layout*8",
  else: "*ELSE",
  elseif: "*ELSEIF val1 oper1 val2 base1 val3 oper2 val4 base2",
  ematwrite: "EMATWRITE value*19",
  emid: "EMID key edges",
  emodif: "EMODIF iel stloc i*8",
  emore: "EMORE q r s t u v w x",
  emunit: "EMUNIT value*19",
  en: "EN iel i j k l m n o p",
  end: "*END",
  enddo: "*ENDDO",
  endif: "*ENDIF",
  endpy: "*ENDPY",
  enersol: "ENERSOL nvar item unused name",
  engen: "ENGEN iinc itime ninc iel1 iel2 ieinc minc tinc rinc cinc sinc dx dy dz",
  enorm: "ENORM enum",
  ensym: "ENSYM iinc unused ninc iel1 iel2 ieinc",
  eof: "/EOF",
  eplot: "EPLOT",
  eqslv: "EQSLV lab toler mult blank keepfile more*2",
  eread: "EREAD fname:file ext:file unused",
  eresx: "ERESX key",
  ernorm: "ERNORM key",
  esel: "ESEL type item comp vmin vmax vinc kabs",
  eshape: "/ESHAPE scale more*2",
  esize: "ESIZE size ndiv unused",
  esla: "ESLA type",
  esll: "ESLL type",
  esln: "ESLN type ekey nodetype",
  eslv: "ESLV type",
  esol: "ESOL nvar elem node item comp name",
  esort: "ESORT item lab order kabs numb",
  estif: "ESTIF kmult",
  esurf: "ESURF xnode tlab shape",
  esym: "ESYM unused ninc iel1 iel2 ieinc",
  esys: "ESYS kcn",
  et: "ET itype ename kop*6 inopr",
  etable: "ETABLE lab item comp option",
  etblock: "ETBLOCK counts*6",
  etchg: "ETCHG cnv",
  etcontrol: "ETCONTROL eltech eldegene",
  etdele: "ETDELE ityp1 ityp2 inc",
  etlist: "ETLIST layout*8",
  eusort: "EUSORT",
  ewrite: "EWRITE fname:file ext:file unused kappnd format",
  exit: "/EXIT slab fname:file ext:file",
  exp: "EXP ir ia ib ic name unused*2 facta factb factc",
  expass: "EXPASS key unused*2 keystat",
  expsol: "EXPSOL lstep sbstep timfrq elcalc",
  extopt: "EXTOPT lab val*4",
  extrem: "EXTREM nvar1 nvar2 ninc",
  f: "F node lab value value2 nend ninc",
  fblock: "FBLOCK width lab counts*6",
  fc: "FC mat lab1 lab2 data*6",
  fcdele: "FCDELE mat",
  fcum: "FCUM oper rfact ifact tbase",
  fdele: "FDELE node lab nend ninc lkey",
  file: "FILE fname:file ext:file unused",
  fill: "FILL node1 node2 nfill nstrt ninc itime inc space",
  filldata: "FILLDATA ir lstrt lstop linc value dval",
  filname: "/FILNAME fname:file key",
  finish: "FINISH",
  fitem: "FITEM nfield item itemy itemz",
  fk: "FK kpoi lab value value2",
  fkdele: "FKDELE entity lab",
  fklist: "FKLIST entity layout*2",
  flist: "FLIST layout*8",
  flst: "FLST nfield narg type more*2",
  focus: "/FOCUS wn xf yf zf ktrans",
  force: "FORCE lab",
  freq: "FREQ freq*9",
  fscale: "FSCALE rfact ifact tbase",
  fsum: "FSUM lab item",
  ftran: "FTRAN",
  gcolumn: "/GCOLUMN curve string:text",
  get: "*GET par entity entnum item1 it1num item2 it2num kinternal",
  gfile: "/GFILE size",
  gline: "/GLINE wn style",
  go: "/GO",
  gopr: "/GOPR",
  gp: "GP node1 node2 lab stif gap damp",
  gpdele: "GPDELE gap1 gap2 ginc",
  graphics: "/GRAPHICS key",
  grid: "/GRID key",
  gropt: "/GROPT lab key",
  grp: "GRP signif label td forcetype",
  gsum: "GSUM lab",
  harfrq: "HARFRQ freqb freqe unused logopt freqarr toler",
  hrcplx: "HRCPLX loadstep substep omegat cases*2",
  hrexp: "HREXP angle",
  hropt: "HROPT method maxmode minmode more*3",
  hrout: "HROUT reimky clust mcont engcalc",
  ic: "IC node lab value value2 nend ninc",
  icdele: "ICDELE",
  if: "*IF val1 oper1 val2 base1 val3 oper2 val4 base2",
  igesin: "IGESIN fname:file ext:file unused",
  imagin: "IMAGIN ir ia ib ic name unused*2 facta factb factc",
  inistate: "INISTATE action val*17",
  input: "/INPUT fname:file ext:file dir:file line log",
  inquire: "/INQUIRE strarray func fname:file ext:file",
  inres: "INRES item*8",
  int1: "INT1 ir iy ix unused name more*2 facta factb const",
  ioptn: "IOPTN lab val1",
  irlf: "IRLF value*19",
  k: "K npt x y z",
  katt: "KATT mat real type esys secnum",
  kbc: "KBC key omgsqrdkey",
  kbetw: "KBETW kp1 kp2 kpnew type value",
  kcenter: "KCENTER type val1 val2 val3 val4 kpnew",
  kclear: "KCLEAR n1 n2 ninc",
  kdele: "KDELE n1 n2 ninc kswp",
  kdist: "KDIST kp1 kp2",
  keep: "KEEP key",
  kesize: "KESIZE npt size fact1 fact2",
  keyopt: "KEYOPT itype knum value",
  kfill: "KFILL np1 np2 nfill nstrt ninc space",
  kgen: "KGEN itime n1 n2 ninc dx dy dz kinc noelem imove",
  kl: "KL nl1 ratio nk1",
  klist: "KLIST n1 n2 ninc lab",
  kmesh: "KMESH n1 n2 ninc",
  kmodif: "KMODIF npt x y z",
  kmove: "KMOVE npt kc1 x1 y1 z1 kc2 x2 y2 z2",
  knode: "KNODE npt node",
  kplot: "KPLOT np1 np2 ninc lab",
  kpscale: "KPSCALE n1 n2 ninc rx ry rz kinc noelem imove",
  kscale: "KSCALE kinc n1 n2 ninc rx ry rz",
  ksel: "KSEL type item comp vmin vmax vinc kabs",
  ksll: "KSLL type unused",
  ksln: "KSLN type",
  ksum: "KSUM lab",
  ksymm: "KSYMM ncomp n1 n2 ninc kinc noelem imove",
  ktran: "KTRAN kcnto n1 n2 ninc kinc noelem imove",
  kuse: "KUSE value*19",
  kwpave: "KWPAVE p*9",
  kwplan: "KWPLAN wn point*3",
  l: "L p1 p2 ndiv space v1*3 v2*3",
  l2ang: "L2ANG nl1 nl2 ang1 ang2 phit1 phit2",
  l2tan: "L2TAN nl1 nl2",
  lanboption: "LANBOPTION value*19",
  lang: "LANG nl1 p3 ang phit locat",
  larc: "LARC p1 p2 pc rad",
  larea: "LAREA p1 p2 narea",
  large: "LARGE ir ia ib ic name unused*2 facta factb factc",
  latt: "LATT mat real type unused kb ke secnum",
  layer: "LAYER num",
  layerp26: "LAYERP26 num",
  lcabs: "LCABS lcno kabs",
  lcase: "LCASE lcno",
  lccat: "LCCAT n*2",
  lcdef: "LCDEF lcno lstep sbstep kimg",
  lcfact: "LCFACT lcno fact",
  lcfile: "LCFILE lcno fname:file ext:file",
  lclear: "LCLEAR n1 n2 ninc",
  lcomb: "LCOMB nl1 nl2 keep",
  lcoper: "LCOPER oper lcase1 oper2 lcase2 sweepang",
  lcsel: "LCSEL type lcmin lcmax lcinc",
  lcsl: "LCSL n*9",
  lcsum: "LCSUM lab",
  lcwrite: "LCWRITE lcno fname:file ext:file",
  lczero: "LCZERO",
  ldele: "LDELE n1 n2 ninc kswp",
  ldiv: "LDIV nl1 ratio pdiv ndiv keep",
  ldrag: "LDRAG n*6 nlp*6",
  ldread: "LDREAD lab lstep sbstep time kimg fname:file ext:file",
  lesize: "LESIZE nl1 size angsiz ndiv space kforc layer1 layer2 kyndiv",
  lextnd: "LEXTND nl1 nk1 dist keep",
  lfillt: "LFILLT nl1 nl2 rad pcent",
  lgen: "LGEN itime n1 n2 ninc dx dy dz kinc noelem imove",
  lglue: "LGLUE n*9",
  lina: "LINA n1 n2",
  linl: "LINL n*9",
  linp: "LINP n*9",
  linv: "LINV n1 n2",
  llist: "LLIST n1 n2 ninc lab",
  lmesh: "LMESH n1 n2 ninc",
  lnsrch: "LNSRCH key more*2",
  local: "LOCAL kcn kcs xc yc zc thxy thyz thzx par1 par2",
  lovlap: "LOVLAP n*9",
  lplot: "LPLOT nl1 nl2 ninc",
  lptn: "LPTN n*9",
  lreverse: "LREVERSE num noeflip",
  lrotat: "LROTAT n*6 pax1 pax2 arc nseg",
  lsba: "LSBA n1 n2 sepo keep1 keep2",
  lsbl: "LSBL n1 n2 sepo keep1 keep2",
  lsbv: "LSBV n1 n2 sepo keep1 keep2",
  lsbw: "LSBW n sepo keep",
  lsclear: "LSCLEAR lab",
  lsdele: "LSDELE lsmin lsmax lsinc",
  lsel: "LSEL type item comp vmin vmax vinc kswp",
  lsla: "LSLA type unused",
  lslk: "LSLK type lskey",
  lspec: "/LSPEC lcolor linstl xlnwid",
  lsread: "LSREAD lsnum",
  lsscale: "LSSCALE n1 n2 ninc rx ry rz kinc noelem imove",
  lssolve: "LSSOLVE lsmin lsmax lsinc",
  lstr: "LSTR p1 p2",
  lsum: "LSUM lab",
  lswrite: "LSWRITE lsnum",
  lsymm: "LSYMM ncomp n1 n2 ninc kinc noelem imove",
  ltan: "LTAN nl1 p3 v3*3",
  ltran: "LTRAN kcnto n1 n2 ninc kinc noelem imove",
  lumpm: "LUMPM key unused keyelt",
  lvscale: "LVSCALE fact ldstep",
  lwplan: "LWPLAN wn nl1 ratio",
  macopt: "MACOPT option value1",
  mat: "MAT mat",
  mdamp: "MDAMP stloc v*6",
  mfouri: "*MFOURI oper coeff mode isym theta curve",
  mfun: "*MFUN parr func par1",
  midtol: "MIDTOL value*19",
  mkdir: "/MKDIR dir:file",
  mmass: "MMASS option zpa",
  modcont: "MODCONT mlskey enforcedkey unused fastlv",
  modmsh: "MODMSH lab",
  modopt: "MODOPT method nmode freqb freqe cpxmod nrmkey modtype blocksize unused*3 freqmod",
  monitor: "MONITOR value*19",
  moper: "*MOPER parr par1 oper val1 val2 val3 val4",
  mopt: "MOPT lab value",
  move: "MOVE node kc1 x1 y1 z1 kc2 x2 y2 z2",
  mp: "MP lab mat c0 c*4",
  mpamod: "MPAMOD mat deftemp",
  mpchg: "MPCHG mat elem",
  mpcopy: "MPCOPY unused matf matt",
  mpdata: "MPDATA lab mat sloc c*6",
  mpdele: "MPDELE lab mat1 mat2 inc lchk",
  mpdres: "MPDRES labf matf labt matt",
  mplib: "/MPLIB r_w_opt path:file",
  mplist: "MPLIST layout*8",
  mpread: "MPREAD fname:file ext:file unused lib",
  mptemp: "MPTEMP sloc t*6",
  mptgen: "MPTGEN stloc num tstrt tinc",
  mptres: "MPTRES lab mat",
  mpwrite: "MPWRITE fname:file ext:file unused lib mat",
  msave: "MSAVE value*19",
  msg: "*MSG lab values*8",
  mshape: "MSHAPE key dimension",
  mshkey: "MSHKEY key",
  mshmid: "MSHMID key",
  mshpattern: "MSHPATTERN key",
  mwrite: "*MWRITE parr fname:file ext:file unused label n1 n2 n3",
  mxpand: "MXPAND nmode freqb freqe elcalc signif msupkey modeselmethod engcalc",
  n: "N node x y z thxy thyz thzx",
  nall: "NALL",
  nang: "NANG node x1 x2 x3 y1 y2 y3 z1 z2 z3",
  nblock: "NBLOCK counts*6",
  ncnv: "NCNV value*19",
  ndele: "NDELE node1 node2 ninc",
  ndist: "NDIST nd1 nd2",
  neqit: "NEQIT neqit forcekey",
  nforce: "NFORCE item",
  ngen: "NGEN itime inc node1 node2 ninc dx dy dz space",
  nkpt: "NKPT node npt",
  nldiag: "NLDIAG value*19",
  nlgeom: "NLGEOM key",
  nlhist: "NLHIST value*19",
  nlist: "NLIST first last inc layout*8",
  nlog: "NLOG ir ia ib ic name unused*2 facta factb factc",
  nmodif: "NMODIF node x y z thxy thyz thzx",
  noerase: "/NOERASE",
  nooffset: "NOOFFSET label",
  nopr: "/NOPR",
  normal: "/NORMAL wn key",
  nplot: "NPLOT knum",
  nprint: "NPRINT n",
  nread: "NREAD fname:file ext:file unused",
  nrlsum: "NRLSUM signif label td forcetype",
  nropt: "NROPT value*19",
  nrotat: "NROTAT node1 node2 ninc",
  nscale: "NSCALE inc node1 node2 ninc rx ry rz",
  nsel: "NSEL type item comp vmin vmax vinc kabs",
  nsla: "NSLA type nkey",
  nsle: "NSLE type nodetype num",
  nslk: "NSLK type nkey",
  nsll: "NSLL type nkey",
  nslv: "NSLV type nkey",
  nsol: "NSOL nvar node item comp name sector",
  nsort: "NSORT item comp order kabs numb sel",
  nstore: "NSTORE tinc",
  nsubst: "NSUBST nsbstp nsbmx nsbmn carry",
  nsym: "NSYM ncomp inc node1 node2 ninc",
  number: "/NUMBER nkey",
  numcmp: "NUMCMP label",
  numexp: "NUMEXP num begrng endrng elcalc",
  nummrg: "NUMMRG label toler gtoler action switch",
  numoff: "NUMOFF label value kref",
  numstr: "NUMSTR label value",
  numvar: "NUMVAR nv",
  nusort: "NUSORT",
  nwpave: "NWPAVE n*9",
  nwplan: "NWPLAN wn point*3",
  nwrite: "NWRITE fname:file ext:file unused kappnd",
  omega: "OMEGA omegx omegy omegz kspin",
  opncontrol: "OPNCONTROL value*19",
  outgeom: "OUTGEOM value*19",
  outpr: "OUTPR value*19",
  output: "/OUTPUT fname:file ext:file unused loc",
  outres: "OUTRES item freq cname more*3",
  padele: "PADELE delopt",
  paget: "PAGET parray popt",
  paput: "PAPUT parray popt",
  paresu: "PARESU lab fname:file ext:file",
  parres: "PARRES lab fname:file ext:file",
  parsav: "PARSAV lab fname:file ext:file",
  pasave: "PASAVE lab fname:file ext:file",
  path: "PATH name npts nsets ndiv",
  pcalc: "PCALC oper labr lab1 lab2 fact1 fact2 const",
  pcgopt: "PCGOPT value*19",
  pcirc: "PCIRC rad1 rad2 theta1 theta2",
  pcircle: "/PCIRCLE xcentr ycentr xlrad",
  pcross: "PCROSS labxr labyr labzr lab*6",
  pdef: "PDEF lab item comp avglab",
  pdot: "PDOT labr lab*6",
  perturb: "PERTURB type matkey contkey loadcontrol",
  pivcheck: "PIVCHECK value*19",
  plcplx: "PLCPLX key",
  pldisp: "PLDISP kund",
  plesol: "PLESOL item comp kund fact avg",
  pletab: "PLETAB itlab avglab",
  plnsol: "PLNSOL item comp kund fact fileid avg datakey",
  plopts: "/PLOPTS label key",
  plpath: "PLPATH lab*6",
  plsect: "PLSECT item comp rho kbr kbr3d",
  pltime: "PLTIME tmin tmax",
  plvar: "PLVAR nvar*10",
  plvect: "PLVECT item lab2 lab3 labp mode loc edge kund",
  pmap: "PMAP form discon",
  pnum: "/PNUM label key",
  poly: "POLY unused",
  polygon: "/POLYGON nvert x1 y1 x2 y2 x3 y3 x4 y4",
  post1: "/POST1",
  post26: "/POST26",
  ppath: "PPATH point node x y z cs",
  prange: "PRANGE range*4",
  prcplx: "PRCPLX key",
  pread: "*PREAD par count",
  pred: "PRED sskey unused lskey",
  prenergy: "PRENERGY energytype cname*6",
  prep7: "/PREP7",
  prerr: "PRERR",
  presol: "PRESOL item comp",
  pretab: "PRETAB lab*9",
  prism: "PRISM z1 z2",
  prnld: "PRNLD lab tol item",
  prnsol: "PRNSOL item comp unused*3 avg datakey",
  prod: "PROD ir ia ib ic name unused*2 facta factb factc",
  prpath: "PRPATH lab*6",
  prrfor: "PRRFOR lab",
  prrsol: "PRRSOL lab",
  prsect: "PRSECT rho kbr kbr3d",
  prtime: "PRTIME tmin tmax",
  prvar: "PRVAR nvar*10",
  prvect: "PRVECT item",
  pscontrol: "PSCONTROL value*19",
  psearch: "/PSEARCH pname:file",
  psel: "PSEL type pname*10",
  psmesh: "PSMESH secid name:file p0 egroup num kcn kdir value ndplane pstol pstype ecomp ncomp",
  pstres: "PSTRES key",
  ptxy: "PTXY xy*8",
  pvect: "PVECT oper lab*3",
  python: "*PYTHON",
  qrdopt: "QRDOPT value*19",
  quit: "/QUIT",
  quot: "QUOT ir ia ib ic name unused*2 facta factb factc",
  r: "R nset r*6",
  rappnd: "RAPPND lstep time",
  rate: "RATE option unused",
  ratio: "/RATIO wn ratox ratoy",
  rbe3: "RBE3 independ dof depend wtfact",
  rdele: "RDELE nset1 nset2 ninc lchk",
  real: "REAL nset",
  realvar: "REALVAR ir ia ib ic name unused*2 facta factb factc",
  rectng: "RECTNG x1 x2 y1 y2",
  rename: "/RENAME fname1:file ext1:file unused1 fname2:file ext2:file unused2 distkey",
  repeat: "*REPEAT ntot increments*19",
  replot: "/REPLOT label",
  rescontrol: "RESCONTROL action ldstep frequency maxfiles unused maxtotalfiles filetype",
  reset: "RESET",
  resp: "RESP ir lftab ldtab spectype dampratio dtime tmin tmax inputtype",
  resume: "RESUME fname:file ext:file unused nopar knoplot",
  resvec: "RESVEC keyvect unused*3 keyresp",
  return: "*RETURN level",
  rforce: "RFORCE nvar node item comp name",
  rigid: "RIGID value*19",
  rigresp: "RIGRESP option method val1 val2",
  rlblock: "RLBLOCK counts*6",
  rlist: "RLIST layout*8",
  rmdir: "/RMDIR dir:file",
  rmodif: "RMODIF nset stloc v*6",
  rmore: "RMORE r*6",
  rock: "ROCK cgx cgy cgz omx omy omz",
  rose: "ROSE signif label td forcetype",
  rpoly: "RPOLY nsides lside majrad minrad",
  rpr4: "RPR4 nsides xcenter ycenter radius theta depth",
  rprism: "RPRISM z1 z2 nsides lside majrad minrad",
  rstmac: "RSTMAC file1:file lstep1 sbstep1 file2:file lstep2 sbstep2 tolern maclim cname keyprint",
  rsys: "RSYS kcn",
  sabs: "SABS key",
  sadd: "SADD labr lab1 lab2 fact1 fact2 const",
  sallow: "SALLOW value*6",
  save: "SAVE fname:file ext:file unused slab",
  sbclist: "SBCLIST entity layout*2",
  sbctran: "SBCTRAN",
  sdelete: "SDELETE sfirst slast sinc knoclean lchk",
  secblock: "SECBLOCK nlayers cells",
  seccontrol: "SECCONTROL val*13",
  secdata: "SECDATA val*14",
  secnum: "SECNUM secid",
  secoffset: "SECOFFSET location offset*6",
  secread: "SECREAD fname:file ext:file unused option",
  sectype: "SECTYPE secid type subtype name:file refinekey",
  secwrite: "SECWRITE fname:file ext:file unused elemType",
  sed: "SED sedx sedy sedz cname",
  seltol: "SELTOL toler",
  set: "SET lstep sbstep fact kimg time angle nset order",
  sexp: "SEXP labr lab1 lab2 exp1 exp2",
  sf: "SF nlist lab value value2 unused meshflag",
  sfa: "SFA area lkey lab value value2",
  sfact: "SFACT type",
  sfadele: "SFADELE area lkey lab",
  sfalist: "SFALIST entity layout*2",
  sfbeam: "SFBEAM elem lkey lab vali valj val2i val2j ioffst joffst lenrat",
  sfcalc: "SFCALC labr labs labt type",
  sfcum: "SFCUM lab oper fact fact2",
  sfdele: "SFDELE nlist lab",
  sfe: "SFE elem lkey lab kval value1 value2 value3 value4 meshflag",
  sfeblock: "SFEBLOCK width lab counts*6",
  sfedele: "SFEDELE elem lkey lab lcomp",
  sfelist: "SFELIST layout*8",
  sffun: "SFFUN lab par par2",
  sfgrad: "SFGRAD lab slkcn sldir slzer slope",
  sfl: "SFL line lab vali valj val2i val2j",
  sfldele: "SFLDELE entity lab",
  sflist: "SFLIST layout*8",
  sfllist: "SFLLIST entity layout*2",
  sfscale: "SFSCALE lab fact fact2",
  sftran: "SFTRAN",
  shell: "SHELL loc",
  show: "/SHOW fname option vect ncpl",
  shpp: "SHPP lab value*2",
  shrink: "/SHRINK ratio",
  slashdelete: "/DELETE fname:file ext:file unused distkey",
  slashdscale: "/DSCALE wn dmult",
  slasherase: "/ERASE",
  slashlarc: "/LARC xcentr ycentr xlrad angle1 angle2",
  slashline: "/LINE x1 y1 x2 y2",
  slashpspec: "/PSPEC pcolor kfill kbordr",
  slashreset: "/RESET",
  slashsolu: "/SOLU",
  slashtype: "/TYPE wn type",
  slist: "SLIST layout*8",
  sload: "SLOAD secid plnlab kinit kfd fdvalue lsload lslock",
  small: "SMALL ir ia ib ic name unused*2 facta factb factc",
  smax: "SMAX labr lab1 lab2 fact1 fact2",
  smin: "SMIN labr lab1 lab2 fact1 fact2",
  smooth: "SMOOTH vect1 vect2 datap fitpt vect3 vect4 disp",
  smrtsize: "SMRTSIZE sizlvl fac expnd trans angl angh gratio effort*4",
  smult: "SMULT labr lab1 lab2 fact1 fact2",
  solcontrol: "SOLCONTROL value*19",
  solu: "SOLU nvar item comp name",
  solve: "SOLVE action",
  sph4: "SPH4 xcenter ycenter rad1 rad2",
  sph5: "SPH5 xedge1 yedge1 xedge2 yedge2",
  sphere: "SPHERE rad1 rad2 theta1 theta2",
  spline: "SPLINE p*6 v1*3 v6*3",
  spoint: "SPOINT node x y z inertiakey",
  spopt: "SPOPT spectype nmode elcalc modereusekey",
  sqrt: "SQRT ir ia ib ic name unused*2 facta factb factc",
  sread: "*SREAD strarray fname:file ext:file unused nchar nskip nread",
  srss: "SRSS signif label td forcetype",
  sscale: "/SSCALE wn smult",
  sstif: "SSTIF key",
  ssum: "SSUM",
  stabilize: "STABILIZE value*19",
  starexit: "*EXIT",
  stargo: "*GO base",
  starlist: "*LIST fname:file ext:file",
  starset: "*SET par values*20",
  starstatus: "*STATUS par ranges*10 kpri",
  starvget: "*VGET parr entity entnum item1 it1num item2 it2num kloop",
  starvplot: "*VPLOT parx pary y2 y3 y4 y5 y6 y7 y8",
  starvput: "*VPUT parr entity entnum item1 it1num item2 it2num kloop",
  stef: "STEF value",
  stitle: "/STITLE nline title:text",
  store: "STORE lab npts more*4",
  subopt: "SUBOPT value*19",
  subset: "SUBSET lstep sbstep fact kimg time angle nset order",
  sucalc: "SUCALC rsetname lab1 oper lab2 fact1 fact2 const",
  sucr: "SUCR surfname surftype nrefine radius unused*2 tolout",
  sudel: "SUDEL surfname",
  sueval: "SUEVAL parm lab1 oper",
  suget: "SUGET surfname rsetname parm geom",
  sumap: "SUMAP rsetname item comp",
  sumtype: "SUMTYPE label",
  supr: "SUPR surfname rsetname",
  suresu: "SURESU unused fname:file fext:file",
  susave: "SUSAVE lab fname:file fext:file",
  susel: "SUSEL type name*8",
  suvect: "SUVECT rsetname lab1 oper lab2 offset",
  sv: "SV damp sv*9",
  svtyp: "SVTYP ksv fact keyinterp",
  syp: "/SYP string:text",
  sys: "/SYS string:text",
  tallow: "TALLOW value*6",
  taxis: "*TAXIS parmloc naxis values*10",
  tb: "TB lab matid ntemp npts tbopt unused funcname",
  tbcopy: "TBCOPY lab matf matt",
  tbdata: "TBDATA stloc c*6 more*12",
  tbdele: "TBDELE lab mat1 mat2 inc tbopt",
  tbfield: "TBFIELD type value",
  tbin: "TBIN oper par*4",
  tblist: "TBLIST layout*8",
  tbpt: "TBPT oper x*12",
  tbtemp: "TBTEMP temp kmod",
  thexpand: "THEXPAND key",
  thopt: "THOPT value*19",
  time: "TIME time",
  timerange: "TIMERANGE tmin tmax",
  timint: "TIMINT key lab",
  tintp: "TINTP gamma alpha delta theta oslm tol unused*2 avsmooth alphaf alpham",
  title: "/TITLE title:text",
  tlabel: "/TLABEL xloc yloc text:text",
  toffst: "TOFFST value",
  toper: "*TOPER parr par1 oper par2 fact1 fact2 con1",
  torus: "TORUS rad1 rad2 rad3 theta1 theta2",
  transfer: "TRANSFER kcnto inc node1 node2 ninc",
  tread: "*TREAD par fname:file ext:file unused nskip",
  tref: "TREF tref",
  triad: "/TRIAD lab",
  trnopt: "TRNOPT method maxmode initialacc minmode mcfwrite tintopt vaout dmpsfreq engcalc mckey",
  tshap: "TSHAP shape",
  tspec: "/TSPEC tcolor tsize txthic pangle iangle",
  tsres: "TSRES array",
  tunif: "TUNIF temp",
  tvar: "TVAR key",
  type: "TYPE itype",
  uimp: "UIMP mat lab*3 val*3",
  ulib: "*ULIB fname:file ext:file",
  units: "/UNITS label factor*8",
  upcoord: "UPCOORD factor key",
  upgeom: "UPGEOM factor lstep sbstep fname:file ext:file unused upesys",
  use: "*USE name:file args*19",
  user: "/USER wn",
  usrcal: "USRCAL rnam*9",
  usrdof: "USRDOF action dof*10",
  usrelem: "USRELEM nnodes ndim keyshape nreal nsavevars nrsltvar keyansmat nintpnts kestress keysym",
  v: "V p*8",
  va: "VA a*10",
  vabs: "*VABS keys*4",
  vadd: "VADD n*9",
  vardel: "VARDEL nvar",
  varnam: "VARNAM ir name",
  vatt: "VATT mat real type esys secnum",
  vclear: "VCLEAR n1 n2 ninc",
  vcol: "*VCOL ncol1 ncol2",
  vcone: "/VCONE wn phi",
  vcross: "VCROSS labxr labyr labzr lab*6",
  vcum: "*VCUM key",
  vdele: "VDELE n1 n2 ninc kswp",
  vdot: "VDOT labr lab*6",
  vdrag: "VDRAG n*6 nlp*6",
  veorient: "VEORIENT vnum option value1 value2",
  verify: "/VERIFY fname:file key",
  vext: "VEXT n1 n2 ninc dx dy dz rx ry rz",
  vfact: "*VFACT factors*4",
  vfill: "*VFILL parr func constants*18",
  vfun: "*VFUN parr func par1 con1 con2 con3",
  vgen: "VGEN itime n1 n2 ninc dx dy dz kinc noelem imove",
  vget: "VGET par ir tstrt kcplx",
  vglue: "VGLUE n*9",
  view: "/VIEW wn xv yv zv",
  vinp: "VINP n*9",
  vinv: "VINV n*9",
  vitrp: "*VITRP parr part pari parj park",
  vlen: "*VLEN nrow ninc",
  vlist: "VLIST n1 n2 ninc lab",
  vlscale: "VLSCALE n1 n2 ninc rx ry rz kinc noelem imove",
  vmask: "*VMASK par",
  vmesh: "VMESH n1 n2 ninc",
  voffst: "VOFFST narea dist kinc",
  voper: "*VOPER parr par1 oper par2 con1 con2",
  vovlap: "VOVLAP n*9",
  vplot: "VPLOT nv1 nv2 ninc degen scale",
  vptn: "VPTN n*9",
  vput: "VPUT par ir tstrt kcplx name",
  vread: "*VREAD parr fname:file ext:file unused label n1 n2 n3 nskip",
  vrotat: "VROTAT n*6 pax1 pax2 arc nseg",
  vsba: "VSBA n1 n2 sepo keep1 keep2",
  vsbv: "VSBV n1 n2 sepo keep1 keep2",
  vsbw: "VSBW n sepo keep",
  vscale: "/VSCALE wn vratio key",
  vscfun: "*VSCFUN parr func par1",
  vsel: "VSEL type item comp vmin vmax vinc kswp",
  vsla: "VSLA type vlkey",
  vstat: "*VSTAT",
  vsum: "VSUM lab",
  vsweep: "VSWEEP vnum srca trga lsmo",
  vsymm: "VSYMM ncomp n1 n2 ninc kinc noelem imove",
  vtran: "VTRAN kcnto n1 n2 ninc kinc noelem imove",
  vup: "/VUP wn label",
  vwrite: "*VWRITE pars*19",
  waves: "WAVES value*19",
  window: "/WINDOW wn xmin xmax ymin ymax ncopy",
  wpave: "WPAVE xyz*9",
  wpcsys: "WPCSYS wn kcn",
  wplane: "WPLANE wn xyz*9",
  wpoffs: "WPOFFS xoff yoff zoff",
  wprota: "WPROTA thxy thyz thzx",
  wpstyl: "WPSTYL snap grid*4 wpctyp display*3",
  wsort: "WSORT value*19",
  xrange: "/XRANGE xmin xmax",
  xvar: "XVAR n",
  yrange: "/YRANGE ymin ymax num",
};
