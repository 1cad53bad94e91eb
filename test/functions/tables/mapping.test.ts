import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../../functions/catalogue.js";
import { call, callIn, refusal, value } from "../../support/call.js";
import { CONVEYOR, expectResults, pmaxOf, PUMP, sheet, warningsOf } from "./sheets.js";

const PAIR = [25, 99, 2.5, 12.5, 63];
const DESIGN = [...PAIR, 7.5, 1450];

/** The conveyor's pair, and more columns. */
const pairWith = (headers, cells) => `z1 | z2 | m | β | b | ${headers}\n${PAIR.join("|")} | ${cells}`;
const designWith = (headers, cells) => pairWith(`P | n | ${headers}`, `7.5 | 1450 | ${cells}`);
const refused = (written, options = null, what = "pmax") => refusal("GEAR_TABLE", what, sheet(written), options);

describe("a header with several meanings", () => {
  test.each(["N, кВт | N, об/мин", "N | n", "P | N", "N | RPM", "kW | N"])("%s is settled", (headers) => {
    expectResults(pmaxOf(pairWith(headers, "7.5 | 1450")), [CONVEYOR]);
  });

  test("N1 and N2 are teeth when the power and the speed have columns", () => {
    expectResults(pmaxOf(`N1 | N2 | m | β | b | P | n\n${DESIGN.join("|")}`), [CONVEYOR]);
  });

  test("is otherwise an error that shows the mapping which mends it", () => {
    const written = pairWith("N | Drehzahl", "7.5 | 1450");
    expect(refused(written)).toMatch(/Column "N" could be power \/ speed.*"power=N"/);
    expect(refused(written, "power=N")).toMatch(/No column gives speed.*"speed=Drehzahl"/);
    for (const options of [
      "power=N; speed=Drehzahl",
      "N=power; speed=#7",
      [
        ["power", "N"],
        ["speed", 1450],
      ],
    ]) {
      expectResults(pmaxOf(written, options), [CONVEYOR]);
    }
    expect(refused("z1 | z2 | P | b | n\n17 | 52 | 10 | 1.5 | 1800")).toMatch(/"P" could be diametral_pitch \/ power/);
    expect(refused(designWith("x", "0.3"))).toMatch(/"x" could be x1 \/ x2/);
  });

  test("a column N that numbers the rows is not the power", () => {
    const written = `N | z1 | z2 | m | β | b | n\n1 | 25 | 99 | 2.5 | 0 | 63 | 1450\n2 | 25 | 99 | 2.5 | 0 | 63 | 1450`;
    expect(refused(written)).toMatch(/No column gives power/);
  });
});

// 7.5 kW at 1450 rpm is 49.393 N·m, on a reference diameter of 64.017 mm. The ratio is 3.96.
test.each([
  ["Мкр1, кг·см", "503.667"],
  ["Мкр1, кгс·м", "5.03667"],
  ["T1 foot pounds", "36.4304"],
  ["Pinion torque inch-pounds", "437.164"],
  ["Мощность в лошадиных силах | n", "10.19716 | 1450"],
  ["Watts | n", "7500 | 1450"],
  ["Tangential force (kN)", "1.54311"],
  ["Tвых, Н·м", "195.596"],
  ["Torque out (Nm)", "195.596"],
  ["kW | Axle speed", "7.5 | 366.162"],
  ["kW | Low speed shaft rpm", "7.5 | 366.162"],
  ["kW | High speed shaft rpm | Low speed shaft rpm", "7.5 | 1450 | 366"],
])("the load may be given as %s", (headers, cells) => expectResults(pmaxOf(pairWith(headers, cells)), [CONVEYOR]));

