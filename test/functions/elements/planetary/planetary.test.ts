import { describe, expect, test } from "vitest";
import { findFunction } from "../../../../functions/catalogue.js";
import { STANDARD_RACK } from "../../../../src/gear/pair.js";
import { planetaryGeometry } from "../../../../src/planetary/geometry.js";
import { planetarySection } from "../../../../src/planetary/section.js";
import { call, expectNear, refusal, value } from "../../../support/call.js";
import { argumentsFor, seededDesigns } from "../../../support/seeded/index.js";

/** A design's results by name, or undefined if it is refused. */
function results(name, design, names) {
  const [row] = call(name, ...argumentsFor(findFunction(name), { ...design, what: names.replaceAll(" ", ";") }));
  return row.some((cell) => cell.code)
    ? undefined
    : Object.fromEntries(names.split(" ").map((each, i) => [each, row[i]]));
}

const SHAPE = [
  "sun",
  "planet",
  "ring",
  "planets",
  "module",
  "helix",
  "width",
  "centre",
  "x1",
  "x2",
  "alpha",
  "trim_ring",
];
const only = (design, names) => Object.fromEntries(Object.entries(design).filter(([name]) => names.includes(name)));
const LOADED = [...SHAPE, "power", "speed", "hours", "material1", "material2", "material3", "grade", "KA"];

function eachRated(names, change, check) {
  const designs = seededDesigns("PLANETARY_RATING", 120, "laws").map((each) => ({ ...only(each, LOADED), ...change }));
  const rated = designs.map((design) => [design, results("PLANETARY_RATING", design, names)]).filter(([, got]) => got);
  expect(rated.length).toBeGreaterThan(60);
  for (const [design, got] of rated) check(design, got);
}

describe.each(["ring", "sun", "carrier"])("with the %s held", (held) => {
  test("the torques balance, and so do the powers", () => {
    const names = "sun_speed ring_speed carrier_speed planet_speed sun_torque ring_torque carrier_torque output_torque";
    eachRated(`${names} ratio efficiency power_loss`, { held }, ({ power, speed, sun, planet, ring }, got) => {
      const kilowatts = (torque, rpm) => (torque * rpm * Math.PI) / 30_000;
      expect(got[`${held}_speed`]).toBe(0);
      expectNear(got.sun_torque + got.ring_torque, got.carrier_torque);
      const flows = [kilowatts(got.sun_torque, got.sun_speed), kilowatts(got.ring_torque, got.ring_speed)];
      expectNear(flows[0] + flows[1] + power, kilowatts(got.carrier_torque, got.carrier_speed) + power);
      expectNear(flows[held === "sun" ? 1 : 0], power);
      expectNear(speed / got.ratio, held === "carrier" ? got.ring_speed : got.carrier_speed);
      expectNear(kilowatts(got.output_torque, Math.abs(speed / got.ratio)) + got.power_loss, power);
      // As many teeth pass in one mesh as in the other.
      expectNear(got.planet_speed * planet, Math.abs(got.sun_speed - got.carrier_speed) * sun);
      expectNear(got.planet_speed * planet, Math.abs((got.ring_speed - got.carrier_speed) * ring));
    });
  });

  test("the pins carry the carrier's torque", () => {
    eachRated("Ftw12 Ftw23 Fr12 Fr23 carrier_torque pin_load", { held, Kgamma: 1 }, (design, got) => {
      const { aw } = results("PLANETARY_GEOMETRY", only(design, SHAPE), "aw");
      const tangential = (1000 * got.carrier_torque) / (design.planets * aw);
      // With backlash between sun and planet the working circles still meet, so this holds there too.
      expectNear(got.Ftw12 + got.Ftw23, tangential);
      expectNear(got.pin_load, Math.hypot(tangential, got.Fr12 - got.Fr23));
    });
  });
});

