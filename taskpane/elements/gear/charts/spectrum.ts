import { fromSolver, unitOf } from "../../../../functions/cells/units.js";
import { sigmaH } from "../../../../functions/elements/gear/gost-sigmah.js";
import { sigmaF } from "../../../../functions/elements/gear/rating/measures.js";
import { text } from "../../../../functions/language.js";
import { type Phrase, phrase, say } from "../../../../functions/messages/phrase.js";
import { strengthAfter } from "../../../../src/gear/spectrum/curve.js";
import { cumulativeSteps, type Fatigue, UNLIMITED_LIFE } from "../../../../src/gear/spectrum/fatigue.js";
import type { Chart, Point } from "../../../charts/chart.js";
import { isRated, ratingId } from "../jobs/rating-step.js";
import { standardOf } from "../standards.js";

const WORDS = {
  flank1: text("The pinion's flank has the least margin."),
  flank2: text("The wheel's flank has the least margin."),
  root1: text("The pinion's root has the least margin."),
  root2: text("The wheel's root has the least margin."),
  lasts: text("{part} The load uses {damage} % of its life. The pair lasts {life} h."),
  endures: text("{part} The load uses {damage} % of its life."),
  unharmed: text("{part} The load stays under its endurance limit."),
  untold: text("{part} Its life can't be told."),
  step: text("Row {row}: {share} % of the harm"),
  strength: text("Strength"),
  allowed: text("With the required safety"),
};

const CYCLES = { label: text("Load cycles"), log: true } as const;

function caption({ worst, life }: Fatigue): Phrase {
  const part = WORDS[`${worst.place}${worst.gear === 1 ? 1 : 2}`];
  if (life === undefined || worst.damage === undefined) return phrase(WORDS.untold, { part });
  if (worst.damage === 0) return phrase(WORDS.unharmed, { part });
  const figures = { damage: 100 * worst.damage, life: fromSolver(life, unitOf("h")) };
  const rounded = Object.entries(figures).map(([name, value]) => [name, Number(value.toPrecision(2))] as const);
  return phrase(life < UNLIMITED_LIFE ? WORDS.lasts : WORDS.endures, { part, ...Object.fromEntries(rounded) });
}

export const SPECTRUM_CHART: Chart = {
  title: text("The load against the strength curve"),
  draw({ solved, language, colours, figure }) {
    if (!isRated(solved)) return undefined;
    const fatigue = standardOf(solved).fatigue(solved, ratingId(solved));
    const { curve, safety, place } = fatigue.worst;
    const steps = cumulativeSteps(fatigue.worst).filter(({ stress, cycles }) => stress > 0 && cycles > 0);
    const [first, last] = [steps[0], steps.at(-1)];
    if (!first || !last) return undefined;

    const fewest = 10 ** Math.max(0, Math.min(4, Math.floor(Math.log10(first.cycles / 3))));
    const most = 10 ** Math.max(8, Math.ceil(Math.log10(2 * last.cycles)));
    const knots = [fewest, ...curve.map(({ cycles }) => cycles).filter((each) => each > fewest && each < most), most];
    const strength = (over: number): Point[] => knots.map((x) => ({ x, y: strengthAfter(curve, x) / over }));
    const stairs = steps.flatMap(({ stress: y, cycles }, i) => [
      { x: Math.max(fewest, steps[i - 1]?.cycles ?? 0), y },
      { x: Math.max(fewest, cycles), y },
    ]);
    const y = { label: (place === "flank" ? sigmaH : sigmaF).label, unit: "MPa", zero: true } as const;
    const [ofStrength, ofLoad] = colours.series;
    return {
      x: { ...CYCLES, domain: [fewest, most] },
      y,
      lines: [
        { label: WORDS.strength, points: strength(1), colour: ofStrength },
        ...(safety === 1
          ? []
          : [{ label: WORDS.allowed, points: strength(safety), colour: ofStrength, shape: "dashed" } as const]),
        { label: text("Load"), points: [...stairs, { x: last.cycles, y: 0 }], colour: ofLoad },
      ],
      tips: steps.map(({ row, share, stress, cycles }) => ({
        x: Math.max(fewest, cycles),
        y: stress,
        text: `${say(phrase(WORDS.step, { row, share: Math.round(100 * share) }), language)}\n${figure(y, stress)}`,
      })),
      caption: caption(fatigue),
    };
  },
};
