import type { Gusset } from "../../sdk/index.js";
import type { Settings } from "../address.js";

export interface PageContext {
  readonly gusset: Gusset;
  readonly id: string;
  /** Given when the user leaves the page. */
  readonly signal: AbortSignal;
  /** Says that the lists are out of date. */
  onChange(): void;
}

export interface Page {
  readonly element: HTMLElement;
  update?(settings: Settings): void;
}
