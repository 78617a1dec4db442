import { type Topology, topologyOf } from "../../../core/data/element-kinds.js";
import { notSupported } from "../../../core/errors.js";
import { type Dof, isTemperature } from "../../data/dofs.js";
import type { ResolvedShape } from "../../data/element-library.js";
import { elementName, keyoptOf, requireElementType } from "../../elements/catalogue.js";
import type { ElementSetup, Formulation } from "../../elements/element-type.js";
import { misshapenElement } from "../../elements/errors.js";
import { loadFaces } from "../../elements/faces.js";
import { dead, reborn } from "../../elements/kernels/life.js";
import { definitionAt } from "../../elements/topology.js";
import { orientationOf, thicknessesOf } from "../../elements/user/user-properties.js";
import { isNonlinear } from "../../materials/laws/choose-law.js";
import { MaterialProperties } from "../../materials/material.js";
import { coordinateSystem } from "../../model/coordinates.js";
import { familyOf } from "../../model/element-forms.js";
import { Life } from "../../model/elements.js";
import type { Model } from "../../model/model.js";
import { CONTACT_REALS, TABULAR } from "../../model/real-constants.js";
import { shapeOfKind } from "../../shapes/index.js";
import { aboutState, type LoadedState } from "./about-state.js";

/** Elements alike in type, attributes and shape, which share one formulation. */
export interface ElementGroup {
  readonly name: string;
  readonly formulation: Formulation;
  readonly topology: Topology;
  readonly dofs: readonly Dof[];
  /** Where its nodes stand in MAPDL's list: those of the shape, then any others that carry unknowns. */
  readonly positions: readonly number[];
  /** Its number of unknowns. */
  readonly size: number;
  readonly material: MaterialProperties;
  /** Those of its layers, or else its own. */
  readonly materials: readonly MaterialProperties[];
}

export interface Idealisation {
  /** Leaves out thermal strain and preloads, for an analysis of changes from a state. */
  readonly unstrained?: boolean;
  /** Holds gaps and sliders as they are at rest. */
  readonly linear?: boolean;
  readonly largeDeflection?: boolean;
  /** The state that small motions are about, where it is not linear. No other thread can be told of it. */
  readonly about?: LoadedState;
}

/** The group of which the element at `row` is the first; undefined for a type that takes no part in a solve. */
export function formGroup(
  model: Model,
  row: number,
  resolved: ResolvedShape,
  how: Idealisation,
  ofPair?: readonly Dof[],
): ElementGroup | undefined {
  const definition = definitionAt(model, row);
  const type = requireElementType(definition);
  const dofs = ofPair ?? type.dofs(keyoptOf(definition));
  const isContact = familyOf(definition) === "contact";
  const life = model.elements.columns.life[row];
  if (dofs.length === 0 || (isContact && life === Life.dead)) return undefined;
  const tabular = model.properties.realSets
    .get(model.elements.columns.real[row])
    ?.findIndex((value, k) => value === TABULAR && !(isContact && k + 1 === CONTACT_REALS.TCC));
  if (tabular !== undefined && tabular >= 0)
    throw notSupported("A table as a real constant other than TCC", "Give a number.");
  const setup = setupOf(model, row, resolved, dofs, how);
  const { name, topology, material, section } = setup;
  if (/^(BEAM|PIPE|LINK)/.test(name) && resolved.positions.length < 2) {
    throw misshapenElement({ id: model.elements.columns.ids[row] }, "has only one node", "Give it both of its ends.");
  }
  const layers = /^(SHELL|SOLSH)/.test(name) ? (section?.layers ?? []) : [];
  const ofLayers = layers.map((layer) => (layer.material ? setup.materialNumbered(layer.material) : material));
  const materials = ofLayers.length > 0 ? ofLayers : [material];
  const linear = type.formulate(
    life === Life.dead ? setupOf(model, row, resolved, dofs, { unstrained: true, linear: true }) : setup,
  );
  const positions = [...resolved.positions, ...(linear.extraPositions ?? [])];
  const size = positions.length * dofs.length;
  const { deadStiffness = DEAD_STIFFNESS } = model.data.analysis;
  let formulation =
    life === Life.dead ? dead(linear, deadStiffness, setup.linear) : formFor(linear, setup, dofs, materials);
  if (life === Life.reborn && !setup.linear && !isContact)
    formulation = reborn(formulation, dofs, size, setup.largeDeflection);
  if (how.about) formulation = aboutState(formulation, how.about, materials);
  return { name, formulation, topology, dofs, positions, size, material, materials };
}

/** The linear formulation, or the nonlinear one where the analysis or the material calls for it. */
function formFor(linear: Formulation, setup: ElementSetup, dofs: readonly Dof[], materials: MaterialProperties[]) {
  const { largeDeflection, hasInitialState, name } = setup;
  if (setup.linear || !(largeDeflection || hasInitialState || materials.some(isNonlinear))) return linear;
  if (linear.nonlinearForm) return linear.nonlinearForm();
  if (!largeDeflection || linear.inNodalAxes || dofs.every(isTemperature) || linear.nonlinear) return linear;
  throw notSupported(`Large deflection of ${name}`, "Use a stiff beam or link in its place, or switch NLGEOM off.");
}

/** MAPDL's default for ESTIF. */
const DEAD_STIFFNESS = 1e-6;

/** MAPDL's default, in Btu / (h in² °R⁴). */
const STEFAN_BOLTZMANN = 0.119e-10;

function setupOf(
  model: Model,
  row: number,
  resolved: ResolvedShape,
  dofs: readonly Dof[],
  { unstrained, linear = false, largeDeflection = false }: Idealisation,
): ElementSetup {
  const { properties } = model;
  const definition = definitionAt(model, row);
  const { mat, real, section, esys } = model.elements.attributesAt(row);
  const constants = properties.realSets.get(real);
  const materialNumbered = (id: number) =>
    new MaterialProperties(id, properties.materials.get(id), model.loads.global.referenceTemperature, !unstrained);
  const { temperatureOffset = 0, stefanBoltzmann = STEFAN_BOLTZMANN } = model.data.analysis;
  const system = esys === 0 ? undefined : coordinateSystem(properties, esys);
  return {
    name: elementName(definition.number),
    keyopt: keyoptOf(definition),
    dofs,
    kind: resolved.kind,
    topology: topologyOf(resolved.kind),
    shape: shapeOfKind(resolved.kind),
    positions: resolved.positions,
    faces: loadFaces(definition, resolved, model.elements.nodesAt(row)),
    material: materialNumbered(mat),
    materialNumbered,
    real: (k) => constants?.[k - 1] || 0,
    preload: (k) => (unstrained ? 0 : constants?.[k - 1] || 0),
    realSet: { id: real, defined: constants !== undefined },
    section: properties.sections.get(section),
    sectionId: section,
    sectionNumbered: (id) => properties.sections.get(id),
    system,
    systemOf: orientationOf(model, mat, system),
    thicknessesOf: thicknessesOf(model),
    temperatureOffset,
    stefanBoltzmann,
    linear,
    largeDeflection,
    hasInitialState: !linear && (model.initialState.count > 0 || model.data.analysis.writtenState !== undefined),
  };
}
