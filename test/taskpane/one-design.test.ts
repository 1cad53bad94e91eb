import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { value } from "../support/call.js";
import {
  figure,
  fill,
  inspect,
  openExample,
  openScreen,
  press,
  savedReport,
  settled,
  startDesign,
  typedIn,
  verdict,
} from "../support/pane.js";
import { openExcelBook } from "../support/workbooks.js";

// A design keeps together from job to job, and no verdict is greener than the truth. Under Office.js.

const PAIR = { z1: 24, z2: 83, module: 2.5, helix: 7.5, width: 56 };
const DUTY = {
  power: 7.5,
  speed: 1450,
  hours: 20000,
  material1: "40Х improved 285 HB",
  material2: "40Х improved 250 HB",
};

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openExcelBook(site);
});
afterEach(() => expect(page.failures).toEqual([]));
afterAll(() => site.close());

const button = (name) => page.getByRole("button", { name, exact: true }).click();
const title = () => page.locator("h1").textContent();

describe("the example", () => {
  test("is marked, and is not kept in the workbook until it is changed", async () => {
    await openScreen(page, "gear-pair");
    expect((await verdict(page)).words).toContain("This is the example.");
    expect(await page.locator("[data-field=z1]").getAttribute("data-is")).toBe("example");
    expect(await page.book.kept()).toBeUndefined();
    await press(page, "start-empty");
    expect(await typedIn(page, "z1")).toBe("");
    expect((await verdict(page)).words).toContain("To go on, fill in: Pinion teeth");
    expect(await page.locator("[aria-invalid=true]").count()).toBe(0);
    await inspect(page, "empty");
  });

  test("never makes a user's own pair green", async () => {
    await openExample(page, "quieter");
    await fill(page, { ...PAIR, ...DUTY, power: 30, "present.sigma_H": "", "present.sigma_F": "" });
    const mixed = await verdict(page);
    expect(mixed.tone).not.toBe("pass");
    expect(mixed.words).toContain("2 values are still the example's.");
    await inspect(page, "mixed");
    expect((await savedReport(page)).words).toMatch(
      /2 values are still the example.*Allowed contact stress \(example\)/s,
    );
    await press(page, "clear-example");
    expect((await verdict(page)).tone).toBe("fail");
  });

  test("doesn't come back in another job's fields", async () => {
    await startDesign(page, "gear-pair", { ...PAIR, ...DUTY });
    await openScreen(page, "wear-and-scuffing");
    expect([await typedIn(page, "z1"), await typedIn(page, "oil"), await typedIn(page, "coefficient")]).toEqual([
      "24",
      "",
      "",
    ]);
  });
});

describe("from job to job", () => {
  test("a visit to the shifts from the home screen loses nothing and changes nothing", async () => {
    await startDesign(page, "gear-pair", { ...PAIR, ...DUTY, KA: 1.25, grade: 7 });
    const before = await page.locator(".results").allTextContents();
    await openScreen(page, "shifts");
    expect(await typedIn(page, "z2")).toBe("83");
    await fill(page, { split: "equal" });
    await openScreen(page, "gear-pair");
    await settled(page);
    expect([await typedIn(page, "KA"), await typedIn(page, "grade")]).toEqual(["1.25", "7"]);
    expect(await page.locator(".results").allTextContents()).toEqual(before);
  });

  test("a pair is checked with the shifts for its centre distance, or fails for want of them", async () => {
    await startDesign(page, "gear-pair", { ...PAIR, ...DUTY });
    await openScreen(page, "shifts");
    await fill(page, { "aim.centre": 138 });
    await openScreen(page, "gear-pair");
    expect(await verdict(page)).toEqual({
      tone: "fail",
      words: expect.stringContaining("134.9 mm, not the required 138"),
    });

    await openScreen(page, "shifts");
    await button("Check this pair");
    await settled(page);
    expect(await figure(page, "aw")).toBeCloseTo(138, 3);
    await press(page, "back");
    expect(await title()).toBe("Choose shifts");
  });

  test.each(["gost", "iso"])("each pair that is sized to %s passes its check", async (standard) => {
    await startDesign(page, "size", { standard, ...DUTY, power: 45, speed: 980, ratio: 4 });
    for (const row of [1, 4, 8]) {
      await button(`Check this pair (${row})`);
      expect((await verdict(page)).words).toMatch(
        new RegExp(`Strong enough to ${standard}[^.]*\\. (?!But|Rules)`, "i"),
      );
      await press(page, "back");
    }
  });

  test("a redesign goes into a copy, and Back finds the original", async () => {
    await startDesign(page, "quieter", { ...PAIR, ...DUTY, power: 4, helix: 15 });
    await button("Check this pair (2)");
    await settled(page);
    expect(await typedIn(page, "hours")).toBe("20000");
    expect(await figure(page, "eps_beta")).toBeCloseTo(Math.round(await figure(page, "eps_beta")), 2);
    await press(page, "back");
    expect([await title(), await typedIn(page, "width")]).toEqual(["Make it quieter", "56"]);
  });

  test("designs have names, and the standard is chosen once", async () => {
    await startDesign(page, "gear-pair", { standard: "gost", ...PAIR, ...DUTY });
    await press(page, "designs");
    await press(page, "rename");
    await page.locator("[name=design-name]").fill("Winch <b>1</b>");
    await page.keyboard.press("Enter");
    await startDesign(page, "gear-pair", { ...PAIR, ...DUTY, z1: 21 });
    expect((await verdict(page)).words).toMatch(/σ.*[≤>].*MPa.*GOST 21354/);
    expect(await page.locator(".compared").first().textContent()).toMatch(
      /For comparison: Strength to ISO.*strengths of its own/,
    );
    await press(page, "back");
    await inspect(page, "home-designs");
    await button("Winch <b>1</b>");
    expect(await typedIn(page, "z1")).toBe("24");
  });
});

