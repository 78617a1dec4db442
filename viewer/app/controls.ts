import { PALETTE_NAMES, type Result } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import { html } from "../dom.js";
import { componentsOf, familiesOf, familyOf, firstFieldOf } from "../view/fields.js";
import { sectionRange } from "../view/section.js";
import type { Subject } from "../view/subject.js";
import type { Shown, View } from "../view/view.js";
import { counted, hasModes, numberText, setText, titleOf } from "../wording.js";
import { type Choice, choice, type Input, numeric, slider, toggle } from "./inputs.js";

type NamesOf<Value> = {
  [Name in keyof Settings]-?: NonNullable<Settings[Name]> extends Value ? Name : never;
}[keyof Settings];

const NONE: Choice = ["", "None"];
const SECTIONS = ["x", "y", "z"].flatMap((axis): Choice[] => [
  [axis, `Keep low ${axis.toUpperCase()}`],
  [`-${axis}`, `Keep high ${axis.toUpperCase()}`],
]);
/** These belong to one field's values. */
const FORGOTTEN_WITH_FIELD = { min: undefined, max: undefined, level: undefined };

const hasValues = ({ frame }: Shown) => frame.values !== undefined;
const canMove = ({ frame }: Shown) => frame.displacements !== undefined;

/** The panel beside the view. */
export class Controls {
  readonly element = html("div", { class: "controls" });
  readonly #groups: [HTMLElement, Input[]][] = [];

  constructor(
    private readonly subject: Subject,
    private readonly view: View,
  ) {
    const { result } = subject;
    if (result) this.#group("Result", this.#resultInputs(result));
    if (result) this.#group("Shape and motion", this.#shapeInputs(result));
    this.#group("Show", this.#showInputs());
    this.#group("Look inside", this.#cutInputs());
    this.#group("Probe", [this.#probeInput()]);
    this.#group("Legend", this.#legendInputs());
  }

  show(shown: Shown): void {
    for (const [group, inputs] of this.#groups) {
      for (const input of inputs) input.show(shown);
      group.hidden = inputs.every(({ element }) => element.hidden);
    }
  }

