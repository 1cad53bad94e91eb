import type { Finding } from "../../../../src/findings.js";
import { isoSingleStiffness } from "../../../../src/gear/iso/stiffness.js";
import { bestModification, loadShares } from "../../../../src/gear/mesh/best-modification.js";
import { meanApproach, meanMeshStiffness, meshFaceLoadFactor, meshWarnings } from "../../../../src/gear/mesh/flank.js";
import { type LoadedMesh, loadedMesh, type MeshCase, swingAgainstLoad } from "../../../../src/gear/mesh/loaded-mesh.js";
import { rollAngle } from "../../../../src/gear/path.js";
import { tangentialForce } from "../../../../src/gear/pitch-point.js";
import { peakPressure } from "../../../../src/gear/pressure.js";
import { pairWarnings } from "../../../../src/gear/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { namedFunction } from "../../../cells/named-function.js";
import { type Output, output } from "../../../cells/output.js";
import type { Inputs } from "../../../cells/quantity.js";
import { inEveryLanguage, type Text, text } from "../../../language.js";
import { pmax } from "../../../quantities.js";
import { ELASTIC_OUTPUTS, type PairElasticity, pairElasticity } from "../elasticity.js";
import {
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOADED_PAIR_OPTIONS,
  type LoadedPairInput,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  toLoadedPair,
} from "../loaded-pair.js";
import { KHbeta, MICROMETRES, relief } from "../rating/options.js";
import { crowning, MESH_OPTIONS, meshStiffness, stiffness } from "./options.js";

type Goal = Parameters<typeof bestModification>[1];

interface MeshResult {
  readonly mesh: LoadedMesh;
  readonly elasticity: PairElasticity;
  /** Whether `method=chernets` was asked for, whose sharing of the load has no place here. */
  readonly published: boolean;
  /** The share of the torque from which the quiet modification is chosen. */
  readonly lightest: number;
  /** Searched for when first asked. */
  best(goal: Goal): LoadedMesh;
}

function solve(input: LoadedPairInput & Inputs<typeof MESH_OPTIONS>): MeshResult {
  const loaded = { ...toLoadedPair(input), publishedPairs: undefined };
  const { geometry, torque, loadFactor } = loaded;
  const lineLoad = (loadFactor * tangentialForce(geometry, torque)) / geometry.b;
  const elasticity = pairElasticity(input);
  const [pinion, wheel] = elasticity;
  const stiffnessAt = (share: number): number =>
    input.stiffness ?? isoSingleStiffness(geometry, share * lineLoad, pinion.E, wheel.E);
  const given: MeshCase = {
    loaded,
    stiffness: stiffnessAt(1),
    stiffnessAt,
    relief: input.relief,
    reliefLength: input.relief_length,
    crowning: input.crowning,
    misalignment: input.misalignment,
    slices: input.slices,
  };
  const found: Partial<Record<Goal, LoadedMesh>> = {};
  return {
    mesh: loadedMesh(given),
    elasticity,
    lightest: input.light_load,
    published: input.method === "chernets",
    best: (goal) => (found[goal] ??= bestModification(given, goal, goal === "swing" ? input.light_load : 1)),
  };
}

export const errorSwing: Measure = {
  ...MICROMETRES,
  name: "te_pp",
  symbol: "Δδ",
  label: text("Swing of the transmission error"),
};

/** A search's relief and crowning, and the pressure and swing that they give. */
function searchOutputs(prefix: string, goal: Goal, aim: Text): Output<MeshResult>[] {
  const found = (measure: Measure, get: (mesh: LoadedMesh) => number): Output<MeshResult> =>
    output(
      {
        ...measure,
        name: `${prefix}_${measure.name}`,
        label: inEveryLanguage((language) => `${measure.label[language]}: ${aim[language]}`),
      },
      (result: MeshResult) => get(result.best(goal)),
    );
  return [
    found(relief, ({ given }) => given.relief),
    found(crowning, ({ given }) => given.crowning),
    found(pmax, ({ pressure }) => pressure),
    found(errorSwing, ({ swing }) => swing),
  ];
}

const ofMesh = (measure: Measure, get: (mesh: LoadedMesh) => number): Output<MeshResult> =>
  output(measure, ({ mesh }: MeshResult) => get(mesh));

const OUTPUTS: readonly Output<MeshResult>[] = [
  ofMesh(pmax, ({ pressure }) => pressure),
  ofMesh(KHbeta, meshFaceLoadFactor),
  ofMesh(errorSwing, ({ swing }) => swing),
  ofMesh(stiffness, ({ given }) => given.stiffness),
  ...searchOutputs("best", "pressure", text("for least pressure")),
  ...searchOutputs("quiet", "swing", text("for least noise")),
  output(
    { ...errorSwing, name: "quiet_te_max", label: text("Highest swing over the loads: for least noise") },
    (result: MeshResult) => Math.max(...swingAgainstLoad(result.best("swing").given, loadShares(result.lightest))),
  ),
  ofMesh(
    {
      name: "peak_roll",
      symbol: "φ",
      unit: "°",
      label: text("Roll angle of the peak"),
    },
    ({
      given: {
        loaded: { geometry },
      },
      peak,
    }) => rollAngle(geometry, geometry.entry + peak.path * geometry.pb),
  ),
  ofMesh(
    {
      name: "peak_face",
      unit: "mm",
      label: text("Peak's distance from the entering end"),
    },
    ({ given, peak }) => peak.face * given.loaded.geometry.b,
  ),
  ofMesh(
    {
      name: "peak_load",
      symbol: "w",
      unit: "N/mm",
      label: text("Line load at the peak"),
    },
    ({ peakLineLoad }) => peakLineLoad,
  ),
  ofMesh(
    {
      name: "pmax_rigid",
      symbol: "p_0",
      unit: "MPa",
      label: text("Pressure of exact, unmodified teeth"),
    },
    ({ given }) => peakPressure(given.loaded).pressure,
  ),
  ofMesh(
    {
      ...MICROMETRES,
      name: "te_mean",
      symbol: "δ_m",
      label: text("Mean approach of the teeth"),
    },
    meanApproach,
  ),
  ofMesh(meshStiffness, meanMeshStiffness),
  ...ELASTIC_OUTPUTS,
];

export const GEAR_MESH = namedFunction({
  name: "GEAR_MESH",
  summary: text(
    "Elastic teeth with tip relief, crowning and misalignment: peak pressure, face load factor, transmission error, and the best relief and crowning.",
  ),
  parameters: LOADED_PAIR,
  options: [...LOADED_PAIR_OPTIONS, ...MESH_OPTIONS],
  ignoredOptions: GEAR_OPTIONS,
  example: [
    "pmax; KHbeta; te_pp",
    ...LOCOMOTIVE_PAIR,
    ...LOCOMOTIVE_LOAD,
    0,
    0,
    1,
    "relief=20; crowning=8; misalignment=20",
  ],
  solve,
  outputs: OUTPUTS,
  warnings: ({ mesh, published }): Finding[] => [
    ...pairWarnings(mesh.given.loaded.geometry),
    ...meshWarnings(mesh),
    ...(published ? [{ code: "meshSharesOwnLoad", quantity: "method" } as const] : []),
  ],
});
