import type { WormStresses } from "../../../src/worm/handbook.js";
import { selfLocking } from "../../../src/worm/mesh.js";
import { wormHeat, type WormRating, wormRating } from "../../../src/worm/rating.js";
import { wormWarnings } from "../../../src/worm/warnings.js";
import type { WormWear } from "../../../src/worm/wear.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { type Text, text } from "../../language.js";
import { ifFinite } from "../../quantities.js";
import { sigmaF, verdict, verdictOf } from "../gear/rating/measures.js";
import {
  area,
  FACTORS,
  friction,
  RATED_WORM,
  RATING_OPTIONS,
  reducedFriction,
  TEMPERATURE,
  toWormCase,
} from "./conditions.js";
import { describeBronze, material } from "./material.js";
import { SELF_LOCKING } from "./worm-geometry.js";

const force = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "N", label });
const power = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "kW", label });

const ofWear = (measure: Measure, get: (wear: WormWear) => number): Output<WormRating> =>
  output({ ...measure, needs: text("a tin bronze") }, ({ wear }) => wear && get(wear));

const ofHandbook = (measure: Measure, name: keyof WormStresses): Output<WormRating> =>
  output({ ...measure, needs: text("a pair within the handbook's tables") }, ({ stresses }) =>
    ifFinite(stresses[name]),
  );

const OUTPUTS: readonly Output<WormRating>[] = [
  output(
    { ...verdict, help: text("pass or fail, by wear; for aluminium bronze by the stresses. Heat is apart.") },
    ({ reserve }) => verdictOf(reserve >= 1),
  ),
  output(
    { name: "reserve", symbol: "k_R", label: text("Allowed load over the present one") },
    ({ reserve }) => reserve,
  ),
  output(
    power("allowed_power", "[P]", text("Power allowed")),
    ({ rated, reserve }) => reserve * rated.torque * rated.speed,
  ),
  output(
    { name: "efficiency", symbol: "η", label: text("Efficiency, by tooth friction alone") },
    ({ mesh }) => mesh.efficiency,
  ),
  output(
    { name: "back_efficiency", symbol: "η′", label: text("Efficiency with the wheel driving") },
    ({ mesh }) => mesh.backEfficiency,
  ),
  output(SELF_LOCKING, ({ rated }) => selfLocking(rated.geometry)),
  output(
    { ...TEMPERATURE, name: "temperature", symbol: "t", label: text("Oil temperature, estimated") },
    (rating) => wormHeat(rating).temperature,
  ),
  output(
    power("thermal_power", "P_t", text("Power at the allowed oil temperature")),
    (rating) => wormHeat(rating).thermalPower,
  ),
  output(power("loss", "P_v", text("Power lost in the mesh")), (rating) => wormHeat(rating).loss),
  output({ name: "vs", symbol: "v_s", unit: "m/s", label: text("Sliding speed") }, ({ mesh }) => 1000 * mesh.vs),
  output(
    { name: "speed2", symbol: "n_2", unit: "rpm", label: text("Wheel speed") },
    ({ rated }) => rated.speed / rated.geometry.u,
  ),
  output({ name: "T2", symbol: "T_2", unit: "N·m", label: text("Wheel torque") }, ({ mesh }) => mesh.wheelTorque),
  output(
    { name: "T2_allowed", symbol: "T_2P", unit: "N·m", label: text("Wheel torque allowed") },
    ({ mesh, reserve }) => reserve * mesh.wheelTorque,
  ),
  output(force("Ft1", "F_t1", text("Tangential force on the worm, axial on the wheel")), ({ mesh }) => mesh.Ft1),
  output(force("Ft2", "F_t2", text("Tangential force on the wheel, axial on the worm")), ({ mesh }) => mesh.Ft2),
  output(force("Fr", "F_r", text("Radial force")), ({ mesh }) => mesh.Fr),
  ofWear(
    force("Ft2_allowed", "F_t2P", text("Force allowed on the wheel, by wear")),
    ({ allowedForce }) => allowedForce,
  ),
  ofWear(FACTORS.Cs, ({ Cs }) => Cs),
  ofWear(FACTORS.Cm, ({ Cm }) => Cm),
  ofWear(FACTORS.Cv, ({ Cv }) => Cv),
  ofWear(
    { name: "be", symbol: "b_e", unit: "mm", label: text("Effective width") },
    ({ effectiveWidth }) => effectiveWidth,
  ),
  ofHandbook({ name: "sigma_H", symbol: "σ_H", unit: "MPa", label: text("Contact stress") }, "sigmaH"),
  ofHandbook(FACTORS.sigmaHP, "sigmaHP"),
  ofHandbook(sigmaF, "sigmaF"),
  ofHandbook(FACTORS.sigmaFP, "sigmaFP"),
  ofHandbook(FACTORS.Kbeta, "Kbeta"),
  ofHandbook(FACTORS.Kv, "Kv"),
  ofHandbook(FACTORS.YF, "YF"),
  output(friction, ({ rated, mesh }) => mesh.reducedFriction * Math.cos(rated.geometry.alphaN)),
  output(reducedFriction, ({ mesh }) => mesh.reducedFriction),
  output({ name: "rho", symbol: "ρ", unit: "°", label: text("Angle of friction") }, ({ mesh }) => mesh.rho),
  output(area, (rating) => wormHeat(rating).area),
  output(material, ({ rated }) => describeBronze(rated.bronze)),
];

export const WORM_RATING = namedFunction({
  name: "WORM_RATING",
  summary: text(
    "A worm pair's efficiency, forces and heat, its wear rating to AGMA 6034, and its stresses by the handbook. The worm drives.",
  ),
  parameters: RATED_WORM,
  options: RATING_OPTIONS,
  example: ["verdict; efficiency; T2; temperature", 2, 40, 8, 10, 70, 4, 960, "tin bronze, chill-cast"],
  solve: (input) => wormRating(toWormCase(input)),
  outputs: OUTPUTS,
  warnings: wormWarnings,
});
