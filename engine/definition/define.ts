import type { Schemas } from "../../core/contract.js";
import { coordinateSystem } from "../model/coordinates.js";
import type { Model } from "../model/model.js";
import { rotateNodes } from "../model/node-generation.js";
import { defineAnalysis } from "./analysis.js";
import { defineConnection } from "./connections.js";
import { defineSelection, idsOf } from "./entities.js";
import { defineGeometry, type Surroundings } from "./geometry.js";
import { defineInitialConditions } from "./initial-conditions.js";
import { defineInitialStates } from "./initial-states.js";
import { defineLoads } from "./loads.js";
import { defineElements, defineNodes } from "./mesh.js";
import { defineMeshFile } from "./mesh-file.js";
import { checkName, type Names, NameTable } from "./names.js";
import { parameterFrom } from "./parameters.js";
import { atPath, eachAt } from "./paths.js";
import { defineCoordinateSystem, defineMaterial } from "./properties.js";
import { defineSection } from "./sections.js";
import { planSteps } from "./steps.js";

export type ModelDefinition = Schemas["ModelDefinition"];

/** Lower numbers belong to the global systems and the working plane. */
const FIRST_LOCAL_SYSTEM = 11;

function defineProperties(model: Model, definition: ModelDefinition, root: string): Names {
  const names: Names = {
    materials: new NameTable("material"),
    sections: new NameTable("section"),
    coordinateSystems: new NameTable("coordinate system", FIRST_LOCAL_SYSTEM),
  };
  for (const [name, value] of Object.entries(definition.parameters ?? {})) {
    const path = `${root}.parameters.${name}`;
    atPath(path, () => checkName("parameter", name.toUpperCase()));
    model.parameters.set(name.toUpperCase(), parameterFrom(value, path));
  }
  eachAt(`${root}.coordinateSystems`, definition.coordinateSystems, (system) =>
    defineCoordinateSystem(model, names.coordinateSystems.add(system.name), system),
  );
  eachAt(`${root}.materials`, definition.materials, (material, path) =>
    defineMaterial(model, names.materials.add(material.name), material, path),
  );
  eachAt(`${root}.sections`, definition.sections, (section, path) =>
    defineSection(model, names.sections.add(section.name), section, names, path),
  );
  return names;
}

/** Writes a definition that meets the contract's schema into an empty model. */
export function defineModel(model: Model, definition: ModelDefinition, surroundings: Surroundings, root: string): void {
  const { title = "", units, nodes, analysis = {}, snippets, userRoutines } = definition;
  Object.assign(model.data, { title, unitSystem: units, snippets, userRoutines });
  const names = defineProperties(model, definition, root);
  if (definition.mesh) defineMeshFile(model, definition.mesh, names, surroundings, `${root}.mesh`);
  if (nodes) defineNodes(model, nodes, `${root}.nodes`);
  eachAt(`${root}.elements`, definition.elements, (block, path) => defineElements(model, block, names, path));
  if (definition.geometry) defineGeometry(model, definition.geometry, names, surroundings, `${root}.geometry`);
  eachAt(`${root}.selections`, definition.selections, (selection, path) => defineSelection(model, selection, path));
  eachAt(`${root}.nodalAxes`, definition.nodalAxes, (axes, path) => {
    const system = coordinateSystem(model.properties, names.coordinateSystems.numberOf(axes.coordinateSystem));
    rotateNodes(model, idsOf(model, "node", axes.nodes, `${path}.nodes`), system);
  });
  eachAt(`${root}.connections`, definition.connections, (connection, path) =>
    defineConnection(model, connection, path),
  );
  defineAnalysis(model, analysis, `${root}.analysis`);
  defineInitialConditions(model, definition.initialConditions, `${root}.initialConditions`);
  defineInitialStates(model, definition.initialStates, names, `${root}.initialStates`);
  defineLoads(model, model.loads, definition, root);
  planSteps(model, definition, `${root}.steps`);
}
