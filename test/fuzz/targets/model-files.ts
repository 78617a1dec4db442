import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { csvTable } from "../../../api/studies/csv-table.js";
import { pick, textEdits, withTextEdits, withWordEdits, wordEdits } from "../damage.js";
import { lazy } from "../outcome.js";
import { inFolder, MODEL, sessionAfter, sessionIn, settings } from "../sessions.js";

/** Reads the file as an upload is read, and then walks all of the model by writing it out. */
function readAs(name, content, folder) {
  writeFileSync(join(folder, name), content);
  const session = sessionIn(folder);
  session.read(name, settings());
  session.run("/PREP7\nCDWRITE,DB,out,cdb", settings());
}

const archive = lazy(() =>
  inFolder((folder) => {
    sessionAfter(`${MODEL}\n/PREP7\nCDWRITE,DB,good,cdb`, folder);
    return readFileSync(join(folder, "good.cdb"), "utf8");
  }),
);

export const cdb = {
  input: textEdits,
  run: (edits, folder) => readAs("in.cdb", withTextEdits(archive(), edits), folder),
};

const CORNERS = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]; // prettier-ignore
const NAMES = '$PhysicalNames\n2\n2 1 "base"\n3 2 "body"\n$EndPhysicalNames\n';

const GMSH_2 = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${NAMES}$Nodes\n4
${CORNERS.map((at, k) => [k + 1, ...at].join(" ")).join("\n")}
$EndNodes\n$Elements\n2\n1 2 2 1 1 1 2 3\n2 4 2 2 1 1 2 3 4\n$EndElements\n`;

/** One tetrahedron and its base. The arguments write ints, sizes and reals. */
const gmsh4 = (isBinary, i, s, r) => [
  `$MeshFormat\n4.1 ${Number(isBinary)} 8\n`, isBinary ? i(1) : "", `\n$EndMeshFormat\n${NAMES}$Entities\n`,
  s(0, 0, 1, 1), i(1), r(0, 0, 0, 1, 1, 0), s(1), i(1), s(0), i(1), r(0, 0, 0, 1, 1, 1), s(1), i(2), s(1), i(1),
  "\n$EndEntities\n$Nodes\n", s(1, 4, 1, 4), i(3, 1, 0), s(4, 1, 2, 3, 4), r(...CORNERS.flat()),
  "\n$EndNodes\n$Elements\n", s(2, 2, 1, 2), i(2, 1, 2), s(1, 1, 1, 2, 3), i(3, 1, 4), s(1, 2, 1, 2, 3, 4), "\n$EndElements\n",
]; // prettier-ignore

const inWords = (...values) => `${values.join(" ")}\n`;
const GMSH_4 = gmsh4(false, inWords, inWords, inWords).join("");
const packed =
  (Type, convert = Number) =>
  (...values) =>
    Buffer.from(Type.from(values, convert).buffer);
const GMSH_BINARY = Buffer.concat(
  gmsh4(true, packed(Int32Array), packed(BigUint64Array, BigInt), packed(Float64Array)).map((piece) =>
    Buffer.from(piece),
  ),
);

export const gmsh = {
  input: fc.oneof(fc.tuple(pick(2, 4), textEdits), fc.tuple(fc.constant("binary"), wordEdits)),
  run([form, edits], folder) {
    const content =
      form === "binary" ? withWordEdits(GMSH_BINARY, edits) : withTextEdits(form === 2 ? GMSH_2 : GMSH_4, edits);
    readAs("in.msh", content, folder);
  },
};

const ABAQUS = `*Heading\n*Part, name=P\n*Node, nset=every
${CORNERS.map((at, k) => [k + 1, ...at].join(", ")).join("\n")}
*Element, type=C3D4, elset=body\n1, 1, 2,\n3, 4\n*Element, type=S3\n2, 1, 2, 3\n*Element, type=B31\n3, 1, 4
*Nset, nset=few, generate\n1, 3, 1\n*Elset, elset=both\nbody, 2\n*Nset, nset=of, elset=both\n*End Part
*Instance, name=I, part=P\n0, 0, 0\n*Surface, name=side, type=ELEMENT\nI.body, S1\n2, SPOS
*Surface, name=tip, type=NODE\nfew\n*Include, input=more.inp\n*Step\n`;

export const abaqus = {
  input: textEdits,
  run(edits, folder) {
    writeFileSync(join(folder, "more.inp"), "*Node\n9, 2, 2, 2\n");
    readAs("in.inp", withTextEdits(ABAQUS, edits), folder);
  },
};

export const studyTables = {
  input: fc.tuple(pick('case,a,b\n"x, y",1.5,2\nz,3,4\n', "sep=;\r\ncase;a;b\r\nx;1,5;two\r\n"), textEdits),
  run: ([text, edits]) => csvTable(withTextEdits(text, edits), (name) => name === "case", 100),
};