describe("a verdict", () => {
  test("on scuffing covers the page's own limit of power", async () => {
    await openExample(page, "wear-and-scuffing");
    await fill(page, { fzg: 7, KA: 2 });
    expect(await figure(page, "scuffing_power")).toBeLessThan(230);
    expect(await verdict(page)).toEqual({ tone: "fail", words: expect.not.stringContaining("No scuffing") });
  });

  test("on a bearing carries the doubts of the test that its constants came from", async () => {
    await startDesign(page, "thrust-bearing", {
      bearing: 8204,
      load: 900,
      speed: 500,
      hours: 500,
      wear_limit: 0.1,
      probability: 0.9,
    });
    await startDesign(page, "wear-test", {
      ball_load: 147,
      ball_diameter: 7.144,
      paths: "1e3\n1e4\n1e5\n1e6\n1e7",
      half_widths: "0.1\n0.5\n0.08\n0.45\n0.15",
    });
    expect(await figure(page, "r2")).toBeLessThan(0.1);
    expect((await verdict(page)).tone).not.toBe("pass");
    await button("Rate a bearing with these constants");
    expect((await verdict(page)).tone).toBe("advice");
    expect(await page.locator(".warnings").textContent()).toMatch(
      /comes from a calculation that warned: The fit is loose/,
    );
    expect(await typedIn(page, "load")).toBe("900");
    const kw = page.locator("[name=kw]");
    expect(await kw.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  });

  test("is about the bearing that is named", async () => {
    await openExample(page, "thrust-bearing");
    expect(await typedIn(page, "eccentricity")).toBe("");
    await fill(page, { bearing: 8211 });
    expect((await figure(page, "C")) / value("BEARING_DATA", "C", 8211)).toBeCloseTo(1, 2);
    await fill(page, { balls: 12, ball_diameter: 7.144, pitch_diameter: 30 });
    expect(await page.locator(".warnings").textContent()).toContain("is not that of the Bearing 8211");
  });

  test("on an eccentric drive covers its pressure", async () => {
    const drive = { z: 11, radius: 40, throw: 2.5, roller_radius: 5, width: 10 };
    await startDesign(page, "eccentric-drive", { ...drive, torque: 50 });
    expect((await verdict(page)).tone).toBe("advice");
    await fill(page, { allowed_pressure: 1500 });
    expect((await verdict(page)).tone).toBe("pass");
    await fill(page, { torque: 5100 });
    expect(await figure(page, "pmax")).toBeGreaterThan(9000);
    expect((await verdict(page)).tone).toBe("fail");
    await fill(page, { allowed_pressure: "" });
    expect((await verdict(page)).tone).toBe("fail");
  });

  test("is not reported while a field is refused, and an empty helix is a spur pair's", async () => {
    await startDesign(page, "gear-pair", { ...PAIR, ...DUTY, helix: "" });
    expect(await figure(page, "eps_beta")).toBe(0);
    await fill(page, { material1: "cheese" });
    expect(await page.locator("[data-action=report]").isDisabled()).toBe(true);
  });
});

test("an input that changes nothing says so, and is not printed as used", async () => {
  await startDesign(page, "gear-pair", { ...PAIR, ...DUTY, cutter_teeth: 31, KA: 1.5 });
  await page.locator("[data-field=cutter_teeth] .unused").waitFor();
  expect(await page.locator(".unused").count()).toBe(1);
  const [used, unused] = (await savedReport(page)).words.split("Given, but with no effect on these results");
  expect([/Application factor/.test(used), /cutter|shaper/i.test(used), /^[^.]*31/.test(unused)]).toEqual([
    true,
    false,
    true,
  ]);
});

test("a message names a field by its label, and leads to it", async () => {
  const russian = await openExcelBook(site, { locale: "ru-RU" });
  await openScreen(russian, "wear-and-scuffing");
  await fill(russian, { coefficient: "", measured: "0,02", power: 900 });
  const said = await russian.locator(".pane .message").allTextContents();
  expect(said.join(" ")).not.toMatch(/governs|measured|options|[a-z]_[a-z]/);
  await russian.locator("[data-leads-to=measured_hours]").first().click();
  expect(await russian.evaluate("document.activeElement.name")).toBe("measured_hours");
  await inspect(russian, "messages-ru");
  await russian.context().close();
});
