import { GussetError } from "../../core/errors.js";

export const DEFAULT_LEASE_SECONDS = 15;
const LONGEST_LEASE_SECONDS = 86_400;

export interface QueueOptions {
  /** The address of Redis, such as `redis://host:6379`. Jobs and the rows of studies then run on workers. */
  readonly queue?: string;
  /** For how long this process may be silent before the others take it for dead. */
  readonly queueLeaseSeconds?: number;
}

export function leaseMsOf({ queueLeaseSeconds: seconds = DEFAULT_LEASE_SECONDS }: QueueOptions): number {
  if (seconds >= 1 && seconds <= LONGEST_LEASE_SECONDS) return Math.round(1000 * seconds);
  throw new GussetError("setting_invalid", {
    message: `The setting queueLeaseSeconds cannot be ${seconds}.`,
    remedy: `Give a number from 1 to ${LONGEST_LEASE_SECONDS}.`,
    details: { setting: "queueLeaseSeconds" },
  });
}
