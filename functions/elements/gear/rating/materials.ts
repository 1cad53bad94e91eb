import { type HardnessScale, LOWEST_HRC } from "../../../../src/gear/rating/hardness.js";
import { isSurfaceHardened, type Material, withHardness } from "../../../../src/gear/rating/material.js";
import type { Measure } from "../../../cells/measure.js";
import type { Output, OutputValue } from "../../../cells/output.js";
import type { Inputs, Quantity } from "../../../cells/quantity.js";
import { inEveryLanguage, type Language, type Text, text } from "../../../language.js";
import { filled } from "../../../messages/phrase.js";
import { NEEDS } from "../messages.js";
import { type GearNumber, gearOutputs, type PerGear, perGear } from "../per-gear.js";
import { describeMaterial, TREATMENT_NAMES } from "./material-names.js";
import { materialParts, spellMaterial } from "./material-parts.js";
import { HARDNESS_RANGES, parseMaterial } from "./material-text.js";

export function material<const Name extends string>(name: Name, label: Text): Quantity<Name, Material> {
  return {
    name,
    label,
    help: text('Steel, treatment and hardness: "40Х improved 280 HB", "carburised 58 HRC".'),
    required: true,
    takesZero: false,
    read: (cell) => parseMaterial(String(cell), name),
    parts: materialParts(name, label),
    spell: (steel: Material) => spellMaterial(name, steel),
    suggestions: () => MATERIAL_SUGGESTIONS.map((value) => ({ value })),
  };
}

export const material1 = material("material1", text("Pinion material"));
export const material2 = material("material2", text("Wheel material"));
export const MATERIALS = [material1, material2] as const;

/** What a picker offers, as it would be typed in each language. */
export const MATERIAL_SUGGESTIONS: readonly Text[] = (
  [
    ["45", "normalised", "190 HB"],
    ["45", "improved", "250 HB"],
    ["40Х", "improved", "280 HB"],
    ["40ХН", "improved", "285 HB"],
    ["42CrMo4", "improved", "300 HB"],
    ["AISI 4140", "improved", "300 HB"],
    ["40Х", "through-hardened", "45 HRC"],
    ["40Х", "induction-hardened", "48 HRC"],
    ["40ХН", "induction-hardened", "50 HRC"],
    ["20ХН3А", "carburised", "58 HRC"],
    ["16MnCr5", "carburised", "58 HRC"],
    ["18CrNiMo7-6", "carburised", "60 HRC"],
    ["AISI 8620", "carburised", "58 HRC"],
    ["25ХГМ", "nitrocarburised", "58 HRC"],
    ["38Х2МЮА", "nitrided", "850 HV"],
  ] as const
).map(([grade, treatment, hardness]) =>
  inEveryLanguage((language: Language) => `${grade} ${TREATMENT_NAMES[treatment][language]} ${hardness}`),
);

const flankHardness = <Scale extends HardnessScale>(name: Scale): PerGear<Scale> =>
  perGear({
    name,
    range: HARDNESS_RANGES[name],
    label: filled(text("Flank hardness {scale}"), { scale: name }),
  });

const HB = flankHardness("HB");
const HRC = flankHardness("HRC");
const HV = flankHardness("HV");
const coreHRC = perGear({
  name: "core_HRC",
  range: { min: LOWEST_HRC, max: 55 },
  label: text("Core hardness HRC"),
});

export const HARDNESS_OPTIONS = [...HB.options, ...HRC.options, ...HV.options, ...coreHRC.options] as const;

type MaterialInput = Inputs<typeof MATERIALS> & Inputs<typeof HARDNESS_OPTIONS>;

/** One gear's material, with any hardness that the options give. */
export function toMaterial(input: MaterialInput, gear: GearNumber): Material {
  const first = gear === 1;
  const written = first ? input.material1 : input.material2;
  // Spelt out, because `of` looks each name up afresh, and this runs for every row of a rating.
  const given = {
    HB: (first ? input.HB1 : input.HB2) ?? input.HB,
    HRC: (first ? input.HRC1 : input.HRC2) ?? input.HRC,
    HV: (first ? input.HV1 : input.HV2) ?? input.HV,
    coreHRC: (first ? input.core_HRC1 : input.core_HRC2) ?? input.core_HRC,
  };
  if ((given.HB ?? given.HRC ?? given.HV ?? given.coreHRC) === undefined) return written;
  return withHardness(written, given, `material${gear}`);
}

const onScale = (rockwell: number): number | undefined => (rockwell >= LOWEST_HRC ? rockwell : undefined);

/** `material1`, which says what was read and what was assumed, the hardnesses, and the same for the wheel. */
export function materialOutputs<Result>(get: (result: Result, gear: GearNumber) => Material): Output<Result>[] {
  const each = (measure: Measure, read: (material: Material) => OutputValue): Output<Result>[] =>
    gearOutputs(measure, (result: Result, gear) => read(get(result, gear)));
  return [
    ...each({ name: "material", label: text("Material") }, describeMaterial),
    ...each(HB, (steel) => steel.HB),
    ...each({ ...HRC, needs: "HB ≥ 226" }, (steel) => onScale(steel.HRC)),
    ...each(HV, (steel) => steel.HV),
    ...each({ ...coreHRC, needs: NEEDS.hardCore }, (steel) =>
      isSurfaceHardened(steel) ? onScale(steel.core.HRC) : undefined,
    ),
  ];
}
