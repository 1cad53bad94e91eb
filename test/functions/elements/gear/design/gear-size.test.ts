import fc from "fast-check";
import { expect, test } from "vitest";
import { call, expectNear, refusal } from "../../../../support/call.js";
import { randomStream } from "../../../../support/seeded/random.js";
import { GEAR_SIZE } from "../../../../../functions/elements/gear/design/gear-size.js";
import { SIZING_STANDARDS } from "../../../../../functions/elements/gear/design/standards.js";
import { pairOf, rowsOf } from "./rows.js";

const STEELS = ["40Х improved 280 HB", "45 improved 250 HB"];
const CASED = ["18ХГТ carburised 58 HRC", "18ХГТ carburised 58 HRC"];
const REDUCER = [15, 1460, 4, 20_000, ...STEELS];
const size = (options = "", duty = REDUCER) => rowsOf("GEAR_SIZE", ...duty, options);
const FIGURES = ["margin", "sigma_H", "sigma_HP", "sigma_F1", "sigma_F2", "sigma_FP1", "sigma_FP2", "warnings"];
const CENTRES = [
  40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560,
];

test("every design passes GOST_RATING with its listed figures, and fails no rule", () => {
  const materials = fc.constantFrom("45", "40Х 280 HB", "40Х ТВЧ", "20ХН3А", "38Х2МЮА");
  const duties = fc.record({
    torque: fc.integer({ min: 5, max: 3000 }),
    speed: fc.integer({ min: 10, max: 1000 }),
    ratio: fc.constantFrom(0.8, 1, 1.6, 2.37, 4, 6.3, 8),
    hours: fc.constantFrom(50, 5000, 50_000),
    material1: materials,
    material2: materials,
    form: fc.constantFrom("", "herringbone=yes", "alpha=22"),
    rating: fc.constantFrom("", "grade=7; KA=1.5", "reversing=yes", "KHbeta=1.1"),
    search: fc.constantFrom("", "helix=0", "helix=12", "helix_max=30"),
  });
  fc.assert(
    fc.property(duties, ({ torque, speed, ratio, hours, material1, material2, form, rating, search }) => {
      fc.pre(form !== "herringbone=yes" || search === "");
      const load = [`${torque} Nm`, speed];
      const rows = size(`${form}; ${rating}; ${search}`, [...load, ratio, hours, material1, material2]);
      const conditions = `supports=asymmetric; duty=varying; material1=${material1}; material2=${material2}`;
      for (const row of rows) {
        const rated = [...pairOf(row), ...load, hours, material1, material2, row.x1, row.x2, `${form}; ${rating}`];
        const [[verdict, ...figures]] = call("GOST_RATING", `verdict; ${FIGURES.join("; ")}`, ...rated);
        expect(verdict).toBe("pass");
        expect(figures).toEqual(
          FIGURES.map((name) => (name === "warnings" ? row[name] : expect.closeTo(row[name], 6))),
        );
        const rules = rowsOf("GEAR_CHECK", ...pairOf(row), row.x1, row.x2, `${form}; ${conditions}`);
        expect(rules.filter((rule) => rule.verdict === "fail")).toEqual([]);
        expectNear(call("GEAR_GEOMETRY", "aw", ...pairOf(row), row.x1, row.x2, form)[0][0], Math.round(row.aw));
        expect(Math.abs(row.z2 / row.z1 / ratio - 1)).toBeLessThanOrEqual(0.04 + 1e-9);
      }
      const centres = rows.map(({ aw }) => Math.round(aw));
      expect(centres).toEqual(centres.toSorted((p, q) => p - q));
      expect(rows.length).toBeGreaterThan(0);
    }),
    { numRuns: 60 },
  );
});

