import { afterAll, beforeAll, expect, test } from "vitest";
import { BEVEL_JOB } from "../../taskpane/elements/bevel/bevel-job.js";
import { openSite } from "../support/browser.js";
import { expectNear } from "../support/call.js";
import { openAddin } from "../support/excel.js";
import { solve } from "../support/jobs.js";
import { figure, inspect, savedReport, startDesign, verdict } from "../support/pane.js";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

test("the verdict fails an overload, and doubts a pinion that is drawn in or a deviation that is guessed", () => {
  const tones = [{}, { power: 90 }, { rotation: "ccw" }, { fpt: "" }].map(
    (each) => solve(BEVEL_JOB, each).verdict.tone,
  );
  expect(tones).toEqual(["pass", "fail", "advice", "advice"]);
});

test("a straight pair to GOST is typed in, drawn, and reported as unconfirmed", async () => {
  const page = await openAddin(site, { locale: "ru-RU" });
  await startDesign(page, "bevel", {
    ...{ z1: 25, z2: 60, module: "2,5", width: 23, system: "gost", power: "20 Н·м", speed: 950, hours: 12_000 },
    ...{ material1: "40Х ТВЧ 48 HRC", material2: "40Х улучшение 290 HB", fpt: 14 },
  });
  // The cone distance is 1.25·65 mm.
  expectNear(await figure(page, "Ft"), 40_000 / (62.5 * (1 - 11.5 / 81.25)));
  expect((await verdict(page)).tone).not.toBe("fail");
  await inspect(page, "bevel-gost");
  expect((await savedReport(page)).words).toMatch(/Для прямых зубьев этот расчёт не подтверждён.*Делительные конусы/s);
  expect([...page.failures, ...page.outside]).toEqual([]);
});
