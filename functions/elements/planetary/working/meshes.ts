import { pairGeometry } from "../../../../src/gear/geometry.js";
import { tipGap } from "../../../../src/gear/undercut.js";
import type { MeshName } from "../../../../src/planetary/meshes.js";
import { planetaryRating } from "../../../../src/planetary/rating.js";
import { text } from "../../../language.js";
import {
  type Branch,
  equation,
  inScope,
  type Line,
  type Scope,
  search,
  type Section,
  stated,
} from "../../../working/equation.js";
import { isSearch } from "../../../working/link.js";
import { ISO_RATING } from "../../gear/iso/iso-rating.js";
import { ISO_STRENGTH_SECTIONS } from "../../gear/iso/working-strength.js";
import { RATED_PAIR_SECTIONS } from "../../gear/rating/working.js";
import { isoOption, MESH_SOURCES, OF_MESHES } from "../iso-options.js";
import { MESHES, ofMesh } from "../members.js";
import { isoOutput, type MeshResult } from "../mesh-results.js";
import { type RatedSetInput, toPlanetaryCase } from "../rating-case.js";

// Each mesh has the working of an ordinary pair.

const same = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, name]));

const COMMON = {
  ...same("module helix width alpha ha c root_radius hours Kgamma regime spectrum.load"),
  load: "'torque'",
};

const OWN: Readonly<Record<MeshName, Scope["inputs"]>> = {
  sunMesh: {
    ...same("x1 x2 da1 da2 centre"),
    ...{ z1: "sun", z2: "planet", power: "T_12", speed: "n_1c", contacts1: "planets", YM2: "YM2" },
  },
  ringMesh: {
    ...{ z1: "planet", z2: "z_ring", x1: "x2", x2: "x3", da1: "da2", da2: "da3", root_radius2: "root_radius3" },
    ...{ power: "T_23", speed: "planet_speed", contacts2: "planets", YM1: "YM2" },
  },
};

const TITLES = { sunMesh: text("Sun (1) and planet (2)"), ringMesh: text("Planet (1) and ring (2)") };

/** A mesh's own option, else that given for both, under the name of its own. */
export const MESH_OPTION_LINES: Line[] = MESHES.flatMap((mesh) =>
  OF_MESHES.map((name) => {
    const own = ofMesh(isoOption(name), mesh);
    return stated(own, { givenAs: [own.name, name] });
  }),
);

function scopeOf(mesh: MeshName): Scope {
  const options = MESH_SOURCES[mesh].map(([name, [own = name]]) => [name, own] as const);
  const inputs = { ...Object.fromEntries(options), ...COMMON, ...OWN[mesh] };
  return { prefix: mesh, title: TITLES[mesh], calls: ISO_RATING, inputs };
}

/** What a pair's working leaves to its solver, from the stage's input. */
function searched(mesh: MeshName, name: string): (input: RatedSetInput) => number | undefined {
  const gapOf = /^tip_gap([12])$/.exec(name)?.[1];
  if (gapOf) return (input) => tipGap(pairGeometry(toPlanetaryCase(input).geometry[mesh].pair), gapOf === "1" ? 1 : 2);
  const output = isoOutput(name);
  return (input) => Number(output.get(planetaryRating(toPlanetaryCase(input))[mesh]));
}

/** The stage words these in its own way. */
const REWORDED: Readonly<Record<MeshName, readonly unknown[]>> = { sunMesh: [], ringMesh: ["isoNoRingForm"] };

function inMesh(mesh: MeshName, line: Line): Line {
  if (line.kind === "equation") {
    const name = typeof line.result === "string" ? line.result : line.result.name;
    const branches = line.branches.map(([condition, way]): Branch => [
      condition,
      isSearch(way) ? search(searched(mesh, name)) : way,
    ]);
    return { ...line, branches };
  }
  if (mesh === "sunMesh") return line;
  const next = (written: string): string => written.replace(/[12](?='?$)/, (digit) => String(+digit + 1));
  const values = Object.entries(line.values).map(
    ([gap, formula]) => [gap, ["gear", "mate", "quantity"].includes(gap) ? next(formula) : formula] as const,
  );
  const words = REWORDED[mesh].includes(line.words) ? "ringNotShaped" : line.words;
  return { ...line, words, values: Object.fromEntries(values) };
}

export const MESH_SECTIONS: Section[] = MESHES.flatMap(({ name: mesh }) =>
  inScope(
    scopeOf(mesh),
    [...RATED_PAIR_SECTIONS, ...ISO_STRENGTH_SECTIONS].map((section) => ({
      ...section,
      lines: section.lines.map((line) => inMesh(mesh, line)),
    })),
  ),
);

export const meshResultLine = ({ measure, mesh, ofPair }: MeshResult): Line =>
  equation(measure.name, { givenAs: [] }, `${mesh}.${ofPair.name}`);
