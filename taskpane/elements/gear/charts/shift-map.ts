import * as Plot from "@observablehq/plot";
import { pairCompliance } from "../../../../functions/elements/gear/elasticity.js";
import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { GEAR_SHIFT } from "../../../../functions/elements/gear/gear-shift.js";
import { pinionTorque } from "../../../../functions/elements/gear/load.js";
import { publishedPairs } from "../../../../functions/elements/gear/loaded-pair.js";
import { centre, toPair, x1, x2 } from "../../../../functions/elements/gear/pair.js";
import { formatNumber, text } from "../../../../functions/language.js";
import { pmax } from "../../../../functions/quantities.js";
import { canRun } from "../../../../src/gear/faults.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import type { GearPair } from "../../../../src/gear/pair.js";
import { peakPressure } from "../../../../src/gear/pressure.js";
import { withShifts } from "../../../../src/gear/shift.js";
import { SHIFT_CONSTRAINTS, type ShiftConstraint, shiftMargin } from "../../../../src/gear/shift-limits.js";
import type { Chart, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { attempt } from "../../../model/attempt.js";
import { BROKEN_CONSTRAINTS, shiftLimitsOf, YOUR_SHIFTS } from "./shift-choice.js";

/** Cells along each side of the map. */
const CELLS = 56;

/** A click this near the line of the centre distance, in x1 + x2, lands on it. */
const SNAP = 0.08;

type Span = readonly [number, number];

/** The usual range of a shift, widened to hold the marked points. */
function spanOf(usual: Span, marked: readonly number[]): Span {
  return [Math.min(usual[0], ...marked.map((x) => x - 0.3)), Math.max(usual[1], ...marked.map((x) => x + 0.3))];
}

/** The middles of the cells, row by row from the bottom. */
function gridOf(across: Span, up: Span): Point[] {
  const middle = ([low, high]: Span, cell: number): number => low + ((high - low) * (cell + 0.5)) / CELLS;
  return Array.from({ length: CELLS ** 2 }, (_, i) => ({
    x: middle(across, i % CELLS),
    y: middle(up, Math.floor(i / CELLS)),
  }));
}

/** Warm or grey, and translucent over the paper, so that none is taken for the pressure's blues. */
function regionColours({ series, muted, bad }: Colours): Record<ShiftConstraint, string> {
  return {
    undercut: `${series[1]}66`,
    tip_thickness: `${series[3]}66`,
    contact_ratio: `${muted}55`,
    interference: `${bad}88`,
    fillet: "#e6c80088",
  };
}

/** Tip diameters that were given belong to the present shifts only. */
const shifted = (pair: GearPair, { x, y }: Point): PairGeometry | undefined =>
  attempt(() => withShifts({ ...pair, da1: undefined, da2: undefined }, x, y));

export const SHIFT_MAP: Chart = {
  title: text("Map of the shifts"),
  draw({ solved, colours, language, figure }) {
    const pair = toPair(solved.input(GEAR_GEOMETRY));
    // Not from the step's result: the map is most needed when the present shifts can't run.
    const input = solved.input(GEAR_CONTACT);
    const load = {
      torque: pinionTorque(input),
      loadFactor: input.KH,
      compliance: pairCompliance(input),
      publishedPairs: publishedPairs(input),
    };
    const limits = shiftLimitsOf(solved);
    const found = attempt(() => solved.result(GEAR_SHIFT));
    const own = { x: pair.x1, y: pair.x2 };
    const proposed = found ? [{ x: found.geometry.pinion.x, y: found.geometry.wheel.x }] : [];
    const across = spanOf(
      [-1, 2],
      [own, ...proposed].map(({ x }) => x),
    );
    const up = spanOf(
      pair.z2 > 0 ? [-1.5, 2] : [-2.5, 1],
      [own, ...proposed].map(({ y }) => y),
    );

    const cells = gridOf(across, up).map((point) => {
      const geometry = shifted(pair, point);
      // Where no working pressure angle exists, the teeth can only interfere.
      const margins = SHIFT_CONSTRAINTS.map((each) => {
        if (geometry) return Math.min(1, shiftMargin(geometry, each, limits));
        return each === "interference" ? -1 : 1;
      });
      const pressure = geometry && canRun(geometry) ? peakPressure({ ...load, geometry }).pressure : Infinity;
      return { ...point, geometry, margins, pressure, broken: SHIFT_CONSTRAINTS.find((_, i) => (margins[i] ?? 0) < 0) };
    });
    const allowed = cells.flatMap(({ broken, pressure }) => (broken ? [] : pressure)).sort((p, q) => p - q);
    // Pressure soars along the edge of undercut, and would take the whole scale.
    const [low = 0, high = 0] = [allowed[0], allowed[Math.floor(0.9 * allowed.length)]];
    const hasHeat = high > low;

    const field = { width: CELLS, height: CELLS, x1: across[0], x2: across[1], y1: up[0], y2: up[1], clip: true };
    const bands = Plot.contour(
      cells.map(({ pressure }) => Math.min(pressure, high)),
      {
        ...field,
        fill: Plot.identity,
        thresholds: Array.from({ length: 10 }, (_, band) => (band === 0 ? 0 : low + ((high - low) * band) / 10)),
        stroke: colours.paper,
        strokeWidth: 0.5,
      },
    );
    const tints = regionColours(colours);
    const shown = SHIFT_CONSTRAINTS.filter((each) => cells.some(({ broken }) => broken === each));
    const regions = [...shown].reverse().flatMap((constraint) => {
      // Each region reaches under those drawn over it, so that no seam shows between them.
      const reach = SHIFT_CONSTRAINTS.indexOf(constraint) + 1;
      const shortfall = cells.map(({ margins }) => -Math.min(...margins.slice(0, reach)));
      const region = { ...field, value: Plot.identity, thresholds: [0] };
      return [colours.paper, tints[constraint]].map((fill) => Plot.contour(shortfall, { ...region, fill }));
    });
    const dot = { x: "x", y: "y", stroke: colours.paper, strokeWidth: 1.5 };
    const onCentre = found && across.map((x) => ({ x, y: found.sum - x }));
    const halo = onCentre && Plot.line(onCentre, { ...dot, strokeWidth: 3.5, clip: true });

    return {
      x: { ...x1, unit: undefined, domain: across },
      y: { ...x2, unit: undefined, domain: up },
      aspect: 1,
      heat: hasHeat ? { ...pmax, domain: [low, high], scheme: "blues" } : undefined,
      under: [hasHeat ? bands : null, ...regions, halo],
      lines: onCentre && [{ label: centre.label, points: onCentre, colour: colours.ink, shape: "dashed" }],
      marks: [
        Plot.dot(proposed, { ...dot, r: 5.5, fill: colours.bad }),
        Plot.dot([own], { ...dot, r: 4, fill: colours.ink }),
      ],
      legend: [
        { label: YOUR_SHIFTS, colour: colours.ink, shape: "dots" },
        ...proposed.map(() => ({
          label: text("Calculated"),
          colour: colours.bad,
          shape: "dots" as const,
        })),
        ...shown.map((each) => ({ label: BROKEN_CONSTRAINTS[each], colour: tints[each], shape: "area" as const })),
      ],
      tips: cells.map(({ x, y, geometry, broken, pressure }) => {
        const where = [x, y]
          .map((shift, i) => `x${i + 1} = ${formatNumber(Number(shift.toFixed(2)), language)}`)
          .join("; ");
        const what =
          broken || !geometry
            ? [BROKEN_CONSTRAINTS[broken ?? "interference"][language]]
            : [figure(pmax, pressure), figure(centre, Math.abs(geometry.aw))];
        return { x, y, text: [where, ...what].join("\n") };
      }),
      caption: text("The palest band has the lowest pressure."),
      pickHint: text("Click to choose shifts. A click near the dashed line keeps the centre distance."),
      pick({ x, y }) {
        const chosen = Number(x.toFixed(2));
        const onLine = found && Math.abs(x + y - found.sum) < SNAP;
        return { x1: chosen, x2: Number(onLine ? (found.sum - chosen).toFixed(5) : y.toFixed(2)) };
      },
    };
  },
};