test("what is listed passes each chosen standard's own rating, with the listed figures", () => {
  const random = randomStream("sizing");
  const RATINGS = { gost: "GOST_RATING", iso: "ISO_RATING" };
  const written = (options) =>
    Object.entries(options)
      .map(([name, value]) => `${name}=${value}`)
      .join("; ");
  for (let count = 0; count < 36; count++) {
    const standards = [["gost"], ["iso"], ["gost", "iso"], ["iso", "gost"]][count % 4];
    const steels = random.pick(STEELS, CASED, ["40Х induction-hardened 48 HRC", STEELS[0]]);
    const [load, hours] = [[`${random.spread(20, 5000)} Nm`, random.pick(100, 730, 1460)], random.spread(500, 50_000)];
    const spectrum = random.pick(null, null, [
      [1.4, 0.1],
      [0.8, 0.9, load[1] / 2],
    ]);
    const shared = {
      ...random.some(
        0.3,
        { grade: 7 },
        { KA: 1.25 },
        { peak: 3 },
        { load_scale: 1.2 },
        { SHmin: 1.3 },
        { reversing: "yes" },
      ),
      ...random.some(spectrum ? 0 : 0.2, { regime: "III" }),
    };
    const own = {
      gost: random.pick({}, { scheme: random.whole(2, 7) }, { factors: "handbook" }),
      iso: random.some(0.5, { load_floor: "yes" }, { pattern: "favourable" }, { oil: 320 }),
    };
    const search = { standard: standards.join("+"), count: 2, ...random.some(0.3, { helix: 0 }) };
    const options = written(Object.assign(search, shared, ...standards.map((each) => own[each])));
    const rows = rowsOf("GEAR_SIZE", ...load, random.between(1.5, 5), hours, ...steels, options, spectrum);
    expect(rows).toHaveLength(2);
    for (const row of rows) {
      const margins = standards.map((standard, place) => {
        const rated = [
          ...pairOf(row),
          ...load,
          hours,
          ...steels,
          row.x1,
          row.x2,
          written({ ...shared, ...own[standard] }),
          spectrum,
        ];
        const names = [
          ...(place === 0 ? ["sigma_H", "sigma_F1", "sigma_F2", "sigma_FP1", "sigma_FP2"] : []),
          ...(standard === "iso" ? ["SH1", "SH2", "SF1", "SF2"] : []),
        ];
        const [[verdict, margin, ...figures]] = call(
          RATINGS[standard],
          ["verdict", "margin", ...names].join(";"),
          ...rated,
        );
        expect([verdict, ...figures], options).toEqual(["pass", ...names.map((name) => expect.closeTo(row[name], 5))]);
        if (standards.length > 1) expect(row[`margin_${standard}`]).toBeCloseTo(margin, 5);
        return margin;
      });
      expect(row.margin).toBeCloseTo(Math.min(...margins), 5);
    }
  }
});

// Dunaev and Lelikov's formula gives 142.3 mm in scheme 4, and 141.4 in scheme 6.
test.each(["scheme=4", "scheme=6", "scheme=4; factors=handbook"])(
  "with %s a soft reducer has the handbook's size",
  (options) => {
    expect([140, 160]).toContain(size(options)[0].aw);
  },
);

test("a carburised stage has the handbook's size, and a module for hard teeth", () => {
  const [{ aw, module }] = size("scheme=6", ["312 Nm", 1500, 4, 25_000, ...CASED]);
  // aw = 410·(u + 1)·∛(KH·T1/(ψba·u·σHP²)), with the handbook's KH for grade 8 at 4 m/s.
  const handbook = 410 * 5 * Math.cbrt((1.05 * 1.11 * 1.45 * 312) / (0.4 * 4 * ((23 * 58 * 0.95) / 1.2) ** 2));
  expect(Math.abs(aw / handbook - 1)).toBeLessThan(0.12);
  expect(module / aw).toBeGreaterThanOrEqual(0.016);
});

test("a light regime and a short life allow a smaller pair", () => {
  const smallest = (options) => size(options, REDUCER.with(3, 1000))[0].aw;
  expect(smallest("scheme=4; regime=V")).toBeLessThan(smallest("scheme=4"));
});

test("the table is no wider than it was unless another standard is chosen", () => {
  expect(Object.keys(size("scheme=4")[0]).at(-1)).toBe("material2");
  expect(Object.keys(size("standard=ISO")[0]).slice(-5)).toEqual(["material2", "SH1", "SH2", "SF1", "SF2"]);
});

test.each([
  ["", /Give scheme/],
  ["standard=iso; scheme=4", /scheme has no effect here: only standard=gost/],
  ["pattern=optimal", /pattern has no effect here: only standard=iso/],
])("%j is warned of", (options, message) => expect(size(options)[0].warnings).toMatch(message));

