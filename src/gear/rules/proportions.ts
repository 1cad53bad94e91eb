import { DEGREE } from "../../numerics/angles.js";
import { INCH } from "../../units.js";
import { lineConstancy, widthForOverlap } from "../contact-lines.js";
import { hasFullOverlap } from "../rating/overlap.js";
import { INCH_MODULES, nearestOf, nearestStandardModule } from "./modules.js";
import { DOES_NOT_APPLY, isHardPair, isOver, MATERIAL_INPUTS, needs, type Rule, within } from "./rule.js";

// The rules on module, ratio and helix.

/** m/aw. An internal pair's centre distance says nothing of its size. */
export const moduleSizeRule: Rule = ({ pair, aw }, { drive }) => {
  // A vehicle's gearbox takes coarser teeth than this rule for reducers gives.
  if (aw < 0 || drive === "truck") return DOES_NOT_APPLY;
  const [least, most] = [0.01, 0.02];
  const details = { least: least * aw, most: most * aw };
  return within(pair.module / aw, [least, most], "advice", { code: "ruleModuleSize", quantity: "module", details });
};

/** mm, in a drive that carries power. */
export const LEAST_POWER_MODULE = 1.5;

export const powerModuleRule: Rule = ({ pair }, { drive }) =>
  drive === "instrument"
    ? DOES_NOT_APPLY
    : within(pair.module, [LEAST_POWER_MODULE, Infinity], "advice", { code: "rulePowerModule", quantity: "module" });

export const standardModuleRule: Rule = ({ pair }, { series }) => {
  if (series === "inch") {
    const usual = nearestOf(INCH_MODULES, pair.module);
    const remedy = { code: "ruleUsualPitch", quantity: "module", details: { pitch: INCH / usual } } as const;
    return within(pair.module, [usual, usual], "advice", remedy);
  }
  const standard = nearestStandardModule(pair.module);
  return within(pair.module, [standard, standard], "advice", { code: "ruleStandardModule", quantity: "module" });
};

export const STAGE_RATIO = { usual: 6.3, never: 10 };

export const stageRatioRule: Rule = ({ pair }) => {
  const u = Math.abs(pair.z2) / pair.z1;
  const value = Math.max(u, 1 / u);
  const remedy = { code: "ruleStageRatio", quantity: "z2" } as const;
  return isOver(value, STAGE_RATIO.never)
    ? within(value, [-Infinity, STAGE_RATIO.never], "fail", remedy)
    : within(value, [-Infinity, STAGE_RATIO.usual], "advice", remedy);
};

/** The total ratios that suit one, two and three stages. */
export const TOTAL_RATIO_RANGES = [
  [1.25, 10],
  [8, 50],
  [40, 400],
] as const;

export const totalRatioRule: Rule = (_, { totalRatio, stages }) => {
  if (totalRatio === undefined || stages === undefined) return needs("total_ratio, stages", totalRatio);
  const range = TOTAL_RATIO_RANGES[stages - 1];
  return range ? within(totalRatio, range, "advice", { code: "ruleTotalRatio", quantity: "stages" }) : DOES_NOT_APPLY;
};

export const helixRule: Rule = ({ beta, pair }, { drive }) => {
  if (beta === 0 && !pair.herringbone) return DOES_NOT_APPLY;
  const [least, most] = pair.herringbone ? [25, 40] : drive === "truck" ? [20, 30] : [8, 15];
  const remedy = { code: "ruleHelix", quantity: "helix", details: { least, most } } as const;
  return within(beta, [least * DEGREE, most * DEGREE], "advice", remedy);
};

/** Hard teeth that are limited by bending. The conditions matter only over the limit. */
export const hardHelixRule: Rule = ({ beta }, conditions) => {
  const hard = isHardPair(conditions);
  if (beta === 0 || hard === false || conditions.limitedBy === "contact") return DOES_NOT_APPLY;
  const outcome = within(beta, [-Infinity, 25 * DEGREE], "advice", { code: "ruleHardHelix", quantity: "helix" });
  if (outcome.verdict === "pass") return outcome;
  if (hard === undefined) return needs(MATERIAL_INPUTS, beta);
  return conditions.limitedBy === undefined ? needs("limited_by", beta) : outcome;
};

export const overlapRule: Rule = (geometry) => {
  const width = widthForOverlap(geometry, 1);
  if (width === undefined) return DOES_NOT_APPLY;
  const outcome = within(geometry.epsBeta, [1, Infinity], "advice", {
    code: "ruleOverlap",
    quantity: "width",
    details: { width },
  });
  return hasFullOverlap(geometry.epsBeta)
    ? { verdict: "pass", value: geometry.epsBeta, limit: 1, range: [1, Infinity] }
    : outcome;
};

export const lineConstancyRule: Rule = (geometry) => {
  const width = widthForOverlap(geometry, Math.max(1, Math.round(geometry.epsBeta)));
  if (width === undefined || geometry.epsAlpha <= 0) return DOES_NOT_APPLY;
  const remedy = { code: "ruleLineConstancy", quantity: "width", details: { width } } as const;
  return within(lineConstancy(geometry), [0.95, Infinity], "advice", remedy);
};
