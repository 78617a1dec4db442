// The objects that draw one frame of what was loaded.
import { type BufferGeometry, Group, LineSegments, Mesh, type ShaderMaterial, Sphere, Vector3 } from "three";
import type { LoadGroup, Skin } from "../../sdk/index.js";
import type { Frame, Loaded } from "../view/loader.js";
import { type Arrows, loadArrows, vectorArrows } from "./arrows.js";
import { glyphs, indexedOn, ribbons, type Vertices } from "./geometry.js";
import { COLOURS, levelsOf, type Look, materialOf, sharedUniforms, type Uniforms } from "./materials.js";
import { type Hit, pickIn, type Projection, type Shape, type Spot } from "./picking.js";
import type { Stage } from "./stage.js";

/** From Okabe and Ito's set, which colour-blind readers can tell apart. The symbols differ in shape too. */
export const LOAD_COLOURS: Readonly<Record<LoadGroup["kind"], string>> = {
  constraint: "#56b4e9",
  force: "#d55e00",
  surface: "#e69f00",
  body: "#cc79a7",
  inertia: "#3a3f45",
};

/** More than lines and points are lifted toward the eye when they are picked. */
const COVER_PIXELS = 20;

export const sizeOf = ({ bounds }: Skin) =>
  Math.hypot(...[0, 1, 2].map((axis) => bounds[3 + axis] - bounds[axis])) || 1;

export class Drawing {
  readonly group = new Group();
  readonly #uniforms: Uniforms;
  readonly #materials = new Map<string, ShaderMaterial>();
  #pickable: { shape: Shape; isCut: boolean }[] = [];
  #vertexOfNode?: Map<number, number>;

  constructor(
    private readonly loaded: Loaded,
    private readonly switches: { readonly edges: boolean },
  ) {
    const { skin, plane, bands } = loaded;
    const offset = plane?.slice(0, 3).reduce((sum, part, axis) => sum + part * skin.origin[axis], 0) ?? 0;
    // The margin keeps a face that lies in the plane from flickering.
    this.#uniforms = sharedUniforms(bands, plane?.with(3, plane[3] - offset + 1e-6 * sizeOf(skin)));
  }

  set scale(scale: number) {
    this.#uniforms.deformation.value = scale;
  }

