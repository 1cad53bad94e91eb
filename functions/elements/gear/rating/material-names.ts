import { LOWEST_HRC } from "../../../../src/gear/rating/hardness.js";
import {
  type GearBlank,
  type IronKind,
  isSurfaceHardened,
  type Material,
  type Treatment,
  TREATMENTS,
} from "../../../../src/gear/rating/material.js";
import { formatNumber, inEveryLanguage, type Text, text } from "../../../language.js";

export const TREATMENT_NAMES: Readonly<Record<Treatment, Text>> = {
  normalised: text("normalised"),
  improved: text("improved"),
  "through-hardened": text("through-hardened"),
  "induction-hardened": text("induction-hardened"),
  carburised: text("carburised"),
  nitrocarburised: text("nitrocarburised"),
  nitrided: text("nitrided"),
};

const BLANK_NAMES: Readonly<Record<GearBlank, Text>> = {
  forged: text("forged"),
  rolled: text("rolled"),
  cast: text("cast"),
};

const IRON_NAMES: Readonly<Record<IronKind, Text>> = {
  grey: text("grey iron"),
  ferritic: text("ferritic nodular iron"),
  pearlitic: text("pearlitic nodular iron"),
};

const CARBON_STEEL = text("carbon steel");
const ALLOY_STEEL = text("alloy steel");
const CORE = text("core");
const ASSUMED = text("assumed");

/** "40Х, improved (assumed), 280 HB, forged (assumed)". */
export function describeMaterial(material: Material): Text {
  const { treatment, core, iron, assumed } = material;
  const { scale } = TREATMENTS[treatment];
  const coreScale = core.HRC < LOWEST_HRC ? "HB" : "HRC";
  return inEveryLanguage((language) => {
    const part = (words: string, isAssumed: boolean): string => (isAssumed ? `${words} (${ASSUMED[language]})` : words);
    const figure = (value: number): string => formatNumber(value, language, 4);
    const flank = part(`${figure(material[scale])} ${scale}`, assumed.hardness);
    if (iron) return [material.grade ?? [], IRON_NAMES[iron][language], flank].flat().join(", ");
    return [
      part(material.grade ?? (material.steel === "carbon" ? CARBON_STEEL : ALLOY_STEEL)[language], assumed.steel),
      part(TREATMENT_NAMES[treatment][language], assumed.treatment),
      flank,
      ...(isSurfaceHardened(material)
        ? [part(`${CORE[language]} ${figure(core[coreScale])} ${coreScale}`, assumed.core)]
        : []),
      part(BLANK_NAMES[material.blank][language], assumed.blank),
    ].join(", ");
  });
}
