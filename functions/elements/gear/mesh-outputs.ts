import {
  helixForOverlap,
  leastLineLength,
  lineConstancy,
  lineRipple,
  longestLineLength,
  wholeOverlap,
  widthForOverlap,
} from "../../../src/gear/contact-lines.js";
import { axialPitch, normalBacklash, tipShortening } from "../../../src/gear/dimensions.js";
import type { PairGeometry } from "../../../src/gear/geometry.js";
import { rollAngle } from "../../../src/gear/path.js";
import { shortenedPath } from "../../../src/gear/undercut.js";
import type { Measure } from "../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import { GEAR_RATIO } from "../../labels.js";
import { text } from "../../language.js";
import { NEEDS } from "./messages.js";
import { centre, rounding } from "./pair.js";

// What GEAR_GEOMETRY gives of the pair as a whole.

export interface WithGeometry {
  readonly geometry: PairGeometry;
}

const ofMesh = (measure: Measure, get: (geometry: PairGeometry) => OutputValue): Output<WithGeometry> =>
  output(measure, ({ geometry }) => get(geometry));

/** For what has no meaning unless the teeth touch. */
const ofContact = (measure: Measure, get: (geometry: PairGeometry) => number): Output<WithGeometry> =>
  ofMesh({ ...measure, needs: NEEDS.soundMesh }, (geometry) => (geometry.epsAlpha > 0 ? get(geometry) : undefined));

/** Signed like `aw`. */
const referenceCentre = ({ pinion, wheel }: PairGeometry): number => pinion.r + wheel.r;

export const alphaW = ofMesh(
  {
    name: "alpha_w",
    symbol: "α_tw",
    unit: "°",
    label: text("Working pressure angle"),
  },
  (geometry) => geometry.alphaW,
);

export const xSum = ofMesh(
  {
    name: "x_sum",
    symbol: "x_Σ",
    unit: "modules",
    label: text("Sum of the shifts"),
  },
  ({ pair }) => pair.x1 + pair.x2,
);

export const epsAlpha = ofMesh(
  {
    name: "eps_alpha",
    symbol: "ε_α",
    label: text("Transverse contact ratio"),
  },
  (geometry) => Math.max(0, geometry.epsAlpha),
);

const epsAlphaCut = ofMesh(
  {
    name: "eps_alpha_cut",
    symbol: "ε_αu",
    label: text("Transverse contact ratio left by undercut"),
    help: text("The ratings use it. With no undercut in the way it equals eps_alpha."),
  },
  (geometry) => Math.max(0, shortenedPath(geometry).epsAlpha),
);

export const epsBeta = ofMesh(
  {
    name: "eps_beta",
    symbol: "ε_β",
    label: text("Axial overlap"),
  },
  (geometry) => geometry.epsBeta,
);

export const lineConstancyOutput = ofContact(
  {
    name: "lmin_ratio",
    symbol: "λ_min",
    label: text("Least over mean line length"),
  },
  lineConstancy,
);

export const roundingUsed = ofMesh(rounding, ({ pair }) => pair.rounding);

export const MESH_OUTPUTS: readonly Output<WithGeometry>[] = [
  ofMesh({ name: "aw", symbol: "a_w", unit: "mm", label: centre.label }, ({ aw }) => Math.abs(aw)),
  ofMesh({ name: "u", symbol: "u", label: GEAR_RATIO }, ({ pair }) => Math.abs(pair.z2) / pair.z1),
  alphaW,
  epsAlpha,
  epsBeta,
  epsAlphaCut,
  ofMesh(
    {
      name: "eps_gamma",
      symbol: "ε_γ",
      label: text("Total contact ratio"),
    },
    (geometry) => (geometry.epsAlpha > 0 ? geometry.epsAlpha + geometry.epsBeta : 0),
  ),
];

export const MORE_MESH_OUTPUTS: readonly Output<WithGeometry>[] = [
  ofMesh(
    {
      name: "a",
      symbol: "a",
      unit: "mm",
      label: text("Reference centre distance"),
    },
    (geometry) => Math.abs(referenceCentre(geometry)),
  ),
  xSum,
  ofMesh(
    {
      name: "y",
      symbol: "y",
      unit: "modules",
      label: text("Centre distance modification"),
    },
    (geometry) => (geometry.aw - referenceCentre(geometry)) / geometry.pair.module,
  ),
  ofMesh(
    {
      name: "delta_y",
      symbol: "Δy",
      unit: "modules",
      label: text("Tip shortening"),
    },
    tipShortening,
  ),
  ofMesh(
    {
      name: "backlash",
      symbol: "j_n",
      unit: "mm",
      label: text("Normal backlash from the centre distance"),
    },
    normalBacklash,
  ),
  ofMesh(
    {
      name: "alpha_t",
      symbol: "α_t",
      unit: "°",
      label: text("Transverse pressure angle"),
    },
    ({ alphaT }) => alphaT,
  ),
  ofMesh(
    {
      name: "beta_b",
      symbol: "β_b",
      unit: "°",
      label: text("Base helix angle"),
    },
    ({ betaB }) => betaB,
  ),
  ofMesh(
    { name: "mt", symbol: "m_t", unit: "mm", label: text("Transverse module") },
    ({ pinion }) => (2 * pinion.r) / pinion.z,
  ),
  ofMesh(
    {
      name: "pbt",
      symbol: "p_bt",
      unit: "mm",
      label: text("Transverse base pitch"),
    },
    ({ pb }) => pb,
  ),
  ofMesh(
    { name: "pbn", symbol: "p_bn", unit: "mm", label: text("Normal base pitch") },
    ({ pb, betaB }) => pb * Math.cos(betaB),
  ),
  ofMesh(
    {
      name: "px",
      needs: "helix ≠ 0",
      symbol: "p_x",
      unit: "mm",
      label: text("Axial pitch"),
    },
    axialPitch,
  ),
  ofContact(
    {
      name: "g_alpha",
      symbol: "g_α",
      unit: "mm",
      label: text("Length of the path of contact"),
    },
    ({ entry, exit }) => exit - entry,
  ),
  ofContact(
    {
      name: "roll_E",
      symbol: "φ_α",
      unit: "°",
      label: text("Roll angle from A to E"),
    },
    (geometry) => rollAngle(geometry, geometry.exit),
  ),
  ofContact(
    {
      name: "lmin",
      symbol: "L_min",
      unit: "mm",
      label: text("Least length of the contact lines"),
      help: text("Of one half of a herringbone."),
    },
    leastLineLength,
  ),
  ofContact(
    {
      name: "lmax",
      symbol: "L_max",
      unit: "mm",
      label: text("Greatest length of the contact lines"),
    },
    longestLineLength,
  ),
  lineConstancyOutput,
  ofContact({ name: "ripple", label: text("Ripple of the line length") }, lineRipple),
  ofMesh(
    {
      name: "smooth_width",
      needs: "helix ≠ 0",
      unit: "mm",
      label: text("Width for a whole overlap"),
    },
    (geometry) => widthForOverlap(geometry, wholeOverlap(geometry)),
  ),
  ofMesh(
    {
      name: "smooth_helix",
      needs: "width > π·module",
      unit: "°",
      label: text("Helix for a whole overlap"),
    },
    (geometry) => helixForOverlap(geometry, wholeOverlap(geometry)),
  ),
  roundingUsed,
];
