// Watches a solve: USRCAL,USOLBEG,UITFIN,USSFIN,USOLFIN. The parameter WATCHED names a node.
import { definePlugin } from "gusset/plugin";

export default definePlugin({
  name: "watcher",
  hooks: {
    beforeSolve: ({ model }) => model.setParameter("ITERATIONS", 0),

    afterIteration: ({ model }) => model.setParameter("ITERATIONS", Number(model.parameter("ITERATIONS")) + 1),

    afterSubstep({ model, time, solution, print }) {
      const node = Number(model.parameter("WATCHED"));
      print(`At time ${time}, node ${node} has moved ${solution(node, "UX").toPrecision(4)}.`);
    },

    afterSolve: ({ model, print }) => print(`It took ${model.parameter("ITERATIONS")} iterations.`),
  },
});
