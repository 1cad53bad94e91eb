import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeMaterial } from "../../../../../functions/elements/gear/rating/material-names.js";
import { parseMaterial } from "../../../../../functions/elements/gear/rating/material-text.js";
import { MATERIAL_SUGGESTIONS } from "../../../../../functions/elements/gear/rating/materials.js";
import { findSteelGrade, STEEL_GRADES } from "../../../../../functions/elements/gear/rating/steel-grades.js";
import { problemOf } from "../../../../../functions/cells/problem.js";
import { say } from "../../../../../functions/messages/phrase.js";
import { convertHardness } from "../../../../../src/gear/rating/hardness.js";
import { TREATMENTS, withHardness } from "../../../../../src/gear/rating/material.js";

const read = (written) => parseMaterial(written, "material1");

function complaint(written) {
  try {
    return read(written);
  } catch (error) {
    return say(problemOf(error).words, "en");
  }
}

test.each([
  ["carburised 58 HRC", { treatment: "carburised", HRC: 58, grade: undefined }],
  ["Case-hardened, 56-62 HRC", { treatment: "carburised", HRC: 59 }],
  ["improved 280 HB", { treatment: "improved", HB: 280 }],
  ["280HB", { treatment: "improved", HB: 280 }],
  ["40Х 280 HB", { treatment: "improved", HB: 280, grade: "40Х", steel: "alloy" }],
  ["Сталь 40Х ГОСТ 4543-71, улучшение, НВ 269…302", { treatment: "improved", HB: 285.5 }],
  ["сталь 45 нормалізація HB179...207", { treatment: "normalised", HB: 193, steel: "carbon" }],
  ["ст.45 HB 200", { treatment: "normalised", HB: 200, grade: "45" }],
  ["Ст 5", { treatment: "normalised", grade: "Ст5" }],
  ["45 HRC 50", { treatment: "induction-hardened", HRC: 50, grade: "45" }],
  ["45 ТВЧ 45 HRC", { treatment: "induction-hardened", HRC: 45, grade: "45" }],
  ["40ХН улучшение + закалка ТВЧ 48-53 HRCэ, сердцевина 269-302 HB", { HRC: 50.5, core: { HB: 285.5 } }],
  ["40Х гартування СВЧ 48,5 HRC", { treatment: "induction-hardened", HRC: 48.5 }],
  ["40Х поверхностная закалка 50 HRC", { treatment: "induction-hardened" }],
  ["40Х закалка 45 HRC", { treatment: "through-hardened" }],
  ["20ХН3А цементация и закалка HRC 56…63", { treatment: "carburised", HRC: 59.5 }],
  ["25ХГМ нитроцементация", { treatment: "nitrocarburised" }],
  ["nitrocarburized 58 HRC", { treatment: "nitrocarburised" }],
  ["38Х2МЮА азотування 850 HV, серцевина 30 HRC", { HV: 850, core: { HRC: 30 }, steel: "nitriding" }],
  ["nitrided, core 32 HRC", { HV: 550, core: { HRC: 32 } }],
  ["42CrMo4 quenched and tempered 300 HBW", { treatment: "improved", HB: 300 }],
  ["AISI 4140 Q&T 32 HRC", { treatment: "improved", HRC: 32 }],
  ["58 HRC 8620", { treatment: "carburised", HRC: 58, grade: "8620" }],
  ["18CrNiMo7-6 60HRC", { treatment: "carburised", HRC: 60 }],
  ["45Л", { blank: "cast", treatment: "normalised" }],
  ["18ХГТ цементировать h 0,8...1,2; 56...62 HRC", { treatment: "carburised", HRC: 59, grade: "18ХГТ" }],
  ["цементация на глубину 1,0-1,4 мм, HRC 57...63", { treatment: "carburised", HRC: 60 }],
  ["25ХГТ нітроцементація h 0,6…0,9; 57…63 HRC", { treatment: "nitrocarburised", HRC: 60 }],
  ["38ХМЮА азотировать h 0,3…0,5; не менее 850 HV", { treatment: "nitrided", HV: 850, aluminium: true }],
  ["Сталь 40Х, зубья ТВЧ h 1,5…2 мм, 48…52 HRCэ", { treatment: "induction-hardened", HRC: 50 }],
  ["40Х h 2 42 HRC", { treatment: "induction-hardened", HRC: 42 }],
  ["40Х закалка, высокий отпуск 260…280 НВ", { treatment: "improved", HB: 270 }],
  ["carburised 58+4 HRC", { HRC: 60 }],
  ["carburised HRC 62-4", { HRC: 60 }],
  ["16MnCr5 case-hardened 60±2 HRC CHD 0.8+0.4 mm", { HRC: 60 }],
  ["carburised 60 HRC CHD 550 HV1 0.8", { HRC: 60, assumed: { core: true } }],
  ["8822H carburized 58 HRC min., case depth 0.030-0.040 in", { HRC: 58, grade: "8822H", steel: "alloy" }],
  ["20ХГНМ цементация 58 HRC", { grade: "20ХГНМ", steel: "alloy", assumed: { steel: false } }],
  ["14ХГСН2МА-Ш цементация 60 HRC", { grade: "14ХГСН2МА" }],
  ["30ХГСЛ улучшение 250 HB", { steel: "alloy", blank: "cast" }],
  ["65Г закалка 45 HRC", { steel: "carbon", treatment: "through-hardened" }],
  ["Ст3 нормализация 130 HB", { steel: "carbon" }],
  ["34CrAlMo5-10 gas-nitrided 950 HV", { grade: "34CrAlMo5-10", steel: "nitriding", aluminium: true, HV: 950 }],
  ["Nitralloy 135M plasma nitrided 900 HV", { steel: "nitriding", aluminium: true }],
  ["28Mn6 +QT 220 HB", { grade: "28Mn6", steel: "carbon", treatment: "improved" }],
  ["1.6587 carburised 700 HV10", { grade: "1.6587", steel: "alloy", HV: 700 }],
  ["4340 through-hardened 240 HB", { treatment: "improved", HB: 240, assumed: { treatment: false } }],
  ["4140 through-hardened 320 HB", { treatment: "improved" }],
  ["4340 through hardened 38 HRC", { treatment: "through-hardened" }],
  ["СЧ20", { iron: "grey", grade: "СЧ20", HB: 170, blank: "cast", assumed: { hardness: true, treatment: false } }],
  ["Чугун CЧ 25 ГОСТ 1412-85, 210 НВ", { iron: "grey", HB: 210 }],
  ["ВЧ50", { iron: "ferritic", HB: 170 }],
  ["чавун ВЧ 60-2", { iron: "pearlitic" }],
  ["ВЧ100", { iron: "pearlitic", HB: 270 }],
  ["EN-GJL-250", { iron: "grey", HB: 180 }],
  ["EN-GJS-400-18-LT", { iron: "ferritic" }],
  ["GGG-70", { iron: "pearlitic" }],
  ["ductile iron 100-70-03", { iron: "pearlitic" }],
  ["nodular iron 250 HB", { iron: "pearlitic" }],
  ["cast iron 200 HB", { iron: "grey", HB: 200 }],
])("%s is understood", (written, meaning) => {
  expect(read(written)).toMatchObject(meaning);
});

