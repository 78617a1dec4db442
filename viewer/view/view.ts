// The 3-D view with its caption, legend and labels. It shows whatever its settings say.
import type { Skin } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import { fill, html, problemOf } from "../dom.js";
import { Drawing, sizeOf } from "../scene/drawing.js";
import type { Bands } from "../scene/materials.js";
import { Stage } from "../scene/stage.js";
import { counted, hasModes, numberText, quantityText, setText, titleOf } from "../wording.js";
import { type Label, Labels } from "./labels.js";
import { legendOf, loadKey } from "./legend.js";
import { type Frame, type Loaded, Loader } from "./loader.js";
import { type Probe, probeAt, probeOfNode, probeText } from "./probe.js";
import type { Subject } from "./subject.js";
import { viewButtons } from "./view-buttons.js";

/** The largest displacement is drawn as this part of the model's size. */
const DRAWN_DISPLACEMENT = 0.06;
/** With more, the edges would hide the colours. */
const MOST_USUAL_EDGES = 60_000;
const SWING_MS = 2000;
const REST_MS = 200;
const FRAME_MS = 120;

export interface Shown {
  readonly settings: Settings;
  /** The switches whose defaults depend on what is shown. */
  readonly switches: { readonly edges: boolean; readonly extremes: boolean; readonly loads: boolean };
  readonly skin: Skin;
  readonly field?: string;
  readonly frame: Frame;
  readonly bands?: Bands;
  readonly scale: number;
  readonly probe?: Probe;
}

export interface ViewEvents {
  onSettings(settings: Settings): void;
  onShown?(shown: Shown): void;
  onProbe?(probe: Omit<Probe, "spot">): void;
}

export class View {
  readonly element: HTMLElement;
  settings: Settings = {};
  shown?: Shown;
  readonly #stage: Stage;
  readonly #loader: Loader;
  readonly #labels = new Labels();
  readonly #caption = html("header", { class: "caption" });
  readonly #keys = html("div", { class: "keys" });
  readonly #status = html("div", { class: "status", role: "status" });
  #drawing?: Drawing;
  #loading = new AbortController();
  #animation = 0;
  #resting?: ReturnType<typeof setTimeout>;
  /** A probe of a section or an isosurface, which has no node to be named by. */
  #innerProbe?: Probe;

