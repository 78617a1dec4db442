// Load steps that are solved one after another into one result.
import type { Workspace } from "../base/workspace.js";
import { isTemperature } from "../data/dofs.js";
import type { ResultRef, ResultStore, ResultWriter } from "../data/result-store.js";
import { Loads, type SavedLoads } from "../model/loads.js";
import type { Model, SavedModel } from "../model/model.js";
import type { LoadStep, Resumed, SolutionState, StepSettings } from "../model/settings.js";
import { namingOpenContact } from "./contact/open-pairs.js";
import { Hooks, type HookSurroundings } from "./hooks.js";
import { withBoltLoads } from "./loads/bolt-loads.js";
import { checkLoads } from "./loads/check-loads.js";
import { withFixedValues } from "./loads/fixed-in-place.js";
import { StepLoads } from "./loads/load-step.js";
import { loadsPartWay, startingLoads } from "./loads/part-way.js";
import { storedSolutions } from "./modal/stiffening.js";
import { loadGroupsOf } from "./output/load-groups.js";
import { openResult, stillThere } from "./output/result-opening.js";
import { fractionOf, type Procedure, type SolveContext, type Step, type StepSummary } from "./procedure.js";
import { marches } from "./procedures.js";
import { Checkpoints } from "./restart/checkpoints.js";
import { RestartFiles } from "./restart/restart-files.js";
import { LinearSolver } from "./solvers/linear-solver.js";
import { Structure } from "./system/structure.js";

export interface Surroundings extends HookSurroundings {
  readonly results: ResultStore;
  /** Where restart files go. Without it there are none. */
  readonly workspace?: Workspace;
}

export class SolveRun {
  readonly solver = new LinearSolver();
  readonly hooks: Hooks;
  structure!: Structure;
  /** Where the last step ended. */
  state: SolutionState | undefined;
  /** The result that it goes on with. */
  readonly continued: ResultRef | undefined;
  #within: Resumed["within"];
  /** Opened by the first set, so that a solve that fails early leaves no file. */
  #opened: ResultWriter | undefined;
  #lastSubstep = 0;
  #checkpoints: Checkpoints | undefined;

  constructor(
    private readonly model: Model,
    private readonly procedure: Procedure,
    private readonly surroundings: Surroundings,
  ) {
    const { resumed, solved } = model.data;
    this.state = resumed ? resumed.state : solved?.state;
    this.continued = resumed
      ? stillThere(resumed.result, surroundings.results, surroundings.monitor)
      : solved?.state && solved.result;
    this.#within = resumed?.within;
    this.hooks = new Hooks(model, surroundings);
  }

  /** Whether its state is more than its solution. */
  get isNonlinearStructure(): boolean {
    return this.structure.isNonlinear && !this.structure.dofs.some(isTemperature);
  }

  /** Makes what was written durable. More may still be added. */
  finish(): ResultRef | undefined {
    return this.#opened?.finish() ?? this.continued;
  }

