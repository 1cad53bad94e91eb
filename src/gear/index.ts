// A gear pair's geometry
export { GEAR_STEEL, type GearPair, gearPair, type Rack, STANDARD_RACK } from "./pair.js";
export { type Gear, type PairGeometry, pairGeometry } from "./geometry.js";
export { meshFaults, ratedGeometry, workingGeometry } from "./faults.js";
export { drawingWarnings, pairWarnings } from "./warnings.js";
export { tipThickness } from "./tooth.js";
export { sizeOverPins, type ToothMeasurement, toothSpan } from "./inspection.js";
export { chooseShifts, type ChosenShifts, type ShiftRequest, type ShiftSplit, shiftWarnings } from "./shift.js";
export type { ShiftConstraint, ShiftLimits } from "./shift-limits.js";

// Pressure, sliding and forces along the path of contact
export { type PathPoint, pointAt, rollAngle, samplePath } from "./path.js";
export { type LoadedPair, type PeakPressure, peakPressure, pressureAt } from "./pressure.js";
export { pressureWarnings } from "./rigid-teeth.js";
export { type FlankSpeeds, flankSpeeds, specificSliding } from "./sliding.js";
export { type MeshForces, meshForces } from "./forces.js";
export { efficiencyWarnings, lossFactor, meshEfficiency } from "./efficiency.js";

// Materials
export { hardness, type Hardness, type HardnessScale } from "./rating/hardness.js";
export {
  type GearBlank,
  gearIron,
  type IronKind,
  type IronSpec,
  gearMaterial,
  type Material,
  type MaterialSpec,
  type SteelKind,
  type Treatment,
} from "./rating/material.js";

// Loads that vary, whatever the standard
export type { LoadSpectrum, LoadStep, RatedLoad } from "./spectrum/load.js";
export type { Regime } from "./spectrum/regimes.js";
export { type SpectrumRow, type SpectrumTable, withSpectrum } from "./spectrum/table.js";
export { equivalenceFactor, equivalentTorque, type TorqueClass } from "./spectrum/equivalent.js";
export {
  cyclesToFailure,
  minerSafety,
  minerSum,
  type StrengthCurve,
  type StressCycles,
  type StressStep,
} from "./spectrum/curve.js";
export { cumulativeSteps, type Fatigue, type FatiguePart, type FatigueStep } from "./spectrum/fatigue.js";

// GOST 21354
export {
  type GostCase,
  gostConditions,
  type GostConditions,
  type GostGear,
  type GostGiven,
  type GostLoad,
} from "./gost/case.js";
export { type GostContactCase, gostContactStress, type GostEdition } from "./gost/contact-stress.js";
export { type GostGearRating, gostMargin, gostRating, type GostRating } from "./gost/rating.js";
export type { GostFactors } from "./gost/method.js";
export type { GostPeakStresses } from "./gost/peak.js";
export { gostFatigue, gostReserve } from "./gost/fatigue.js";
export { gostStandard } from "./gost/standard.js";
export { gostWarnings } from "./gost/scope.js";

// ISO 6336
export {
  type ContactPattern,
  type IsoCase,
  isoConditions,
  type IsoConditions,
  type IsoGear,
  isoGear,
  type IsoLayout,
  type IsoQuality,
  type LeadModification,
} from "./iso/case.js";
export type { IsoGearRating, IsoRating } from "./iso/rating.js";
export { type IsoDuty, isoMargin, isoRating, isoReserve } from "./iso/duty.js";
export { isoFatigue } from "./iso/fatigue.js";
export { isoStandard } from "./iso/standard.js";
export { isoWarnings } from "./iso/warnings.js";

// AGMA 2101 and 908
export {
  type AgmaCase,
  agmaConditions,
  type AgmaConditions,
  type AgmaGear,
  agmaGear,
  type AgmaUnit,
} from "./agma/case.js";
export { agmaFatigue, agmaMargin, agmaRating, type AgmaRating, agmaReserve } from "./agma/duty.js";
export { agmaStandard } from "./agma/standard.js";
export { agmaWarnings } from "./agma/warnings.js";

// Rules of practice, and searches for a design
export { type CheckedRule, checkRules, type RuleName } from "./rules/check.js";
export type { RuleConditions, RuleVerdict } from "./rules/rule.js";
export type { Assessment, RatingStandard } from "./rating/standard.js";
export {
  type SizedDesign,
  type SizedPair,
  sizePair,
  type SizeRequest,
  sizeToStandards,
  type Sizing,
} from "./design/size.js";
export type { ToothForm } from "./design/size-candidates.js";
export { type Redesign, type Smoothing, type SmoothLimits, smoothRedesigns } from "./design/smooth.js";
export { type PairStresses, ratedStresses, statedStresses, type Stress } from "./design/stresses.js";
export { splitRatio, type Stage, type StageRequest } from "./design/stages.js";
export { type GearboxEstimate, gearboxEstimate, type Vehicle } from "./design/gearbox.js";

// Elastic teeth with relief, crowning and misalignment
export { isoSingleStiffness } from "./iso/stiffness.js";
export { type LoadedMesh, loadedMesh, type MeshCase, swingAgainstLoad } from "./mesh/loaded-mesh.js";
export { meshFaceLoadFactor, meshWarnings } from "./mesh/flank.js";
export { bestModification } from "./mesh/best-modification.js";

// The flanks' wear, oil film and scuffing
export type { RunningPair } from "./durability/spot.js";
export { type LoadSharing, sharingWarnings } from "./durability/load-sharing.js";
export type { PathPeak } from "./durability/along-path.js";
export {
  type FlankWear,
  flankWear,
  type FlankWearLaw,
  flankWearLife,
  flankWearWarnings,
  type WearingPair,
  type WearMeasurement,
} from "./durability/wear.js";
export { type GearOil, viscosityAt100 } from "./durability/oil.js";
export type { FilmModel } from "./durability/film.js";
export {
  leastFilm,
  type Lubrication,
  meshHeat,
  type MeshHeat,
  type OiledMesh,
  oiledMesh,
  type OilFilm,
  scuffingWarnings,
} from "./durability/scuffing.js";
export { filmRegime, type FilmRegime, neededRoughness, neededViscosity } from "./durability/film-advice.js";
export { allowedPower, type LimitedPair, limitWarnings, type PowerLimit } from "./durability/limits.js";

// A worn gear's make, from its measurements
export { type Identification, type IdentifiedGear, identifyGear } from "./identify/identify.js";
export type { MeasuredGear } from "./identify/measured.js";

// Tolerances, backlash and the outline as it is cut
export type { Accuracy, GostAccuracy, IsoAccuracy, ThicknessCode } from "./accuracy/accuracy.js";
export { type GearTolerances, gearTolerances } from "./accuracy/gear-tolerances.js";
export { type PairTolerances, pairTolerances, type ToleranceRequest } from "./accuracy/pair-tolerances.js";
export { cutOutline, type OutlineRequest, type SectionPoint } from "./drawing/outline.js";