  constructor(
    private readonly subject: Subject,
    private readonly events: ViewEvents,
  ) {
    this.#loader = new Loader(subject);
    this.#stage = new Stage({
      onRender: () => this.#placeLabels(),
      onPick: (x, y) => this.#pick(x, y),
      onTurn: (view) => events.onSettings((this.settings = { ...this.settings, view })),
    });
    const buttons = viewButtons(this.#stage, () => this.change({ up: this.settings.up === "z" ? undefined : "z" }));
    const overlays = [this.#labels.element, this.#caption, this.#keys, buttons, this.#status];
    this.element = html("div", { class: "view" }, this.#stage.element, ...overlays);
  }

  change(changes: Settings): void {
    this.show({ ...this.settings, ...changes });
    this.events.onSettings(this.settings);
  }

  show(settings: Settings): void {
    this.settings = settings;
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    this.element.setAttribute("aria-busy", "true");
    const say = (text: string) => fill(this.#status, html("p", { class: "waiting" }, text));
    say("Loading…");
    this.#loader
      .load(settings, signal, say)
      .then((loaded) => signal.aborted || this.#draw(loaded))
      .catch((error) => signal.aborted || this.#explain(error))
      .finally(() => signal.aborted || this.element.setAttribute("aria-busy", "false"));
  }

  dispose(): void {
    this.#loading.abort();
    cancelAnimationFrame(this.#animation);
    clearTimeout(this.#resting);
    this.#drawing?.dispose();
    this.#stage.dispose();
  }

  /** What was drawn before stays, under its own caption, with a way back to it. */
  #explain(error: unknown): void {
    const goBack = () => {
      this.show(this.shown?.settings ?? {});
      this.events.onSettings(this.settings);
    };
    const note = problemOf(error);
    note.append(html("button", { onclick: goBack }, this.shown ? "Undo the change" : "Show the usual view"));
    fill(this.#status, note);
  }

  #placeLabels(): void {
    const drawing = this.#drawing;
    if (!drawing) return;
    this.#labels.place(drawing.projection(this.#stage));
    // It takes a pass over the whole skin, so it waits until the view is at rest.
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => this.#labels.markHidden((spot) => drawing.hides(this.#stage, spot)), REST_MS);
  }

  #draw(loaded: Loaded): void {
    const { settings, subject } = this;
    const { skin, frames, bands, field, failure } = loaded;
    const switches = {
      edges: settings.edges ?? skin.edges.length / 2 <= MOST_USUAL_EDGES,
      extremes: settings.extremes ?? true,
      loads: settings.loads ?? !subject.result,
    };
    const scale = settings.scale ?? this.#usualScale(loaded);
    cancelAnimationFrame(this.#animation);
    this.#drawing?.dispose();
    const drawing = (this.#drawing = new Drawing(loaded, switches));
    this.#stage.present(drawing.group, {
      skin,
      view: settings.view,
      up: settings.up,
      reach: () => drawing.reach(scale),
    });
    fill(
      this.#keys,
      bands && legendOf(bands, frames.find(({ unit }) => unit)?.unit ?? ""),
      loadKey(loaded.loads, !!subject.result),
    );
    const empty = skin.nodes.length === 0 && html("p", { class: "empty" }, "There are no elements to draw.");
    fill(this.#status, failure !== undefined && problemOf(failure), empty);

    const showFrame = (frame: Frame) => {
      const probe = this.#innerProbe ?? probeOfNode(skin, frame, settings);
      this.#innerProbe = undefined;
      drawing.show(frame, scale);
      this.#describe((this.shown = { settings, switches, skin, field, frame, bands, scale, probe }));
      return this.shown;
    };
    const first = showFrame(frames[0]);
    this.events.onShown?.(first);
    this.#stage.render();
    if (!settings.play) return;

    const start = performance.now();
    const step = () => {
      const elapsed = performance.now() - start;
      const frame = frames[Math.floor(elapsed / Math.max(FRAME_MS, SWING_MS / frames.length)) % frames.length];
      if (frame !== this.shown?.frame) showFrame(frame);
      if (frames.length === 1) drawing.scale = scale * this.#swing(elapsed);
      this.#stage.render();
      this.#animation = requestAnimationFrame(step);
    };
    step();
  }

  /** A mode swings both ways. Any other shape grows from nothing. */
  #swing(elapsed: number): number {
    const wave = Math.cos((2 * Math.PI * elapsed) / SWING_MS);
    return this.subject.result?.info.analysis === "modal" ? wave : (1 + wave) / 2;
  }

  /** Real displacements that can be seen as they are are never shrunk. A mode has no real size. */
  #usualScale({ skin, frames }: Loaded): number {
    const largest = Math.max(...frames.map(({ largestDisplacement = 0 }) => largestDisplacement));
    if (largest === 0 || !this.subject.result) return 1;
    const scale = Number(((DRAWN_DISPLACEMENT * sizeOf(skin)) / largest).toPrecision(2));
    return hasModes(this.subject.result.info) || largest > sizeOf(skin) ? scale : Math.max(scale, 1);
  }

  #describe({ field, frame, scale, probe, switches, skin, settings }: Shown): void {
    const { name, result, model } = this.subject;
    const { nodeCount = 0, elementCount = 0 } = (result ?? model)?.info ?? {};
    const facts = [
      result && frame.set !== undefined && setText(result.info, frame.set),
      frame.phase !== undefined && `phase ${numberText(frame.phase)}°`,
      frame.shellLayer && `${frame.shellLayer} surface of shells`,
      frame.hasBeams && "beams in their own axes",
      frame.displacements && (scale === 0 ? "undeformed" : `deformation ×${numberText(scale, 3)}`),
      !frame.values && `${counted(nodeCount, "node")}, ${counted(elementCount, "element")}`,
      settings.selection,
    ];
    const heading = field && frame.values && html("h2", {}, titleOf(field));
    fill(this.#caption, html("h1", {}, name), heading, html("p", {}, facts.filter(Boolean).join(" · ")));

    const labels: Label[] = [];
    const extremes = switches.extremes ? { Min: frame.minimum, Max: frame.maximum } : {};
    for (const [kind, extreme] of Object.entries(extremes)) {
      if (!extreme) continue;
      const { value, position, displacement, id } = extreme;
      const spot = { position: position.map((x, axis) => x - skin.origin[axis]), displacement };
      const note = `${frame.location === "Nodal" ? "node" : "element"} ${id}`;
      labels.push({ kind: kind.toLowerCase(), spot, text: `${kind} ${quantityText(value, frame.unit ?? "")}`, note });
    }
    if (probe) labels.push({ kind: "probe", spot: probe.spot, ...probeText(probe) });
    this.#labels.show(labels);
  }

  #pick(x: number, y: number): void {
    if (!this.#drawing || !this.shown) return;
    const hit = this.#drawing.pick(this.#stage, x, y);
    const probe = hit && probeAt(this.shown.skin, this.shown.frame, hit);
    this.#innerProbe = probe?.node === undefined ? probe : undefined;
    this.change({ node: probe?.node, element: probe?.node === undefined ? undefined : probe.element });
    if (!probe) return;
    const { spot: _, ...facts } = probe;
    this.events.onProbe?.(facts);
  }
}