test("with its carrier held, a stage is two ordinary pairs", () => {
  const names = "SH1 SH2s SH2r SH3 SF1 SF2s SF2r SF3 SH2 SF2 Kgamma efficiency";
  eachRated(names, { held: "carrier" }, (design, got) => {
    const { sun, planet, ring, planets, power, speed, material1, material2, material3, centre } = design;
    const { x1, x2, x3, da2, da3 } = results("PLANETARY_GEOMETRY", only(design, SHAPE), "x1 x2 x3 da2 da3");
    const common = { ...only(design, ["module", "helix", "width", "alpha"]), power: power / planets };
    const outer = { ...common, z1: sun, z2: planet, x1, x2, speed, ...(centre && { centre }) };
    const inner = { ...common, z1: planet, z2: -Math.abs(ring), x1: x2, x2: x3, da1: da2, da2: da3 };
    inner.speed = (speed * sun) / planet;
    const rate = (pair, more) =>
      results(
        "ISO_RATING",
        { ...pair, ...only(design, ["hours", "grade", "KA"]), Kgamma: got.Kgamma, ...more },
        "SH1 SH2 SF1 SF2",
      );
    // One gear's cycles at a time, by its hours; and the planet's root as that of a reversed drive.
    const longer = { hours: design.hours * planets };
    const [first, second] = [
      { material1, material2 },
      { material1: material2, material2: material3 },
    ];
    const ofSun = rate(outer, { ...first, ...longer });
    const [againstSun, againstRing] = [
      rate(outer, { ...first, reversing: "yes" }),
      rate(inner, { ...second, reversing: "yes" }),
    ];
    const ofRing = rate(inner, { ...second, ...longer });
    for (const S of ["SH", "SF"]) {
      expectNear(got[`${S}1`], ofSun[`${S}1`], 1e-7);
      expectNear(got[`${S}2s`], againstSun[`${S}2`], 1e-7);
      expectNear(got[`${S}2r`], againstRing[`${S}1`], 1e-7);
      expectNear(got[`${S}3`], ofRing[`${S}2`], 1e-7);
      expect(got[`${S}2`]).toBe(Math.min(got[`${S}2s`], got[`${S}2r`]));
    }
    const [one, other] = [outer, inner].map((pair) =>
      results("GEAR_CONTACT", { ...pair, undercut: "yes" }, "efficiency"),
    );
    expectNear(got.efficiency, one.efficiency + other.efficiency - 1);
  });
});

test("the teeth see the same, whichever member is held", () => {
  const stage = [24, 30, 84, 3, 2, 0, 25];
  const rest = [10_000, "carburised 60 HRC", "carburised 60 HRC", "40Х improved 280 HB"];
  const rate = (torque, speed, held) =>
    call("PLANETARY_RATING", "SH1; SF2; SH3; cycles3", ...stage, `${torque} Nm`, speed, ...rest, `held=${held}`)[0];
  // k = 3.5, and each has the sun at 700 rpm to the carrier, under 100 N·m.
  const [first, ...others] = [rate(100, 700, "carrier"), rate(100, 900, "ring"), rate(350, 900, "sun")];
  for (const other of others) other.forEach((cell, i) => expectNear(cell, first[i]));
});