  solve(given: LoadStep): StepSummary {
    const { model, solver, hooks } = this;
    const { results, monitor } = this.surroundings;
    if (given.lives) model.elements.setLives(given.lives);
    if (!this.structure || given.lives) this.#formStructure();
    const { structure } = this;
    const planned = { ...given, loads: this.#settled(given.loads) };
    const step = this.#nextStep(new Loads(planned.loads), planned.settings);
    checkLoads(structure, step.loads.current, monitor);
    let isDescribed = false;
    const writer: SolveContext["writer"] = {
      addSet: (place, real, imaginary) => {
        const loading = { ...real.loading, loads: isDescribed ? undefined : loadGroupsOf(model, step.loads.current) };
        this.#opened ??= openResult(structure, results, this.continued);
        this.#opened.addSet(place, { ...real, loading }, imaginary);
        isDescribed = true;
        this.#lastSubstep = place.substep;
      },
    };
    const checkpoint = this.#checkpoints && this.#checkpointing(step, planned);
    const context = { structure, solver, writer, results, monitor, hooks, checkpoint };
    hooks.fire("beforeStep", { step: step.number, time: step.endTime });
    const summary = namingOpenContact(structure, () => this.procedure(step, context));
    const { motion, substep = this.#lastSubstep } = summary;
    const time = planned.settings.arcLength && marches(model) ? summary.time : step.endTime;
    const fraction = fractionOf(step, time);
    const loads = time === step.endTime ? planned.loads : loadsPartWay(step.loads, fraction);
    const state = (this.state = {
      step: step.number,
      substep,
      time,
      requestedTime: planned.settings.time,
      loads,
      motion,
    });
    this.#within = undefined;
    this.#checkpoints?.offer(step.number, { substep, from: 0, to: 1, time }, true, () =>
      this.#snapshot(planned, { state }),
    );
    hooks.fire("afterStep", { step: step.number, substep, time }, motion && { structure, solution: motion.solution });
    return { ...summary, solver: solver.takeReport() };
  }

  /** The loads that depend on where the analysis stands, as plain ones. */
  #settled(given: SavedLoads): SavedLoads {
    const { structure, state } = this;
    const step = marches(this.model) ? (state?.step ?? 0) + 1 : undefined;
    const reached = () => {
      const motion = step ? (this.#within?.motion ?? state?.motion) : undefined;
      const result = step && state && !motion ? this.finish() : undefined;
      return result ? storedSolutions(structure, this.surroundings.results, result)[0] : motion?.solution;
    };
    return withBoltLoads(structure, withFixedValues(structure, given, reached), step, reached);
  }

  #formStructure(): void {
    const { model, state } = this;
    const { analysis, jobName } = model.data;
    const { workspace } = this.surroundings;
    const linear = !marches(model);
    const expands = analysis.thermalLoads ?? (!analysis.perturbation || analysis.type === "buckling");
    const largeDeflection = !linear && analysis.largeDeflection;
    this.structure = new Structure(model, { linear, unstrained: linear && !expands, largeDeflection });
    for (const warning of this.structure.contacts?.warnings ?? []) this.surroundings.monitor.warn(warning);
    if (linear || !workspace || this.#checkpoints) return;
    this.#checkpoints = new Checkpoints(
      new RestartFiles(workspace, jobName),
      analysis.restartRules ?? [],
      this.isNonlinearStructure,
    );
    const done = state?.step ?? 0;
    this.#checkpoints.startAfter(
      this.#within ? done + 1 : done,
      this.#within?.progress.substep ?? state?.substep ?? Infinity,
    );
  }

  #checkpointing(step: Step, planned: LoadStep): SolveContext["checkpoint"] {
    const { number, startTime, loads } = step;
    let from = fractionOf(step, step.progress?.time ?? startTime);
    return (progress, motion, isFinal) => {
      const { substep, time } = progress;
      const fraction = fractionOf(step, time);
      const within = { progress, motion, fraction, stepped: loads.stepped, previous: loads.previous?.save() };
      const state = this.state && { ...this.state, motion: undefined };
      this.#checkpoints!.offer(number, { substep, from, to: fraction, time }, isFinal, () =>
        this.#snapshot(planned, { state, within }),
      );
      from = fraction;
    };
  }

  /** The model as it would be told to solve this step, and where to go on from. */
  #snapshot({ loads, settings }: LoadStep, place: Omit<Resumed, "result">): SavedModel {
    const saved = this.model.save();
    const resumed = { ...place, result: this.finish() };
    const analysis = { ...saved.data.analysis, step: settings };
    const solved = resumed.result && { result: resumed.result };
    // The steps of a typed model hold their own loads.
    const own = saved.data.plannedSteps.length > 0 ? saved.loads : loads;
    return { ...saved, loads: own, data: { ...saved.data, analysis, resumed, solved, earlier: {} } };
  }

  /** A step with no TIME of its own ends one unit after the last. By default, loads step only where inertia acts. */
  #nextStep(loads: Loads, settings: StepSettings): Step {
    const { model, state, structure } = this;
    const within = this.#within;
    const startTime = state?.time ?? 0;
    const { time, inertia = {} } = settings;
    const { type } = model.data.analysis;
    const hasInertia =
      type === "transient" && marches(model) && (inertia.structural !== false || inertia.thermal !== false);
    const startsModalTransient = type === "transient" && !marches(model) && !state;
    const endTime = time && time !== state?.requestedTime ? time : startTime + 1;
    const solution = marches(model) ? state?.motion?.solution : undefined;
    const start = within ? within.previous : state?.loads;
    return {
      number: (state?.step ?? 0) + 1,
      startTime,
      endTime: startsModalTransient ? 0 : endTime,
      settings,
      loads: new StepLoads(
        loads,
        start && startingLoads(structure, loads, start, solution),
        settings.stepped ?? hasInertia,
        Boolean(model.data.userRoutines?.length),
      ),
      motion: within?.motion ?? state?.motion,
      progress: within?.progress,
    };
  }
}