  #group(title: string, inputs: Input[]): void {
    const group = html(
      "fieldset",
      { hidden: true },
      html("legend", {}, title),
      ...inputs.map(({ element }) => element),
    );
    this.#groups.push([group, inputs]);
    this.element.append(group);
  }

  #text(name: NamesOf<string>, otherwise = "") {
    return {
      get: ({ settings }: Shown) => settings[name] ?? otherwise,
      set: (value: string) => this.view.change({ [name]: value === otherwise ? undefined : value }),
    };
  }

  #number(name: NamesOf<number>) {
    return {
      get: ({ settings }: Shown) => settings[name],
      set: (value?: number) => this.view.change({ [name]: value }),
    };
  }

  #flag(name: NamesOf<boolean>) {
    return {
      get: ({ switches, settings }: Shown) => ({ ...settings, ...switches })[name] ?? false,
      set: (value: boolean) => this.view.change({ [name]: value }),
    };
  }

  #resultInputs({ info }: Result): Input[] {
    const families = familiesOf(info);
    const setField = (field: string) => this.view.change({ field, ...FORGOTTEN_WITH_FIELD });
    const components = ({ field }: Shown) => componentsOf(familyOf(info, field));
    return [
      choice("Quantity", {
        choices: () => [["none", "None"], ...families.map(({ name }): Choice => [name, titleOf(name)])],
        get: ({ field }) => familyOf(info, field)?.name ?? "none",
        set: (name) => setField(firstFieldOf(familyOf(info, name)) ?? "none"),
      }),
      choice("Component", {
        applies: (shown) => components(shown).length > 1,
        choices: components,
        get: ({ field }) => field ?? "",
        set: setField,
      }),
      choice("Set", {
        applies: () => info.sets.length > 1,
        choices: () => info.sets.map(({ id }) => [String(id), setText(info, id)]),
        get: ({ frame }) => String(frame.set),
        set: (id) =>
          this.view.change({ set: Number(id), ...(this.view.settings.play === "sets" && { play: undefined }) }),
      }),
      choice("Shell surface", {
        applies: ({ frame }) => frame.shellLayer !== undefined,
        choices: () => ["top", "mid", "bottom"].map((layer) => [layer, titleOf(layer)]),
        ...this.#text("layer", "top"),
      }),
      numeric("Phase (°)", {
        applies: ({ frame }) => frame.phase !== undefined,
        otherwise: () => "0",
        ...this.#number("phase"),
      }),
      toggle("One sector only", { applies: ({ skin }) => skin.isCyclic, ...this.#flag("sector") }),
    ];
  }

  #shapeInputs({ info }: Result): Input[] {
    const motions = (shown: Shown): Choice[] => [
      NONE,
      ...(canMove(shown) ? [["shape", hasModes(info) ? "This mode" : "This set"] as const] : []),
      ...(info.sets.length > 1 && !hasModes(info) ? [["sets", "Through the sets"] as const] : []),
    ];
    return [
      toggle("Deformed shape", {
        applies: canMove,
        get: ({ settings }) => settings.scale !== 0,
        set: (isOn) => this.view.change({ scale: isOn ? undefined : 0 }),
      }),
      numeric("Scale", {
        applies: canMove,
        otherwise: ({ scale }) => `auto (${numberText(scale, 3)})`,
        ...this.#number("scale"),
      }),
      choice("Animate", { applies: (shown) => motions(shown).length > 1, choices: motions, ...this.#text("play") }),
    ];
  }

  #showInputs(): Input[] {
    const { selections, model, result } = this.subject;
    const named = selections.map(({ name, kind, size }): Choice => [name, `${name} (${counted(size, kind)})`]);
    const isVector = ({ field }: Shown) => !!result && familyOf(result.info, field)?.componentCount === 3;
    return [
      toggle("Element edges", this.#flag("edges")),
      toggle("Minimum and maximum", { applies: hasValues, ...this.#flag("extremes") }),
      toggle("Constraints and loads", { applies: () => model !== undefined, ...this.#flag("loads") }),
      toggle("Vectors", { applies: isVector, ...this.#flag("vectors") }),
      choice("Selection", {
        applies: () => named.length > 0,
        choices: () => [NONE, ...named],
        ...this.#text("selection"),
      }),
    ];
  }

  #cutInputs(): Input[] {
    const hasSection = ({ settings }: Shown) => settings.section !== undefined;
    const limits = ({ skin, settings }: Shown) => sectionRange(skin, settings.section ?? "x");
    const middle = (shown: Shown) => (limits(shown)[0] + limits(shown)[1]) / 2;
    return [
      choice("Section", {
        choices: () => [NONE, ...SECTIONS],
        get: ({ settings }) => settings.section ?? "",
        set: (section) => this.view.change({ section: (section || undefined) as Settings["section"], at: undefined }),
      }),
      slider("Slide", {
        applies: hasSection,
        limits,
        get: (shown) => shown.settings.at ?? middle(shown),
        set: (at) => this.view.change({ at: Number(at.toPrecision(9)) }),
      }),
      numeric("Position", {
        applies: hasSection,
        otherwise: (shown) => numberText(middle(shown)),
        ...this.#number("at"),
      }),
      toggle("Isosurfaces", { applies: ({ frame }) => frame.location === "Nodal", ...this.#flag("iso") }),
      numeric("Level", {
        applies: ({ settings, frame }) => settings.iso === true && frame.location === "Nodal",
        otherwise: () => "each band",
        ...this.#number("level"),
      }),
    ];
  }

  #probeInput(): Input {
    return numeric("Node", {
      otherwise: () => "click the model",
      get: ({ settings }) => settings.node,
      set: (node) => this.view.change({ node, element: undefined }),
    });
  }

  #legendInputs(): Input[] {
    const limit = (text: string, name: "min" | "max") =>
      numeric(text, {
        applies: hasValues,
        otherwise: ({ bands }) => numberText(bands?.[name] ?? NaN),
        ...this.#number(name),
      });
    return [
      choice("Colours", {
        applies: hasValues,
        choices: () => PALETTE_NAMES.map((name, i) => [i === 0 ? "" : name, titleOf(name)]),
        ...this.#text("colours"),
      }),
      numeric("Bands", {
        applies: hasValues,
        otherwise: ({ bands }) => String(bands?.colours.length),
        ...this.#number("bands"),
      }),
      limit("Top", "max"),
      limit("Bottom", "min"),
    ];
  }
}
