// One plane of a beam on two supports, without shear. Between its nodes the moment is linear and the section constant,
// so the curvature integrates exactly.

export interface Beam {
  /** Rising. There is one at each step, load and support. */
  readonly nodes: readonly number[];
  /** E·I of the span that starts at each node but the last. */
  readonly stiffness: readonly number[];
  /** The nodes of the supports. */
  readonly a: number;
  readonly b: number;
}

export interface BeamLoad {
  readonly node: number;
  readonly force: number;
  readonly couple: number;
}

export interface BeamPoint {
  readonly moment: number;
  readonly slope: number;
  readonly deflection: number;
}

/** A span's left end, just right of its node. */
interface SpanStart extends BeamPoint {
  readonly shear: number;
  readonly stiffness: number;
}

export interface BentPlane {
  readonly reactionA: number;
  readonly reactionB: number;
  readonly spans: readonly SpanStart[];
}

function along({ moment, shear, slope, deflection, stiffness }: SpanStart, length: number): BeamPoint {
  const end = moment + shear * length;
  return {
    moment: end,
    slope: slope + ((moment + end) * length) / (2 * stiffness),
    deflection: deflection + slope * length + ((2 * moment + end) * length ** 2) / (6 * stiffness),
  };
}

const NOWHERE: BeamPoint = { moment: NaN, slope: NaN, deflection: NaN };

/** So far into a span. */
export function pointOf({ spans }: BentPlane, span: number, length: number): BeamPoint {
  const start = spans[span];
  return start ? along(start, length) : NOWHERE;
}

export function bend({ nodes, stiffness, a, b }: Beam, loads: readonly BeamLoad[]): BentPlane {
  const at = (node: number): number => nodes[node] ?? NaN;
  let [total, turning] = [0, 0];
  for (const { node, force, couple } of loads) {
    total += force;
    turning += force * (at(node) - at(a)) - couple;
  }
  const reactionB = -turning / (at(b) - at(a));
  const reactionA = -total - reactionB;

  const starts: SpanStart[] = [];
  let [shear, point] = [0, { moment: 0, slope: 0, deflection: 0 }];
  for (const [span, rigidity] of stiffness.entries()) {
    let moment = point.moment;
    shear += span === a ? reactionA : span === b ? reactionB : 0;
    for (const load of loads) {
      if (load.node !== span) continue;
      shear += load.force;
      moment += load.couple;
    }
    const start = { moment, slope: point.slope, deflection: point.deflection, shear, stiffness: rigidity };
    starts.push(start);
    point = along(start, at(span + 1) - at(span));
  }

  // It was integrated from a level left end: take away the straight line through both supports.
  const heightAt = (node: number): number => (starts[node] ?? point).deflection;
  const tilt = (heightAt(b) - heightAt(a)) / (at(b) - at(a));
  const spans = starts.map((start, span) => ({
    moment: start.moment,
    slope: start.slope - tilt,
    deflection: start.deflection - heightAt(a) - tilt * (at(span) - at(a)),
    shear: start.shear,
    stiffness: start.stiffness,
  }));
  return { reactionA, reactionB, spans };
}
