import { type Hardness, hardness, type HardnessScale } from "../../../../src/gear/rating/hardness.js";
import {
  gearIron,
  gearMaterial,
  type IronSpec,
  isSoft,
  isSurfaceTreatment,
  type Material,
  type MaterialSpec,
  type Treatment,
  TREATMENTS,
} from "../../../../src/gear/rating/material.js";
import { InputError } from "../../../cells/problem.js";
import { type Phrase, quoted } from "../../../messages/phrase.js";
import { ironGrade } from "./iron-grades.js";
import { type MaterialToken, materialTokens } from "./material-words.js";
import { MATERIAL_MESSAGES } from "./messages.js";
import { findSteelGrade, type SteelGrade, unlistedSteelGrade } from "./steel-grades.js";

/** What a steel can measure on each scale. */
export const HARDNESS_RANGES = {
  HB: { min: 100, max: 800 },
  HRC: { min: 20, max: 70 },
  HV: { min: 100, max: 1250 },
} as const satisfies Record<HardnessScale, unknown>;

/** No material takes more letters to describe. */
const LONGEST = 200;

type Fail = (message: keyof typeof MATERIAL_MESSAGES, values?: Phrase["values"]) => never;

type Meanings = { [Token in MaterialToken as Token["kind"]]: Token extends { meaning: infer Each } ? Each : never };

/** What a material's tokens of one kind mean. */
const meanings = <Kind extends keyof Meanings>(tokens: readonly MaterialToken[], kind: Kind): Meanings[Kind][] =>
  tokens.flatMap((token) => (token.kind === kind && "meaning" in token ? [token.meaning as Meanings[Kind]] : []));

const only = <Item>(items: readonly Item[], fail: Fail): Item | undefined =>
  new Set(items).size > 1 ? fail("conflict") : items[0];

/** Reads "40Х улучшение HB 269…302", "carburised 58 HRC, core 32 HRC" or "СЧ20". Every word must be understood. */
export function parseMaterial(written: string, name: string): Material {
  const fail: Fail = (message, values) => {
    throw new InputError(MATERIAL_MESSAGES[message], name, { value: quoted(written), ...values });
  };
  if (written.length > LONGEST) fail("unknownWord", { word: quoted(written.slice(LONGEST)) });
  const tokens = materialTokens(written);
  const hardnesses = takeHardnesses(tokens, fail);
  const grades = tokens
    .filter(({ kind }) => kind === "number" || kind === "other")
    .map(
      ({ written: word }) =>
        findSteelGrade(word) ?? unlistedSteelGrade(word) ?? fail("unknownWord", { word: quoted(word) }),
    );
  if (!tokens.some(({ kind }) => kind === "iron" || kind === "ironGrade")) {
    return gearMaterial(steelSpec(tokens, only(grades, fail), hardnesses, fail), name);
  }
  if (grades.length > 0) fail("conflict");
  return gearIron(ironSpec(tokens, hardnesses, fail), name);
}

function steelSpec(
  tokens: readonly MaterialToken[],
  grade: SteelGrade | undefined,
  [flank, core, ...more]: readonly Hardness[],
  fail: Fail,
): MaterialSpec {
  const has = (kind: MaterialToken["kind"]): boolean => tokens.some((token) => token.kind === kind);
  const coreOnly = has("core") && !core;
  const surface = coreOnly ? undefined : flank;
  const stated = statedTreatment(tokens, surface, fail);
  if (grade && !grade.treatment && !((stated || has("hardened")) && surface)) {
    fail("unlistedGrade", { word: grade.name });
  }
  const hasCase = has("core") || has("depth") || !!core;
  const treatment = stated ?? likelyTreatment(grade, surface, has("hardened"), hasCase) ?? fail("noTreatment");
  if (more.length > 0 || (hasCase && !isSurfaceTreatment(treatment))) fail("conflict");
  if (has("core") && !flank) fail("conflict");
  const kind = only(meanings(tokens, "steel"), fail);
  if (kind && grade && (kind === "carbon") !== (grade.steel === "carbon")) fail("conflict");
  const blanks = meanings(tokens, "blank");
  return {
    treatment,
    treatmentAssumed: !stated,
    flank: surface,
    core: coreOnly ? flank : core,
    steel: grade?.steel ?? kind,
    aluminium: grade?.aluminium,
    blank: only(grade?.cast ? [...blanks, "cast" as const] : blanks, fail),
    grade: grade?.name,
  };
}

function statedTreatment(
  tokens: readonly MaterialToken[],
  flank: Hardness | undefined,
  fail: Fail,
): Treatment | undefined {
  const named = meanings(tokens, "treatment");
  // "Improved and induction-hardened" names the core's treatment and then the flank's.
  const stated = only(named.filter(isSurfaceTreatment), fail) ?? only(named, fail);
  if (stated !== "through-hardened" || !flank) return stated;
  // An American drawing calls a quenched and tempered gear through-hardened, and gives its Brinell hardness.
  const isBrinell = tokens.some((token) => token.kind === "scale" && token.meaning === "HB");
  return (isBrinell && isSoft(flank)) || flank.HRC < TREATMENTS[stated].lowest ? "improved" : stated;
}

/** HB. A nodular iron that is known only by its hardness counts as pearlitic from here. */
const PEARLITIC_HB = 230;

function ironSpec(tokens: readonly MaterialToken[], [flank, ...more]: readonly Hardness[], fail: Fail): IronSpec {
  const isHardened = meanings(tokens, "treatment").some((each) => each !== "normalised" && each !== "improved");
  if (isHardened || tokens.some(({ kind }) => kind === "hardened" || kind === "depth")) fail("hardenedIron");
  const isSteel = tokens.some(({ kind }) => kind === "steel" || kind === "core");
  if (isSteel || more.length > 0 || meanings(tokens, "blank").some((blank) => blank !== "cast")) fail("conflict");
  const grade = only(
    tokens
      .filter(({ kind }) => kind === "ironGrade")
      .map(({ written }) => ironGrade(written) ?? fail("unknownWord", { word: quoted(written) })),
    fail,
  );
  const words = meanings(tokens, "iron");
  const isGrey = words.includes("grey") || grade?.iron === "grey";
  const isNodular = words.includes("nodular") || (!!grade && grade.iron !== "grey");
  if (isGrey && isNodular) fail("conflict");
  const matrix = only(
    words.filter((word) => word === "ferritic" || word === "pearlitic"),
    fail,
  );
  const byHardness = flank && flank.HB >= PEARLITIC_HB ? "pearlitic" : "ferritic";
  // Iron of no named kind is taken for the weakest.
  const iron = isNodular ? (matrix ?? grade?.iron ?? byHardness) : "grey";
  return { iron, flank, usual: grade?.usual, grade: grade?.name };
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
  if (grade?.treatment && isSurfaceTreatment(grade.treatment) && fits(grade.treatment)) return grade.treatment;
  if (hardened) return hasCore ? "induction-hardened" : fits("through-hardened") ? "through-hardened" : "improved";
  if (!flank) return grade?.treatment;
  if (isSoft(flank)) return flank.HB < 210 ? "normalised" : "improved";
  if (!grade) return undefined;
  return flank.HRC < TREATMENTS["induction-hardened"].usual && !hasCore ? "through-hardened" : "induction-hardened";
}
