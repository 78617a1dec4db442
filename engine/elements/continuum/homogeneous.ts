import { solidMaterial } from "../../materials/solid-material.js";
import type { ElementSetup } from "../element-type.js";
import { misshapenElement } from "../errors.js";
import { centreOf, rotationAt } from "../kernels/axes.js";
import type { MaterialLayout } from "./material-points.js";

/** One material throughout, in global axes or in those of the ESYS at the element's centre. */
export function homogeneous({ material, systemOf, topology }: ElementSetup): MaterialLayout {
  const nodal = new Float64Array(topology.nodeCount);
  return {
    plies: [{ material: solidMaterial(material), angle: 0 }],
    axesOf(element) {
      const system = systemOf(element);
      if (!system) return undefined;
      const axes = rotationAt(system, centreOf(element, topology.cornerCount));
      if (topology.dimension === 3 || Math.abs(axes[8]) > 1 - 1e-9) return axes;
      throw misshapenElement(element, "has an ESYS whose z axis is not square to it", "Turn that system about Z only.");
    },
    temperatures(element, region, atPoints, atCorners) {
      element.bodyLoad("TEMP", nodal);
      // Interpolating a uniform temperature would leave rounding errors that make alike points differ.
      if (nodal.every((value) => value === nodal[0])) atPoints.fill(nodal[0]);
      else for (let q = 0; q < atPoints.length; q++) atPoints[q] = region.valueAt(q, nodal);
      atCorners?.set(nodal.subarray(0, topology.cornerCount));
    },
  };
}
