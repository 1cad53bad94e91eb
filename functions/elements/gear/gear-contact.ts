import { efficiencyWarnings, lossFactor, meshEfficiency, USUAL_MESH_FRICTION } from "../../../src/gear/efficiency.js";
import { type MeshForces, meshForces } from "../../../src/gear/forces.js";
import { isOnPath, PATH_POINTS, type PathPoint, pathPoint, pointAt, rollAngle } from "../../../src/gear/path.js";
import { type LoadedPair, type PeakPressure, peakPressure, pressureAt } from "../../../src/gear/pressure.js";
import { contactWarnings } from "../../../src/gear/rigid-teeth.js";
import { TURN } from "../../../src/numerics/angles.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { optional } from "../../cells/quantity.js";
import { inEveryLanguage, type Text, text } from "../../language.js";
import { pmax, torque } from "../../quantities.js";
import { ELASTIC_OUTPUTS, type PairElasticity, pairElasticity } from "./elasticity.js";
import {
  friction,
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  pairs,
  PRESSURE_OPTIONS,
  toLoadedPair,
  warnedGeometry,
} from "./loaded-pair.js";
import { NEEDS } from "./messages.js";
import { rounding } from "./pair.js";
import {
  at,
  type ContactPoint,
  FLANK_OUTPUTS,
  HERTZ_OUTPUTS,
  pointLetter,
  pointPressure,
  slidingSpeed,
} from "./path-point.js";
import { nominalForce, pitchLineSpeed } from "./rating/measures.js";

interface Contact {
  readonly loaded: LoadedPair;
  readonly speed: number;
  readonly peak: PeakPressure;
  readonly at: number | PathPoint | undefined;
  readonly elasticity: PairElasticity;
  readonly friction: number;
}

const chosenPoint = {
  ...optional(at),
  help: text(
    "A roll angle or a letter A–E, for pressure, vs, rho and the like. Where the pressure peaks, unless given.",
  ),
};

/** "p_A" and its like; none where the point is off the path. */
function atLetter(prefix: string, of: Output<ContactPoint>, point: PathPoint): Output<Contact> {
  const label = inEveryLanguage((language) => `${of.label[language]}, ${point}`);
  const symbol = prefix === "p" ? `p_${point}` : `${of.symbol}${point}`;
  return output({ ...of, name: `${prefix}_${point}`, symbol, label, needs: NEEDS.pointOnPath }, ({ loaded, speed }) => {
    const rho1 = pathPoint(loaded.geometry, point);
    return isOnPath(loaded.geometry, rho1) ? of.get({ loaded, speed, rho1 }) : undefined;
  });
}

const chosenRho1 = ({ loaded, peak, at: place }: Contact): number =>
  place === undefined ? peak.rho1 : pointAt(loaded.geometry, place);

const atChosenPoint = (of: Output<ContactPoint>): Output<Contact> =>
  output(of, (contact) => of.get({ loaded: contact.loaded, speed: contact.speed, rho1: chosenRho1(contact) }));

const force = (name: string, which: keyof MeshForces, label: Text): Output<Contact> =>
  output(
    { name, symbol: `F_${name.slice(1)}`, unit: "N", label },
    ({ loaded }) => meshForces(loaded.geometry, loaded.torque)[which],
  );

const ratioOf = ({ geometry: { pinion, wheel } }: LoadedPair): number => Math.abs(wheel.z) / pinion.z;

