import { type Hardness, hardness, type HardnessScale } from "../../../../src/gear/rating/hardness.js";
import {
  gearMaterial,
  isSoft,
  isSurfaceTreatment,
  type Material,
  type Treatment,
  TREATMENTS,
} from "../../../../src/gear/rating/material.js";
import { InputError } from "../../../cells/problem.js";
import { type Phrase, quoted } from "../../../messages/phrase.js";
import { MATERIAL_MESSAGES } from "./messages.js";
import { type MaterialToken, materialTokens } from "./material-words.js";
import { findSteelGrade, type SteelGrade } from "./steel-grades.js";

/** What a steel can measure on each scale. */
export const HARDNESS_RANGES = {
  HB: { min: 100, max: 800 },
  HRC: { min: 20, max: 70 },
  HV: { min: 100, max: 1250 },
} as const satisfies Record<HardnessScale, unknown>;

/** No material takes more letters to describe. */
const LONGEST = 200;

type Fail = (message: keyof typeof MATERIAL_MESSAGES, values?: Phrase["values"]) => never;

/** Reads "40Х улучшение HB 269…302" or "carburised 58 HRC, core 32 HRC". Every word must be understood. */
export function parseMaterial(written: string, name: string): Material {
  const fail: Fail = (message, values) => {
    throw new InputError(MATERIAL_MESSAGES[message], name, { value: quoted(written), ...values });
  };
  if (written.length > LONGEST) fail("unknownWord", { word: quoted(written.slice(LONGEST)) });
  const only = <Item>(items: readonly Item[]): Item | undefined =>
    new Set(items).size > 1 ? fail("conflict") : items[0];

  const tokens = materialTokens(written);
  const [flank, core, ...more] = takeHardnesses(tokens, fail);
  const grade = only(
    tokens
      .filter(({ kind }) => kind === "number" || kind === "other")
      .map((token) => findSteelGrade(token.written) ?? fail("unknownWord", { word: quoted(token.written) })),
  );
  const named = tokens.flatMap((token) => (token.kind === "treatment" ? token.meaning : []));
  const has = (kind: MaterialToken["kind"]): boolean => tokens.some((token) => token.kind === kind);
  // "Improved and induction-hardened" names the core's treatment and then the flank's.
  const stated = only(named.filter(isSurfaceTreatment)) ?? only(named);
  const coreOnly = has("core") && !core;
  const surface = coreOnly ? undefined : flank;
  const treatment =
    stated ?? likelyTreatment(grade, surface, has("hardened"), has("core") || !!core) ?? fail("noTreatment");
  if (more.length > 0 || ((core || coreOnly) && !isSurfaceTreatment(treatment))) fail("conflict");
  if (has("core") && !flank) fail("conflict");

  const kind = only(tokens.flatMap((token) => (token.kind === "steel" ? token.meaning : [])));
  if (kind && grade && (kind === "carbon") !== (grade.steel === "carbon")) fail("conflict");
  const blanks = tokens.flatMap((token) => (token.kind === "blank" ? token.meaning : []));
  const spec = {
    treatment,
    treatmentAssumed: !stated,
    flank: surface,
    core: coreOnly ? flank : core,
    steel: grade?.steel ?? kind,
    blank: only(grade?.cast ? [...blanks, "cast" as const] : blanks),
    grade: grade?.name,
  };
  return gearMaterial(spec, name);
}

/** Takes each scale's figure out of the tokens, and gives the hardnesses, hardest first. A range gives its middle. */
function takeHardnesses(tokens: MaterialToken[], fail: Fail): Hardness[] {
  const found: Hardness[] = [];
  let marked: Hardness | undefined;
  // From the right, and the figure after the scale first: in "45 HRC 50" the steel is 45.
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at];
    if (token?.kind !== "scale") continue;
    const { min, max } = HARDNESS_RANGES[token.meaning];
    const figures = (index: number): readonly number[] => {
      const beside = tokens[index];
      return beside?.kind === "number" && beside.meaning.every((end) => end >= min && end <= max) ? beside.meaning : [];
    };
    const index = figures(at + 1).length > 0 ? at + 1 : at - 1;
    const [low, high] = figures(index);
    if (low === undefined) fail("badHardness", { scale: token.meaning, lowest: min, highest: max });
    found.push(hardness((low + (high ?? low)) / 2, token.meaning));
    tokens[index] = { kind: "filler", written: "" };
    if (tokens[Math.min(index, at) - 1]?.kind === "core") marked = found.at(-1);
  }
  found.sort((p, q) => q.HV - p.HV);
  // The softer of two is the core's, and a text that says otherwise has a slip in it.
  return found.length > 1 && marked === found[0] ? fail("conflict") : found;
}

/** The treatment that a grade and a hardness imply; of two that fit, the one that rates lower. */
function likelyTreatment(
  grade: SteelGrade | undefined,
  flank: Hardness | undefined,
  hardened: boolean,
  hasCore: boolean,
): Treatment | undefined {
  const fits = (treatment: Treatment): boolean => {
    const { scale, lowest } = TREATMENTS[treatment];
    return !flank || flank[scale] >= lowest;
  };
  if (grade && isSurfaceTreatment(grade.treatment) && fits(grade.treatment)) return grade.treatment;
  if (hardened) return hasCore ? "induction-hardened" : fits("through-hardened") ? "through-hardened" : "improved";
  if (!flank) return grade?.treatment;
  if (isSoft(flank)) return flank.HB < 210 ? "normalised" : "improved";
  if (!grade) return undefined;
  return flank.HRC < TREATMENTS["induction-hardened"].usual && !hasCore ? "through-hardened" : "induction-hardened";
}
