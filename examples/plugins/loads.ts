// Loads as formulas. Each is told the model's own value, and acts where USRCAL names it.
import { definePlugin } from "gusset/plugin";

export default definePlugin({
  name: "loads",
  loads: {
    // USERPR: water up to y = 1, with the SF value as its weight for a unit of volume.
    pressure: ({ y, value }) => value * Math.max(1 - y, 0),

    // USERCV: free convection to air at 20 degrees, h = C ΔT^¼.
    filmCoefficient: ({ value, temperature = 20 }) => value * Math.max(Math.abs(temperature - 20), 1) ** 0.25,
    bulkTemperature: () => 20,

    // USERFX: a heater that warms up with time.
    heatFlux: ({ value, time }) => value * time,

    // USREFL: radiation that fades as it is absorbed, and a body that is warmer along x.
    heatGeneration: ({ x, value }) => value * Math.exp(-x),
    temperature: ({ x, value }) => value + 100 * x,
  },
});
