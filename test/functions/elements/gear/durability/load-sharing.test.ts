import { expect, test } from "vitest";
import { call, expectNear, value } from "../../../../support/call.js";

// Archard's wear is in proportion to the line load, so the ratio of two wears at a point is that of two shares.

const SPUR = [25, 75, 4, 0, 50];
const helical = (overlap) => [25, 75, 4, 15, (overlap * 4 * Math.PI) / Math.sin(Math.PI / 12)];
const DUTY = ["600 Nm", 1000, 1000, 1e-12, 0, 0, 1];

/** The pinion's wear at each point of the path but C, over that which the whole force on one line would give. */
function shares(pair, options) {
  const [z1, z2, , , width] = pair;
  const [[db1, pitches, dA]] = call("GEAR_GEOMETRY", "db1; eps_alpha; dNf1", ...pair);
  const lineOfAction =
    value("GEAR_GEOMETRY", "aw", ...pair) * Math.sin(value("GEAR_GEOMETRY", "alpha_w [rad]", ...pair));
  const [, ...rows] = call("GEAR_WEAR_PATH", ...pair, ...DUTY, `${options}; points=400`);
  const curvature = (diameter) => Math.sqrt(diameter ** 2 - db1 ** 2) / 2;
  const points = rows.flatMap(([, wear, , letter, diameter]) => {
    const rho1 = curvature(diameter);
    const sliding = Math.abs(1 - ((lineOfAction - rho1) * z1) / (z2 * rho1));
    const share = wear / (6e7 * 1e-12 * (1.2e6 / db1 / width) * sliding);
    return letter === "C" ? [] : { letter, share, along: ((rho1 - curvature(dA)) * z1) / (Math.PI * db1) };
  });
  const area = points
    .slice(1)
    .reduce((sum, { share, along }, i) => sum + ((share + points[i].share) * (along - points[i].along)) / 2, 0);
  const near = (along) => points.findLast((point) => point.along < along).share;
  return { pitches, area, near, ...Object.fromEntries(points.map(({ letter, share }) => [letter, share])) };
}

test.each([
  [5, 1 / 3],
  [7, 1 / 3],
  [9, 1 / 2],
  [11, 2 / 3],
])("ISO: a spur tooth of class %d enters with %f of the load, and has a third more beside B", (grade, share) => {
  const { A, B, E, near, pitches } = shares(SPUR, `sharing=iso; grade=${grade}`);
  expect([A, B, E]).toEqual([share, 1, share].map((each) => expect.closeTo(each, 7)));
  expectNear(near(pitches - 1.001), share + 1 / 3, 0.005);
});

test.each([
  ["even", 0.5, 1.15],
  ["even", 1, 1.3],
  ["even", 2.4, 1.3],
  ["iso", 1.2, 1.3],
])("%s: at an overlap of %f the ends carry %f times the mean", (sharing, overlap, times) => {
  const { A, E, pitches } = shares(helical(overlap), `sharing=${sharing}`);
  expect([A, E]).toEqual(Array(2).fill(expect.closeTo(times / pitches, 7)));
});

test("ISO: an overlap of 1 lies half-way between the narrow pair's share and the wide one's", () => {
  const { A, pitches } = shares(helical(1), "sharing=iso; grade=6");
  expectNear(A, (1.24 / 3 + 1.3 / pitches) / 2, 1e-7);
});

test.each([
  ["a spur pair", SPUR],
  ["a wide helical pair", helical(2)],
])("ISO: relief unloads the tips of %s, and the rest of the flank takes their load", (_, pair) => {
  const [unrelieved, relieved] = [0, 25].map((relief) => shares(pair, `sharing=iso; grade=6; relief=${relief}`));
  expect(relieved.A).toBeLessThan(0.011);
  expectNear(unrelieved.area, 1, 0.003);
  expectNear(relieved.area, 1, 0.003);
});

test.each(["even", "iso"])("%s: the least helix changes nothing", (sharing) => {
  const answers = (helix) => [
    ...call(
      "GEAR_WEAR",
      "wear1; wear2",
      22,
      89,
      6,
      helix,
      105,
      33.7,
      837,
      1000,
      1e-12,
      0,
      0,
      1,
      `sharing=${sharing}`,
    )[0],
    ...call(
      "GEAR_SCUFFING",
      "flash; film",
      22,
      89,
      6,
      helix,
      105,
      33.7,
      837,
      220,
      60,
      0,
      0,
      1,
      `sharing=${sharing}`,
    )[0],
  ];
  const spur = answers(0);
  answers(0.01).forEach((each, i) => expectNear(each, spur[i], 0.002));
});

test("ISO: the load margin allows for the relief's being outgrown", () => {
  const scuffing = (what, torque) =>
    value("GEAR_SCUFFING", what, ...SPUR, `${torque} Nm`, 3000, 220, 70, 0, 0, 1, "sharing=iso; relief=15");
  expect(scuffing("margin", 600 * scuffing("load_margin", 600))).toBeCloseTo(0, 6);
});
