// Shaders. They deform, cut and band on the graphics card, so that an animation sends it nothing new.
import { DoubleSide, ShaderMaterial, Vector2, Vector3, Vector4 } from "three";

export const MOST_BANDS = 32;

export interface Bands {
  readonly min: number;
  readonly max: number;
  /** From the bottom up, as #rrggbb. */
  readonly colours: readonly string[];
  /** Whether some values lie outside the range. */
  readonly hasBelow: boolean;
  readonly hasAbove: boolean;
}

export const COLOURS = { plain: "#b4c2d1", below: "#55595e", above: "#f4c7e0", edge: "#10161d", marked: "#e0218a" };

/** The colours are drawn as they are written, so that the model matches its legend. */
const rgb = (colour: string) => new Vector3(...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255));

/** The uniforms that all parts of a drawing share. `plane` is about the drawing's origin. */
export function sharedUniforms(bands: Bands | undefined, plane: readonly number[] = [0, 0, 0, 1]) {
  const colours = Array.from({ length: MOST_BANDS }, (_, band) => rgb(bands?.colours[band] ?? COLOURS.plain));
  return {
    deformation: { value: 0 },
    viewport: { value: new Vector2(1, 1) },
    plane: { value: new Vector4(...plane) },
    bandCount: { value: bands?.colours.length ?? 1 },
    bandColours: { value: colours },
    below: { value: bands?.hasBelow ? rgb(COLOURS.below) : colours[0] },
    above: { value: bands?.hasAbove ? rgb(COLOURS.above) : colours[(bands?.colours.length ?? 1) - 1] },
  };
}

export type Uniforms = ReturnType<typeof sharedUniforms>;

/** Two numbers a vertex: where its value lies in the range, and 1 if it has one. Shaders cannot be trusted with NaN. */
export function levelsOf(values: ArrayLike<number> | undefined, count: number, bands: Bands | undefined): Float32Array {
  const levels = new Float32Array(2 * count);
  if (!values || !bands) return levels;
  const span = bands.max - bands.min || Number.MIN_VALUE;
  for (let vertex = 0; vertex < count; vertex++) {
    if (Number.isNaN(values[vertex])) continue;
    levels[2 * vertex] = Math.min(Math.max((values[vertex] - bands.min) / span, -1e6), 1e6);
    levels[2 * vertex + 1] = 1;
  }
  return levels;
}

const VERTEX_HEAD = `
  uniform float deformation, lift, width;
  uniform vec2 viewport;
  uniform vec4 plane;
  attribute vec3 displacement;
  attribute vec2 level;
  varying vec2 vLevel;
  varying vec3 vSeen;
  varying float vBeyond, vAcross;

  // The cut goes by the undeformed place, as the section's own surface does.
  vec4 place(vec3 rest, vec3 moved, vec3 offset) {
    vBeyond = dot(plane.xyz, rest) - plane.w;
    vec4 seen = modelViewMatrix * vec4(rest + deformation * moved + offset, 1.0);
    vSeen = seen.xyz;
    vec4 projected = projectionMatrix * seen;
    // Toward the eye by some pixels, so that lines win over the faces that they lie on.
    projected.z += lift * projectionMatrix[2][2] * 2.0 / (projectionMatrix[1][1] * viewport.y);
    return projected;
  }`;