describe("PLANETARY_RATING", () => {
  const STAGE = [24, 30, 84, 3, 2, 0, 25, 15, 1460, 10_000, "carburised 60 HRC", "carburised 60 HRC", "45 250 HB"];

  test("takes each of its factors as an option, for that mesh or gear alone", () => {
    const { outputs, options } = findFunction("PLANETARY_RATING");
    const factors = outputs.filter(({ name }) => /^[KYZ]/.test(name));
    expect(factors.length).toBeGreaterThan(60);
    for (const { name } of factors) {
      expect(options.map((each) => each.name)).toContain(name);
      expect([name, value("PLANETARY_RATING", name, ...STAGE, `${name}=1.234`)]).toEqual([name, 1.234]);
    }
    expect(call("PLANETARY_RATING", "Kv12; Kv23", ...STAGE, "Kv=1.1; Kv23=1.3")).toEqual([[1.1, 1.3]]);
  });

  test("names the stage's own gears in a mesh's warnings and refusals", () => {
    expect(value("PLANETARY_RATING", "warnings", ...STAGE.with(-1, "250 HB"))).toMatch(/Planet and ring\. material3/);
    expect(refusal("PLANETARY_RATING", "SH1", ...STAGE, "rim3=3")).toMatch(/rim3 = 3 mm/);
  });

  test("warns of a full ring's tips, and the cure works", () => {
    expect(value("PLANETARY_RATING", "warnings", ...STAGE)).toMatch(/trim_ring=yes/);
    expect(value("PLANETARY_RATING", "warnings", ...STAGE, "trim_ring=yes")).not.toMatch(/fillet/);
  });

  test("passes at the power that it allows, and no higher", () => {
    const allowed = value("PLANETARY_RATING", "allowed_power", ...STAGE);
    const verdicts = [0.995, 1.005].map((times) =>
      value("PLANETARY_RATING", "verdict", ...STAGE.with(7, times * allowed)),
    );
    expect(verdicts).toEqual(["pass", "fail"]);
  });
});

test("PLANETARY_TEETH finds a course project's set for a ratio of 7 and a sun of 18", () => {
  const [, first] = call("PLANETARY_TEETH", 7, 3, "sun=18; ratio_error=0");
  expect(first.slice(0, 4)).toEqual([18, 45, 108, 7]);
});

test("every listed tooth set meets the conditions, and is rated with no warning of its geometry", () => {
  const lists = seededDesigns("PLANETARY_TEETH", 40).map((design) => [
    design,
    call("PLANETARY_TEETH", ...argumentsFor(findFunction("PLANETARY_TEETH"), { ...design, module: 2 })).slice(1),
  ]);
  expect(lists.flatMap(([, rows]) => rows).length).toBeGreaterThan(80);
  for (const [{ ratio, planets, held, helix = 0, ratio_error = 2 }, rows] of lists) {
    for (const [sun, planet, ring, , , , x1, , , , , , centre] of rows) {
      const own = { ring: 1 + ring / sun, sun: 1 + sun / ring, carrier: ring / sun }[held];
      expect(Math.abs(own / ratio - 1)).toBeLessThanOrEqual(ratio_error / 100 + 1e-9);
      expect((sun + ring) % planets).toBe(0);
      const set = { sun, planet, ring, planets, module: 2, helix, width: 20, centre, x1, trim_ring: "yes" };
      const { da2, warnings } = results("PLANETARY_GEOMETRY", set, "da2 warnings");
      expect(2 * centre * Math.sin(Math.PI / planets) - da2).toBeGreaterThanOrEqual(1 - 1e-9);
      expect(warnings).toBe("");
      const load = {
        power: 5,
        speed: 1000,
        hours: 1000,
        material1: "20Х 58 HRC",
        material2: "20Х 58 HRC",
        material3: "300 HB",
      };
      expect(results("PLANETARY_RATING", { ...set, ...load }, "warnings").warnings).not.toMatch(
        /fillet|undercut|are thin/,
      );
    }
  }
});

/** How far a point lies inside a gear whose outline is known by its radius at each angle; negative outside. */
function depthIn(outline, centre, point) {
  const polar = ({ x, y }) => [Math.atan2(x - centre.x, y - centre.y), Math.hypot(x - centre.x, y - centre.y)];
  const [angle, radius] = polar(point);
  const crossings = outline.flatMap((corner, i) => {
    const [[from, near], [to, far]] = [polar(corner), polar(outline[(i + 1) % outline.length])];
    const spans = Math.abs(to - from) < 1 && (angle - from) * (angle - to) <= 0 && from !== to;
    return spans ? near + ((far - near) * (angle - from)) / (to - from) : [];
  });
  return crossings.length > 0 ? Math.min(...crossings) - radius : NaN;
}