  show(frame: Frame, scale: number): void {
    const { skin, loads } = this.loaded;
    const { section, isosurfaces, vectors } = frame;
    const shape = { ...skin, ...frame };
    const vertices = this.#verticesOf(shape);
    const indexed = indexedOn(vertices);
    this.#clear();
    this.scale = scale;

    const isGhost = isosurfaces !== undefined;
    this.#add(Mesh, indexed(skin.triangles), {
      isLit: true,
      isBanded: !isGhost && !vectors,
      opacity: isGhost ? 0.14 : 1,
    });
    if (this.switches.edges && !isGhost)
      this.#add(LineSegments, indexed(skin.edges), { isEdge: true, isBanded: !vectors, opacity: 0.28, lift: 1 });
    this.#add(LineSegments, indexed(skin.outline), { colour: COLOURS.edge, opacity: 0.8, lift: 1 });
    this.#addRibbons(vertices, skin.lines, 2, { width: 7, isBanded: !vectors, colour: "#7b8ca0" });
    this.#addRibbons(vertices, skin.points, 1, { width: 10, isBanded: true, colour: "#7b8ca0", lift: 8 });
    this.#addRibbons(vertices, skin.marked, 1, { width: 7, colour: COLOURS.marked, lift: 10 });
    if (!isGhost) this.#pickable.push({ shape, isCut: true });

    if (section && !isGhost) this.#addCut(section, { isCut: false, isBanded: !vectors });
    if (isosurfaces) this.#addCut(isosurfaces, { isCut: true, isBanded: true });
    if (vectors) this.#addArrows(vectorArrows(vertices, vectors, sizeOf(skin)), { isBanded: true });
    // A load on a node that is not on the skin stays where it is, unless only a selection is drawn.
    const elsewhere = this.loaded.isWhole ? [0, 0, 0] : undefined;
    for (const group of loads) {
      const arrows = loadArrows(group, skin, (node) => this.#displacementOf(node, vertices) ?? elsewhere, sizeOf(skin));
      this.#addArrows(arrows, {
        colour: LOAD_COLOURS[group.kind],
        isCut: group.kind !== "inertia",
        isOnTop: group.kind === "force",
      });
    }
  }

  /** Some thousands of points that span the drawing, at rest and deformed, to fit the view to. */
  reach(scale: number): Vector3[] {
    const { skin, frames } = this.loaded;
    const stride = Math.ceil((skin.nodes.length * frames.length) / 20_000);
    const points = [];
    for (let vertex = 0; vertex < skin.nodes.length; vertex += stride) {
      const rest = new Vector3().fromArray(skin.positions, 3 * vertex);
      points.push(rest);
      for (const { displacements } of frames) {
        if (displacements)
          points.push(
            new Vector3()
              .fromArray(displacements, 3 * vertex)
              .multiplyScalar(scale)
              .add(rest),
          );
      }
    }
    return points;
  }

  projection(stage: Stage): Projection {
    const toPixels = stage.toPixels();
    const [point, moved] = [new Vector3(), new Vector3()];
    return (positions, displacements, vertex) => {
      point.fromArray(positions, 3 * vertex);
      if (displacements)
        point.addScaledVector(moved.fromArray(displacements, 3 * vertex), this.#uniforms.deformation.value);
      return point.applyMatrix4(toPixels);
    };
  }

  /** Whether a point lies behind what is drawn, or in the part that is cut away. */
  hides(stage: Stage, { position, displacement }: Spot): boolean {
    const plane = this.#uniforms.plane.value;
    if (plane.x * position[0] + plane.y * position[1] + plane.z * position[2] > plane.w) return true;
    const { x, y, z } = this.projection(stage)(position, displacement, 0);
    return (this.pick(stage, x, y)?.depth ?? z) < z - COVER_PIXELS;
  }

  pick(stage: Stage, x: number, y: number): Hit | undefined {
    const plane = this.#uniforms.plane.value;
    const hits = this.#pickable.flatMap(({ shape, isCut }) => {
      const at = shape.positions;
      const beyond = (v: number) =>
        isCut ? plane.x * at[3 * v] + plane.y * at[3 * v + 1] + plane.z * at[3 * v + 2] - plane.w : 0;
      return pickIn(shape, this.projection(stage), x, y, beyond) ?? [];
    });
    return hits.sort((a, b) => a.depth - b.depth)[0];
  }

  dispose(): void {
    this.#clear();
    // Only once the next drawing has been rendered, which then need not compile the shaders again.
    setTimeout(() => this.#materials.forEach((material) => material.dispose()));
  }

  #clear(): void {
    for (const child of this.group.children) (child as Mesh).geometry.dispose();
    this.group.clear();
    this.#pickable = [];
  }

  #verticesOf({ positions, displacements, values }: Shape): Vertices {
    const levels = levelsOf(values, positions.length / 3, this.loaded.bands);
    return { positions, displacements: displacements ?? new Float32Array(positions.length), levels };
  }

  #displacementOf(node: number, { displacements }: Vertices): Float32Array | undefined {
    this.#vertexOfNode ??= new Map(Array.from(this.loaded.skin.nodes, (id, vertex) => [id, vertex]));
    const vertex = this.#vertexOfNode.get(node);
    return vertex === undefined ? undefined : displacements.subarray(3 * vertex, 3 * vertex + 3);
  }

  #add(Kind: typeof Mesh | typeof LineSegments, geometry: BufferGeometry, look: Look): void {
    const key = JSON.stringify(look);
    const material = this.#materials.get(key) ?? materialOf(this.#uniforms, look);
    this.#materials.set(key, material);
    // The shader moves the vertices, so three's own bounds would mislead it.
    geometry.boundingSphere = new Sphere();
    const object = new Kind(geometry, material);
    object.frustumCulled = false;
    object.onBeforeRender = (renderer) => void renderer.getSize(this.#uniforms.viewport.value);
    this.group.add(object);
  }

  #addRibbons(vertices: Vertices, indices: Uint32Array, stride: 1 | 2, look: Look): void {
    if (indices.length > 0) this.#add(Mesh, ribbons(vertices, indices, stride), { form: "ribbon", lift: 4, ...look });
  }

  #addCut(cut: Shape, look: Look & { isCut: boolean }): void {
    const vertices = this.#verticesOf(cut);
    this.#add(Mesh, indexedOn(vertices)(cut.triangles), { ...look, isLit: true });
    this.#addRibbons(vertices, cut.lines, 2, { ...look, width: 3 });
    this.#pickable.push({ shape: cut, isCut: look.isCut });
  }

  #addArrows({ kind, vertices, directions }: Arrows, look: Look): void {
    if (directions.length > 0)
      this.#add(Mesh, glyphs(kind, vertices, directions), { form: "glyph", isLit: true, ...look });
  }
}
