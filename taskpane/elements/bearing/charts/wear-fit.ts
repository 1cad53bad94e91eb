import { BEARING_FIT } from "../../../../functions/elements/bearing/bearing-fit.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { Chart } from "../../../charts/chart.js";
import { evenly } from "../../../charts/shapes.js";

const WORDS = {
  path: text("Friction path"),
  halfWidth: text("Half-width of the groove"),
  readings: text("Readings"),
  fit: text("Fit"),
  caption: text("On logarithmic axes a = C·s^β is a straight line. The farthest reading is {miss} % from it."),
};

/** A logarithmic axis a little wider than its values, with round ticks however few decades it spans. */
function logScale(values: readonly number[]): { log: true; domain: [number, number]; ticks: number[] } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = (most / least) ** 0.08;
  const [low, high] = [least / room, most * room];
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => first + i);
  const choices = [[1], [1, 2, 5], [1, 1.5, 2, 3, 4, 5, 7], evenly(1, 9.5, 17), evenly(1, 9.9, 89)].map((digits) =>
    decades
      .flatMap((power) => digits.map((digit) => digit * 10 ** power))
      .filter((tick) => tick >= low && tick <= high),
  );
  const ticks = choices.find((each) => each.length >= 3) ?? [least, most];
  return { log: true, domain: [low, high], ticks: ticks.filter((_, i) => i % Math.ceil(ticks.length / 6) === 0) };
}

export const WEAR_FIT_CHART: Chart = {
  title: text("Readings and their fit"),
  draw({ solved, colours }) {
    const { test, fit } = solved.result(BEARING_FIT);
    const fitted = (path: number): number => fit.C * path ** fit.beta;
    const readings = test.readings.map(({ path, halfWidth }) => ({ x: path, y: halfWidth }));
    const paths = logScale(readings.map(({ x }) => x));
    const [from, to] = paths.domain;
    const line = evenly(0, 1, 40)
      .map((share) => from * (to / from) ** share)
      .map((x) => ({ x, y: fitted(x) }));
    const miss = Math.max(...readings.map(({ x, y }) => Math.abs(y / fitted(x) - 1)));
    return {
      x: { label: WORDS.path, unit: "mm", ...paths },
      y: { label: WORDS.halfWidth, unit: "mm", ...logScale([...readings, ...line].map(({ y }) => y)) },
      lines: [
        { label: WORDS.fit, points: line },
        { label: WORDS.readings, points: readings, colour: colours.series[1], shape: "dots" },
      ],
      caption: phrase(WORDS.caption, { miss: Number((100 * miss).toFixed(1)) }),
    };
  },
};
