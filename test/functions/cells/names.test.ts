import { expect, test } from "vitest";
import { NameIndex } from "../../../functions/cells/names.js";
import { refusal } from "../../support/call.js";

const index = new NameIndex([
  { name: "aw", label: { en: "Centre distance", uk: "Міжосьова відстань", ru: "Межосевое расстояние" } },
  { name: "pins1", label: { en: "Size over pins, span unused", uk: "Розмір по роликах", ru: "Размер по роликам" } },
  { name: "span1", label: { en: "Base tangent length", uk: "Довжина спільної нормалі", ru: "Длина общей нормали" } },
]);

test.each([
  ["pnis1", "pins1"],
  ["centr", "aw"],
  ["Міжосьова", "aw"],
  ["общей нормали", "span1"],
  ["span", "span1"],
])("the nearest to %s is %s", (written, name) => expect(index.nearest(written)).toBe(name));

test.each(["backlash", "z", "qq", "colour"])("nothing is near %s", (written) => {
  expect(index.nearest(written)).toBeUndefined();
});

const PAIR = [25, 75, 4, 0, 50];

test.each([
  ["alhpa", /The nearest is alpha\.$/],
  ["alfa", /The nearest is alpha\.$/],
  ["herringbon", /The nearest is herringbone\.$/],
  ["KA", /KA is an option of GOST_RATING, ISO_RATING/],
  ["crowning", /crowning is an option of .*GEAR_MESH/],
  ["eps_alpha", /eps_alpha is a result of GEAR_GEOMETRY\.$/],
  ["colour", /Nothing like it is known/],
])("the hint for an option %s", (name, hint) => {
  expect(refusal("GEAR_GEOMETRY", "aw", ...PAIR, 0, 0, `${name}=1`)).toMatch(hint);
});

test("backlash is not taken for a slip of alpha", () => {
  expect(refusal("GEAR_GEOMETRY", "aw", ...PAIR, 0, 0, "backlash=0.1")).toMatch(/\. backlash is an? \w+ of GEAR_/);
});

test.each([
  ["da", /The nearest is da1\.$/],
  ["pmax", /pmax is a result of GEAR_PMAX, GEAR_CONTACT/],
  ["sigma_F", /sigma_F1? is a/],
  ["te", /te_pp is a result of GEAR_MESH/],
])("the hint for a result %s", (name, hint) => expect(refusal("GEAR_GEOMETRY", name, ...PAIR)).toMatch(hint));