test.each([
  ["40Х", "40X 40x 40Kh 40H"],
  ["40ХН", "40XH 40KhN 40XN 40хн"],
  ["20ХН3А", "20XH3A 20KhN3A 20ХНЗА"],
  ["25ХГМ", "25KhGM 25XGM 25XГM"],
  ["38Х2МЮА", "38Kh2MYuA 38X2MЮA 38H2MJuA"],
  ["42CrMo4", "42crmo4 42СrМо4"],
  ["8620", "8620H"],
])("%s may be written %s", (grade, spellings) => {
  for (const written of spellings.split(" ")) expect(read(written).grade).toBe(grade);
});

test.each([
  ["45", "improved", ["Сталь 45", "steel 45"]],
  ["40Х", "improved", ["40Х", "40X"]],
  ["40ХН", "improved", ["40ХН", "40XH"]],
  ["20ХН3А", "carburised", ["20ХН3А", "20XH3A"]],
  ["25ХГМ", "nitrocarburised", ["25ХГМ", "25XGM"]],
  ["38Х2МЮА", "nitrided", ["38Х2МЮА", "38X2MUA"]],
  ["42CrMo4", "improved", ["42CrMo4", "42СrМо4"]],
  ["16MnCr5", "carburised", ["16MnCr5", "16МnСr5"]],
  ["18CrNiMo7-6", "carburised", ["18CrNiMo7-6", "18СrNіМо7-6", "18CrNiMo7–6", "18CrNiMo76"]],
  ["4140", "improved", ["AISI 4140", "AISI4140", "SAE 4140", "АІSІ 4140"]],
  ["8620", "carburised", ["8620", "AISI 8620"]],
])("a bare %s is taken as %s, in either alphabet", (grade, treatment, spellings) => {
  for (const written of spellings) {
    expect(read(written), written).toMatchObject({ grade, treatment, assumed: { treatment: true, hardness: true } });
  }
});

