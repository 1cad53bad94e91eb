import { expect, test } from "vitest";
import { flankLifeCurve, ROOT_LIFE_CURVES } from "../../../../src/gear/iso/life.js";
import {
  curveExponent,
  cyclesToFailure,
  minerSafety,
  minerSum,
  staticSafety,
} from "../../../../src/gear/spectrum/curve.js";
import { equivalenceFactor, equivalentTorque } from "../../../../src/gear/spectrum/equivalent.js";
import { regimeSteps } from "../../../../src/gear/spectrum/regimes.js";
import { expectNear } from "../../../support/call.js";

const curveOf = ({ stretches }, limit = 1) => [
  { cycles: stretches[0].from, stress: limit * stretches[0].factor },
  ...stretches.map(({ to, next }) => ({ cycles: to, stress: limit * next })),
];
const PITTING = flankLifeCurve("cased", false);

// ISO 6336-6:2019, tables A.1 and B.1, from a transcription. They are for torque, of which a contact stress is the root.
test.each([
  ["pitting", PITTING, 2, [6.6112, 16.301]],
  ["limited pitting", flankLifeCurve("cased", true), 2, [6.7748, 8.7763, 7.0841]],
  ["nitrided pitting", flankLifeCurve("nitrided", false), 2, [5.7091, 26.204]],
  ["nitrocarburised pitting", flankLifeCurve("nitrocarburised", false), 2, [15.716, 26.204]],
  ["a through-hardened root", ROOT_LIFE_CURVES.tempered, 1, [6.2249, 49.913]],
  ["a case-hardened root", ROOT_LIFE_CURVES.cased, 1, [8.7378, 49.913]],
  ["a nitrided root", ROOT_LIFE_CURVES.nitrided, 1, [17.035, 49.913]],
  ["a nitrocarburised root", ROOT_LIFE_CURVES.nitrocarburised, 1, [84.003, 49.913]],
])("the curve for %s has the standard's exponents", (_, lifeCurve, perTorque, printed) => {
  const curve = curveOf(lifeCurve);
  expect(curve).toHaveLength(printed.length + 1);
  printed.forEach((exponent, i) => expectNear(curveExponent(curve[i], curve[i + 1]) / perTorque, exponent, 5e-5));
});

test.each([
  [curveOf(PITTING, 1400), [1500, 1300, 1100, 800], [2e5, 5e6, 1e8, 1e9], [0.01965774, 1.211425, 1.493333]],
  [curveOf(ROOT_LIFE_CURVES.cased, 900), [1000, 750, 600, 300], [1e4, 5e5, 2e7, 1e9], [0.008388103, 1.399015, 2.25]],
])(
  "Miner's sum and its safety factor are those of an independent calculation (%#)",
  (curve, stresses, cycles, expected) => {
    const steps = stresses.map((stress, i) => ({ stress, cycles: cycles[i], curve }));
    [minerSum(steps), minerSafety(steps), staticSafety(steps)].forEach((got, i) => expectNear(got, expected[i], 1e-6));
  },
);

test("a level end of a curve is an endurance limit", () => {
  const curve = [
    [1e3, 800],
    [1e6, 400],
    [1e10, 400],
  ].map(([cycles, stress]) => ({ cycles, stress }));
  expect(cyclesToFailure(curve, 399)).toBe(Infinity);
  expectNear(cyclesToFailure(curve, 400 * Math.SQRT2), 10 ** 4.5);
  expectNear(minerSafety([{ stress: 200, cycles: 1e9, curve }]), 2, 1e-8);
});

test("the equivalent torque is that of ISO 6336-6's annex A.4, from its last two classes", () => {
  const classes = [
    { torque: 1025, cycles: 586_800_000 },
    { torque: 1150, cycles: 41_420_910 },
  ];
  const { torque } = equivalentTorque(classes, 6.6112, 5e7);
  expectNear(torque, 1141.11, 1e-5);
  expectNear(torque / 950, 1.201, 2e-4);
});

test("a first class that fills the reference cycles is the equivalent torque, and classes that never do keep their cycles", () => {
  const classes = [
    { torque: 2, cycles: 100 },
    { torque: 1, cycles: 100 },
  ];
  expect(equivalentTorque(classes, 3, 50)).toEqual({ torque: 2, cycles: 50 });
  expect(equivalentTorque(classes, 3, 1000)).toEqual({ torque: 1, cycles: 900 });
});

// GOST 21354-87, appendix 10 and table 36, from transcriptions: μ, and the equivalent torque over the highest.
test.each([
  ["I", [0.5, 0.3, 0.2], [0.8, 0.82, 0.84]],
  ["II", [0.25, 0.143, 0.1], [0.63, 0.72, 0.77]],
  ["III", [0.18, 0.065, 0.036], [0.56, 0.63, 0.69]],
  ["IV", [0.125, 0.038, 0.016], [0.5, 0.58, 0.63]],
  ["V", [0.063, 0.013, 0.004], [0.4, 0.48, 0.54]],
])("regime %s has the printed factors, and so have its steps", (regime, factors, torques) => {
  [3, 6, 9].forEach((exponent, i) => {
    expect(equivalenceFactor({ regime }, exponent)).toBe(factors[i]);
    expectNear(
      equivalenceFactor({ spectrum: { steps: regimeSteps(regime) } }, exponent) ** (1 / exponent),
      torques[i],
      0.011,
    );
  });
});
