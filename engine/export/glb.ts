// glTF's binary container.

const COMPONENT_TYPES = { Float32Array: 5126, Uint32Array: 5125 };
const ACCESSOR_TYPES = ["", "SCALAR", "VEC2", "VEC3"];
const [VERTEX_BUFFER, INDEX_BUFFER] = [34962, 34963];
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

const padded = (length: number) => 4 * Math.ceil(length / 4);

export class GlbWriter {
  readonly #accessors: object[] = [];
  readonly #views: { bytes: Uint8Array; byteOffset: number; target?: number }[] = [];
  #length = 0;

  /** Returns the index of the buffer view. */
  addBytes(bytes: Uint8Array, target?: number): number {
    const byteOffset = this.#length;
    this.#length += padded(bytes.length);
    return this.#views.push({ bytes, byteOffset, target }) - 1;
  }

  /** Floats are an attribute of the vertices, and integers their indices. Returns the index of the accessor. */
  addArray(values: Float32Array | Uint32Array, width = 1): number {
    const isAttribute = values instanceof Float32Array;
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    const [min, max] = [Infinity, -Infinity].map((start) => new Array<number>(width).fill(start));
    for (let k = 0; k < values.length; k++) {
      min[k % width] = Math.min(min[k % width], values[k]);
      max[k % width] = Math.max(max[k % width], values[k]);
    }
    const bufferView = this.addBytes(bytes, isAttribute ? VERTEX_BUFFER : INDEX_BUFFER);
    const componentType = COMPONENT_TYPES[isAttribute ? "Float32Array" : "Uint32Array"];
    const count = values.length / width;
    return this.#accessors.push({ bufferView, componentType, type: ACCESSOR_TYPES[width], count, min, max }) - 1;
  }

  finish(document: object): Uint8Array<ArrayBuffer> {
    const bufferViews = this.#views.map(({ bytes, ...view }) => ({ buffer: 0, byteLength: bytes.length, ...view }));
    const whole = { ...document, accessors: this.#accessors, bufferViews, buffers: [{ byteLength: this.#length }] };
    const json = new TextEncoder().encode(JSON.stringify(whole));
    const binaryAt = 20 + padded(json.length);
    const file = new Uint8Array(binaryAt + 8 + this.#length);
    const words = new DataView(file.buffer);
    const put = (at: number, ...numbers: number[]) =>
      numbers.forEach((word, i) => words.setUint32(at + 4 * i, word, true));
    put(0, MAGIC, 2, file.length, padded(json.length), JSON_CHUNK);
    file.fill(" ".charCodeAt(0), 20, binaryAt).set(json, 20);
    put(binaryAt, this.#length, BINARY_CHUNK);
    for (const { bytes, byteOffset } of this.#views) file.set(bytes, binaryAt + 8 + byteOffset);
    return file;
  }
}
