// HOTSPOTS,cname,limit names the selected nodes whose von Mises stress is above a limit, and counts them in HOT.
import { defineCommand, definePlugin } from "gusset/plugin";

const hotspots = defineCommand({
  name: "HOTSPOTS",
  processors: ["POST1"],
  fields: { cname: "name", limit: "number" },
  run({ model, result, run }, { cname = "HOT", limit = 0 }) {
    const stress = result("stress_von_mises", { location: "Nodal" }).at(0);
    const nodes = model
      .selectedNodes()
      .filter((node) => stress.scoping.has(node) && stress.entityById(node)[0] > limit);
    model.setParameter("HOT", nodes.length);
    const selecting = Array.from(nodes, (node) => `NSEL,A,NODE,,${node}`);
    run(
      ["CM,_BEFORE,NODE", "NSEL,NONE", ...selecting, `CM,${cname},NODE`, "CMSEL,S,_BEFORE", "CMDELE,_BEFORE"].join(
        "\n",
      ),
    );
  },
});

export default definePlugin({ name: "hotspots", commands: [hotspots] });
