// Two operators: one with an optional pin, and one whose pin repeats.
import { defineOperator, definePlugin, Field } from "gusset/plugin";

const safetyFactor = defineOperator({
  name: "design.safety_factor",
  summary: "The allowable stress over the stress.",
  inputs: {
    stress: { pin: 0, type: "field", doc: "One value at each place, such as the von Mises stress." },
    allowable: { pin: 1, type: "double" },
    ceiling: { pin: 2, type: "double", default: 15, doc: "The largest factor that is reported." },
  },
  outputs: { field: { pin: 0, type: "field" } },
  run({ stress, allowable, ceiling }) {
    const data = stress.data.map((value) => Math.min(allowable / Math.abs(value), ceiling));
    return { field: new Field({ location: stress.location, ids: stress.ids, data }) };
  },
});

const least = defineOperator({
  name: "design.least",
  summary: "The least value in any number of fields.",
  inputs: { fields: { pin: 0, type: "field", repeats: true } },
  outputs: { value: { pin: 0, type: "double" } },
  run({ fields }) {
    const leastOf = ({ data }: Field) => data.reduce((low, value) => Math.min(low, value), Infinity);
    return { value: Math.min(...fields.map(leastOf)) };
  },
});

export default definePlugin({ name: "design", operators: [safetyFactor, least] });
