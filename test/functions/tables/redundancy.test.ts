import { describe, expect, test } from "vitest";
import { call, refusal, value } from "../../support/call.js";
import { expectResults, pmaxOf, sheet, warningsOf } from "./sheets.js";

const results = (what, written, options = null) => call("GEAR_TABLE", what, sheet(written), options);
const refused = (what, written) => refusal("GEAR_TABLE", what, sheet(written), null);

// 4 kW at 300 rpm is 127.324 N·m, and on a diameter of 96 mm, 2652.6 N.
const withPair = (headers, cells) => `z1 | z2 | m | β | b | ${headers}\n24 | 72 | 4 | 0 | 60 | ${cells}`;
const FORCE = 2652.58;

describe("a load that is given twice", () => {
  test.each([
    ["P1 | T1 | n1", "4 | 127324 | 300"],
    ["P1 | T1 | n1", "4 | 127.324 | 300"],
    ["P1 | T1 | n1", "4 | 12.9834 | 300"],
    ["Power | Torque | Speed", "4 | 127324 | 300"],
    ["Power | Torque | Speed", "4000 | 127.324 | 300"],
    ["Power | Torque, Nm | Speed", "4000 | 127.324 | 300"],
    ["Power | Output torque | Speed", "4 | 370000 | 300"],
    ["T1 | Ft", "127324 | 2652.6"],
  ])("settles its units: %s over %s", (headers, cells) => {
    expectResults(results("Ft", withPair(headers, cells)), [FORCE], 1e-4);
  });

  test("says which unit it took, and keeps quiet where all agree", () => {
    expect(warningsOf(withPair("P1 | T1 | n1", "4 | 127324 | 300"))).toMatch(/"T1" has no unit. It agrees.*\[N·mm\]/);
    expect(pmaxOf(withPair("Power | Torque | Speed", "4 | 127.3 | 300"))[0][0]).toBe("pmax [MPa]");
  });

  test("keeps a stated unit, and warns of the row that disagrees", () => {
    const written = `${withPair("Power | T1, Nm | Speed", "4 | 127.3 | 300")}\n24 | 72 | 4 | 0 | 60 | 4 | 127.3 | 300\n24 | 72 | 4 | 0 | 60 | 4 | 200 | 300`;
    const warnings = results("aw; warnings", written).map((row) => row[1]);
    expect(warnings.slice(1, 3).join("")).not.toContain("T1");
    expect(warnings[3]).toContain('"T1, Nm" is 200, but "Power", "Speed" give 127.3.');
  });
});

test.each([
  ["z1 | z2 | m | d1\n24 | 72 | 4 | 99.39", /"d1" is 99.39, but "z1", "m" give 96\./],
  ["z1 | z2 | m | Ratio\n24 | 72 | 4 | 4", /"Ratio" is 4, but "z1", "z2" give 3\./],
  ["z1 | z2 | m | n1 | n2\n24 | 72 | 4 | 900 | 450", /"n2" is 450, but .* give 300\./],
  ["Gear | Teeth | Module | Pitch diameter\nPinion | 24 | 4 | 96\nWheel | 72 | 4 | 280", /is 280, but .* give 288\./],
])("figures that disagree are a warning: %s", (written, warning) => {
  expect(results("aw; warnings", written, "helix=0")[1][1]).toMatch(warning);
  expect(results("aw", written, "helix=0")[0][0]).toBe("aw [mm] (see warnings)");
});

test.each([
  "z1 | z2 | m | β | d1 | d2 | u\n24 | 72 | 4 | 15 | 99.39 | 298.2 | 3",
  "z1 | z2 | DP | β | d1 | Ratio\n24 | 72 | 8 | 0 | 3 | 0.333",
])("figures that agree are not: %s", (written) => expect(results("aw", written)[0][0]).toBe("aw [mm]"));

test.each(["pmax", "aw", "Ft", "gost.sigma_H"])("an absurd stress is a warning beside %s", (what) => {
  const written = withPair("T1 | n1 | Life | Material", "127324 | 300 | 1000 | 40X improved 280 HB");
  expect(results(`${what}; warnings`, written)[1][1]).toMatch(/contact stress of about 1\d000 MPa.*N·mm/);
  expect(results(what, written)[0][0]).toMatch(/see warnings/);
});

test("a speed of 1, 2, 3 is the gear's number, unless it has a unit", () => {
  const written = (header) =>
    `${header} | z1 | z2 | m | β | b | T1\n1 | 20 | 60 | 3 | 0 | 30 | 40\n2 | 27 | 53 | 3 | 0 | 30 | 40`;
  expect(refused("v", written("speed"))).toMatch(/"speed" counts 1, 2, 3/);
  expectResults(results("v", written("speed, rpm")), [(Math.PI * 0.06) / 60, (Math.PI * 0.081 * 2) / 60]);
});

