import { afterAll, beforeAll, expect, test } from "vitest";
import { say } from "../../functions/messages/phrase.js";
import { BEARING_PAIR_JOB } from "../../taskpane/elements/radial-bearing/pair-job.js";
import { SHAFT_JOB } from "../../taskpane/elements/shaft/shaft-job.js";
import { warningsOf } from "../../taskpane/model/warnings.js";
import { openSite } from "../support/browser.js";
import { expectNear } from "../support/call.js";
import { openAddin } from "../support/excel.js";
import { solve, solveFields } from "../support/jobs.js";
import { figure, fill, inspect, savedReport, settled, startDesign, typedIn, verdict } from "../support/pane.js";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

const toneOf = (values) => solve(SHAFT_JOB, values).verdict.tone;
const said = (values) => warningsOf(solve(SHAFT_JOB, values)).map(({ words }) => say(words, "en"));

test("the shaft's verdict fails with its bearings, and doubts bearings that don't suit it", () => {
  expect([toneOf({}), toneOf({ hours: 100_000 }), toneOf({ Smin: 5 })]).toEqual(["pass", "fail", "fail"]);
  expect(toneOf({ bearing_b: 30308 })).toBe("pass");
  expect(said({ bearing_b: 30309 })).toEqual([expect.stringMatching(/30309 has a bore of 45 mm/)]);
  expect(said({ bearings: "deep_groove", E: 90_000 })).toEqual([expect.stringMatching(/slope at A.*tapered/)]);
});

test("a bore with no bearing that lasts leaves the named pair's verdict, and says why there is no list", () => {
  const solved = solveFields(BEARING_PAIR_JOB, { ...BEARING_PAIR_JOB.example, "seat.bore": 20 });
  expect(solved.verdict.tone).toBe("pass");
  expect(say(BEARING_PAIR_JOB.notes(solved)[0], "en")).toMatch(/No bearing of this bore/);
});

test("a belt-driven shaft is typed in, reported, and given its bearings", async () => {
  const page = await openAddin(site, { locale: "uk-UA" });
  await startDesign(page, "shaft", { support_a: 90, support_b: 250, torque: 95, strength: 780 });
  const tables = {
    steps: [
      { length: 70, diameter: 30 },
      { length: 45, diameter: 35 },
      { length: 115, diameter: 44, seat: "plain" },
      { length: 30, diameter: 35 },
    ],
    loads: [
      { kind: "input_pulley", at: 30, radial: "150 кгс" },
      { kind: "driving_gear", at: 170, diameter: "62,5" },
    ],
  };
  for (const [index, [table, rows]] of Object.entries(tables).entries()) {
    for (const [row, cells] of rows.entries()) {
      await page.locator("[data-action=add-row]").nth(index).click();
      for (const [column, typed] of Object.entries(cells)) await fill(page, { [`${table}.${row}.${column}`]: typed });
    }
  }
  // The belt pulls 60 mm outside A, towards the mate, and the gear is in the middle of the 160 mm span.
  const [pull, tangential] = [150 * 9.80665, 190_000 / 62.5];
  const radial = tangential * Math.tan(Math.PI / 9);
  const onA = Math.hypot((pull * 220) / 160 - radial / 2, tangential / 2);
  expectNear(await figure(page, "radial_a"), onA);
  expect((await verdict(page)).tone).toBe("pass");
  await inspect(page, "shaft-belt");
  expect((await savedReport(page)).words).toMatch(/Реакції опор за зворотного обертання.*Опір вала втомі/s);

  await page.getByRole("button", { name: SHAFT_JOB.actions[0].label.uk }).click();
  await fill(page, { speed: 730, hours: 20_000, system: "gost" });
  expect(await typedIn(page, "radial_a")).toBe(String(Math.ceil(onA)));
  await page.locator(".row-action button").first().click();
  await settled(page);
  expect([await typedIn(page, "bearing_a"), (await verdict(page)).tone]).toEqual(["207", "pass"]);
  expect([...page.failures, ...page.outside]).toEqual([]);
});
