// Material axes and shell thickness as functions of place: USRCAL,USERAN,UTHICK.
import { definePlugin } from "gusset/plugin";

export default definePlugin({
  name: "properties",

  // Fibres run along y where x is beyond 1. Elsewhere the element keeps its own axes.
  orientation: ({ x }) => (x > 1 ? { x: [0, 1, 0], y: [-1, 0, 0] } : undefined),

  // A taper to twice the section's thickness at x = 1.
  thickness: ({ x, value }) => value * (1 + x),
});
