import { GussetError } from "../errors.js";
import { invalidData } from "./arrays.js";
import { counted, Printable, summary } from "./summary.js";

/** An integer for each label, such as `{ time: 2, complex: 0 }`. */
export type LabelSpace = Readonly<Record<string, number>>;

export type LabelledEntry<T> = readonly [labelSpace: LabelSpace, entry: T];

export interface CollectionInit<T> {
  /** By default, those of the first entry added. */
  readonly labels?: readonly string[];
  readonly entries?: Iterable<LabelledEntry<T>>;
}

const PRINTED_ENTRIES = 12;

export function formatLabelSpace(labelSpace: LabelSpace): string {
  const pairs = Object.entries(labelSpace).map(([label, value]) => `${label}: ${value}`);
  return `{${pairs.join(", ")}}`;
}

/** Entries filed under label spaces, in the order they were added. Iterating gives the entries. */
export class Collection<T> extends Printable implements Iterable<T> {
  private names: readonly string[];
  private readonly items: LabelledEntry<T>[] = [];
  private readonly positions = new Map<string, number>();

  constructor({ labels = [], entries = [] }: CollectionInit<T> = {}) {
    super();
    this.names = [...new Set(labels)];
    for (const [labelSpace, entry] of entries) this.add(labelSpace, entry);
  }

  get labels(): readonly string[] {
    return this.names;
  }

  get size(): number {
    return this.items.length;
  }

  hasLabel(label: string): boolean {
    return this.names.includes(label);
  }

  /** Adds a label. The entries already there take `value` for it. */
  addLabel(label: string, value = 0): this {
    if (this.hasLabel(label)) return this;
    this.names = [...this.names, label];
    this.positions.clear();
    for (const [labelSpace, entry] of this.items.splice(0)) this.add({ ...labelSpace, [label]: value }, entry);
    return this;
  }

  /** Adds an entry, or replaces the one with the same label space. Every label needs a value. */
  add(labelSpace: LabelSpace, entry: T): this {
    if (this.names.length === 0 && this.size === 0) this.names = Object.keys(labelSpace);
    this.checkLabels(Object.keys(labelSpace));
    const lacking = this.names.find((label) => !Number.isInteger(labelSpace[label]));
    if (lacking !== undefined) {
      throw invalidData(
        `The label space ${formatLabelSpace(labelSpace)} has no integer for "${lacking}".`,
        `Give an integer for each of: ${this.names.join(", ")}.`,
      );
    }
    const key = this.keyOf(labelSpace);
    const position = this.positions.get(key) ?? this.size;
    this.positions.set(key, position);
    this.items[position] = [Object.fromEntries(this.names.map((label) => [label, labelSpace[label]])), entry];
    return this;
  }

  at(index: number): T {
    return this.item(index)[1];
  }

  labelSpaceAt(index: number): LabelSpace {
    return this.item(index)[0];
  }

  /** The entries that match a full or partial label space, with their own label spaces. */
  entries(partial: LabelSpace = {}): LabelledEntry<T>[] {
    const labels = Object.keys(partial);
    this.checkLabels(labels);
    if (labels.length === this.names.length) {
      const position = this.positions.get(this.keyOf(partial));
      return position === undefined ? [] : [this.items[position]];
    }
    return this.items.filter(([labelSpace]) => labels.every((label) => labelSpace[label] === partial[label]));
  }

  /** The entries that match a full or partial label space. */
  select(partial: LabelSpace = {}): T[] {
    return this.entries(partial).map(([, entry]) => entry);
  }

  /** The one entry that matches, or undefined. Several matches are an error. */
  find(labelSpace: LabelSpace): T | undefined {
    const matches = this.select(labelSpace);
    if (matches.length <= 1) return matches[0];
    throw new GussetError("label_space_ambiguous", {
      message: `${matches.length} entries match ${formatLabelSpace(labelSpace)}.`,
      remedy: `Give a value for each of ${this.names.join(", ")}, or use select to get them all.`,
    });
  }

  /** The one entry that matches. None, or several, is an error. */
  get(labelSpace: LabelSpace): T {
    const entry = this.find(labelSpace);
    if (entry !== undefined) return entry;
    const present = this.names.map((label) => `${label} ${this.labelValues(label).join(", ")}`);
    throw new GussetError("entry_unknown", {
      message: `No entry matches ${formatLabelSpace(labelSpace)}.`,
      remedy: this.size > 0 ? `Choose among: ${present.join("; ")}.` : "The collection is empty: add an entry first.",
    });
  }

  /** The distinct values of a label, in order of first appearance. */
  labelValues(label: string): number[] {
    this.checkLabels([label]);
    return [...new Set(this.items.map(([labelSpace]) => labelSpace[label]))];
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const [, entry] of this.items) yield entry;
  }

  override toString(): string {
    return this.summarize("Collection", (entry) => String(entry).split("\n")[0]);
  }

  protected summarize(type: string, describe: (entry: T) => string): string {
    const shown = this.items.slice(0, PRINTED_ENTRIES);
    return summary(`${type}: ${counted(this.size, "entry", "entries")}`, [
      `Labels: ${this.names.join(", ") || "none"}`,
      ...shown.map(([labelSpace, entry]) => `${formatLabelSpace(labelSpace)} ${describe(entry)}`),
      this.size > PRINTED_ENTRIES && "...",
    ]);
  }

  private item(index: number): LabelledEntry<T> {
    const item = this.items[index];
    if (item) return item;
    throw new GussetError("entry_unknown", {
      message: `The collection has ${counted(this.size, "entry", "entries")}, and none at index ${index}.`,
      remedy: "Indices count from 0.",
    });
  }

  private keyOf(labelSpace: LabelSpace): string {
    return this.names.map((label) => labelSpace[label]).join();
  }

  /** Refuses a label that the collection lacks. */
  checkLabels(labels: readonly string[]): void {
    const unknown = labels.find((label) => !this.hasLabel(label));
    if (unknown === undefined) return;
    throw new GussetError("label_unknown", {
      message: `The collection has no label "${unknown}".`,
      remedy: `Its labels are: ${this.names.join(", ") || "none"}.`,
      details: { label: unknown },
    });
  }
}
