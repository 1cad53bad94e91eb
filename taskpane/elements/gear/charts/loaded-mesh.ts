import * as Plot from "@observablehq/plot";
import { sheetValue } from "../../../../functions/cells/measure.js";
import { errorSwing, GEAR_MESH } from "../../../../functions/elements/gear/mesh/gear-mesh.js";
import { roll } from "../../../../functions/elements/gear/path-point.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { torque } from "../../../../functions/quantities.js";
import { faceLoadAt, flankPressure } from "../../../../src/gear/mesh/flank.js";
import { type LoadedMesh, loadedMesh, swingAgainstLoad } from "../../../../src/gear/mesh/loaded-mesh.js";
import { peakPressure } from "../../../../src/gear/pressure.js";
import type { Axis, Chart, Line } from "../../../charts/chart.js";
import { evenly } from "../../../charts/shapes.js";
import { showNumber } from "../../../model/figures.js";
import { letteredPoints, rollDegrees } from "./path-marks.js";

const FACE: Axis = { label: text("Across the face"), unit: "mm" };
const PRESSURE: Axis = { label: text("Pressure"), unit: "MPa" };

const YOURS = text("As given");
const UNMODIFIED = text("Unmodified");

/** The heat map's cells along each side. */
const CELLS = 36;

const unmodified = ({ given }: LoadedMesh): LoadedMesh => loadedMesh({ ...given, relief: 0, crowning: 0 });
const isModified = ({ given }: LoadedMesh): boolean => given.relief > 0 || given.crowning > 0;

/**
 * The colours are set by the pair and its load alone, so that a better flank looks better: they run from nothing to
 * half as much again as the peak on rigid, aligned teeth, which no modification changes.
 */
function colourRange({ given }: LoadedMesh): [number, number] {
  const top = 1.5 * peakPressure(given.loaded).pressure;
  const step = 10 ** Math.floor(Math.log10(top / 4));
  return [0, step * Math.ceil(top / step)];
}

export const FLANK_CHART: Chart = {
  title: text("Pressure on the flank"),
  draw({ solved, colours, figure }) {
    const { mesh } = solved.result(GEAR_MESH);
    const { geometry } = mesh.given.loaded;
    const { b, epsAlpha, exit } = geometry;
    const end = rollDegrees(geometry, exit);
    const cells = Array.from({ length: CELLS ** 2 }, (_, i) => {
      const [face, along] = [((i % CELLS) + 0.5) / CELLS, (Math.floor(i / CELLS) + 0.5) / CELLS];
      return { x: face * b, y: along * end, pressure: flankPressure(mesh, along * epsAlpha, face) };
    });
    const loaded = cells.filter(({ pressure }) => pressure > 0);
    const [halfX, halfY] = [b / (2 * CELLS), end / (2 * CELLS)];
    type Cell = (typeof cells)[number];
    const letters = letteredPoints(geometry).map(({ letter, rho1 }) => ({ letter, y: rollDegrees(geometry, rho1) }));
    const peak = [{ x: mesh.peak.face * b, y: (mesh.peak.path / epsAlpha) * end }];
    return {
      x: { ...FACE, domain: [0, b] },
      y: { ...roll, domain: [0, end] },
      heat: { ...PRESSURE, scheme: "turbo", domain: colourRange(mesh) },
      under: [
        Plot.rect(loaded, {
          x1: ({ x }: Cell) => x - halfX,
          x2: ({ x }: Cell) => x + halfX,
          y1: ({ y }: Cell) => y - halfY,
          y2: ({ y }: Cell) => y + halfY,
          fill: "pressure",
          shapeRendering: "crispEdges",
        }),
      ],
      marks: [
        Plot.frame({ stroke: colours.muted }),
        Plot.text(letters, { y: "y", text: "letter", frameAnchor: "right", textAnchor: "start", dx: 3 }),
        Plot.dot(peak, { x: "x", y: "y", r: 5, stroke: colours.bad, strokeWidth: 2 }),
      ],
      tips: cells.map(({ x, y, pressure }) => ({
        x,
        y,
        text: [figure(PRESSURE, pressure), figure(FACE, x), figure(roll, y)].join("\n"),
      })),
      caption: phrase(
        text(
          "The pinion's root is at A, its tip at E. The ring marks the peak, {peak} MPa; blank parts carry nothing.",
        ),
        { peak: showNumber(mesh.pressure, solved.language) },
      ),
    };
  },
};