test("the standards read an option of one name alike", () => {
  for (const option of SIZING_STANDARDS.flatMap(({ options }) => options).filter(({ range }) => range)) {
    const declared = GEAR_SIZE.options.find(({ name }) => name === option.name);
    expect([option.name, declared.unit, declared.solverUnit]).toEqual([option.name, option.unit, option.solverUnit]);
  }
});

test("designs are standard, and the first has a whole overlap", () => {
  const rows = size();
  for (const { aw, width } of rows) expect([CENTRES.includes(aw), width % 1]).toEqual([true, 0]);
  expect(rows[0].eps_beta).toBeCloseTo(Math.round(rows[0].eps_beta), 1);
});

test("a plain loop finds nothing that passes at the centre distance below the first", () => {
  const aw = CENTRES[CENTRES.indexOf(Math.round(size()[0].aw)) - 1];
  const verdicts = new Set();
  for (const module of [2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5]) {
    for (let z1 = 17; z1 < 40; z1++) {
      for (let z2 = Math.ceil(3.84 * z1); z2 <= 4.16 * z1; z2++) {
        const helix = (Math.acos((module * (z1 + z2)) / (2 * aw)) * 180) / Math.PI;
        if (!(helix >= 8 && helix <= 15)) continue;
        for (let width = 30; width <= 0.4 * aw; width += 3) {
          verdicts.add(call("GOST_RATING", "verdict", z1, z2, module, helix, width, 15, 1460, 20_000, ...STEELS)[0][0]);
        }
      }
    }
  }
  expect([...verdicts]).toEqual(["fail"]);
});

test("more power needs a larger pair, and harder steel a smaller", () => {
  const smallest = (...duty) => size("count=1", duty)[0].aw;
  const usual = smallest(...REDUCER);
  expect(smallest(60, ...REDUCER.slice(1))).toBeGreaterThan(usual);
  expect(smallest(...REDUCER.slice(0, 4), "20ХН3А", "20ХН3А")).toBeLessThan(usual);
});

test.each([
  ["helix=0", ({ helix }) => helix === 0],
  ["helix_min=20; helix_max=24", ({ helix }) => helix >= 20 && helix <= 24],
  ["herringbone=yes", ({ helix }) => helix >= 25 && helix <= 40],
  ["centre=237", ({ aw }) => Math.abs(aw - 237) < 1e-9],
  ["width_ratio=0.25", ({ width, aw }) => width <= 0.25 * aw + 1e-6],
  ["ratio_error=0", ({ z1, z2 }) => z2 === 4 * z1],
  ["supports=overhung", ({ width, aw, u }) => width <= (0.8 * 2 * aw) / (1 + u) + 1e-6],
])("%s is kept to", (options, holds) => {
  const rows = size(options);
  expect(rows.length).toBeGreaterThan(2);
  expect(rows.filter((row) => !holds(row))).toEqual([]);
});

test.each([
  [REDUCER, "centre=100", /contact stress removed the last.*aw = 100 mm/],
  [REDUCER, "centre=250; sigma_Flim=100", /bending stress removed the last/],
  [REDUCER, "centre=10", /no standard module and teeth/],
  [REDUCER, "width_ratio=0.05", /too narrow for an overlap/],
  [[15, 60_000, 4, 20_000, ...STEELS], "", /ends at 25 m\/s/],
  [REDUCER, "ha=0.5", /fail the rule contact_ratio/],
  [[15, 1460, 12, 20_000, ...STEELS], "", /GEAR_STAGES/],
  [REDUCER, "helix_min=20; helix_max=10", /Swap them/],
  [REDUCER, "helix=10; helix_max=12", /one or the other/],
  [REDUCER, "grade=11", /grade ≤ 10/],
  [REDUCER, "centre=160; scheme=4; peak=50", /the peak load removed the last/],
  [REDUCER, "standard=gost+din", /"din".*gost, iso/],
  [REDUCER, "standard=gost+iso; sigma_Flim=500", /can't serve several standards/],
])("%j with %j has no design, and says why", (duty, options, reason) => {
  expect(refusal("GEAR_SIZE", ...duty, options)).toMatch(reason);
});

test("what is assumed for a bare grade is listed with each design", () => {
  const [first] = size("count=1", [...REDUCER.slice(0, 4), "20XH3A", "40Х 280 HB"]);
  expect(first.material1).toMatch(/^20ХН3А, carburised \(assumed\), 56 HRC \(assumed\)/);
});
