import * as Plot from "@observablehq/plot";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { TIP_THICKNESSES } from "../../../../functions/elements/gear/tooth-outputs.js";
import { text } from "../../../../functions/language.js";
import { gearOf } from "../../../../src/gear/geometry.js";
import { tipThickness } from "../../../../src/gear/tooth.js";
import type { Chart, Point } from "../../../charts/chart.js";
import { GEAR_LABELS, letteredPoints, letterMarks } from "./path-marks.js";
import { onLineOfAction, toothOutline, workingArc } from "./tooth-outline.js";

const GEARS = [1, 2] as const;

const FROM_ENTRY = { label: text("From the entry"), unit: "mm" } as const;

export const TEETH_CHART: Chart = {
  title: text("The teeth in mesh"),
  draw({ solved, colours, figure }) {
    const { geometry } = solved.result(GEAR_GEOMETRY);
    const { entry, exit, pinion, wheel, alphaW, pair } = geometry;
    const at = (rho1: number): Point => onLineOfAction(geometry, rho1);
    const colourOf = (gear: 1 | 2): string => colours.series[gear === 1 ? 0 : 1];
    const pitch = (2 * Math.PI * pinion.r) / pinion.z;
    const across = Math.max(1.45 * pitch, 1.2 * Math.abs(at(entry).x), 1.2 * Math.abs(at(exit).x));
    const [below, above] = [pinion.rb / Math.cos(alphaW) - pinion.rf, wheel.rb / Math.cos(alphaW) - wheel.rf];
    const [middle, half] = [(above - below) / 2, Math.max((above + below) / 2 + pair.module, 0.6 * across)];
    const line = { x: "x", y: "y", clip: true } as const;
    const touches = exit > entry;

    const tipOf = (gear: 1 | 2): Point & { text: string } => {
      const own = gearOf(geometry, gear);
      const side = gear === 1 ? -1 : 1;
      const measure = TIP_THICKNESSES[gear - 1] ?? FROM_ENTRY;
      const height = own.ra - own.rb / Math.cos(alphaW);
      return { x: (side * pitch) / 4, y: -side * height, text: figure(measure, tipThickness(geometry, own)) };
    };
    return {
      x: {
        label: text("Along the pitch line"),
        unit: "mm",
        domain: [-across, across],
      },
      y: {
        label: text("From the pitch point"),
        unit: "mm",
        domain: [middle - half, middle + half],
      },
      toScale: true,
      marks: [
        ...GEARS.map((gear) =>
          Plot.line(toothOutline(geometry, gear), {
            ...line,
            curve: "linear-closed",
            stroke: colourOf(gear),
            strokeWidth: 1.25,
            fill: colourOf(gear),
            fillOpacity: 0.2,
          }),
        ),
        ...GEARS.map((gear) =>
          Plot.line(workingArc(geometry, gear), {
            ...line,
            stroke: colours.muted,
            strokeWidth: 0.75,
            strokeDasharray: "5 3",
          }),
        ),
        touches ? Plot.line([at(entry), at(exit)], { ...line, stroke: colours.ink }) : null,
        ...(touches ? letterMarks(geometry, at, colours) : []),
      ],
      legend: [
        ...GEARS.map((gear) => ({ label: GEAR_LABELS[gear], colour: `${colourOf(gear)}80`, shape: "area" as const })),
        { label: text("Path of contact"), colour: colours.ink },
        {
          label: text("Working circles"),
          colour: colours.muted,
          shape: "dashed",
        },
      ],
      tips: [
        ...letteredPoints(geometry).map(({ letter, rho1 }) => ({
          ...at(rho1),
          text: `${letter}\n${figure(FROM_ENTRY, rho1 - entry)}`,
        })),
        ...GEARS.map(tipOf),
      ],
      caption: text(
        "The transverse section, to scale. The pinion drives to the right: its teeth enter at A and leave at E.",
      ),
    };
  },
};