export const TRANSMISSION_ERROR_CHART: Chart = {
  title: text("Transmission error"),
  draw({ solved, colours }) {
    const result = solved.result(GEAR_MESH);
    const { mesh } = result;
    const pitch = 360 / mesh.given.loaded.geometry.pinion.z;
    const overTwoPitches = ({ phases }: LoadedMesh): Line["points"] =>
      [0, 1].flatMap((turn) => phases.map(({ phase, approach }) => ({ x: (turn + phase) * pitch, y: approach })));
    const plain: Line = {
      label: UNMODIFIED,
      points: overTwoPitches(unmodified(mesh)),
      colour: colours.muted,
      shape: "dashed",
    };
    return {
      x: { ...roll, domain: [0, 2 * pitch] },
      y: { label: text("Approach of the teeth"), unit: "µm" },
      lines: [
        { label: YOURS, points: overTwoPitches(mesh) },
        { label: text("Quietest"), points: overTwoPitches(result.best("swing")) },
        ...(isModified(mesh) ? [plain] : []),
      ],
      caption: text("Over two pitches. The swing makes the noise; the level doesn't."),
    };
  },
};

/** To a quarter over the given torque, so that an overload shows too. */
const LOAD_SHARES = evenly(0.05, 1.25, 24);

export const ERROR_AGAINST_TORQUE_CHART: Chart = {
  title: text("Transmission error against torque"),
  draw({ solved, colours }) {
    const result = solved.result(GEAR_MESH);
    const { mesh, lightest } = result;
    const whole = sheetValue(torque, mesh.given.loaded.torque);
    const curve = ({ given }: LoadedMesh): Line["points"] =>
      swingAgainstLoad(given, LOAD_SHARES).map((y, i) => ({ x: whole * (LOAD_SHARES[i] ?? 0), y }));
    const plain: Line = { label: UNMODIFIED, points: curve(unmodified(mesh)), colour: colours.muted, shape: "dashed" };
    return {
      x: { label: text("Pinion torque"), unit: "N·m", domain: [0, 1.25 * whole] },
      y: { ...errorSwing, zero: true },
      lines: [
        { label: YOURS, points: curve(mesh) },
        { label: text("Quietest"), points: curve(result.best("swing")) },
        ...(isModified(mesh) ? [plain] : []),
      ],
      under: [Plot.rectX([{}], { x1: lightest * whole, x2: whole, fill: colours.faint })],
      caption: text("The quietest modification is chosen over the shaded torques."),
    };
  },
};

export const FACE_LOAD_CHART: Chart = {
  title: text("Load across the face"),
  draw({ solved, colours }) {
    const { mesh } = solved.result(GEAR_MESH);
    const { b } = mesh.given.loaded.geometry;
    const across = (each: LoadedMesh): Line["points"] =>
      evenly(0, 1, CELLS).map((face) => ({ x: b * face, y: faceLoadAt(each, face) }));
    const plain: Line = { label: UNMODIFIED, points: across(unmodified(mesh)), colour: colours.muted, shape: "dashed" };
    return {
      x: { ...FACE, domain: [0, b] },
      y: { label: text("Load over its mean"), zero: true },
      lines: [{ label: YOURS, points: across(mesh) }, ...(isModified(mesh) ? [plain] : [])],
      aspect: 0.45,
    };
  },
};
