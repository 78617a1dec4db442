// A mesh convergence study in one call: a clamped cylinder is twisted by a traction round its free end.
// node examples/twisted-cylinder.mjs [SIZE ...]
import { apdl } from "gusset";
import { startSidecar } from "gusset/node";

const [radius, height] = [2, 20];
const traction = 50 / (4 * Math.PI * radius);

let deck = apdl.prep7().et(1, "SOLID186").et(2, "SURF154").mp("EX", 1, 10e6).mp("NUXY", 1, 0.3);
// Four quarters, joined into one body, sweep into a regular mesh. Each row of the study sets SIZE.
for (const theta1 of [0, 90, 180, 270]) deck = deck.cylind({ rad1: radius, z2: height, theta1, theta2: theta1 + 90 });
deck = deck.nummrg("KP").esize("SIZE").vsweep("ALL");

// Surface elements on the outside, in cylindrical axes. Their face 2 takes a traction along the first axis in the surface.
deck = deck.csys(1).asel("S", "LOC", "X", radius).local(11, "CYLIN").csys(0);
deck = deck.aatt({ type: 2, esys: 11 }).amesh("ALL");
deck = deck.esel("S", "TYPE", "", 2).sfe({ elem: "ALL", lkey: 2, lab: "PRES", value1: traction });
deck = deck.asel("S", "LOC", "Z", 0).nsla("S", 1).d("ALL", "ALL").allsel();

const sizes = process.argv.slice(2).map(Number);
const gusset = await startSidecar();
const { rows } = await gusset.studies.run({
  input: deck,
  grid: { size: sizes.length > 0 ? sizes : { from: 0.6, to: 0.3, count: 4 } },
  outputs: [
    { name: "nodes", get: "NODE,0,COUNT" },
    { name: "stress", result: "stress_von_mises", reduce: "max" },
  ],
});
for (const { values, outputs, error } of rows) {
  const answer = error?.message ?? `${outputs.nodes} nodes, largest von Mises stress ${outputs.stress.toFixed(1)}`;
  console.log(`size ${values.size}: ${answer}`);
}
await gusset.stop();
