import * as Plot from "@observablehq/plot";
import { BEARING_BALLS } from "../../../../functions/elements/bearing/bearing-balls.js";
import { load, toLoadedBalls } from "../../../../functions/elements/bearing/duty.js";
import { pmax } from "../../../../functions/quantities.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { showNumber } from "../../../model/figures.js";
import type { Chart } from "../../../charts/chart.js";
import { DASHES } from "../../../charts/legend.js";
import { circle, outlines, polar } from "../../../charts/shapes.js";

const BALL_LOAD = { label: text("Ball load"), unit: "N" } as const;

const WORDS = {
  bars: text("Ball load, N"),
  even: text("Each ball carries {top} N."),
  uneven: text("{loaded} of {balls} balls carry. The top one takes {top} N, or {ratio} times an even share."),
};

// Lengths are in pitch radii.
const LONGEST_BAR = 0.7;
const LABEL_GAP = 0.27;
/** More figures than this would run into each other. */
const MOST_LABELS = 16;

export const BALL_LOADS_CHART: Chart = {
  title: text("Ball loads round the ring"),
  draw({ solved, colours, language, figure }) {
    const { thrust, ballDiameter, pitchDiameter } = toLoadedBalls(solved.input(BEARING_BALLS));
    const { rows } = solved.result(BEARING_BALLS);
    // Without a pitch diameter the balls are spaced as a cage usually holds them.
    const ballRadius = pitchDiameter
      ? ballDiameter / pitchDiameter
      : Math.min(0.3, 0.8 * Math.sin(Math.PI / rows.length));
    const top = Math.max(...rows.map((row) => row.load));
    const foot = 1 + ballRadius + 0.04;
    const balls = rows.map((row) => {
      const head = foot + (LONGEST_BAR * row.load) / top;
      // The load is drawn towards the top of the page.
      const at = (radius: number): { x: number; y: number } => polar(radius, Math.PI / 2 - row.angle);
      return { ...row, centre: at(1), bar: [at(foot), at(head)], label: at(head + LABEL_GAP) };
    });
    const loaded = balls.filter((ball) => ball.load > 0);
    const idle = balls.filter((ball) => ball.load === 0);
    const stride = Math.ceil(balls.length / MOST_LABELS);
    const labelled = loaded.filter(({ place }) => (place - 1) % stride === 0 && place - 1 + stride <= balls.length);
    const offset = thrust.offAxis ? (2 * thrust.offAxis.eccentricity) / thrust.offAxis.pitchDiameter : 0;
    const reach = foot + LONGEST_BAR + 2 * LABEL_GAP;
    const lowest = Math.min(-foot, ...labelled.map(({ label }) => label.y), ...loaded.map(({ bar }) => bar[1]?.y ?? 0));
    const [blue, orange] = colours.series;
    const discs = (some: typeof balls, style: Plot.LineOptions): Plot.Markish =>
      outlines(
        some.map(({ centre }) => circle(centre, ballRadius)),
        style,
      );
    return {
      x: { label: BALL_LOAD.label, domain: [-reach, reach] },
      y: { label: BALL_LOAD.label, domain: [lowest - 0.15, reach - 0.12] },
      toScale: true,
      bare: true,
      marks: [
        outlines([circle({ x: 0, y: 0 }, 1)], { stroke: colours.muted, strokeDasharray: DASHES }),
        discs(loaded, { fill: colours.faint, stroke: colours.ink }),
        discs(idle, { fill: colours.paper, stroke: colours.muted }),
        outlines(
          loaded.map(({ bar }) => bar),
          { stroke: blue, strokeWidth: Math.min(10, 50 * ballRadius), strokeLinecap: "butt" },
        ),
        Plot.text(labelled, {
          x: ({ label }: (typeof balls)[number]) => label.x,
          y: ({ label }: (typeof balls)[number]) => label.y,
          text: (ball: (typeof balls)[number]) =>
            showNumber(ball.load >= 100 ? Math.round(ball.load) : Number(ball.load.toPrecision(2)), language),
        }),
        Plot.dot([[0, 0]], { symbol: "plus", stroke: colours.muted, strokeWidth: 1, r: 6 }),
        Plot.dot([[0, offset]], { fill: orange, r: 4 }),
      ],
      legend: [
        { label: WORDS.bars, colour: blue, shape: "area" },
        { label: load.label, colour: orange, shape: "dots" },
      ],
      tips: balls.map((ball) => ({
        ...ball.centre,
        text: `${figure(BALL_LOAD, ball.load)}\n${figure(pmax, ball.pressure)}`,
      })),
      caption: phrase(thrust.offAxis ? WORDS.uneven : WORDS.even, {
        loaded: loaded.length,
        balls: balls.length,
        top: showNumber(top, language),
        ratio: Number(((top * balls.length) / thrust.load).toFixed(2)),
      }),
    };
  },
};
