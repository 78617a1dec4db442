// Which plugin a thread is inside, in memory that it shares with the thread that watches it.

const MOST_LABEL_BYTES = 248;
const [SERIAL, LENGTH, LABEL_START] = [0, 1, 8];

export class CallWatch {
  /** The serial number rises at each entry and exit. The length of the label is 0 outside a call. */
  readonly #cells: Int32Array;
  readonly #label: Uint8Array;
  #written?: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(LABEL_START + MOST_LABEL_BYTES)) {
    this.#cells = new Int32Array(memory, 0, 2);
    this.#label = new Uint8Array(memory, LABEL_START);
  }

  static labelOf(plugin: string, role: string): Uint8Array {
    return Buffer.from(`${plugin.slice(0, 60)}\n${role}`).subarray(0, MOST_LABEL_BYTES);
  }

  /** Says which call now runs, or with no label that none does. */
  mark(label?: Uint8Array): void {
    if (label && label !== this.#written) this.#label.set((this.#written = label));
    this.#cells[LENGTH] = label?.length ?? 0;
    this.#cells[SERIAL]++;
  }

  /** For the watching thread. Two readings with one serial number are of one call. */
  current(): { serial: number; plugin: string; role: string } | undefined {
    const [serial, length] = [SERIAL, LENGTH].map((cell) => Atomics.load(this.#cells, cell));
    if (length === 0) return undefined;
    const [plugin, role = ""] = Buffer.from(this.#label.subarray(0, length)).toString().split("\n");
    return { serial, plugin, role };
  }
}
