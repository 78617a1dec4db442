import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { type CoordinateSystem, emptyProperties, type Properties } from "../data/properties.js";
import { Components, type EntityKind } from "./components.js";
import { coordinateSystem } from "./coordinates.js";
import type { BaseState, ModalBasis, Superposed } from "./dynamics.js";
import { type ElementAttributes, ElementTable, type SavedElements } from "./elements.js";
import { type InitialStateColumns, InitialStateTable } from "./initial-state.js";
import { Loads, type SavedLoads } from "./loads.js";
import { type NodeColumns, NodeTable } from "./nodes.js";
import type { Parameter } from "./parameters.js";
import type {
  AnalysisSettings,
  ConstraintEquation,
  Coupling,
  LoadStep,
  Resumed,
  Solved,
  Unsupported,
} from "./settings.js";
import { emptySolidModel, type SolidModel } from "./solid-model.js";

export type Snippet = Schemas["Snippet"];

/** The parts of a model that are plain data. A part added here needs only its default in `defaultData`. */
export interface ModelData {
  title: string;
  jobName: string;
  /** The /UNITS label. It labels results and converts nothing. */
  unitSystem?: string;
  properties: Properties;
  parameters: Map<string, Parameter>;
  couplings: Map<number, Coupling>;
  equations: Map<number, ConstraintEquation>;
  /** The names of the tables that real constants stand for, by "set,position". */
  realTables?: Record<string, string>;
  /** The names that USRCAL has switched on. */
  userRoutines?: string[];
  /** Those of a typed model. */
  snippets?: Snippet[];
  analysis: AnalysisSettings;
  /** The steps of a typed model. Each holds only the loads that it adds to the model's. */
  plannedSteps: LoadStep[];
  solved?: Solved;
  /** Where the next solve goes on from, after a restart. */
  resumed?: Resumed;
  /** What earlier analyses left for later ones. In MAPDL these are files, so RESUME keeps them. */
  earlier: { base?: BaseState; basis?: ModalBasis; superposed?: Superposed; loadFactors?: number[] };
  unsupported: Unsupported[];
  geometry: SolidModel;
  active: ActiveSettings;
}

/** What the next node, element or other entity takes by default. */
export interface ActiveSettings {
  coordinateSystem: number;
  attributes: ElementAttributes;
  /** NUMSTR: the lowest number that automatic numbering may give. */
  firstNumbers: Partial<Record<EntityKind, number>>;
}

export interface SavedModel {
  data: ModelData;
  nodes: NodeColumns;
  elements: SavedElements;
  components: Components["entries"];
  loads: SavedLoads;
  initialState?: InitialStateColumns;
}

const defaultData = (): ModelData => ({
  title: "",
  jobName: "file",
  properties: emptyProperties(),
  parameters: new Map(),
  couplings: new Map(),
  equations: new Map(),
  analysis: { type: "static", step: { output: [] } },
  plannedSteps: [],
  earlier: {},
  unsupported: [],
  geometry: emptySolidModel(),
  active: { coordinateSystem: 0, attributes: { type: 1, mat: 1, real: 1, section: 1, esys: 0 }, firstNumbers: {} },
});

/** The database. APDL commands, typed JSON and archives all write this one model. */
export class Model {
  readonly data: ModelData;
  readonly nodes: NodeTable;
  readonly elements: ElementTable;
  readonly components: Components;
  readonly initialState: InitialStateTable;
  loads: Loads;

  /** Takes `saved` over without copying it. */
  constructor(saved?: SavedModel) {
    this.data = { ...defaultData(), ...saved?.data };
    this.nodes = new NodeTable(saved?.nodes);
    this.elements = new ElementTable(saved?.elements);
    this.components = new Components(saved?.components);
    this.initialState = new InitialStateTable(saved?.initialState);
    this.loads = new Loads(saved?.loads);
  }

  get properties(): Properties {
    return this.data.properties;
  }

  get parameters(): Map<string, Parameter> {
    return this.data.parameters;
  }

  /** The system of CSYS, in which coordinates are given and listed. */
  get activeSystem(): CoordinateSystem {
    return coordinateSystem(this.properties, this.data.active.coordinateSystem);
  }

  /** The number that a new node or element takes when none is given. */
  nextId(kind: "node" | "element"): number {
    const table = kind === "node" ? this.nodes : this.elements;
    return Math.max(table.maxId + 1, this.data.active.firstNumbers[kind] ?? 1);
  }

  /** Defines or replaces an element whose nodes exist. A node of 0 is one left out. */
  addElement(id: number, attributes: ElementAttributes, nodes: ArrayLike<number>): number {
    for (let a = 0; a < nodes.length; a++) {
      if (nodes[a] !== 0 && this.nodes.rowOf(nodes[a]) < 0) throw unknownNode(id, nodes[a]);
    }
    return this.elements.set(id, attributes, nodes);
  }

  /** Plain data for `core/bundle`. It shares the model's memory, so encode it before the model changes. */
  save(): SavedModel {
    return {
      data: this.data,
      nodes: this.nodes.save(),
      elements: this.elements.save(),
      components: this.components.entries,
      loads: this.loads.save(),
      initialState: this.initialState.usedColumns(),
    };
  }
}

export const unknownNode = (element: number, node: number) =>
  new GussetError("node_unknown", {
    message: `Element ${element} uses node ${node}, which is not defined.`,
    remedy: `Define node ${node} before the element, or correct the element's nodes.`,
    details: { element, node },
  });
