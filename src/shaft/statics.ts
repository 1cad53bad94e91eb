import { type Beam, type BeamPoint, bend, type BentPlane, pointOf } from "./beam.js";
import { type AppliedForce, couplingForce, type GearForces, gearForces, loadCases } from "./forces.js";
import {
  checkShaft,
  isCoupling,
  isGear,
  SAME_PLACE,
  type Shaft,
  SHAFT_MODULUS,
  type ShaftLoad,
  TORQUE_SENSES,
} from "./shaft.js";

// Reactions, moments, slopes and deflections. Each is the worst of the cases that the shaft leaves open, and a
// coupling's share is added to it in the worst direction.

/** One way of turning, with one hand for each gear. */
export interface ShaftCase {
  readonly forces: readonly AppliedForce[];
  readonly x: BentPlane;
  readonly y: BentPlane;
}

/** The shaft between two neighbouring nodes. */
export interface ShaftSpan {
  readonly from: number;
  readonly to: number;
  /** The index of its step. */
  readonly step: number;
  readonly torque: number;
}

export interface BentShaft {
  readonly shaft: Shaft;
  readonly beam: Beam;
  readonly spans: readonly ShaftSpan[];
  readonly cases: readonly ShaftCase[];
  /** Under each coupling's force alone. */
  readonly couplings: readonly BentPlane[];
}

export interface ShaftReaction {
  /** On the shaft, in the case that is worst for this support, without the couplings. */
  readonly x: number;
  readonly y: number;
  readonly radial: number;
  readonly slope: number;
}

export interface GearOnShaft extends GearForces {
  readonly load: ShaftLoad;
  readonly deflection: number;
  readonly slope: number;
  /** The gap that the slope opens across the face, along the line of action, mm. It needs the gear's width. */
  readonly misalignment: number | undefined;
}

export interface ShaftStatics extends BentShaft {
  readonly a: ShaftReaction;
  readonly b: ShaftReaction;
  /** Positive towards A. Where its direction is open, it is the largest size. */
  readonly thrust: number;
  readonly thrustReverses: boolean;
  /** In the order of the loads. */
  readonly gears: readonly GearOnShaft[];
}

/** What rounding leaves of a figure of 0, as a share of its highest along the shaft. */
export const TRACE = 1e-10;

export const nodeAt = ({ nodes }: Pick<Beam, "nodes">, at: number): number =>
  nodes.findIndex((node) => node >= at - SAME_PLACE);

