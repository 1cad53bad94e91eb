import { describe, expect, test } from "vitest";
import { GOST_RATING } from "../../functions/elements/gear/gost/gost-rating.js";
import { ISO_RATING } from "../../functions/elements/gear/iso/iso-rating.js";
import { say } from "../../functions/messages/phrase.js";
import { LIGHT } from "../../taskpane/charts/colours.js";
import { POWER_LIMITS_CHART } from "../../taskpane/elements/gear/charts/power-limits.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { SHIFTS_JOB } from "../../taskpane/elements/gear/jobs/shifts.js";
import { WEAR_AND_SCUFFING_JOB } from "../../taskpane/elements/gear/jobs/wear-and-scuffing.js";
import { fieldFor } from "../../taskpane/model/fields.js";
import { faultyField } from "../../taskpane/model/solve.js";
import { warningsOf } from "../../taskpane/model/warnings.js";
import { value } from "../support/call.js";
import { solve } from "../support/jobs.js";

const problems = ({ steps }) => steps.flatMap(({ problem }) => problem ?? []);

function expectVerdict(job, values, tone, words) {
  const solved = solve(job, values);
  expect(problems(solved)).toEqual([]);
  // A job's own verdict on its shifts is clouded by any warning about the pair.
  const verdict = job === SHIFTS_JOB ? job.verdict(solved) : solved.verdict;
  expect([verdict.tone, say(verdict.words, "en")]).toEqual([tone, expect.stringMatching(words)]);
}

describe("checking a gear pair", () => {
  const notes = (values) =>
    GEAR_PAIR_JOB.notes(solve(GEAR_PAIR_JOB, values))
      .map((note) => say(note, "en"))
      .join(" ");

  test.each([
    [{}, "pass", /^Strong enough to ISO 6336\.$/],
    [{ power: 5000 }, "fail", /^Too weak to ISO 6336\.$/],
    [{ SF: 10 }, "pass", /^Strong enough to ISO 6336\.$/],
    [{ SF: 10, standard: "gost" }, "fail", /^Too weak to GOST 21354\.$/],
    [{ YM: 0.1 }, "fail", /^Too weak to ISO 6336\.$/],
    [{ supports: "overhung" }, "advice", /^Strong enough/],
    [{ supports: "overhung", misalignment: 5 }, "pass", /^Strong enough/],
    [{ supports: "overhung", bearing_span: 200, overhang: 100 }, "fail", /^Strong enough .* Rules broken: 1\.$/],
    [{ z2: -88, x2: -0.3, standard: "gost" }, "advice", /^Strength is not rated\.$/],
    [{ material2: "" }, "advice", /^Strength is not rated\.$/],
  ])("%j gets the verdict %s", (values, tone, words) => expectVerdict(GEAR_PAIR_JOB, values, tone, words));

  test("a warning says why a standard gave no rating", () => {
    const [first] = warningsOf(solve(GEAR_PAIR_JOB, { z2: -88, x2: -0.3, standard: "gost" }));
    expect(say(first.words, "en")).toMatch(/^Not rated to GOST 21354\. z2 = -88 is an internal wheel/);
  });

  test("the notes say what a rating lacks, or what was assumed of the steels", () => {
    expect(notes({ hours: "" })).toMatch(/^To rate the strength/);
    expect(notes({ material1: "18CrNiMo7-6 60 HRC" })).toMatch(/^Pinion: 18CrNiMo7-6, carburised \(assumed\)/);
  });

  test("a pair that can't run is a fault of its field, not a matter of scope", () => {
    const solved = solve(GEAR_PAIR_JOB, { x1: 2.5 });
    expect(solved.declined.filter(({ isCompared }) => !isCompared)).toEqual([]);
    expect(problems(solved)[0].quantity).toBe("x1");
  });

  test("KH raises the pressure, and leaves the ratings their own load factors", () => {
    const [nominal, raised] = [{}, { KH: 4 }].map((values) => solve(GEAR_PAIR_JOB, values).steps);
    const pmax = (steps) =>
      steps.flatMap(({ figures }) => figures).find(({ measure }) => measure.name === "pmax").value;
    expect(pmax(raised) / pmax(nominal)).toBeCloseTo(2, 9);
    const ratings = (steps) => steps.filter(({ step }) => step.under).map(({ figures }) => figures);
    expect(ratings(raised)).toEqual(ratings(nominal));
  });

  test("no field feeds two quantities that only share a name, but for those that mean the same", () => {
    const [gost, iso] = [GOST_RATING, ISO_RATING].map((calls) => {
      const step = GEAR_PAIR_JOB.steps.find((each) => each.calls === calls);
      return calls.options.filter((option) => fieldFor(step, option.name) === option.name);
    });
    const namesakes = gost.filter((one) => iso.some((other) => other.name === one.name && other !== one));
    expect(namesakes.map(({ name }) => name).sort()).toEqual(["SFmin", "SHmin", "misalignment"]);
  });
});

describe("choosing shifts", () => {
  test.each([612, 615.222, 618, 620, 624])("the best split at %d mm keeps its limit once it is rounded", (centre) => {
    const asked = { "aim.centre": centre, sa_min: 0.4, clear_fillets: "no" };
    const { values } = SHIFTS_JOB.actions[0].run(solve(SHIFTS_JOB, asked));
    expectVerdict(SHIFTS_JOB, { ...asked, ...values }, "pass", /keep the limits/);
    const tip = value("GEAR_GEOMETRY", "sa1", 23, 88, 10, 24.517, 100, values.x1, values.x2);
    expect(tip).toBeGreaterThanOrEqual(4);
    expect(tip).toBeLessThan(4.002);
  });

  test.each([
    [{ x1: 1.055, x2: -0.519 }, "pass", /keep the limits/],
    [{ x1: 1.1, x2: -0.564 }, "fail", /fillet/],
    [{ x1: 0.2, x2: 0.46 }, "advice", /give 616\.395 mm, not 615\.222/],
  ])("%j gets the verdict %s", (values, tone, words) => expectVerdict(SHIFTS_JOB, values, tone, words));
});

describe("wear and scuffing", () => {
  test.each([
    [{}, "pass", /film holds/],
    [{ Ra: 0.8 }, "advice", /film is thin/],
    [{ margin_min: 200 }, "fail", /margin .* too small/],
    [{ coefficient: 1e-10 }, "fail", /wear out/],
    [{ coefficient: "", measured: 0.05, measured_hours: 1000 }, "fail", /wear out/],
    [{ coefficient: "" }, "pass", /film holds/],
    [{ material1: "45", material2: "45" }, "fail", /strong enough/],
    [{ fzg: 2 }, "fail", /will scuff/],
  ])("%j gets the verdict %s", (values, tone, words) => expectVerdict(WEAR_AND_SCUFFING_JOB, values, tone, words));

  test("the chart of the power limits takes the same load factors as their figures", () => {
    const curves = (values) =>
      POWER_LIMITS_CHART.draw({ solved: solve(WEAR_AND_SCUFFING_JOB, values), colours: LIGHT }).lines;
    expect(curves({ KH: 2 })).toEqual(curves({}));
    expect(curves({ KA: 2 })).not.toEqual(curves({}));
  });
});

test("there is no verdict, for the report to print, while a field is at fault", () => {
  const solved = solve(SHIFTS_JOB, { "aim.centre": "far" });
  expect(solved.steps.map(faultyField)).toContain("aim.centre");
  expect(solved.verdict).toBeUndefined();
});