describe("a result asks only for what it depends on", () => {
  const PAIR = "z1 | z2 | m | β\n24 | 72 | 4 | 15";

  test("the geometry needs no width, but its overlap does", () => {
    const wanted = ["aw", "eps_alpha", "da1"].map((name) => value("GEAR_GEOMETRY", name, 24, 72, 4, 15, 60));
    expectResults(results("aw; eps_alpha; da1", PAIR), wanted);
    for (const what of ["eps_beta", "lmin", "smooth_helix", "pmax"])
      expect(refused(what, PAIR)).toMatch(/No column gives width/);
  });

  test("a force needs only the torque, and a velocity only the speed", () => {
    expectResults(results("Ft", "z1 | z2 | m | β | T1\n24 | 72 | 4 | 0 | 127.324"), [FORCE]);
    expectResults(results("v", "z1 | z2 | m | β | n1\n24 | 72 | 4 | 0 | 300"), [(Math.PI * 0.096 * 300) / 60]);
    expect(refused("Ft", "z1 | z2 | m | β | kW\n24 | 72 | 4 | 0 | 4")).toMatch(/No column gives speed/);
  });

  test("a width that can't be read spoils only what needs it", () => {
    const [, [centre, overlap]] = results("aw; eps_gamma", "z1 | z2 | m | β | b\n24 | 72 | 4 | 60 | see drawing");
    expect([centre, overlap.message]).toEqual([expect.closeTo(384, 9), expect.stringContaining("see drawing")]);
  });

  test("a set's ratio needs no count of planets, but its assembly does", () => {
    const cells = sheet("Sun | Planet | Ring | m\n20 | 40 | 100 | 1");
    expect(call("PLANETARY_TABLE", "ratio", cells)[1]).toEqual([6]);
    expect(refusal("PLANETARY_TABLE", "assembles", cells)).toMatch(/No column gives planets/);
  });
});

describe("an option is suggested only if it would help", () => {
  test("not a column that can't make a pair, nor one that makes the stress absurd", () => {
    expect(refused("aw", "Face width | 24\nSpeed | 900\nYield strength | 600")).toContain('"z1=its header"');
    const written = (cell) => `z1 | z2 | m | β | b | n | Leistung\n24 | 72 | 4 | 0 | 60 | 300 | ${cell}`;
    expect(refused("pmax", written(4))).toContain('"power=Leistung"');
    expect(refused("pmax", written(4000))).toContain('"power=its header"');
  });

  test("not one gear's teeth for a pair", () => {
    expect(refused("aw", "Teeth | Module\n20 | 2")).toMatch(/could be z1 \/ z2, but neither/);
  });

  test("not a centre distance at which the teeth jam", () => {
    const written = (centre) => withPair("kW | rpm | Centre distance", `4 | 300 | ${centre}`);
    expect(warningsOf(written(192.5))).toContain('"centre=Centre distance"');
    expect(warningsOf(written(180))).toMatch(/not used. It doesn't fit/);
  });
});

describe("each gear of a train has its own load", () => {
  const forces = (written) =>
    results("Ft", written)
      .flat()
      .filter((cell) => typeof cell !== "string");

  test("from its own line, whichever gear is listed first", () => {
    const written = `Gear | z | m | b | Torque, Nm
      Driven wheel | 72 | 4 | 60 | 382
      Driving pinion | 24 | 4 | 65 | 127.324`;
    expectResults(forces(written), [FORCE]);
  });

  test("or from its shaft", () => {
    const written = "z1 | 24\nz2 | 72\nz3 | 20\nz4 | 60\nm | 4\nT1 | 127.324\nT2 | 380\nT3 | 1100";
    expectResults(forces(written), [FORCE, 380 / 0.04]);
  });

  test.each([
    "Torque, Nm | 127.324\n\nStage | z | m\n1 | 24 | 4\n1 | 72 | 4\n2 | 20 | 4\n2 | 60 | 4",
    "z1 | z2 | z3 | z4 | m | T1\n24 | 72 | 20 | 60 | 4 | 127.324",
    "T1 | 127.324\n\nStage 1\nm | 4\nz1 | 24\nz2 | 72\nStage 2\nm | 4\nz1 | 20\nz2 | 60",
  ])("a torque stated once is not the second stage's: %s", (written) => {
    expect(forces(written)).toEqual([expect.closeTo(FORCE, 1), expect.objectContaining({ code: "#VALUE!" })]);
  });
});

test("a P that the torque and the speed show to be the power never stands in for a missing module", () => {
  // 4 kW at 300 rpm is 127.3 N·m.
  const distances = (torque) =>
    call("GEAR_TABLE", "aw", sheet(`P1 | T1 | n1 | z1 | z2\n4 | ${torque} | 300 | 24 | 72`));
  expect(distances(127324)).toEqual([[{ code: "#VALUE!", message: expect.stringContaining("module") }]]);
  expect(distances(500)[1][0]).toBeCloseTo((25.4 / 4) * 48, 9);
});

test("ZIN and ZOUT are read in capitals too", () => {
  expect(call("GEAR_TABLE", "aw", sheet("MODULE | ZIN | ZOUT\n3 | 20 | 60"))[1]).toEqual([120]);
});
