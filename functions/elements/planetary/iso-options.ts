import { number, type NumberSpec } from "../../cells/number-quantity.js";
import type { Quantity } from "../../cells/quantity.js";
import type { MeshName } from "../../../src/planetary/meshes.js";
import { ISO_OPTIONS } from "../gear/iso/iso-case.js";
import { friction } from "../gear/loaded-pair.js";
import { FLANKS, MEMBER_DIGITS, MESHES, ofFlank, ofMember, ofMesh } from "./members.js";

// `ISO_RATING`'s options, as a stage has them. Without digits an option serves every gear, or both meshes.

const namesIn = (list: string): string[] => list.split(" ");

/** The same throughout the stage. */
const SHARED = namesIn(
  "grade KA oil reversing SHmin SFmin quality limited_pitting pattern lead_modification suitable_relief load_floor cutter_teeth cutter_shift",
);

/** Each gear has its own: `Ra1`, `Ra2`, `Ra3`. Some are results too. */
export const MEMBER_RESULTS = namesIn("HB sigma_Hlim sigma_Flim fpt fpb ffa fHbeta ZNT ZX YB YNT YRrelT YX YM");
const OF_MEMBERS = [
  ...MEMBER_RESULTS,
  ...namesIn("HRC HV core_HRC jominy yield E nu Ra Ra_root xE protuberance rim web"),
];

/** The planet has one in each mesh: `YF1`, `YF2s`, `YF2r`, `YF3`. */
export const FLANK_RESULTS = namesIn("YF YS YdeltarelT ZW");

/** Each mesh has its own: `Kv12`, `Kv23`. */
export const MESH_RESULTS = namesIn(
  "stiffness mred Kv fsh fma B1 B2 Fbetax y_alpha KHbeta KFbeta KHalpha KFalpha ZH ZE Zeps Zbeta fZCa ZB ZD ZL Zv ZR Ybeta YDT",
);
export const OF_MESHES = [...MESH_RESULTS, ...namesIn("misalignment crowning relief")];

export function isoOption(name: string): Quantity {
  const option = [...ISO_OPTIONS, friction].find((each) => each.name === name);
  if (!option) throw new Error(`ISO_RATING has no option ${name}`);
  return option;
}

/** An option, and the same for each part that may have its own. */
function withParts(name: string, parts: (option: Quantity) => Pick<Quantity, "name" | "label">[]): Quantity[] {
  const option = isoOption(name);
  const { range, signed, needsUnit } = option as Quantity & NumberSpec;
  const limits = { range, optional: true, ...(signed && { signed }), ...(needsUnit && { needsUnit }) } as const;
  return [option, ...parts(option).map((measure) => number({ ...measure, ...limits, default: undefined }))];
}

export const STAGE_ISO_OPTIONS: readonly Quantity[] = [
  ...SHARED.map(isoOption),
  ...OF_MEMBERS.flatMap((name) => withParts(name, (option) => MEMBER_DIGITS.map((each) => ofMember(option, each)))),
  ...FLANK_RESULTS.flatMap((name) => withParts(name, (option) => FLANKS.map((each) => ofFlank(option, each)))),
  ...[...OF_MESHES, friction.name].flatMap((name) =>
    withParts(name, (option) => MESHES.map((each) => ofMesh(option, each))),
  ),
];

/** For each of a pair's inputs, the stage's inputs that may give it, the most particular first. */
export type Sources = readonly (readonly [input: string, from: readonly string[]])[];

function sourcesOf(mesh: (typeof MESHES)[number]): Sources {
  const flanks = FLANKS.filter((each) => each.mesh === mesh.name);
  const own = (name: string): Sources[number] => [name, [name]];
  return [
    ...[...SHARED, ...OF_MEMBERS, ...FLANK_RESULTS].map(own),
    ...flanks.flatMap(({ gear, member, suffix }): Sources => [
      ...["material", ...OF_MEMBERS].map((name) => [name + gear, [name + member]] as const),
      ...FLANK_RESULTS.map((name) => [name + gear, [name + suffix]] as const),
    ]),
    ...[...OF_MESHES, friction.name].map((name) => [name, [ofMesh(isoOption(name), mesh).name, name]] as const),
  ];
}

export const MESH_SOURCES = Object.fromEntries(MESHES.map((mesh) => [mesh.name, sourcesOf(mesh)])) as Readonly<
  Record<MeshName, Sources>
>;