function bendShaft(shaft: Shaft): BentShaft {
  const { steps, loads, supportA, supportB, E = SHAFT_MODULUS } = shaft;
  let end = 0;
  const ends = steps.map(({ length }) => (end += length));
  const nodes = [0];
  for (const place of [...ends, supportA, supportB, ...loads.map(({ at }) => at)].sort((p, q) => p - q))
    if (place - SAME_PLACE > (nodes.at(-1) ?? 0)) nodes.push(place);
  const nodeOf = (at: number): number => nodeAt({ nodes }, at);
  const spans = nodes.slice(1).map((to, span): ShaftSpan => {
    const passed = (sum: number, { kind, at, torque }: ShaftLoad): number =>
      at < to ? sum + TORQUE_SENSES[kind] * torque : sum;
    const step = ends.findIndex((each) => each >= to - 2 * SAME_PLACE);
    return { from: nodes[span] ?? NaN, to, step, torque: Math.abs(loads.reduce(passed, 0)) };
  });
  const stiffness = spans.map(({ step }) => {
    const { diameter = NaN, bore = 0 } = steps[step] ?? {};
    return (E * Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  });
  const beam = { nodes, stiffness, a: nodeOf(supportA), b: nodeOf(supportB) };
  const cases = loadCases(shaft).map((forces) => ({
    forces,
    x: bend(
      beam,
      forces.map(({ at, x, coupleX }) => ({ node: nodeOf(at), force: x, couple: coupleX })),
    ),
    y: bend(
      beam,
      forces.map(({ at, y, coupleY }) => ({ node: nodeOf(at), force: y, couple: coupleY })),
    ),
  }));
  const couplings = loads
    .filter(isCoupling)
    .map((load) => bend(beam, [{ node: nodeOf(load.at), force: couplingForce(load, shaft), couple: 0 }]));
  return { shaft, beam, spans, cases, couplings };
}

const resultant = (x: number, y: number): number => Math.sqrt(x * x + y * y);

const couplingsShare = ({ couplings }: BentShaft, of: (plane: BentPlane) => number): number =>
  couplings.reduce((sum, plane) => sum + Math.abs(of(plane)), 0);

/** The size of a moment, a slope or a deflection, so far into a span. */
export function worstAt(bent: BentShaft, figure: keyof BeamPoint, span: number, length: number): number {
  const of = (plane: BentPlane): number => pointOf(plane, span, length)[figure];
  let worst = 0;
  for (const { x, y } of bent.cases) worst = Math.max(worst, resultant(of(x), of(y)));
  return worst + couplingsShare(bent, of);
}

/** The highest resultant moment. It is convex along a span, so it peaks at a node. */
export const highestMoment = (bent: BentShaft): number =>
  Math.max(
    ...bent.spans.flatMap(({ from, to }, span) => [0, to - from].map((into) => worstAt(bent, "moment", span, into))),
  );

/** A node, as a span and a length into it. */
function placeOf({ spans }: BentShaft, node: number): [span: number, length: number] {
  const last = spans.at(-1);
  return node < spans.length || !last ? [node, 0] : [node - 1, last.to - last.from];
}

/** Cases that mirror each other tie, but for rounding: the first of them stands. */
const TIE = 1e-9;

function reaction(bent: BentShaft, side: "reactionA" | "reactionB", node: number): ShaftReaction {
  const { x, y } = bent.cases
    .map((each) => ({ x: each.x[side], y: each.y[side] }))
    .reduce((worst, each) => (resultant(each.x, each.y) > resultant(worst.x, worst.y) * (1 + TIE) ? each : worst));
  const radial = resultant(x, y) + couplingsShare(bent, (plane) => plane[side]);
  return { x, y, radial, slope: worstAt(bent, "slope", ...placeOf(bent, node)) };
}

function gearOnShaft(bent: BentShaft, load: ShaftLoad, index: number): GearOnShaft {
  const place = placeOf(bent, nodeAt(bent.beam, load.at));
  const slopeOf = (plane: BentPlane): number => pointOf(plane, ...place).slope;
  // Only the tilt along the line of action, which is that of the gear's transverse force, parts the flanks.
  const tilts = bent.cases.map(({ forces, x, y }) => {
    const force = forces[index] ?? { x: NaN, y: NaN };
    return Math.abs(slopeOf(x) * force.x + slopeOf(y) * force.y) / resultant(force.x, force.y);
  });
  return {
    load,
    ...gearForces(load),
    deflection: worstAt(bent, "deflection", ...place),
    slope: worstAt(bent, "slope", ...place),
    misalignment: load.width && load.width * (Math.max(...tilts) + couplingsShare(bent, slopeOf)),
  };
}

export function shaftStatics(shaft: Shaft): ShaftStatics {
  checkShaft(shaft);
  const bent = bendShaft(shaft);
  const thrusts = bent.cases.map(({ forces }) => forces.reduce((sum, { z }) => sum - z, 0));
  const [least, most] = [Math.min(...thrusts), Math.max(...thrusts)];
  const thrustReverses = least < 0 && most > 0;
  return {
    ...bent,
    a: reaction(bent, "reactionA", bent.beam.a),
    b: reaction(bent, "reactionB", bent.beam.b),
    thrust: thrustReverses ? Math.max(most, -least) : most > 0 ? most : least,
    thrustReverses,
    gears: shaft.loads.flatMap((load, index) => (isGear(load) ? gearOnShaft(bent, load, index) : [])),
  };
}
