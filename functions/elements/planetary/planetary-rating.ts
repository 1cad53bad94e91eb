import { lossFactor } from "../../../src/gear/efficiency.js";
import { isoMargin } from "../../../src/gear/iso/duty.js";
import { heaviestLoad } from "../../../src/gear/spectrum/load.js";
import { planetaryRatio } from "../../../src/planetary/geometry.js";
import { rollingShare } from "../../../src/planetary/flow.js";
import type { MeshName } from "../../../src/planetary/meshes.js";
import { forcesIn, type PinLoad, pinLoad } from "../../../src/planetary/pin.js";
import {
  meshFriction,
  planetaryEfficiency,
  planetaryMargin,
  planetaryRating,
  type PlanetaryRating,
  planetaryReserve,
} from "../../../src/planetary/rating.js";
import { planetaryRatingWarnings, ratedTwist } from "../../../src/planetary/warnings.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import type { UnitSymbol } from "../../cells/unit-table.js";
import { type Text, text } from "../../language.js";
import { friction } from "../gear/loaded-pair.js";
import { leastMargin, nominalForce, pitchLineSpeed, verdict, verdictOf } from "../gear/rating/measures.js";
import { MICROMETRES } from "../gear/rating/options.js";
import { peakMargin } from "../gear/rating/peak.js";
import { reserveOutputs } from "../gear/spectrum/outputs.js";
import { MESHES, ofMember, ofMesh } from "./members.js";
import {
  CYCLE_RESULTS,
  FACTOR_RESULTS,
  isoOutput,
  MATERIAL_RESULTS,
  type MeshResult,
  STRENGTHS,
  STRESS_RESULTS,
} from "./mesh-results.js";
import { Kgamma, pinSpan, RATED_SET, RATED_SET_OPTIONS, toPlanetaryCase } from "./rating-case.js";
import { STAGE_RATIO } from "./set.js";

type Result = Output<PlanetaryRating>;

const result = (measure: Measure, get: (rating: PlanetaryRating) => OutputValue): Result => output(measure, get);
const figure = (name: string, symbol: string, unit: UnitSymbol, label: Text): Measure => ({
  name,
  symbol,
  unit,
  label,
});

const fromMesh = ({ measure, mesh, ofPair }: MeshResult): Result =>
  result(measure, (rating) => ofPair.get(rating[mesh]));

const ofMeshes = (measure: Measure, get: (rating: PlanetaryRating, mesh: MeshName) => number): Result[] =>
  MESHES.map((mesh) => result(ofMesh(measure, mesh), (rating) => get(rating, mesh.name)));

const OF_PLANET = STRENGTHS.flatMap(({ safety, figures }) =>
  figures.map((measure) => {
    const [inSun, inRing] = [isoOutput(`${safety.name}2`), isoOutput(`${safety.name}1`)];
    const [ofSun, ofRing] = [isoOutput(`${measure.name}2`), isoOutput(`${measure.name}1`)];
    return result(ofMember(measure, 2), ({ sunMesh, ringMesh }) =>
      Number(inSun.get(sunMesh)) <= Number(inRing.get(ringMesh)) ? ofSun.get(sunMesh) : ofRing.get(ringMesh),
    );
  }),
);

const STRESSES = [...OF_PLANET, ...STRESS_RESULTS.map(fromMesh)];
const isSafety = ({ name }: Measure): boolean => /^S[HF]\d$/.test(name);
const byName = (one: Measure, other: Measure): number => one.name.localeCompare(other.name, "en");

const ratioOf = ({ rated }: PlanetaryRating): number => planetaryRatio(rated.geometry.set);

function powerOf({ rated }: PlanetaryRating): number {
  const { torque, speed } = heaviestLoad(rated);
  return torque * speed;
}

const FLOW = [
  result(STAGE_RATIO, ratioOf),
  result(figure("sun_speed", "n_1", "rpm", text("Sun speed")), ({ flow }) => flow.speeds.sun),
  result(figure("ring_speed", "n_3", "rpm", text("Speed of the ring gear")), ({ flow }) => flow.speeds.ring),
  result(figure("carrier_speed", "n_c", "rpm", text("Carrier speed")), ({ flow }) => flow.speeds.carrier),
  result(figure("planet_speed", "n_2", "rpm", text("Planet's speed on its pin")), ({ flow }) => flow.planetSpeed),
  result(figure("sun_torque", "T_s", "N·m", text("Torque on the sun")), ({ flow }) => flow.torques.sun),
  result(figure("ring_torque", "T_r", "N·m", text("Torque on the ring")), ({ flow }) => flow.torques.ring),
  result(figure("carrier_torque", "T_c", "N·m", text("Torque on the carrier")), ({ flow }) => flow.torques.carrier),
  result(
    figure("output_torque", "T_out", "N·m", text("Torque on the slow member, after losses")),
    (rating) => heaviestLoad(rating.rated).torque * Math.abs(ratioOf(rating)) * planetaryEfficiency(rating),
  ),
  result(
    { ...nominalForce, help: text("In one mesh of one planet, without `Kgamma`.") },
    ({ sunMesh }) => sunMesh.load.Ft,
  ),
  result(pitchLineSpeed, ({ sunMesh }) => sunMesh.load.v),
  result(Kgamma, (rating) => rating.Kgamma),
  ...CYCLE_RESULTS.map(fromMesh),
];

