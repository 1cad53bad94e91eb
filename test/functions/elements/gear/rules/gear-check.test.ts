import { describe, expect, test } from "vitest";
import { call, callIn, expectNear } from "../../../../support/call.js";

const SOFT = "material1=improved 280 HB; material2=improved 250 HB";
const HARD = "material1=carburised 58 HRC; material2=carburised 58 HRC";

/** 25/76 teeth of module 2: d1 = 50 mm and aw = 101 mm as a spur pair. */
function check({ z1 = 25, z2 = 76, module = 2, helix = 0, width = 20, x1 = 0, x2 = 0, options = "" }) {
  const [header, ...rows] = call("GEAR_CHECK", z1, z2, module, helix, width, x1, x2, options);
  expect(header).toEqual(["rule", "verdict", "value", "limit", "remedy", "description"]);
  return Object.fromEntries(rows.map((row) => [row[0], Object.fromEntries(header.map((name, i) => [name, row[i]]))]));
}

const and = (options, more) => ({ options: `${options}; ${more}` });

// A rule, what its cases share, a case that just passes, one that just doesn't, and that one's verdict.
const EITHER_SIDE = [
  ["undercut1", { z1: 12 }, { x1: 0.3 }, { x1: 0.28 }, "fail"],
  ["undercut1", {}, { z1: 17 }, { z1: 16 }, "fail"],
  ["undercut1", { options: "drive=hand" }, { z1: 17 }, { z1: 14 }, "advice"],
  ["undercut2", { z2: 12 }, { x2: 0.3 }, { x2: 0.28 }, "fail"],
  ["tip_thickness1", { z1: 12, ...and(SOFT, "shorten=no") }, { x1: 0.54 }, { x1: 0.56 }, "fail"],
  ["tip_thickness1", { z1: 12, ...and(HARD, "shorten=no") }, { x1: 0.34 }, { x1: 0.36 }, "fail"],
  ["tip_thickness2", { z2: 12, ...and("HRC2=50", "shorten=no") }, { x2: 0.34 }, { x2: 0.36 }, "fail"],
  ["interference", { z1: 8, z2: 40, options: "shorten=no" }, { x1: 0.55 }, { x1: 0.3 }, "fail"],
  ["interference", { z2: -76 }, { options: "da2=148.8" }, {}, "advice"],
  ["contact_ratio", {}, { options: "ha=0.69" }, { options: "ha=0.66" }, "fail"],
  ["contact_ratio", { helix: 10 }, { options: "ha=0.58" }, { options: "ha=0.55" }, "fail"],
  ["overlap", { helix: 30 }, { width: 12.6 }, { width: 12.5 }, "advice"],
  ["pinion_teeth", {}, { z1: 17 }, { z1: 16 }, "fail"],
  ["pinion_teeth", { helix: 25 }, { z1: 17 }, { z1: 16 }, "advice"],
  ["pinion_teeth", {}, { z2: 17 }, { z2: 16 }, "fail"],
  ["pinion_teeth", { options: "drive=hand" }, { z1: 14 }, { z1: 13 }, "fail"],
  ["pinion_teeth", { x1: 0.5 }, { z1: 12 }, { z1: 10 }, "advice"],
  ["pinion_teeth", { x1: 0.5 }, { z1: 12 }, { z1: 9 }, "fail"],
  ["pinion_teeth", { options: "drive=fast" }, { z1: 25 }, { z1: 24 }, "advice"],
  ["module_to_centre", {}, { z2: 75 }, { z2: 74 }, "advice"],
  ["module_to_centre", {}, { z2: 175 }, { z2: 176 }, "advice"],
  ["module_for_power", {}, { module: 1.5 }, { module: 1.375 }, "advice"],
  ["module_standard", {}, { module: 2.25 }, { module: 2.3 }, "advice"],
  ["common_factor", { options: "duty=varying" }, { z2: 76 }, { z2: 75 }, "advice"],
  ["common_factor", { z2: 75 }, { options: "duty=steady" }, { options: "duty=steady; drive=fast" }, "advice"],
  ["stage_ratio", { z1: 20 }, { z2: 126 }, { z2: 127 }, "advice"],
  ["stage_ratio", { z1: 20 }, { z2: 126 }, { z2: 200 }, "advice"],
  ["stage_ratio", { z1: 20 }, { z2: 126 }, { z2: 201 }, "fail"],
  ...[
    [1, 1.25, 1.2],
    [1, 10, 10.1],
    [2, 8, 7.9],
    [2, 50, 51],
    [3, 40, 39],
    [3, 400, 401],
  ].map(([stages, ...ratios]) => [
    "total_ratio",
    {},
    ...ratios.map((ratio) => ({ options: `stages=${stages}; total_ratio=${ratio}` })),
    "advice",
  ]),
  ...[
    ["", 8, 7.9],
    ["", -15, -15.1],
    ["drive=truck", 20, 19.9],
    ["drive=truck", 30, 30.1],
    ["herringbone=yes", 25, 24.9],
    ["herringbone=yes", 25, 0],
    ["herringbone=yes", 40, 40.1],
  ].map(([options, inside, outside]) => ["helix", { options }, { helix: inside }, { helix: outside }, "advice"]),
  ["helix_hardened", and(HARD, "limited_by=bending"), { helix: 25 }, { helix: 25.1 }, "advice"],
  ["line_constancy", { helix: 30 }, { width: 14 }, { width: 15.5 }, "advice"],
  ...[
    ["symmetric", [2, 1.6, 1.3], [2.6, 2.1, 1.6]],
    ["asymmetric", [1.6, 1.3, 1], [2.1, 1.8, 1.3]],
    ["overhung", [1, 0.8, 0.6], [1, 0.8, 0.6]],
  ].flatMap(([supports, ...kinds]) =>
    kinds.flatMap((limits, herringbone) =>
      [`${SOFT}; duty=steady`, "HRC1=58; HB2=350; duty=varying", HARD].map((teeth, i) => [
        "width_to_diameter",
        and(teeth, `supports=${supports}; herringbone=${herringbone ? "yes" : "no"}`),
        { width: 50 * limits[i] },
        { width: 50 * limits[i] + 0.1 },
        "fail",
      ]),
    ),
  ),
  ...[
    ["", 0.3, 0.29],
    ["", 0.4, 0.41],
    ["service=light", 0.2, 0.19],
    ["service=light", 0.4, 0.41],
    ["service=medium", 0.3, 0.29],
    ["service=medium", 0.6, 0.61],
    ["service=heavy", 0.8, 0.81],
    ["herringbone=yes", 1.2, 1.21],
    ["drive=open", 0.3, 0.31],
    ["drive=truck", 0.19, 0.18],
    ["drive=truck", 0.23, 0.24],
  ].map(([options, inside, outside]) => [
    "width_to_centre",
    { options },
    { width: 101 * inside },
    { width: 101 * outside },
    "advice",
  ]),
  ...[
    ["", 0, 4, 3.9],
    ["", 0, 10, 10.1],
    ["drive=open", 10, 10, 10.1],
    ["drive=truck", 0, 4.4, 4.3],
    ["drive=truck", 0, 7, 7.1],
    ["drive=truck", 25, 8, 7.9],
    ["drive=truck", 25, 12, 12.1],
  ].map(([options, helix, inside, outside]) => [
    "width_to_module",
    { options, helix },
    { width: 2 * inside },
    { width: 2 * outside },
    "advice",
  ]),
  ["pinion_width", {}, and(SOFT, "pinion_width=25"), and(SOFT, "pinion_width=24"), "advice"],
  ["pinion_width", {}, and(SOFT, "pinion_width=30"), and(SOFT, "pinion_width=31"), "advice"],
  ["pinion_width", {}, and(HARD, "pinion_width=20"), and(HARD, "pinion_width=21"), "advice"],
  ["rim", {}, { options: "rim=3.2" }, { options: "rim=3.1" }, "fail"],
  ["bearing_span", {}, and("overhang=40", "bearing_span=100"), and("overhang=40", "bearing_span=99"), "fail"],
  [
    "overhung_bearings",
    {},
    and("supports=overhung", "bearings=roller"),
    and("supports=overhung", "bearings=ball"),
    "advice",
  ],
];

