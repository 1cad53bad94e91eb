import {
  agmaFatigue,
  agmaGearOf,
  agmaMargin,
  type AgmaRating,
  agmaReserve,
  agmaStaticStresses,
  marginUnder,
} from "../../../../src/gear/agma/duty.js";
import type { AgmaPlace } from "../../../../src/gear/agma/life.js";
import type { AgmaFactors, AgmaGearFactors, AgmaGearStresses } from "../../../../src/gear/agma/rating.js";
import { agmaStress } from "../../../../src/gear/agma/standard.js";
import { gearOf } from "../../../../src/gear/geometry.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../../cells/output.js";
import { text } from "../../../language.js";
import { rootRadius } from "../pair.js";
import { type GearNumber, gearOutputs } from "../per-gear.js";
import { materialOutputs } from "../rating/materials.js";
import * as measures from "../rating/measures.js";
import { sigmaFlim, sigmaHlim } from "../rating/options.js";
import { peakMargin, sigmaFmax, sigmaFPmax, sigmaHmax, sigmaHPmax } from "../rating/peak.js";
import { Kv, ZE, ZR } from "../rating/shared-factors.js";
import { fatigueOutputs, reserveOutputs } from "../spectrum/outputs.js";
import { Av, I, J, KB, KH, Ko, Ks, materialGrade, YN, Ytheta, YZ, ZN, ZW } from "./conditions.js";

type AgmaOutput = Output<AgmaRating>;

const ofPair = (measure: Measure, get: (rating: AgmaRating) => OutputValue): AgmaOutput => output(measure, get);

const ofEach = (
  measure: Measure,
  get: (gear: AgmaGearStresses, factors: AgmaGearFactors) => OutputValue,
): AgmaOutput[] =>
  gearOutputs(measure, (rating: AgmaRating, gear) => get(agmaGearOf(rating, gear), agmaGearOf(rating.factors, gear)));

const pairFactors = (
  ...list: readonly Measure<Exclude<keyof AgmaFactors, "geometry" | "pinion" | "wheel">>[]
): AgmaOutput[] => list.map((measure) => ofPair(measure, ({ factors }) => factors[measure.name]));

const allowed = (place: AgmaPlace) => (rating: AgmaRating, gear: GearNumber) =>
  agmaStress(rating.rated, rating, gear, place).allowed;

const RESULTS = [
  ofPair(measures.verdict, ({ passes }) => measures.verdictOf(passes)),
  ...ofEach(measures.contactSafety, ({ flank }) => flank.safety),
  ...ofEach(measures.bendingSafety, ({ root }) => root.safety),
  ofPair(measures.contactStress, ({ pinion, wheel }) => Math.max(pinion.flank.stress, wheel.flank.stress)),
  ...ofEach(measures.sigmaF, ({ root }) => root.stress),
  ...pairFactors(I),
  ...ofEach(J, (_, factors) => factors.J),
  ...ofEach(measures.contactStress, ({ flank }) => flank.stress),
  ...gearOutputs(measures.sigmaHP, allowed("flank")),
  ...gearOutputs(measures.sigmaFP, allowed("root")),
  output(measures.leastMargin, agmaMargin),
  ...reserveOutputs(({ rated }: AgmaRating) => rated, agmaReserve),
  ...fatigueOutputs(({ rated }: AgmaRating) => rated, agmaFatigue),
];

const LOAD = [
  ofPair(
    { ...measures.nominalForce, label: text("Tangential force at the working circle") },
    ({ Ft, factors }) => Ft * factors.geometry.halves,
  ),
  ofPair(measures.pitchLineSpeed, ({ v }) => v),
  ofPair(Av, ({ rated }) => rated.conditions.Av),
  ofPair(Ko, ({ rated }) => rated.conditions.Ko),
  ofPair(Kv, (rating) => rating.Kv),
  ...ofEach(Ks, (_, factors) => factors.Ks),
  ...pairFactors(
    KH,
    { name: "Cpf", symbol: "C_pf", label: text("Pinion proportion factor") },
    { name: "Cma", symbol: "C_ma", label: text("Mesh alignment factor") },
    { name: "dw1", symbol: "d_w1", unit: "mm", label: text("Pinion working diameter") },
    { name: "mN", symbol: "m_N", label: text("Load sharing ratio") },
    { name: "Cpsi", symbol: "C_ψ", label: text("Helical overlap factor") },
    ZE,
    ZR,
  ),
  ...ofEach(KB, (_, factors) => factors.KB),
  ...gearOutputs(rootRadius, ({ factors }: AgmaRating, gear) => gearOf(factors.geometry, gear).rack.rootRadius),
];

const STRENGTH = [
  ...materialOutputs(({ rated }: AgmaRating, gear) => agmaGearOf(rated, gear).material),
  ...ofEach({ name: "class", label: text("Class in AGMA 2101") }, (_, { steel }) => steel.class),
  ...ofEach(materialGrade, (_, { steel }) => steel.grade),
  ...ofEach(sigmaHlim, (_, { steel }) => steel.sigmaHlim),
  ...ofEach(sigmaFlim, (_, { steel }) => steel.sigmaFlim),
  ...ofEach(measures.loadCycles, ({ cycles }) => cycles),
  ...ofEach(ZN, ({ flank }) => flank.lifeFactor),
  ...ofEach(YN, ({ root }) => root.lifeFactor),
  ...ofEach(ZW, (_, factors) => factors.ZW),
  ...pairFactors(YZ, Ytheta),
];

const atPeak = (place: AgmaPlace) => (rating: AgmaRating, gear: GearNumber) =>
  rating.peak && agmaGearOf(rating.peak, gear)[place].stress;

const allowedOnce = (place: AgmaPlace) => (rating: AgmaRating, gear: GearNumber) => {
  const { rated, factors, peak = agmaStaticStresses(rated, factors, rated.torque) } = rating;
  return agmaStress(rated, peak, gear, place).allowed;
};

const PEAK = [
  ofPair(peakMargin, ({ rated, peak }) => peak && marginUnder(rated, peak)),
  ofPair(sigmaHmax, ({ peak }) => peak && Math.max(peak.pinion.flank.stress, peak.wheel.flank.stress)),
  ofPair(sigmaHPmax, (rating) => Math.min(allowedOnce("flank")(rating, 1), allowedOnce("flank")(rating, 2))),
  ...gearOutputs(sigmaHmax, atPeak("flank")),
  ...gearOutputs(sigmaHPmax, allowedOnce("flank")),
  ...gearOutputs(sigmaFmax, atPeak("root")),
  ...gearOutputs(sigmaFPmax, allowedOnce("root")),
];

export const AGMA_OUTPUTS: readonly AgmaOutput[] = [...RESULTS, ...LOAD, ...STRENGTH, ...PEAK];