const LOSSES = [
  result(
    { name: "efficiency", symbol: "η_z", label: text("Efficiency, by tooth friction alone") },
    planetaryEfficiency,
  ),
  result(
    figure("mesh_power", "P_z", "kW", text("Power that passes through the teeth")),
    (rating) => powerOf(rating) * rollingShare(rating.rated.geometry.set),
  ),
  result(
    figure("power_loss", "P_V", "kW", text("Power lost in the teeth")),
    (rating) => powerOf(rating) * (1 - planetaryEfficiency(rating)),
  ),
  ...ofMeshes({ name: "Hv", symbol: "H_V", label: text("Tooth loss factor") }, (rating, mesh) =>
    lossFactor(rating[mesh].rated.geometry),
  ),
  ...ofMeshes(friction, meshFriction),
];

const ofPin = (measure: Measure, field: keyof PinLoad): Result => result(measure, (rating) => pinLoad(rating)[field]);

const PIN = [
  ofPin(
    { ...figure("pin_load", "F_p", "N", text("Load on a planet's pin")), help: text("With `Kgamma`, without `KA`.") },
    "total",
  ),
  ofPin(figure("bearing_load", "F_b", "N", text("Load on the worse of a planet's two bearings")), "bearingLoad"),
  ofPin(
    figure("bearing_C", "C_req", "N", text("Dynamic rating that each of two roller bearings needs")),
    "neededRating",
  ),
  ofPin(figure("pin_moment", "M_p", "N·m", text("Moment that tilts a planet")), "tilt"),
  ofPin(figure("centrifugal", "F_c", "N", text("Centrifugal force on a planet")), "centrifugal"),
  ofPin(pinSpan, "span"),
  ...ofMeshes(
    figure("Ftw", "F_tw", "N", text("Tangential force at the working circle")),
    (rating, mesh) => forcesIn(rating, mesh).workingTangential,
  ),
  ...ofMeshes(figure("Fr", "F_r", "N", text("Radial force")), (rating, mesh) => forcesIn(rating, mesh).radial),
  result(figure("Fa", "F_a", "N", text("Axial force")), (rating) => forcesIn(rating, "sunMesh").axial),
  result(
    {
      ...MICROMETRES,
      name: "sun_twist",
      symbol: "f_T",
      label: text("Gap from the sun's twist under the other planets"),
    },
    ratedTwist,
  ),
];

const RESERVE = reserveOutputs(
  ({ rated }: PlanetaryRating) => rated,
  ({ rated }) => planetaryReserve(rated),
).map((each) =>
  each.name === "allowed_torque"
    ? { ...each, symbol: "T_inP", label: text("Torque allowed on the fast member") }
    : each,
);

function marginAtPeak({ sunMesh, ringMesh }: PlanetaryRating): number | undefined {
  const [sun, ring] = [sunMesh.duty?.peak, ringMesh.duty?.peak];
  return sun && ring && Math.min(isoMargin(sun), isoMargin(ring));
}

export const PLANETARY_RATING = namedFunction({
  name: "PLANETARY_RATING",
  summary: text(
    "Rates both meshes of a simple planetary stage to ISO 6336, with its speeds, torques, efficiency and the load on a planet's pin. Digits 1, 2 and 3 are the sun, the planet and the ring.",
  ),
  parameters: RATED_SET,
  options: RATED_SET_OPTIONS,
  // prettier-ignore
  example: [
    "verdict; SH1; SF2; efficiency; pin_load", 24, 30, 84, 3, 2, 0, 25, 15, 1460, 10_000,
    "carburised 60 HRC", "carburised 60 HRC", "40Х improved 280 HB", "grade=6; sharing_level=2; trim_ring=yes",
  ],
  solve: (input) => planetaryRating(toPlanetaryCase(input)),
  outputs: [
    result(verdict, (rating) => verdictOf(planetaryMargin(rating) >= 0)),
    ...STRESSES.filter(isSafety).sort(byName),
    result(leastMargin, planetaryMargin),
    ...RESERVE,
    ...FLOW,
    ...LOSSES,
    ...PIN,
    ...STRESSES.filter((each) => !isSafety(each)).sort(byName),
    result(peakMargin, marginAtPeak),
    ...[...MATERIAL_RESULTS, ...FACTOR_RESULTS].map(fromMesh),
  ],
  warnings: planetaryRatingWarnings,
});
