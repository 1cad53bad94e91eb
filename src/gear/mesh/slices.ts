import { Refusal } from "../../findings.js";
import { fullLine } from "../contact-lines.js";
import type { PairGeometry } from "../geometry.js";
import { reducedRadius } from "../path.js";

// A point of the flank is named by `path`, in base pitches past the entry A, and by `face`, from 0 at the
// end where a helical tooth enters to 1 at the other. In phase t, the contact lines are
// path = t + k − εβ·face for whole k.

/** The shapes of the gaps between unloaded flanks, each for a modification of 1. */
export const crowningShape = (face: number): number => (2 * face - 1) ** 2;

export function reliefShape({ epsAlpha }: PairGeometry, reliefSpan: number, path: number): number {
  if (reliefSpan <= 0) return 0;
  return Math.max(0, 1 - path / reliefSpan) + Math.max(0, 1 - (epsAlpha - path) / reliefSpan);
}

/**
 * Under this overlap a tooth that touches at one corner is, all across its face, nearer to its mate than the teeth
 * deflect: for steel under a usual load, that reaches 0.03–0.12 of a base pitch past A and E.
 */
export const SLIGHT_OVERLAP = 0.1;

/** How fully the part of a touching line that lies past A or E carries. So the least helix is a spur pair still. */
export const overhangShare = ({ epsBeta }: PairGeometry): number => Math.max(0, 1 - epsBeta / SLIGHT_OVERLAP);

export const ontoPath = ({ epsAlpha }: PairGeometry, path: number): number => Math.min(epsAlpha, Math.max(0, path));

/** The edge of a slice on a contact line. */
export interface SliceEdge {
  readonly path: number;
  readonly face: number;
  /** Of the slice that ends here, mm; 0 where a line starts. One past A or E counts by `overhangShare`. */
  readonly length: number;
  readonly relief: number;
  readonly crowning: number;
  /** 0 past A or E, where no pressure is taken. */
  readonly curvature: number;
}

export interface SlicedPhase {
  /** From 0 to 1 over a base pitch. */
  readonly phase: number;
  readonly edges: readonly SliceEdge[];
}

/** More lines than this would take too long, and no real gear has them. */
const HIGHEST_OVERLAP = 30;

/** A phase where the load may step is taken this far to each side. */
export const BESIDE = 1e-10;

/**
 * The contact lines over one pitch, each clipped exactly at A and E and cut into slices. The edges and the
 * phases include every corner of the problem, so that only smooth variation is left to `slices`.
 */
export function sliceMesh(geometry: PairGeometry, reliefSpan: number, slices: number): SlicedPhase[] {
  const { epsAlpha, epsBeta } = geometry;
  if (epsBeta > HIGHEST_OVERLAP) {
    throw new Refusal({ code: "meshTooManyLines", quantity: "width", value: epsBeta, limit: HIGHEST_OVERLAP });
  }
  const kinks = [reliefSpan, epsAlpha - reliefSpan].filter((path) => path > 0 && path < epsAlpha);
  const marks = [0, epsAlpha, ...kinks];
  const corners = marks.flatMap((path) => [path % 1, (path + epsBeta) % 1]);
  // With little overlap a line's end sweeps the whole face between two even phases, so the sweep gets its own.
  const sweepSteps = epsBeta > 0 ? Math.ceil((slices * Math.max(0, 1 - epsBeta)) / 2) : 0;
  const sweep = (path: number): number[] =>
    Array.from({ length: sweepSteps }, (_, step) => (path + (epsBeta * (step + 1)) / (sweepSteps + 1)) % 1);
  const phases = [
    ...Array.from({ length: slices - 1 }, (_, step) => (step + 1) / slices),
    ...marks.flatMap(sweep),
    ...corners.flatMap((corner) => [(corner + 1 - BESIDE) % 1, (corner + BESIDE) % 1]),
  ];
  return [...new Set(phases)]
    .sort((first, second) => first - second)
    .map((phase) => {
      const edges: SliceEdge[] = [];
      for (let lead = phase; lead < epsAlpha + epsBeta; lead++)
        sliceLine(geometry, reliefSpan, slices, lead, kinks, edges);
      return { phase, edges };
    });
}

/** Adds the edges of the line that is at path = `lead` on the entering end of the face. */
function sliceLine(
  geometry: PairGeometry,
  reliefSpan: number,
  slices: number,
  lead: number,
  kinks: readonly number[],
  edges: SliceEdge[],
): void {
  const { epsAlpha, epsBeta, entry, pb } = geometry;
  const first = lead > epsAlpha ? (lead - epsAlpha) / epsBeta : 0;
  const last = lead < epsBeta ? lead / epsBeta : 1;
  const overhang = overhangShare(geometry);
  const [from, to] = overhang > 0 ? [0, 1] : [first, last];
  const count = Math.ceil(slices * (to - from) * Math.max(1, epsBeta / epsAlpha));
  const faces = [to, ...[first, last].filter((face) => face > from && face < to)];
  for (let step = 0; step < count; step++) faces.push(from + ((to - from) * step) / count);
  for (const kink of kinks) {
    const face = (lead - kink) / epsBeta;
    if (face > first && face < last) faces.push(face);
  }
  const lineLength = fullLine(geometry);
  let previous = from;
  for (const face of Float64Array.from(faces).sort()) {
    const path = ontoPath(geometry, lead - epsBeta * face);
    edges.push({
      path,
      face,
      length: (face - previous) * lineLength * (previous < first || face > last ? overhang : 1),
      relief: reliefShape(geometry, reliefSpan, path),
      crowning: crowningShape(face),
      curvature: face < first || face > last ? 0 : 1 / reducedRadius(geometry, entry + path * pb),
    });
    previous = face;
  }
}
