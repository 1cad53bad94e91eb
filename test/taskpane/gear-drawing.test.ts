import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { readDxf } from "../support/dxf.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, inspect, savedReport, settled, startDesign, typedIn, verdict } from "../support/pane.js";
import { downloadedBy } from "../support/preview.js";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

const worn = (readings) => Object.fromEntries(Object.entries(readings).map(([name, value]) => [`worn.${name}`, value]));

test("a worn wheel is identified, drawn alone and with its lost pinion, and downloaded", async () => {
  const page = await openAddin(site, { locale: "en-US" });
  const click = async (name) => {
    await page.getByRole("button", { name, exact: true }).click();
    await settled(page);
  };

  // 8 DP at 14.5°, which one span can't tell from 20°.
  await startDesign(page, "gear-identify", worn({ teeth: 30, tip_diameter: "4 in", span: 34.2, span_teeth: 4 }));
  expect(await verdict(page)).toMatchObject({ tone: "advice", words: expect.stringContaining("measure further") });
  await page.getByText(/over 5 teeth: it is 43.86 mm/).waitFor();
  await inspect(page, "gear-identify-tied");

  await click("Draw this gear (2)");
  await fill(page, { width: 25, accuracy: "ISO 8 c26" });
  expect([await typedIn(page, "module"), await typedIn(page, "z2")]).toEqual(["8 DP", ""]);
  await page.getByText(/made this gear only \d+(\.\d)? % likely/).waitFor();

  await page.locator("[data-action=back]").click();
  await fill(page, worn({ next_span: 43.87, helix: 0, mate_teeth: 24, centre: 86.5, precision: 0.01 }));
  expect(await verdict(page)).toMatchObject({ tone: "pass", words: expect.stringContaining("8 DP, 14.5°") });
  expect((await savedReport(page)).words).toContain("Its sizes against the readings");

  await click("Tolerances and drawing");
  await fill(page, { width: 25, accuracy: "ISO 8 c26 js8" });
  expect([await typedIn(page, "z1"), await typedIn(page, "z2"), await typedIn(page, "alpha")]).toEqual([
    "24",
    "30",
    "14.5",
  ]);
  expect(await page.locator(".result-plate").first().textContent()).toContain("86.5 ±0.027");
  expect(await figure(page, "As_upper1")).toBe(-85);
  await inspect(page, "gear-drawing-replacement");
  expect((await savedReport(page)).words).toMatch(/Flank tolerances.*Deviations of the teeth/s);

  const { name, bytes } = await downloadedBy(page, () => click("Download the pinion as DXF"));
  expect(name).toBe("gear1-z24-m3.175.dxf");
  expect(readDxf(new TextDecoder().decode(bytes)).texts).toEqual(
    expect.arrayContaining(["Diametral pitch", "14°30′00″"]),
  );
  expect([...page.failures, ...page.outside]).toEqual([]);
});
