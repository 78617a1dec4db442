import { Redis } from "ioredis";
import type { Logger } from "pino";
import { GussetError } from "../../core/errors.js";

const CONNECT_MS = 5000;
const LONGEST_RETRY_MS = 2000;

/** The address without user, password and query. Nothing else of it is ever shown. */
export function shownAddress(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // A raw / ? or # in a password ends the host early, which would leave the rest of it in the path.
  const isSound =
    parsed?.hostname && /^\/?\d*$/.test(parsed.pathname) && !`${parsed.search}${parsed.hash}`.includes("@");
  if (isSound && /^rediss?:$/.test(parsed.protocol) && !/%(?![\da-f]{2})/i.test(url)) {
    return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
  }
  throw new GussetError("setting_invalid", {
    message: `The setting queue (--queue) is ${url ? "not the address of a Redis server" : "missing"}.`,
    remedy:
      "Write it as redis://[[user]:password@]host[:port][/database], or rediss:// for TLS. Percent-encode the password.",
    details: { setting: "queue" },
  });
}

/** The driver's errors carry the command that failed, which may be the login, so only their message is passed on. */
export const reasonOf = (error: unknown) =>
  error instanceof Error ? error.message || String((error as NodeJS.ErrnoException).code) : String(error);

/** Fails at once if Redis is not there. Once connected, it outlasts an outage, during which commands wait. */
export async function connectRedis(url: string, log?: Logger): Promise<Redis> {
  const queue = shownAddress(url);
  let [hasConnected, isUp] = [false, false];
  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: CONNECT_MS,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => (hasConnected ? Math.min(100 * attempt, LONGEST_RETRY_MS) : null),
  });
  let timer: NodeJS.Timeout | undefined;
  const refused = new Promise<never>((_, reject) => {
    redis.on("error", reject);
    timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_MS / 1000} s`)), CONNECT_MS);
  });
  try {
    await Promise.race([refused, redis.connect().then(() => redis.ping())]);
  } catch (error) {
    redis.disconnect();
    throw new GussetError("queue_unreachable", {
      message: `Redis cannot be used at ${queue}: ${reasonOf(error).replace(/\.$/, "")}.`,
      remedy: "Start it, or correct the address and the password of --queue.",
      details: { queue },
    });
  } finally {
    clearTimeout(timer);
  }
  hasConnected = isUp = true;
  redis.on("reconnecting", () => {
    if (isUp) log?.warn({ queue }, "Redis cannot be reached; jobs wait until it is back");
    isUp = false;
  });
  redis.on("ready", () => {
    isUp = true;
    log?.warn({ queue }, "Redis is back");
  });
  return redis;
}
