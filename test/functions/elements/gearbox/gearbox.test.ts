import { describe, expect, test } from "vitest";
import { call, callIn, expectNear, refusal, value } from "../../../support/call.js";
import { pairOf, rowsOf } from "../gear/design/rows.js";

const HARD = ["25ХГМ carburised 58 HRC", "25ХГМ carburised 58 HRC"];
const DUTY = [11, 1460, 20_000, ...HARD];
const GEARS = "24|97|2|14.5337|40;19|92|3.5|13.7722|50";
const design = (power, ratio, options = null) => rowsOf("GEARBOX_DESIGN", power, 1500, ratio, 25_000, ...HARD, options);
const check = (what, gears = GEARS, shafts = null, options = null) =>
  call("GEARBOX_CHECK", what, ...DUTY, gears, shafts, options)[0];
const refused = (gears, shafts = null, options = null) =>
  refusal("GEARBOX_CHECK", "verdict", ...DUTY, gears, shafts, options);
const listed = (name, gears = GEARS, shafts = null, options = null) => rowsOf(name, ...DUTY, gears, shafts, options);

describe("GEARBOX_DESIGN", () => {
  test("each merit goes to the design that is best at it", () => {
    const rows = design(11, 20);
    const holder = (merit) => rows.find((row) => row.merit.includes(merit));
    expect(rows.length).toBeGreaterThan(2);
    expect(holder("lightest")).toBe(rows[0]);
    expect(holder("shortest").aw1 + holder("shortest").aw2).toBe(Math.min(...rows.map(({ aw1, aw2 }) => aw1 + aw2)));
    expect(holder("quietest").eps_gamma).toBeGreaterThan(rows[0].eps_gamma + 0.8);
  });

  test("it keeps to the centre distances, stages and ratio error that are given", () => {
    for (const row of design(4, 20, "centre1=118; centre2=190; ratio_error=1")) {
      expect([row.aw1, row.aw2]).toEqual([118, 190]);
      expectNear(row.ratio, 20, 0.01);
    }
    expect(design(4, 9, "stages=1; count=1")[0].stages).toBe(1);
  });

  test.each([
    [[500, 150], null, /^Shaft \d\. No standard key passes .* key_pressure/],
    [[11, 20], "centre2=100", /^Stage 2\. /],
    [[11, 20], "stages=1", /stages = 1 can't give ratio = 20/],
    [[11, 60], "stages=3; arrangement=coaxial", /coaxial reducer has two stages/],
    [[11, 4], "output_force=5e6", /^Shaft 2\. No design: .*output_force/],
  ])("an impossible duty says what stands in the way (%j, %s)", ([power, ratio], options, words) => {
    expect(refusal("GEARBOX_DESIGN", power, 1500, ratio, 25_000, ...HARD, options)).toMatch(words);
  });
});

describe("GEARBOX_CHECK", () => {
  test("the power falls by each mesh's own efficiency and by each shaft's bearings", () => {
    const [first, second] = listed("GEARBOX_GEARS").map((stage) =>
      value("GEAR_CONTACT", "efficiency", ...pairOf(stage), 11, 1460),
    );
    const [middle, last, speed, torque] = check(
      "power2; power3; speed3; output_torque",
      GEARS,
      null,
      "bearing_efficiency=0.99",
    );
    expectNear(middle, 11 * first * 0.99 ** 2);
    expectNear(last, 11 * first * second * 0.99 ** 3);
    expectNear(speed, (1460 * 24 * 19) / (97 * 92));
    expectNear(torque, (30_000 * last) / (Math.PI * speed));
  });

  test("a load at the output asks more of the input", () => {
    const [input, output, efficiency] = check("input_power; power3; efficiency", GEARS, null, "load_at=output");
    expectNear(output, 11);
    expectNear(input, 11 / efficiency);
  });

  test("the hands oppose the thrusts, unless they are given otherwise", () => {
    const withHands = (first, second) => `24|97|2|14.5337|40|||${first};19|92|3.5|13.7722|50|||${second}`;
    expect(listed("GEARBOX_GEARS", withHands("", "left")).map(({ hand }) => hand)).toEqual(["right", "left"]);
    // Fa = 2·T·sin β/(m·z), for the wheel and the pinion of the middle shaft.
    const [{ torque, thrust: opposed }, { thrust: added }] = [GEARS, withHands("left", "left")].map(
      (each) => listed("GEARBOX_SHAFTS", each)[1],
    );
    const axial = (helix, module, teeth) => (2000 * torque * Math.sin((helix * Math.PI) / 180)) / (module * teeth);
    expectNear(opposed, axial(13.7722, 3.5, 19) - axial(14.5337, 2, 97));
    expectNear(added, axial(13.7722, 3.5, 19) + axial(14.5337, 2, 97));
    expect(check("warnings", withHands("left", "left"))[0]).toMatch(/Stage 2\. .* thrusts add/);
  });

  test.each([
    ["a narrow face", "24|97|2|14.5337|40;19|92|3.5|13.7722|20", null, /^stage2_(contact|bending)$/],
    ["a soft stage", "24|97|2|14.5337|40|||||45 190 HB|45 180 HB;19|92|3.5|13.7722|50", null, /^stage1_contact$/],
    ["a light bearing", GEARS, "2|6007", /^shaft2_bearing_life$/],
    ["a short key", GEARS, "3||||40", /^shaft3_wheel_key$/],
    ["a thin shaft", GEARS, "3|30311||95", /^shaft3_(fatigue|end_key)$/],
    ["a wheel that hits a shaft", "20|160|2|10|30;20|50|4|10|75", null, /^stage2_clearance$/],
  ])("%s is named as the weakest part", (_, gears, shafts, weakest) => {
    expect(check("verdict; weakest", gears, shafts)).toEqual(["fail", expect.stringMatching(weakest)]);
    const parts = listed("GEARBOX_PARTS", gears, shafts);
    expect(parts.find(({ part }) => part === check("weakest", gears, shafts)[0]).verdict).toBe("fail");
  });

  test("what is given stays, and the rest follows it", () => {
    const [, middle, output] = listed("GEARBOX_SHAFTS", GEARS, [
      ["shaft", "bearing", "span"],
      [3, "30318", 260],
    ]);
    expect([output.bearing, output.journal, output.span]).toEqual(["30318", 90, 260]);
    expect([output.seat > 90, output.end < 90, middle.life > 20_000]).toEqual([true, true, true]);
  });

  test("a blank width is the narrowest that passes", () => {
    const gears = (width) => `30|120|2|14|${width}`;
    const marginAt = (width) => rowsOf("GEARBOX_GEARS", 40, 1460, 20_000, ...HARD, gears(width))[0];
    const { width, margin } = marginAt("");
    expect([margin >= 0, marginAt(width - 1).margin < 0]).toEqual([true, true]);
  });

  test("a bearing past the catalogue is said to be an estimate, and the rating that it asks for just lasts", () => {
    const heavy = [300, 1000, 20_000, ...HARD, "25|75|5.5|10.8441|93"];
    const warnings = value("GEARBOX_CHECK", "warnings", ...heavy, "2|tapered|150");
    const needed = /Shaft 2\. The bearing of 150 .* C ≥ ([\d.]+) kN/.exec(warnings)[1];
    expect(warnings).toMatch(/needs a fan or an oil cooler/);
    expectNear(rowsOf("GEARBOX_SHAFTS", ...heavy, `2|tapered|150|||||||${needed} kN`)[1].life, 20_000, 0.001);
  });

  test.each([
    [GEARS, "4|6208", null, /shaft 4, and these stages have 3/],
    [GEARS, "2|6208;2|6209", null, /two rows for shaft 2/],
    [GEARS, "2|||||30", null, /end for shaft 2, which has no such part/],
    [GEARS, "2|6208|45", null, /^Shaft 2\. The journal of 45 mm .* 40 mm/],
    [GEARS, "3|6216||70", null, /^Shaft 3\. The bearings can't be fitted/],
    [GEARS, "1||||||||60", null, /^Shaft 1\. A span of 60 mm/],
    [GEARS, "2|32208", null, /one bearing in GOST and another in ISO/],
    [GEARS, "2|NU208", null, /deep-groove, angular-contact or tapered/],
    [GEARS, null, "arrangement=coaxial", /125 and 200 mm/],
    ["24|97|2|14.5337|40;19|92|3.5|13.7722|50||||190", null, null, /^Stage 2\. /],
  ])("it refuses %s with %s", (gears, shafts, options, words) => {
    expect(refused(gears, shafts, options)).toMatch(words);
  });

  test("a part's message is headed in the user's language", () => {
    expect(callIn("uk", "GEARBOX_CHECK", "verdict", ...DUTY, GEARS, "2|6208|45")[0][0].message).toMatch(/^Вал 2\. /);
  });
});