const VERTEX_BODIES = {
  plain: `void main() {
    vLevel = level;
    vAcross = 0.0;
    gl_Position = place(position, displacement, vec3(0.0));
  }`,
  // A quad for each segment: position.x runs along it, and position.y across.
  ribbon: `attribute vec3 start, end, endDisplacement;
  attribute vec2 endLevel;
  void main() {
    vec2 run = (place(end, endDisplacement, vec3(0.0)).xy - place(start, displacement, vec3(0.0)).xy) * viewport;
    vec2 along = length(run) > 1e-3 ? normalize(run) : vec2(1.0, 0.0);
    float overhang = (2.0 * position.x - 1.0) * (length(run) > 1e-3 ? 0.35 : 1.0);
    vLevel = position.x < 0.5 ? level : endLevel;
    vAcross = position.y;
    gl_Position = place(mix(start, end, position.x), mix(displacement, endDisplacement, position.x), vec3(0.0));
    gl_Position.xy += (vec2(-along.y, along.x) * position.y + along * overhang) * width / viewport;
  }`,
  // A copy of a shape whose axis is y, turned to \`direction\` and as long as it.
  glyph: `attribute vec3 start, direction;
  void main() {
    vec3 side = normalize(cross(direction, abs(direction.x) < abs(direction.y) ? vec3(1, 0, 0) : vec3(0, 1, 0)));
    vec3 offset = position.y * direction + position.x * length(direction) * side + position.z * cross(side, direction);
    vLevel = level;
    vAcross = 0.0;
    gl_Position = place(start, displacement, offset);
  }`,
};

const FRAGMENT = `
  uniform vec3 bandColours[${MOST_BANDS}], below, above, colour;
  uniform float bandCount, opacity;
  uniform bool isLit, isBanded, isCut, isEdge;
  varying vec2 vLevel;
  varying vec3 vSeen;
  varying float vBeyond, vAcross;

  vec3 banded(float level) {
    if (level < -1e-5) return below;
    if (level > 1.0 + 1e-5) return above;
    // The nudge keeps a surface that lies on a border, as an isosurface does, in one colour.
    return bandColours[int(clamp(floor(level * bandCount + 1e-3), 0.0, bandCount - 1.0))];
  }

  void main() {
    vec3 normal = normalize(cross(normalize(dFdx(vSeen)), normalize(dFdy(vSeen))));
    if (isCut && vBeyond > 0.0) discard;
    vec3 own = isBanded && vLevel.y > 0.999 ? banded(vLevel.x) : colour;
    float light = isLit ? min(1.0, 0.58 + 0.47 * abs(dot(normal, vec3(-0.25, 0.4, 0.88)))) : 1.0 - 0.4 * pow(abs(vAcross), 3.0);
    // An edge is light on dark colours and dark on light ones. The sheen shows the shape of dark faces.
    if (isEdge) own = dot(own, vec3(0.3, 0.59, 0.11)) < 0.3 ? vec3(0.75) : vec3(0.05);
    gl_FragColor = vec4(own * light + (isLit ? 0.16 * (light - 0.7) * (1.0 - own) : vec3(0.0)), opacity);
  }`;

export interface Look {
  readonly form?: keyof typeof VERTEX_BODIES;
  /** Where there is no value, or everywhere unless `isBanded`. */
  readonly colour?: string;
  readonly opacity?: number;
  readonly isLit?: boolean;
  readonly isBanded?: boolean;
  readonly isCut?: boolean;
  readonly isEdge?: boolean;
  /** Whether it shows through what lies before it. */
  readonly isOnTop?: boolean;
  /** In pixels. */
  readonly width?: number;
  readonly lift?: number;
}

export function materialOf(
  shared: Uniforms,
  { form = "plain", colour = COLOURS.plain, ...look }: Look,
): ShaderMaterial {
  const own = {
    opacity: 1,
    isLit: false,
    isBanded: false,
    isCut: true,
    isEdge: false,
    width: 1,
    lift: 0,
    ...look,
    colour: rgb(colour),
  };
  return new ShaderMaterial({
    uniforms: { ...shared, ...Object.fromEntries(Object.entries(own).map(([name, value]) => [name, { value }])) },
    vertexShader: `${VERTEX_HEAD}\n${VERTEX_BODIES[form]}`,
    fragmentShader: FRAGMENT,
    side: DoubleSide,
    transparent: own.opacity < 1 || own.isOnTop === true,
    depthTest: !own.isOnTop,
    depthWrite: own.opacity === 1,
    polygonOffset: own.isLit,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
}
