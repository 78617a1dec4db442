// Fields side by side, with a row for each set and node or element.
import type { Field } from "../../core/data/index.js";
import { unitOf } from "../../core/units/systems.js";
import type { ResultSource } from "../data/result-source.js";
import { gridData, gridOf, type NamedField } from "../formats/vtk/index.js";
import { invalidOption } from "../post/errors.js";
import { exportedFields, exportedMesh, exportedSets, type ExportOptions } from "./contents.js";

const COMPONENT_NAMES: Readonly<Record<number, readonly string[]>> = {
  1: [""],
  3: ["_X", "_Y", "_Z"],
  6: ["_XX", "_YY", "_ZZ", "_XY", "_YZ", "_XZ"],
};

const withUnit = (name: string, unit = "") => (unit === "" ? name : `${name} [${unit}]`);

function checkLocation([name, field]: NamedField, location: string): void {
  if (field.location === location) return;
  throw invalidOption(`${name} belongs to elements, and the table's rows are nodes.`, "Give the location Elemental.");
}

export function resultTable(source: ResultSource, options: ExportOptions) {
  const { location = "Nodal" } = options;
  const sets = exportedSets(source, options);
  const mesh = exportedMesh(source, options);
  const atNodes = location === "Nodal";
  if (!atNodes && mesh.elementCount === 0) {
    throw invalidOption("There are no elements to give rows for.", "Choose a selection of elements.");
  }
  const grid = gridOf(mesh, { elements: !atNodes });
  const ids = atNodes ? mesh.nodeIds : grid.elements.map((element) => mesh.elementIds[element]);
  const rows = ids.length;
  const [setIds, entityIds] = [0, 1].map(() => new Int32Array(rows * sets.length));
  const times = new Float64Array(rows * sets.length);
  const reals = new Map<string, Float64Array>();

  const put = (first: number, name: string, unit: string, width: number, values: ArrayLike<number>) => {
    for (let c = 0; c < width; c++) {
      const heading = withUnit(name + (COMPONENT_NAMES[width]?.[c] ?? `_${c + 1}`), unit);
      const column = reals.get(heading) ?? new Float64Array(times.length).fill(NaN);
      reals.set(heading, column);
      for (let row = 0; row < rows; row++) column[first + row] = values[row * width + c];
    }
  };

  sets.forEach(({ id, time }, index) => {
    const first = index * rows;
    setIds.fill(id, first, first + rows);
    times.fill(time, first, first + rows);
    entityIds.set(ids, first);
    if (atNodes) put(first, "position", unitOf("length", source.header.unitSystem), 3, mesh.coordinates);
    for (const field of exportedFields(source, id, options)) {
      checkLocation(field, location);
      const [, ...arrays] = gridData(mesh, grid, [field])[atNodes ? "pointData" : "cellData"];
      const { unit } = field[1] as Field;
      for (const { name, componentCount, values } of arrays) put(first, name, unit, componentCount, values);
    }
  });

  const columns = [
    { name: "set", values: setIds },
    { name: "time", values: times },
    { name: atNodes ? "node" : "element", values: entityIds },
    ...Array.from(reals, ([name, values]) => ({ name, values })),
  ];
  return { columns, facts: { title: source.header.title, analysis: source.header.analysis, location } };
}
