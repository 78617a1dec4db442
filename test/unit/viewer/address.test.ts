import { describe, expect, it } from "vitest";
import { formatAddress, parseAddress } from "../../../viewer/address.js";
import { bandsOf, bordersOf } from "../../../viewer/view/bands.js";

describe("the viewer's address", () => {
  it("holds any text, and never the token", () => {
    const address = {
      kind: "results",
      id: "a/b?c",
      settings: { selection: "A&B=1 +#%", edges: false, max: 1e21, set: 2 },
    };
    const written = formatAddress({ ...address, token: "secret" });
    expect(parseAddress(written)).toEqual(address);
    expect(written).not.toContain("secret");
  });

  it("takes a token alone, and drops what it cannot read", () => {
    expect(parseAddress("#token=a+b/c=").token).toBe("a+b/c=");
    expect(parseAddress("#/results/%zz?set=two&section=w&scale=")).toEqual({
      kind: "results",
      id: "%zz",
      settings: {},
    });
    expect(parseAddress("")).toEqual({ settings: {} });
  });
});

describe("the viewer's bands", () => {
  const frame = (low, high) => ({ minimum: { value: low }, maximum: { value: high } });

  it("span all frames, and say when limits cut values off", () => {
    expect(bordersOf(bandsOf([frame(-1, 1), frame(0, 3)], { bands: 4 }))).toEqual([-1, 0, 1, 2, 3]);
    expect(bandsOf([frame(-1, 3)], { colours: "diverging" })).toMatchObject({ min: -3, max: 3 });
    expect(bandsOf([frame(0, 3)], { max: 2 })).toMatchObject({ hasAbove: true, hasBelow: false });
    expect(() => bandsOf([frame(0, 3)], { min: 2, max: 1 })).toThrow("bottom is above its top");
  });

  it("do not draw rounding errors", () => {
    expect(bandsOf([frame(40, 40 + 1e-9)], {}).colours).toHaveLength(1);
  });
});