test.each([
  [{ sun: 24, planet: 30, ring: 84, planets: 3 }],
  [{ sun: 23, planet: 25, ring: 73, planets: 4 }],
  [{ sun: 22, planet: 27, ring: 76, planets: 3 }],
  [{ sun: 25, planet: 24, ring: 75, planets: 5, centre: 25.3, x1: 0.4 }],
])("the drawing's teeth are in phase: %o", (counts) => {
  const set = { module: 1, helix: 0, width: 10, rack: STANDARD_RACK, held: "ring", x1: 0, trimRing: true, ...counts };
  const geometry = planetaryGeometry(set);
  const { sun, planets, ring } = planetarySection(geometry, 0.002);
  const axis = { x: 0, y: 0 };
  const reach = (point) => Math.hypot(point.x, point.y);
  for (const { outline } of planets) {
    const inSun = outline
      .filter((point) => reach(point) < geometry.sunMesh.pinion.ra)
      .map((point) => depthIn(sun, axis, point));
    const inRing = outline
      .filter((point) => reach(point) > -geometry.ringMesh.wheel.ra)
      .map((point) => -depthIn(ring, axis, point));
    // Radially, so a steep flank magnifies the chords' error. Out of phase it would be a module or more.
    for (const depths of [inSun, inRing])
      expect(Math.abs(Math.max(...depths.filter(Number.isFinite)))).toBeLessThan(0.05);
  }
});

describe("PLANETARY_TABLE rates", () => {
  const direct = call(
    "PLANETARY_RATING",
    "SH1; SF2; SH3",
    ...[24, 30, 84, 3, 2, 0, 25, 15, 1460, 10_000, "20ХН3А 58 HRC", "25ХГМ 58 HRC", "40Х 280 HB"],
  );

  test.each([
    [
      "Sun|Planet|Ring|Planets|Module|Helix|Width|Power, kW|Sun speed, rpm|Life, h|Sun material|Planet material|Ring material",
    ],
    ["za|zg|zb|nw|m|β|b|P1, кВт|n1, об/мин|Lh|Материал солнца|Материал сателлита|Материал венца"],
  ])("a row under %s", (headers) => {
    const row = [24, 30, 84, 3, 2, 0, 25, 15, 1460, 10_000, "20ХН3А 58 HRC", "25ХГМ 58 HRC", "40Х 280 HB"];
    expect(call("PLANETARY_TABLE", "SH1; SF2; SH3", [headers.split("|"), row]).slice(1)).toEqual(direct);
  });

  test("a list with a line for each gear", () => {
    const table = [
      ["Gear", "Teeth", "Qty", "Module", "Helix", "Width", "Material", "Hardness"],
      ["Sun", 24, 1, 2, 0, 25, "20ХН3А", "58 HRC"],
      ["Planet", 30, 3, 2, 0, 25, "25ХГМ", "58 HRC"],
      ["Ring", 84, 1, 2, 0, 25, "40Х", "280 HB"],
    ];
    expect(call("PLANETARY_TABLE", "SH1; SF2; SH3", table, "power=15; speed=1460; hours=10000")[1]).toEqual(direct[0]);
  });

  test("no carrier's speed or torque as the sun's", () => {
    const headers = "Sun|Planet|Ring|Planets|Module|Helix|Width|Life, h|Material".split("|");
    const row = [24, 30, 84, 3, 2, 0, 25, 10_000, "20ХН3А 58 HRC"];
    for (const load of [
      ["Power, kW", "Carrier speed, rpm"],
      ["Power, kW", "Output speed, rpm"],
      ["Carrier torque, Nm", "Speed, rpm"],
    ])
      expect(
        refusal("PLANETARY_TABLE", "SH1", [
          [...headers, ...load],
          [...row, 15, 300],
        ]),
      ).toMatch(/speed|power/i);
  });
});
