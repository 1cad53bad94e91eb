import type { Calculation } from "../../../functions/cells/calculation.js";
import { choice } from "../../../functions/cells/choice-quantity.js";
import { AGMA_RATING } from "../../../functions/elements/gear/agma/agma-rating.js";
import { GOST_RATING } from "../../../functions/elements/gear/gost/gost-rating.js";
import { scheme } from "../../../functions/elements/gear/gost/method.js";
import { ISO_RATING } from "../../../functions/elements/gear/iso/iso-rating.js";
import { supports } from "../../../functions/elements/gear/rules/conditions.js";
import { type Text, text } from "../../../functions/language.js";
import type { FindingCode } from "../../../src/findings.js";
import { agmaFatigue } from "../../../src/gear/agma/duty.js";
import { gostFatigue } from "../../../src/gear/gost/fatigue.js";
import { SCHEME_OF_SUPPORTS } from "../../../src/gear/gost/method.js";
import { isoFatigue } from "../../../src/gear/iso/fatigue.js";
import type { Fatigue } from "../../../src/gear/spectrum/fatigue.js";
import { askedValue, criteriaOn } from "../../model/criterion.js";
import { firstCell } from "../../model/fields.js";
import type { Criterion, FieldGroup, Step } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { SCHEME_PICTURES } from "./scheme-pictures.js";

/** A standard that a pair can be checked and sized to. */
export interface Standard {
  /** As `GEAR_SIZE` spells it. */
  readonly key: string;
  readonly name: Text;
  readonly title: Text;
  readonly calls: Calculation;
  readonly show: readonly string[];
  /** Why its figures are not another standard's. With this, they are shown beside the chosen one's. */
  readonly differs?: Text;
  /** Its inputs that mean something else to the others, beyond those that every standard has apart. */
  readonly alsoApart?: readonly string[];
  readonly outOfScope: readonly FindingCode[];
  /** What it asks of the layout and the flanks, which the form has up front. */
  readonly layout: Pick<FieldGroup, "fields" | "pictures">;
  /** In fatigue. */
  criteria(solved: Solved, id: string): Criterion[];
  fatigue(solved: Solved, id: string): Fatigue;
  /** Whether the gear is off the middle of its shaft, and the rating knows nothing of the tilt. */
  ignoresTilt?(solved: Solved, id: string): boolean;
}

export const ofBoth = (...names: string[]): string[] => names.flatMap((name) => [`${name}1`, `${name}2`]);

export const RESERVE = ["allowed_power", "reserve", "worst_row"];

export const GOST: Standard = {
  key: "gost",
  name: text("GOST 21354"),
  title: text("Strength to GOST 21354"),
  calls: GOST_RATING,
  show: [
    "verdict",
    "margin",
    ...RESERVE,
    "sigma_H",
    "sigma_HP",
    "sigma_F1",
    "sigma_FP1",
    "sigma_F2",
    "sigma_FP2",
    "KH",
    "KF",
  ],
  layout: { fields: ["scheme"], pictures: { scheme: SCHEME_PICTURES } },
  fatigue: (solved, id) => gostFatigue(solved.result(GOST_RATING, id).rating),
  differs: text(
    "GOST has strengths, load factors and margins of its own, and lets a helical pair's harder gear make up for the softer. Its figures can't be set against another standard's limits.",
  ),
  outOfScope: [
    "gostInternalPair",
    "gostResonance",
    "gostFaceTooWide",
    "gostGearTooLarge",
    "gostGradeTooCoarse",
    "gostBeyondFormula",
    "gostFaceOffChart",
    "ironNotRated",
  ],
  criteria(solved, id) {
    const holds = criteriaOn(solved, GOST_RATING, id);
    return [
      ...holds("sigma_H", "≤", "sigma_HP"),
      ...[1, 2].flatMap((gear) => holds(`sigma_F${gear}`, "≤", `sigma_FP${gear}`)),
    ];
  },
};

const safetyCriteria = (
  holds: ReturnType<typeof criteriaOn>,
  { SHmin, SFmin }: Record<"SHmin" | "SFmin", number>,
): Criterion[] => [
  ...ofBoth("SH").flatMap((name) => holds(name, "≥", SHmin)),
  ...ofBoth("SF").flatMap((name) => holds(name, "≥", SFmin)),
];

