import type { Finding } from "../../findings.js";
import { type MethodStep, stepWarnings } from "../../steps.js";
import type { PairGeometry } from "../geometry.js";
import { contactLoadTerm, contactRatioFactor, elasticityFactor, tangentialForce, zoneFactor } from "../pitch-point.js";
import { wholePathWarnings } from "../undercut.js";
import { pairWarnings } from "../warnings.js";

/** GOST 21354-87, GOST 21354-75, or the short formula of the machine-design handbooks. */
export type GostEdition = "87" | "75" | "handbook";

/** ZE for steel on steel, √MPa, as GOST 21354-87 prints it. */
export const STEEL_ZE = 190;

/** The 1975 edition prints ZM = √2·ZE. */
const STEEL_ZM = 275;

export interface GostContactCase {
  readonly geometry: PairGeometry;
  /** On the pinion, N·mm. */
  readonly torque: number;
  /** KH. */
  readonly loadFactor: number;
  readonly edition: GostEdition;
  /** Hertz's η. Without it the edition's own constant for steel is used, as in a hand calculation. */
  readonly compliance?: number | undefined;
  /** The handbook formula's number of tooth pairs that share the torque; 1 unless given. */
  readonly pairs?: number | undefined;
}

/** Contact stress σH at the pitch point, MPa. */
export function gostContactStress(contact: GostContactCase): number {
  const { geometry, torque, loadFactor, edition, compliance } = contact;
  const steel = edition === "75" ? STEEL_ZM / Math.SQRT2 : STEEL_ZE;
  const ZE = compliance === undefined ? steel : elasticityFactor(compliance);
  if (edition === "handbook") return (ZE / STEEL_ZE) * handbookStress(contact);
  // The 1975 edition has no transition: a pair counts as spur below an overlap of 0.9.
  const overlap = edition === "75" ? (geometry.epsBeta >= OVERLAP_STEP_75.at ? 1 : 0) : geometry.epsBeta;
  const Zeps = contactRatioFactor(geometry.epsAlpha, overlap);
  return ZE * zoneFactor(geometry) * Zeps * contactLoadTerm(geometry, loadFactor * tangentialForce(geometry, torque));
}

/** σH = (C/aw)·√(T2·KH·(u ± 1)³/(b·u²)), for steel. */
function handbookStress({ geometry, torque, loadFactor, pairs = 1 }: GostContactCase): number {
  const { z1, z2, width } = geometry.pair;
  const u = z2 / z1;
  const C = geometry.beta > 0 ? 270 : 310;
  const T2 = (torque * Math.abs(u)) / pairs;
  return (C / Math.abs(geometry.aw)) * Math.sqrt((T2 * loadFactor * Math.abs(u + 1) ** 3) / (width * u ** 2));
}

/** The 1975 edition counts a pair as spur under this overlap, and as helical from it on. */
export const OVERLAP_STEP_75: MethodStep = { figure: "eps_beta", at: 0.9, within: 0.05, result: "sigma_H" };

/** Under this εβ the handbooks' constant for helical teeth credits a sharing that isn't there. */
const SLIGHT_OVERLAP = 0.5;

export function gostContactWarnings({ geometry, edition }: GostContactCase): Finding[] {
  const { beta, epsBeta } = geometry;
  const warnings = edition === "75" ? stepWarnings(OVERLAP_STEP_75, epsBeta) : [];
  if (edition === "handbook" && beta > 0 && epsBeta < SLIGHT_OVERLAP) {
    warnings.push({ code: "gostSlightHelix", quantity: "helix", value: epsBeta });
  }
  return [...warnings, ...wholePathWarnings(geometry), ...pairWarnings(geometry)];
}
