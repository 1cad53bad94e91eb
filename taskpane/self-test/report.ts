import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { VERSION } from "../../functions/version.js";
import { wordsIn } from "../words.js";
import type { Result } from "./run.js";
import { WORDS } from "./words.js";

/** Far past the latest that there is. */
const MOST_API_VERSIONS = 40;

/** Which Excel this is. It names no user, file or address. */
export async function describeExcel(): Promise<string[]> {
  const { platform, diagnostics, displayLanguage, contentLanguage, requirements } = Office.context;
  const versions = Array.from({ length: MOST_API_VERSIONS }, (_, i) => `1.${i + 1}`);
  const mode = await Excel.run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode;
  }).catch(() => "unknown");
  return [
    `Gearsheet ${VERSION}, self-test of ${new Date().toISOString().slice(0, 10)}`,
    `Excel ${diagnostics.version} on ${platform}, ExcelApi ${versions.findLast((each) => requirements.isSetSupported("ExcelApi", each))}`,
    `Display ${displayLanguage}, editing ${contentLanguage}, calculation ${mode}`,
    navigator.userAgent,
  ];
}

export function tally(results: readonly Result[]): Phrase {
  const count = (kind: Result["is"]): number => results.filter(({ is }) => is === kind).length;
  return phrase(WORDS.tally, { passed: count("passed"), failed: count("failed"), skipped: count("skipped") });
}

/** In English whatever the pane's language, since it is for the maintainers. */
export function reportText(excel: readonly string[], results: readonly Result[]): string {
  const lines = results.map(({ is, title, detail }) =>
    [`${is === "failed" ? "FAILED" : is}: ${title.en}.`, ...(detail ? [wordsIn(detail, "en")] : [])].join(" "),
  );
  return [...excel, "", ...lines, "", say(tally(results), "en")].join("\n");
}