describe("GEAR_CHECK", () => {
  test.each(EITHER_SIDE)("%s with %j passes at %j, and not at %j", (rule, shared, inside, outside, verdict) => {
    expect(check({ ...shared, ...inside })[rule]).toMatchObject({ verdict: "pass", remedy: "" });
    const broken = check({ ...shared, ...outside })[rule];
    expect(broken.verdict).toBe(verdict);
    expect(broken.remedy).toMatch(/^[^?{}]{20,}$/);
  });

  test("the cases above cover every rule that has a limit", () => {
    const covered = new Set(EITHER_SIDE.map(([rule]) => rule));
    expect(Object.keys(check({})).filter((rule) => !covered.has(rule))).toEqual(["fast_gear_body"]);
    expect(check({ options: "drive=fast" }).fast_gear_body.remedy).toMatch(/holes/);
  });

  test.each([
    ["width_to_diameter", {}, "supports"],
    ["width_to_diameter", and(SOFT, "supports=symmetric"), "duty"],
    ["common_factor", { z2: 75 }, "duty"],
    ["tip_thickness1", { z1: 12, x1: 0.5, options: "shorten=no" }, "material1"],
    ["helix_hardened", { helix: 30, options: HARD }, "limited_by"],
    ["total_ratio", {}, "total_ratio"],
    ["pinion_width", {}, "pinion_width"],
    ["rim", {}, "rim"],
    ["bearing_span", {}, "overhang"],
    ["overhung_bearings", { options: "supports=overhung" }, "bearings"],
  ])("%s with %j is not checked, and asks for %s", (rule, pair, input) => {
    expect(check(pair)[rule]).toMatchObject({
      verdict: "not checked",
      limit: "",
      remedy: expect.stringContaining(input),
    });
  });

  test("a rule's figures are in its own unit, and its description gives both ends", () => {
    const { helix } = check({ helix: 18 });
    expectNear(helix.value, 18);
    expectNear(helix.limit, 15);
    expect(helix.description).toBe("Helix angle: 8–15° (drive=reducer)");
  });

  test("keywords stay English, and the words follow the language", () => {
    const row = callIn("uk", "GEAR_CHECK", 12, 76, 2, 0, 20).find(([rule]) => rule === "undercut1");
    expect(row[1]).toBe("fail");
    expect(row[4]).toMatch(/Підрізання.*0,298/);
  });
});

test.each([
  [1, "supports=overhung; bearings=ball"],
  [2, "supports=overhung; bearings=roller"],
  [3, "supports=asymmetric"],
  [5, "supports=asymmetric"],
  [6, "supports=symmetric"],
  [7, "supports=symmetric"],
])("scheme %i is %s, whatever supports says", (scheme, mounting) => {
  const other = scheme > 2 ? "overhung" : "symmetric";
  expect(check(and(HARD, `scheme=${scheme}; factors=charts; supports=${other}`))).toEqual(check(and(HARD, mounting)));
});