test("any text gives a possible steel, or a complaint that names the argument", () => {
  const words = fc.constantFrom(
    ...STEEL_GRADES.slice(0, 40).map(({ name }) => name),
    ...MATERIAL_SUGGESTIONS.flatMap(({ en, uk, ru }) => `${en} ${uk} ${ru}`.split(" ")),
    ..."core сердцевина закалка cast alloy ГОСТ НВ HRCэ 0 1e9 269…302 58-52 58+4 h СЧ20 ВЧ 20ХГНМ 48,5 ( , + -".split(
      " ",
    ),
  );
  const pieces = fc.array(fc.oneof({ arbitrary: words, weight: 9 }, fc.string({ unit: "binary", maxLength: 4 })), {
    maxLength: 5,
  });
  let understood = 0;
  fc.assert(
    fc.property(pieces, fc.constantFrom(" ", " ", ", ", ""), (some, gap) => {
      const outcome = complaint(some.join(gap));
      if (typeof outcome === "string") return void expect(outcome).toMatch(/^(?!Gearsheet failed).*material1/s);
      understood++;
      const { scale, lowest, highest } = TREATMENTS[outcome.treatment];
      expect(outcome[scale] >= lowest && outcome[scale] <= highest && outcome.core.HV <= outcome.HV).toBe(true);
      expect([outcome.HB, outcome.HRC, outcome.HV].every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 3000 },
  );
  expect(understood).toBeGreaterThan(200);
});

test("every listed grade reads as itself", () => {
  for (const { name } of STEEL_GRADES) expect([findSteelGrade(name).name, read(name).grade]).toEqual([name, name]);
});

test.each([
  ["bronze", /"bronze" is not a known/],
  ["КЧ35-10", /"кч35-10"/],
  ["12Х18Н10Т улучшение 200 HB", /"12х18н10т"/],
  ["СЧ99", /"сч99"/],
  ["20ХГНМ 58 HRC", /20ХГНМ is not among the listed steels/],
  ["20ХГНМ цементация", /needs both/],
  ["ВЧ50 ТВЧ 45 HRC", /hardened cast iron/],
  ["40Х СЧ20", /can't both hold/],
  ["grey ВЧ50", /can't both hold/],
  ["improved 280 HB h 1,2", /can't both hold/],
  ["40Х 280", /"280"/],
  ["improved 280 HB shot peened", /"shot"/],
  ["58 HRC", /needs a heat treatment/],
  ["steel", /needs a heat treatment/],
  ["carburised 580 HRC", /HRC needs a figure from 20 to 70/],
  ["carburised 200 HB", /gives 50–68 HRC/],
  ["improved 58 HRC", /gives 140–420 HB/],
  ["carburised nitrided", /can't both hold/],
  ["40Х 45", /can't both hold/],
  ["improved 280 HB 240 HB", /can't both hold/],
  ["induction 45 HRC, core 50 HRC", /can't both hold/],
])("%s is refused", (written, message) => {
  expect(complaint(written)).toMatch(message);
});

test("what is assumed for a bare grade is said", () => {
  expect(describeMaterial(read("20ХН3А")).en).toBe(
    "20ХН3А, carburised (assumed), 56 HRC (assumed), core 30 HRC (assumed), forged (assumed)",
  );
});

test("a suggestion means the same in every language, and leaves no treatment or hardness to guess", () => {
  for (const { en, uk, ru } of MATERIAL_SUGGESTIONS) {
    expect([read(uk), read(ru)]).toEqual([read(en), read(en)]);
    expect(read(en).assumed).toMatchObject({ treatment: false, hardness: false });
  }
});

describe("hardness", () => {
  test("is interpolated in the table", () => {
    expect(convertHardness(52.5, "HRC", "HV")).toBe(554);
    expect(convertHardness(286, "HB", "HRC")).toBe(30);
  });

  test("given on another scale corrects the conversion if it is near, and replaces the hardness if not", () => {
    const steel = read("induction-hardened 50 HRC");
    expect(withHardness(steel, { HB: 470 }, "material1")).toMatchObject({ HRC: 50, HB: 470 });
    expect(withHardness(steel, { HB: 371 }, "material1")).toMatchObject({ HRC: 40, HV: 392 });
    expect(withHardness(steel, { HRC: 55 }, "material1")).toMatchObject({ HB: 560, HV: 595 });
  });
});
