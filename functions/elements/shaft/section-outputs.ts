import type { SectionRating } from "../../../src/shaft/fatigue.js";
import type { Measure } from "../../cells/measure.js";
import { output, type Output } from "../../cells/output.js";
import { text, type Text } from "../../language.js";
import { ifFinite } from "../../quantities.js";
import { K_sigma, K_tau, stepDiameter } from "./steps.js";
import { Kd_sigma, Kd_tau } from "./strength.js";

export const place: Measure = { name: "at", symbol: "z", unit: "mm", label: text("From the left end") };
export const moment: Measure = { name: "M", symbol: "M", unit: "N·m", label: text("Bending moment") };
export const twist: Measure = { name: "T", symbol: "T", unit: "N·m", label: text("Torque") };

const of = output<SectionRating>;
const stress = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "MPa", label });

/** Of one section: each row of `SHAFT_SECTIONS`, and the weakest in `SHAFT_CHECK`. */
export const SECTION_OUTPUTS: readonly Output<SectionRating>[] = [
  of({ ...place, label: text("Place of the section") }, ({ section }) => section.at),
  of(stepDiameter, ({ section }) => section.step.diameter),
  of({ name: "raiser", label: text("Stress raiser") }, ({ raiser }) => raiser),
  of({ name: "safety", symbol: "S", label: text("Safety against fatigue") }, ({ safety }) => safety),
  of(moment, ({ section }) => section.moment),
  of(twist, ({ section }) => section.torque),
  of(stress("sigma_a", "σ_a", text("Amplitude of the bending stress")), ({ amplitude }) => amplitude.sigma),
  of(stress("tau_a", "τ_a", text("Amplitude of the shear stress")), ({ amplitude }) => amplitude.tau),
  of(K_sigma, ({ K }) => K.sigma),
  of(K_tau, ({ K }) => K.tau),
  of(Kd_sigma, ({ Kd }) => Kd.sigma),
  of(Kd_tau, ({ Kd }) => Kd.tau),
  of(
    { name: "KD_bending", symbol: "K_σD", label: text("Reduction of the endurance limit in bending") },
    ({ KD }) => KD.sigma,
  ),
  of(
    { name: "KD_torsion", symbol: "K_τD", label: text("Reduction of the endurance limit in torsion") },
    ({ KD }) => KD.tau,
  ),
  of({ name: "S_sigma", symbol: "S_σ", label: text("Safety in bending"), needs: "M > 0" }, ({ S }) =>
    ifFinite(S.sigma),
  ),
  of({ name: "S_tau", symbol: "S_τ", label: text("Safety in torsion"), needs: "T > 0" }, ({ S }) => ifFinite(S.tau)),
];