describe("a cell that may be merged", () => {
  const warnings = (second, blank, options = null) => {
    const written = `${designWith("x1", "0.2")}\n${second}`;
    return call("GEAR_TABLE", "pmax; warnings", sheet(written, blank), options).at(-1)[1];
  };

  test.each([null, 0])("is a warning under the same pair with another load, when a blank is %s", (blank) => {
    const second = "25 | 99 | 2.5 | | 63 | 5 | 1450";
    expect(warnings(second, blank)).toMatch(/"β" is blank or 0 under a value.*"x1" is blank or 0 under a value/);
    expect(warnings(second, blank, "helix=β; x1=x1")).toBe("");
  });

  test("is a warning under any helix, where a blank can be told from 0", () => {
    expect(warnings("19 | 76 | 4 | | 50 | 11 | 960", null)).toMatch(/^Column "β" is blank[^"]*"helix=β"\.$/);
  });

  test("is not suspected of a spur pair, or of a sweep through 0", () => {
    expect(warnings("19 | 76 | 4 | 0 | 50 | 11 | 960 | 0", null)).toBe("");
    expect(warnings(`${DESIGN.join("|")} | 0`, null)).toBe("");
  });
});

describe("nothing is guessed silently", () => {
  test.each(["T1, кгсм", "T1 oz-in"])("the unit of %s", (header) => {
    expect(refused(pairWith(header, "500"))).toMatch(/looks like torque, but its unit/);
  });

  test("a cosine is not the angle, nor a width ratio the width", () => {
    expect(refused(designWith("x1", "0").replace("β", "cos β"))).toMatch(/"cos β" looks like helix, but its unit/);
    expect(refused(designWith("x1", "0").replace("| b |", "| ψba |"))).toMatch(/"width=its header"/);
  });

  test("a helix that may be in radians, or under an unknown header, is a warning", () => {
    const written = designWith("x1", "0");
    expect(warningsOf(written.replace("12.5", "0.218"))).toMatch(/"β" has no unit, so \[°\]/);
    expect(warningsOf(written.replace("β", "Schräge"))).toMatch(/"Schräge" looks like helix but was not used/);
  });

  test("a radial load is not the thrust", () => {
    const cells = sheet("Radial load, N | Balls | Ball diameter | rpm | Hours\n1800 | 12 | 7.14 | 1000 | 1000");
    expect(refusal("BEARING_TABLE", "wear", cells)).toMatch(/No column gives load/);
  });

  test("two columns for one input", () => {
    const written = pairWith("Power | Power | n", "7.5 | 11 | 1450");
    expect(refused(written)).toMatch(/both look like power.*"power=#6"/);
    expectResults(pmaxOf(written, "power=#6"), [CONVEYOR]);
  });

  test.each(["Power (Btu/h)", "Power, kN", "Мощность, тыс. кВт", "Power ×1000"])("the unit of %s", (header) => {
    const written = pairWith(`${header} | n`, "7500 | 1450");
    expect(refused(written)).toMatch(/looks like power, but its unit/);
    expectResults(pmaxOf(written, "power=#6 [W]"), [CONVEYOR]);
  });

  test("a shift in mm is not taken for a coefficient", () => {
    expect(refused(designWith("x1, mm", "0.75"))).toMatch(/looks like x1, but its unit/);
  });

  test.each([
    [pairWith("P, kW | n | T1", "7.5 | 1450 | 60"), /"T1" looks like torque but was not used/],
    [designWith("Centre distance", "160"), /"Centre distance" looks like centre but was not used/],
    [designWith("Service factor", "1.25"), /"Service factor" \(KA\) was not used/],
    [pairWith("Power of the fan | n", "7.5 | 1450"), /"Power of the fan" was read as power/],
    [designWith("Verschiebung", "0.3"), /"Verschiebung" looks like x1 but was not used/],
    [designWith("ha", "2.5"), /"ha" looks like ha but was not used/],
    [designWith("ψ", "0.4"), /"ψ" looks like helix but was not used/],
    [pairWith("Torque | n", "49.393 | 1450"), /pinion's torque/],
    [pairWith("P | n1 per sek", "7.5 | 1450"), /"n1 per sek" has no unit, so \[rpm\]/],
    [designWith("xΣ", "0.8"), /"xΣ" was not used. Give both x1 and x2/],
    [designWith("Sum of profile shifts", "0.8"), /Give both x1 and x2/],
    [designWith("αt", "25.53"), /20° was assumed/],
    [`Gears of 14½° pressure angle\n${designWith("x1", "0")}`, /20° was assumed/],
  ])("a warning: %s", (written, warning) => {
    expectResults(pmaxOf(written), [CONVEYOR]);
    expect(warningsOf(written)).toMatch(warning);
    expect(pmaxOf(written).at(-2)[0]).toBe("pmax [MPa] (see warnings)");
  });

  test("a speed that may have lost its thousands is a warning", () => {
    expect(warningsOf(pairWith("P | n", "7.5 | 1.45"))).toMatch(/"n" has a speed under 10 rpm/);
  });

  test("a note on units is followed, with a warning", () => {
    const written = `All dimensions in inches\n${designWith("x1", "0").replace("63", String(63 / 25.4))}`;
    expectResults(pmaxOf(written), [CONVEYOR]);
    expect(warningsOf(written)).toMatch(/"b" has no unit, so \[in\] was assumed/);
  });

  test.each([
    ["bevel", /only spur and helical/],
    ["внутреннее", /Make z2 negative/],
    ["шевронна", /Add a column "herringbone"/],
  ])("a design of the type %s is not rated as a plain pair", (type, message) => {
    expect(pmaxOf(designWith("Type", type))[1][0].message).toMatch(message);
    expectResults(pmaxOf(designWith("Type", type), "ignore=Type"), [CONVEYOR]);
  });

  test("a load case named Max is not taken for a summary", () => {
    const cases = Object.entries({ Min: 7.5 / 4, Nominal: 7.5, Max: 30 });
    const rows = cases.map(([name, power]) => [name, ...PAIR, power, 1450].join("|"));
    expectResults(pmaxOf(["Case | z1 | z2 | m | β | b | P | n", ...rows].join("\n")), [
      CONVEYOR / 2,
      CONVEYOR,
      CONVEYOR * 2,
    ]);
  });

  test("two rows of one pair that disagree are refused", () => {
    const written = "Part | z | m | β | b | P | n\nPinion | 25 | 2.5 | 0 | 63 | 7.5 | 1450\nWheel | 99 | 3 | 0 | 63";
    expect(pmaxOf(written)[1][0].message).toContain('module = "2.5 / 3"');
  });

  test("a correction applies to the tables that have its column", () => {
    const written = `${pairWith("P | Drehzahl", "7.5 | 1450")}\n\n${pairWith("Power | RPM", "7.5 | 1450")}`;
    expectResults(pmaxOf(written, "speed=Drehzahl"), [CONVEYOR, CONVEYOR]);
  });

  test("columns about other things raise none", () => {
    const written = designWith(
      "Mass | Power loss | Pitch line speed, m/s | Ratio | Contact stress | αt | Ft",
      "9 | 0.1 | 4.9 | 3.96 | 350 | 20.45 | 1543",
    );
    expect(pmaxOf(written)[0][0]).toBe("pmax [MPa]");
  });

  test("a plain width beside a diametral pitch is in inches, and a table with no helix is spur", () => {
    const written = "z1 | z2 | DP | Width | HP | RPM\n17 | 52 | 10 | 1.5 | 4 | 1800";
    expectResults(pmaxOf(written), [PUMP]);
    expect(warningsOf(written)).toMatch(/taken as spur.*"Width" has no unit/);
    expect(pmaxOf(written, "helix=0; width=Width [in]")[0][0]).toBe("pmax [MPa]");
    expect(refused(`Helical drives\n${written}`)).toMatch(/No column gives helix/);
  });

  test("a number with two readings follows the rest of the table, or is refused", () => {
    const written = (module) => `z1 | z2 | m | β | b | P | n\n25 | 99 | ${module} | 12.5 | 63 | 7,500 | 1450`;
    expectResults(pmaxOf(written("2,5")), [CONVEYOR]);
    expect(pmaxOf(written("2.5"))[1][0].message).toMatch(/ambiguous/);
    expectResults(pmaxOf(written("2.5"), "decimal=comma"), [CONVEYOR]);
    expectResults(pmaxOf(written("2,500")), [CONVEYOR]);
  });

  test("the mapping can be shown, even when it is unclear", () => {
    const [, ...rows] = call("GEAR_TABLE", "mapping", sheet(pairWith("N | Notes", "7.5 | new")));
    expect(rows[2]).toEqual(["#3", "m", "module", "mm", "Normal module"]);
    expect(rows[5][4]).toMatch(/could be power \/ speed/);
    expect(rows[6]).toEqual(["#7", "Notes", "", "", "not used"]);
  });

  test("messages are in the user's language", () => {
    expect(callIn("uk", "GEAR_TABLE", "pmax", sheet(pairWith("N", "7.5")))[0][0].message).toMatch(/Стовпець "N"/);
  });
});

describe("options and results", () => {
  test("a column, the options text and a range of options all set an option", () => {
    const wanted = [value("GEAR_PMAX", ...DESIGN, 0, 0, 1.3, "alpha=25; E=170000")];
    expectResults(pmaxOf(designWith("Pressure angle | E, GPa | K_H", "25 | 170 | 1.3")), wanted);
    expectResults(pmaxOf(designWith("KH", "1.3"), "alpha=25, E=170000"), wanted);
    expectResults(
      pmaxOf(designWith("KH", "1.3"), [
        ["alpha", "E"],
        [25, 170_000],
      ]),
      wanted,
    );
    expect(refused(designWith("KH", "1.3"), "alhpa=25")).toMatch(/nearest is alpha/);
    expect(refused(designWith("KH", "1.3"), "power=Pwer")).toMatch(/no column "Pwer"/);
  });

  test("a material may be spread over columns", () => {
    const wanted = [value("GOST_RATING", "sigma_HP", ...DESIGN, 20_000, "40Х improved 280 HB", "45 improved 240 HB")];
    const rate = (headers, cells, options = null) =>
      call("GEAR_TABLE", "gost.sigma_HP", sheet(designWith(headers, cells)), options);
    const spread = "Материал шестерни | Материал колеса | Термообработка | HB1 | Твердость колеса, HB | Ресурс, ч";
    expectResults(rate(spread, "40Х | 45 | улучшение | 280 | 240 | 20000"), wanted);
    expectResults(rate("Pinion material", "40Х improved 280 HB", "material2=45 improved 240 HB; hours=20000"), wanted);
  });

  test("bare pmax and sigma_H need no materials, and another shared name lists its choices", () => {
    const results = call("GEAR_TABLE", "pmax [psi]; sigma_H; aw", sheet(designWith("x1", "0")));
    expect(results[0]).toEqual(["pmax [psi]", "sigma_H [MPa]", "aw [mm]"]);
    expectResults(results, [
      CONVEYOR * 145.0377,
      value("GOST_SIGMAH", ...DESIGN),
      value("GEAR_GEOMETRY", "aw", ...PAIR),
    ]);
    expect(refused(designWith("x1", "0"), null, "alpha_w")).toMatch(/geometry\.alpha_w.*shift\.alpha_w/);
  });

  test.each(FAMILIES)("$name finds each of its results, and knows each common input by its own name", (family) => {
    expect(family.outputs.filter((output) => family.findOutput(output.name) !== output)).toEqual([]);
    const readAs = ({ name, targets }) => {
      const others = family.usual.filter((each) => !targets.includes(each)).slice(-3);
      return call(family.name, "mapping", [
        [name, ...others],
        [null, 20, 20, 20],
      ])[1][2];
    };
    const roles = family.roles.filter((role) => role.words && !role.usuallyResult);
    expect(roles.map(readAs)).toEqual(roles.map(({ name }) => name));
  });
});