const ISO: Standard = {
  key: "iso",
  name: text("ISO 6336"),
  title: text("Strength to ISO 6336"),
  calls: ISO_RATING,
  show: ["verdict", ...ofBoth("SH", "SF"), ...RESERVE, "sigma_H", ...ofBoth("sigma_F"), "Kv", "KHbeta", "KHalpha"],
  layout: { fields: ["supports", "pattern", "lead_modification", "load_floor"] },
  fatigue: (solved, id) => isoFatigue(solved.result(ISO_RATING, id)),
  ignoresTilt(solved, id) {
    const place = askedValue(solved, scheme) ?? SCHEME_OF_SUPPORTS[askedValue(solved, supports) ?? "symmetric"];
    const { misalignment, offset, fsh, Fbetax, KHbeta, pattern } = solved.input(ISO_RATING, {}, id);
    const isKnown = !!misalignment || !!offset || pattern === "optimal" || (fsh ?? Fbetax ?? KHbeta) !== undefined;
    return !isKnown && place < SCHEME_OF_SUPPORTS.symmetric;
  },
  differs: text(
    "ISO has strengths of its own, rates each flank by itself, and finds its load factors from the tolerances. For soft or coarse teeth it is usually the stricter.",
  ),
  outOfScope: ["isoContactRatio", "isoNoStiffness"],
  criteria: (solved, id) => safetyCriteria(criteriaOn(solved, ISO_RATING, id), solved.input(ISO_RATING, {}, id)),
};

const AGMA: Standard = {
  key: "agma",
  name: text("AGMA 2001"),
  title: text("Strength to AGMA 2001"),
  calls: AGMA_RATING,
  show: [
    "verdict",
    ...ofBoth("SH", "SF"),
    ...RESERVE,
    "sigma_H",
    ...ofBoth("sigma_F"),
    "I",
    ...ofBoth("J"),
    "Kv",
    "KH",
  ],
  layout: { fields: ["supports", "gearbox", "lead_modification", "material_grade", "reliability"] },
  alsoApart: [
    "YZ",
    "Kv",
    "SHmin",
    "SFmin",
    ...["sigma_Hlim", "ZN", "YN", "ZW"].flatMap((name) => [name, ...ofBoth(name)]),
  ],
  fatigue: (solved, id) => agmaFatigue(solved.result(AGMA_RATING, id)),
  outOfScope: [
    "agmaInternalPair",
    "agmaPinionLarger",
    "agmaIron",
    "agmaSteepHelix",
    "agmaHighContactRatio",
    "agmaLowContactRatio",
  ],
  criteria: (solved, id) => safetyCriteria(criteriaOn(solved, AGMA_RATING, id), solved.input(AGMA_RATING, {}, id)),
};

export const STANDARDS: readonly Standard[] = [GOST, ISO, AGMA];

export const standardOf = ({ givens }: Solved): Standard =>
  STANDARDS.find(({ key }) => key === firstCell(givens.standard)) ?? ISO;

/** A step's, where it rates to the chosen standard: in fatigue, and at the peak load if there is one. */
export function strengthCriteria(solved: Solved, id: string): Criterion[] {
  const standard = standardOf(solved);
  const holds = criteriaOn(solved, standard.calls, id);
  return [
    ...standard.criteria(solved, id),
    ...holds("sigma_Hmax", "≤", "sigma_HPmax"),
    ...[1, 2].flatMap((gear) => holds(`sigma_Fmax${gear}`, "≤", `sigma_FPmax${gear}`)),
  ];
}

export const STANDARD = choice({
  name: "standard",
  values: Object.fromEntries(STANDARDS.map(({ key }) => [key, []])),
  default: ISO.key,
  label: text("Standard"),
});

/**
 * What the standards name alike and define differently: GOST's σFlim, for one, is about twice ISO's. Each standard has
 * fields of its own for these. KH is among them, since the pressure's KH would replace all of a rating's load factors.
 */
const DEFINED_APART = [
  ...["KH", "KF", "stiffness", "ZE", "ZH", "Zeps", "ZR", "ZL", "Ybeta"],
  ...["sigma_Flim", "sigma_HP", "sigma_FP", "Zv", "ZX", "YX"].flatMap((name) => [name, ...ofBoth(name)]),
];

/** For a step that rates to a standard. */
export const ownFactors = ({ key, name, alsoApart = [] }: Standard): NonNullable<Step["inputs"]> =>
  Object.fromEntries([...DEFINED_APART, ...alsoApart].map((each) => [each, { field: `${key}.${each}`, title: name }]));

export const GOST_FACTORS = ownFactors(GOST);
