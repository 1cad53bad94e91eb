import { expect, test } from "vitest";
import { NameIndex } from "../../../functions/cells/names.js";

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
