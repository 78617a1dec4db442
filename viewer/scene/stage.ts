// The canvas and its camera, moved by pointer and keyboard.
import { Box3, Group, Matrix4, type Object3D, OrthographicCamera, Scene, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/examples/jsm/controls/OrbitControls.js";
import type { Skin } from "../../sdk/index.js";
import { partsOfView } from "../address.js";
import { html } from "../dom.js";
import { Triad } from "./triad.js";

const KEYS_HELP =
  "3-D view. Arrows turn it, and with Shift move it. Plus and minus zoom. F fits. X, Y, Z and I choose a side. Enter probes the middle.";
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEY_TURN = Math.PI / 24;
const KEY_PAN_PIXELS = 30;
const KEY_ZOOM = 1.2;
const CLICK_PIXELS = 4;
/** What the legend takes on the left, and the caption at the top. */
const MARGIN = { left: 130, top: 50 };
/** The model is scaled to a diagonal of 1, so these suit every model. */
const DISTANCE = 10;

export interface StageEvents {
  onRender(): void;
  onPick(x: number, y: number): void;
  /** With the direction to the eye, in the model's axes. */
  onTurn(view: string): void;
}

export interface Presentation {
  readonly skin: Skin;
  readonly view?: string;
  readonly up?: "y" | "z";
  reach(): Vector3[];
}

function createRenderer(): WebGLRenderer {
  try {
    return new WebGLRenderer({ antialias: true, alpha: true });
  } catch (cause) {
    throw new Error("This browser cannot draw in 3-D. Turn on WebGL 2, or use another browser.", { cause });
  }
}

export class Stage {
  readonly element: HTMLElement;
  readonly #renderer = createRenderer();
  readonly #camera = new OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  readonly #root = new Group();
  readonly #scene = new Scene().add(this.#root);
  readonly #triad = new Triad();
  readonly #controls: OrbitControls;
  readonly #resizing = new ResizeObserver(() => this.#resize());
  #presented?: Presentation;
  /** Until the user zooms or moves, the model is kept fitted. */
  #isFitted = true;
  #pending = 0;

  constructor(private readonly events: StageEvents) {
    const canvas = this.#renderer.domElement;
    Object.assign(canvas, { tabIndex: 0, role: "application", ariaLabel: KEYS_HELP });
    this.element = html("div", { class: "stage" }, canvas, this.#triad.element);
    this.#controls = Object.assign(new OrbitControls(this.#camera, canvas), { zoomToCursor: true });
    this.#controls.addEventListener("change", () => (this.#pending ||= requestAnimationFrame(() => this.render())));
    this.#resizing.observe(this.element);

    let pressed: PointerEvent | undefined;
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener("pointerup", ({ clientX, clientY, offsetX, offsetY, button }) => {
      if (!pressed || Math.hypot(clientX - pressed.clientX, clientY - pressed.clientY) > CLICK_PIXELS) this.#moved();
      else if (button === 0) events.onPick(offsetX, offsetY);
    });
    canvas.addEventListener("wheel", () => (this.#isFitted = false), { passive: true });
    canvas.addEventListener("keydown", (event) => this.#press(event) && event.preventDefault());
  }

  present(drawing: Object3D, presentation: Presentation): void {
    const earlier = this.#presented;
    const { skin, view, up } = (this.#presented = presentation);
    const size = new Vector3().fromArray(skin.bounds, 3).sub(new Vector3().fromArray(skin.bounds));
    this.#root.clear().add(drawing);
    this.#root.scale.setScalar(1 / (size.length() || 1));
    this.#root.rotation.x = up === "z" ? -Math.PI / 2 : 0;
    this.#root.updateMatrixWorld();
    const isTurned = !earlier || view !== earlier.view || up !== earlier.up;
    const isFlat = () => presentation.reach().every(({ z }) => Math.abs(z) <= 1e-6 * size.length());
    if (isTurned) this.#lookFrom(view ?? (isFlat() ? "z" : "iso"));
    if (isTurned || this.#isFitted || skin.bounds.join() !== earlier.skin.bounds.join()) this.fit();
  }

  turnTo(view: string): void {
    this.#lookFrom(view);
    this.fit();
    this.#announce(view);
  }

  fit(): void {
    const camera = this.#camera;
    const { clientWidth: width, clientHeight: height } = this.element;
    camera.updateMatrixWorld();
    const toEye = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, this.#root.matrixWorld);
    const box = new Box3().setFromPoints((this.#presented?.reach() ?? []).map((point) => point.applyMatrix4(toEye)));
    if (box.isEmpty() || height === 0) return;
    const { x, y } = box.getSize(new Vector3());
    const free = { width: Math.max(width - MARGIN.left, width / 2), height: Math.max(height - MARGIN.top, height / 2) };
    const centre = box.getCenter(new Vector3()).applyMatrix4(camera.matrixWorld);
    camera.position.add(centre.clone().sub(this.#controls.target));
    camera.zoom = (1.6 * Math.min(free.width / (x || 1e-3), free.height / (y || 1e-3))) / height;
    this.#controls.target.copy(centre);
    this.#isFitted = true;
    this.#shapeLens();
    this.#controls.update();
    this.#pending ||= requestAnimationFrame(() => this.render());
  }

  render(): void {
    cancelAnimationFrame(this.#pending);
    this.#pending = 0;
    this.#renderer.render(this.#scene, this.#camera);
    this.#triad.turn(this.#camera.quaternion.clone().invert().multiply(this.#root.quaternion));
    this.events.onRender();
  }

  /** From the drawing's coordinates to pixels, with depth in pixels too. */
  toPixels(): Matrix4 {
    const { projectionMatrix, matrixWorldInverse, zoom } = this.#camera;
    const [x, y] = [this.element.clientWidth / 2, this.element.clientHeight / 2];
    const toScreen = new Matrix4().makeScale(x, -y, DISTANCE * y * zoom).setPosition(x, y, 0);
    return toScreen.multiply(projectionMatrix).multiply(matrixWorldInverse).multiply(this.#root.matrixWorld);
  }

  dispose(): void {
    cancelAnimationFrame(this.#pending);
    this.#resizing.disconnect();
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  /** The middle of the view is that of the room which the legend and the caption leave. */
  #shapeLens(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    Object.assign(this.#camera, { left: -width / height, right: width / height });
    this.#camera.setViewOffset(width, height, -MARGIN.left / 2, -MARGIN.top / 2, width, height);
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0) return;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(width, height, false);
    this.#shapeLens();
    if (this.#isFitted) this.fit();
    this.render();
  }

  #lookFrom(view: string): void {
    const given = new Vector3().fromArray(partsOfView(view)).applyQuaternion(this.#root.quaternion);
    const toEye = given.length() > 0 ? given : new Vector3(0.8, 0.65, 1);
    // Straight from above, rounding would decide which way is up.
    if (Math.hypot(toEye.x, toEye.z) < 1e-9) toEye.set(0, toEye.y, 1e-6);
    this.#camera.position.copy(this.#controls.target).addScaledVector(toEye.normalize(), DISTANCE);
    this.#controls.update();
  }

  #announce(view: string): void {
    if (this.#presented) this.#presented = { ...this.#presented, view };
    this.events.onTurn(view);
  }

  #moved(): void {
    this.#isFitted = false;
    const toEye = this.#camera.position.clone().sub(this.#controls.target).normalize();
    const parts = toEye.applyQuaternion(this.#root.quaternion.clone().invert()).toArray();
    this.#announce(parts.map((part) => Number(part.toFixed(3))).join());
  }

  /** Whether the key means something here. */
  #press({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const controls = this.#controls;
    const letter = key.toLowerCase();
    if (Object.hasOwn(ARROWS, key)) {
      const [x, y] = ARROWS[key];
      if (shiftKey) controls.pan(x * KEY_PAN_PIXELS, y * KEY_PAN_PIXELS);
      else if (x !== 0) controls.rotateLeft(x * KEY_TURN);
      else controls.rotateUp(y * KEY_TURN);
      this.#moved();
    } else if (["+", "=", "-"].includes(key)) {
      this.#camera.zoom *= key === "-" ? 1 / KEY_ZOOM : KEY_ZOOM;
      this.#isFitted = false;
      this.#shapeLens();
      this.render();
    } else if (["x", "y", "z"].includes(letter)) this.turnTo(shiftKey ? `-${letter}` : letter);
    else if (letter === "i") this.turnTo("iso");
    else if (letter === "f") this.fit();
    else if (key !== "Enter") return false;
    else this.events.onPick((this.element.clientWidth + MARGIN.left) / 2, (this.element.clientHeight + MARGIN.top) / 2);
    return true;
  }
}