const OUTPUTS: readonly Output<Contact>[] = [
  output(pmax, ({ peak }) => peak.pressure),
  output(
    {
      name: "pmax_at",
      symbol: "φ",
      unit: "°",
      label: text("Roll angle of the highest pressure"),
    },
    ({ loaded, peak }) => rollAngle(loaded.geometry, peak.rho1),
  ),
  output(
    {
      name: "pmax_point",
      label: text("Point of the highest pressure"),
    },
    ({ loaded, speed, peak }) => pointLetter.get({ loaded, speed, rho1: peak.rho1 }),
  ),
  output(
    {
      name: "pmax_ratio",
      needs: NEEDS.pointOnPath,
      label: text("Highest over pitch-point pressure"),
    },
    ({ loaded, peak }) => {
      const pitchPoint = pathPoint(loaded.geometry, "C");
      return isOnPath(loaded.geometry, pitchPoint) ? peak.pressure / pressureAt(loaded, pitchPoint) : undefined;
    },
  ),
  ...PATH_POINTS.map((point) => atLetter("p", pointPressure, point)),
  atLetter("vs", slidingSpeed, "A"),
  atLetter("vs", slidingSpeed, "E"),
  force("Ft", "tangential", nominalForce.label),
  force("Fr", "radial", text("Nominal radial force")),
  force("Fa", "axial", text("Nominal axial force")),
  force("Fn", "normal", text("Nominal normal force")),
  force("Ftw", "workingTangential", text("Tangential force at the working circle")),
  output({ name: "T1", symbol: "T_1", unit: "N·m", label: torque.label }, ({ loaded }) => loaded.torque),
  output(
    { name: "v", symbol: "v", unit: "m/s", label: pitchLineSpeed.label },
    ({ loaded, speed }) => speed * loaded.geometry.pinion.r,
  ),
  output(
    { name: "T2", symbol: "T_2", unit: "N·m", label: text("Wheel torque, without losses") },
    ({ loaded }) => loaded.torque * ratioOf(loaded),
  ),
  output(
    { name: "speed2", symbol: "n_2", unit: "rpm", label: text("Wheel speed") },
    ({ loaded, speed }) => speed / ratioOf(loaded),
  ),
  output(
    { name: "mesh_frequency", symbol: "f_z", unit: "Hz", label: text("Mesh frequency") },
    ({ loaded, speed }) => (speed * loaded.geometry.pinion.z) / TURN,
  ),
  output({ name: "Hv", symbol: "H_V", label: text("Tooth loss factor") }, ({ loaded }) => lossFactor(loaded.geometry)),
  output({ name: "mesh_friction", symbol: "μ", label: friction.label }, (contact) => contact.friction),
  output({ name: "efficiency", symbol: "η_z", label: text("Efficiency, by tooth friction alone") }, (contact) =>
    meshEfficiency(contact.loaded.geometry, contact.friction),
  ),
  output(chosenPoint, (contact) => rollAngle(contact.loaded.geometry, chosenRho1(contact))),
  ...[pointPressure, slidingSpeed, ...HERTZ_OUTPUTS, ...FLANK_OUTPUTS].map(atChosenPoint),
  ...ELASTIC_OUTPUTS,
  output(rounding, ({ loaded }) => loaded.geometry.pair.rounding),
  output({ ...pairs, needs: "method=chernets" }, ({ loaded }) => loaded.publishedPairs),
];

export const GEAR_CONTACT = namedFunction({
  name: "GEAR_CONTACT",
  summary: text(
    "Pressure, sliding and forces in a gear pair: the highest pressure and its place, the points A to E, and any point given as the option at.",
  ),
  parameters: LOADED_PAIR,
  options: [...PRESSURE_OPTIONS, chosenPoint, friction],
  ignoredOptions: GEAR_OPTIONS,
  example: ["pmax; pmax_at; p_C", ...LOCOMOTIVE_PAIR, ...LOCOMOTIVE_LOAD],
  solve: (input): Contact => {
    const loaded = toLoadedPair(input, warnedGeometry(input));
    return {
      loaded,
      speed: input.speed,
      peak: peakPressure(loaded),
      at: input.at,
      elasticity: pairElasticity(input),
      friction: input.friction ?? USUAL_MESH_FRICTION,
    };
  },
  outputs: OUTPUTS,
  warnings: ({ loaded }) => [...contactWarnings(loaded), ...efficiencyWarnings(loaded.geometry)],
});
