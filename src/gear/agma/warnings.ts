import type { Finding } from "../../findings.js";
import { isSurfaceHardened, materialWarnings } from "../rating/material.js";
import { hasFullOverlap } from "../rating/overlap.js";
import { isVarying } from "../spectrum/load.js";
import { pairWarnings } from "../warnings.js";
import { agmaGearOf, type AgmaRating } from "./duty.js";
import { LIFE_KNOTS, MOST_CYCLES } from "./life.js";
import { BACKUP_RATIO, backupRatio } from "./load-factors.js";
import { LEAST_HARDNESS, NITRIDED_CORE_HB, reaches, THROUGH_HB, WORK_HARDENING } from "./steels.js";

/** °C. Above it the temperature factor is more than 1. */
export const HOTTEST_OIL = 120;

/** A figure just misses a step within this share of the step's own value. */
export const NEAR_AGMA_STEP = 0.03;

/** Where a rating leaves the ground that AGMA 2101 covers, or leans on an assumption that matters. */
export function agmaWarnings(rating: AgmaRating): Finding[] {
  const { rated } = rating;
  const { Ko, Ytheta, oilTemperature = 0 } = rated.conditions;
  const warnings = pairWarnings(rated.geometry);
  if (rated.geometry.uncut) warnings.push({ code: "agmaWholePath" });
  if (Ytheta === undefined && oilTemperature > HOTTEST_OIL)
    warnings.push({ code: "agmaHotOil", quantity: "Ytheta", value: oilTemperature, limit: HOTTEST_OIL });
  if (isVarying(rated) && Ko > 1) warnings.push({ code: "agmaSpectrumAndKo", quantity: "Ko", value: Ko });
  const ofGears = ([1, 2] as const).flatMap((gear) => [...steelWarnings(rating, gear), ...gearWarnings(rating, gear)]);
  return [...warnings, ...ofGears, ...(rated.spectrum?.doubts ?? []), ...pairSteps(rating)];
}

function steelWarnings({ rated, factors }: AgmaRating, gear: 1 | 2): Finding[] {
  const { material, materialGrade, sigmaHlim, sigmaFlim } = agmaGearOf(rated, gear);
  const { steel } = agmaGearOf(factors, gear);
  const warnings = materialWarnings(material, gear);
  if (sigmaHlim !== undefined && sigmaFlim !== undefined) return warnings;
  const [quantity, details] = [`material${gear}`, { gear }];
  const isThrough = steel.class === "through-hardened";
  const { lowest, highest } = isThrough ? THROUGH_HB : NITRIDED_CORE_HB;
  const value = material.core.HB;
  if (isThrough && isSurfaceHardened(material)) warnings.push({ code: "agmaSoftCase", quantity, details });
  else if ((isThrough || steel.class === "nitrided") && !(reaches(value, lowest) && reaches(highest, value)))
    warnings.push({ code: "agmaOutsideHardness", quantity, value, details: { gear, lowest, highest } });
  if (steel.grade < materialGrade) warnings.push({ code: "agmaLowerGrade", quantity, value: steel.grade });
  if (material.treatment === "nitrocarburised" && !isThrough) warnings.push({ code: "agmaNitrocarburised", quantity });
  if (material.treatment === "induction-hardened" && !rated.conditions.hardening && sigmaFlim === undefined)
    warnings.push({ code: "agmaRootAssumed", quantity });
  return warnings;
}

/** Practice puts its designs on a step, at 58 HRC or an overlap of 1, so only those that miss it are told. */
function missed(figure: string, value: number, at: number, result: string, side = -1): Finding[] {
  const by = side * (value / at - 1);
  const isNear = by > 1e-7 && by < NEAR_AGMA_STEP;
  return isNear ? [{ code: "agmaMissedStep", value, limit: at, details: { figure, result } }] : [];
}

function gearWarnings(rating: AgmaRating, gear: 1 | 2): Finding[] {
  const { material, rim, KB, YN } = agmaGearOf(rating.rated, gear);
  const { steel } = agmaGearOf(rating.factors, gear);
  const { cycles } = agmaGearOf(rating, gear);
  const warnings: Finding[] = [];
  if (cycles > MOST_CYCLES) warnings.push({ code: "agmaManyCycles", value: cycles, details: { gear } });
  if (rim !== undefined && KB === undefined && backupRatio(rating.factors.geometry, gear, rim) < BACKUP_RATIO.doubtful)
    warnings.push({ code: "agmaThinRim", quantity: `rim${gear}`, value: rim });
  if (steel.class === "induction-hardened")
    warnings.push(...missed(`HRC${gear}`, material.HRC, LEAST_HARDNESS.harderInductionHRC, `sigma_Hlim${gear}`));
  const mayBeBrief = cycles <= LIFE_KNOTS.root.knee || isVarying(rating.rated) || rating.peak !== undefined;
  if (!steel.hasHardRoot && YN === undefined && mayBeBrief)
    warnings.push(...[250, 400].flatMap((at) => missed(`HB${gear}`, steel.rootHB, at, `YN${gear}`)));
  return warnings;
}

function pairSteps({ rated: { pinion, wheel }, factors: { geometry } }: AgmaRating): Finding[] {
  const { leastHRC, roughest } = WORK_HARDENING;
  const { HRC, HB } = pinion.material;
  const isPartial = !hasFullOverlap(geometry.epsBeta) && (pinion.J === undefined || wheel.J === undefined);
  const steps = isPartial ? missed("eps_beta", geometry.epsBeta, 1, "J1") : [];
  if (isSurfaceHardened(wheel.material) || wheel.ZW !== undefined) return steps;
  if (reaches(HRC, leastHRC)) return [...steps, ...missed("Ra1", pinion.Ra, roughest, "ZW2", 1)];
  const ofRatio = geometry.pair.z2 > 6 * geometry.pair.z1 ? missed("HB1", HB, 1.2 * wheel.material.HB, "ZW2") : [];
  return [...steps, ...missed("HRC1", HRC, leastHRC, "ZW2"), ...ofRatio];
}
