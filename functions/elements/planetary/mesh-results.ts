import type { IsoRating } from "../../../src/gear/iso/rating.js";
import type { MeshName } from "../../../src/planetary/meshes.js";
import type { Measure } from "../../cells/measure.js";
import type { Output } from "../../cells/output.js";
import { text } from "../../language.js";
import { ISO_OUTPUTS } from "../gear/iso/outputs.js";
import { loadCycles, sigmaF, sigmaFP, sigmaH0, sigmaHP } from "../gear/rating/measures.js";
import { FLANK_RESULTS, isoOption, MEMBER_RESULTS, MESH_RESULTS } from "./iso-options.js";
import { FLANKS, MESHES, ofFlank, ofMember, ofMesh } from "./members.js";

// The stage's results that are simply those of one mesh, as `ISO_RATING` gives them.

export interface MeshResult {
  readonly measure: Measure;
  readonly mesh: MeshName;
  readonly ofPair: Output<IsoRating>;
}

export function isoOutput(name: string): Output<IsoRating> {
  const output = ISO_OUTPUTS.find((each) => each.name === name);
  if (!output) throw new Error(`ISO_RATING has no result ${name}`);
  return output;
}

const SH = { name: "SH", symbol: "S_H", label: text("Safety against pitting") };
const SF = { name: "SF", symbol: "S_F", label: text("Safety against breakage") };
const sigmaH: Measure = isoOutput("sigma_H");

/** A flank's and a root's figures. The planet's without a letter are those of the mesh in which its safety is less. */
export const STRENGTHS = [
  { safety: SH, figures: [SH, sigmaH, sigmaHP] },
  { safety: SF, figures: [SF, sigmaF, sigmaFP] },
] as const;

const ofFlanks = (measure: Measure): MeshResult[] =>
  FLANKS.map((flank) => ({
    measure: ofFlank(measure, flank),
    mesh: flank.mesh,
    ofPair: isoOutput(measure.name + flank.gear),
  }));

const ofMembers = (measure: Measure): MeshResult[] =>
  FLANKS.filter(({ suffix }) => suffix !== "2r").map(({ mesh, gear, member }) => ({
    measure: ofMember(measure, member),
    mesh,
    ofPair: isoOutput(measure.name + gear),
  }));

const ofMeshes = (name: string): MeshResult[] =>
  MESHES.map((mesh) => ({ measure: ofMesh(isoOutput(name), mesh), mesh: mesh.name, ofPair: isoOutput(name) }));

export const CYCLE_RESULTS = ofMembers(loadCycles);

export const STRESS_RESULTS = [
  ...STRENGTHS.flatMap(({ figures }) => figures.flatMap(ofFlanks)),
  ...[sigmaH.name, sigmaH0.name].flatMap(ofMeshes),
];

export const MATERIAL_RESULTS = ofMembers({ name: "material", label: text("Material") });

export const FACTOR_RESULTS = [
  ...["resonance", "mesh_stiffness", ...MESH_RESULTS].flatMap(ofMeshes),
  ...MEMBER_RESULTS.map(isoOption).flatMap(ofMembers),
  ...FLANK_RESULTS.map(isoOption).flatMap(ofFlanks),
];
