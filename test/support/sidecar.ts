import { onTestFinished } from "vitest";
import { startSidecar } from "../../sdk/node/index.js";

/** The built service as a process of its own, until the test ends. */
export async function sidecarOn(data, options = {}) {
  const sidecar = await startSidecar({ data, ...options });
  onTestFinished(() => sidecar.stop());
  return sidecar;
}

/** The value of a line of the service's metrics. */
export async function metricOf({ url, token }, name) {
  const text = await (await fetch(`${url}/v1/metrics`, { headers: { Authorization: `Bearer ${token}` } })).text();
  return Number(
    text
      .split("\n")
      .find((line) => line.startsWith(`${name} `))
      ?.slice(name.length),
  );
}
