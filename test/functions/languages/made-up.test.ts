import { expect, test, vi } from "vitest";
import { languageOf } from "../../../functions/language.js";
import { DEVELOPMENT_ORIGIN, excelMetadata } from "../../../functions/metadata.js";
import { localisedManifest } from "../../../scripts/manifest.js";
import { JOBS } from "../../../taskpane/elements/index.js";
import { fieldsOf, toTyped, typedGivens } from "../../../taskpane/model/fields.js";
import { solveJob } from "../../../taskpane/model/solve.js";
import { reportHtml } from "../../../taskpane/report/document.js";
import { call, callIn, value } from "../../support/call.js";

// The only thing changed is the list of languages. Zebrish shouts, and has signs and words of its own.

vi.mock("../../../functions/languages/index.js", async (original) => {
  const { CONVENTIONS } = await original();
  const { sourceTexts } = await import("../../../scripts/translations/extract.js");
  const { messageId } = await import("../../../functions/languages/message-id.js");
  const shout = (words) =>
    words.replace(/\{[^}]*\}|`[^`]*`|[a-z]+/g, (part) => (/^[a-z]/.test(part) ? part.toUpperCase() : part));
  const translations = sourceTexts().map(({ english, plural }) => [
    messageId(english),
    plural ? [shout(plural)] : shout(english),
  ]);
  const zz = {
    ...CONVENTIONS.en,
    locale: "zz-ZZ",
    translations: Object.fromEntries(translations),
    plurals: ["other"],
    decimalMark: ",",
    listSeparator: ";",
    tangent: "tng",
    keywords: { yes: "zyes" },
    units: { mm: "zmm" },
    words: { header: { width: "zwidth" }, material: { carburised: "zcase" } },
  };
  return { CONVENTIONS: { ...CONVENTIONS, zz } };
});

test("cells answer in it, and read its words", () => {
  expect(languageOf("zz-ZZ")).toBe("zz");
  expect(callIn("zz", "GEAR_PMAX", 23.5, 88, 10, 0, 100, 670, 800)[0][0].message).toBe(
    "z1 = 23,5 MUST BE A WHOLE NUMBER.",
  );
  expect(value("GEAR_GEOMETRY", "eps_beta", 20, 60, 2, 30, "62,8319 zmm", 0, 0, "herringbone=zyes")).toBeCloseTo(
    2.5,
    5,
  );
  expect(value("GOST_RATING", "sigma_Hlim1", 20, 60, 3, 0, 40, 10, 1000, 1000, "zcase 60 HRC", "zcase 60 HRC")).toBe(
    23 * 60,
  );
});

test("a table with its headers is read", () => {
  const table = [
    ["z1", "z2", "module", "helix", "Zwidth, zmm"],
    [20, 60, 2, 30, 4 * Math.PI],
  ];
  expect(call("GEAR_TABLE", "eps_beta", table)[1][0]).toBeCloseTo(1, 9);
});

test("Excel's help, the manifest and the pane's report have it", () => {
  expect(excelMetadata("zz", DEVELOPMENT_ORIGIN).functions[0].description).toMatch(
    /HERTZ PRESSURE.*\(23; 88; 10; 24,517;/,
  );
  expect(localisedManifest()).toContain(`Locale="zz-zz" Value="${DEVELOPMENT_ORIGIN}/functions.zz.json"`);
  const job = JOBS.find(({ id }) => id === "gear-pair");
  const solved = solveJob(job, typedGivens(fieldsOf(job), toTyped(job.example, "zz"), "zz"), "zz");
  expect(reportHtml({ solved, charts: [], date: new Date() })).toMatch(/CALCULATION REPORT.*zmm.*operatorname\{tng\}/s);
});
