import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { entriesOf, isFuzzy } from "./compile.js";
import { sourceTexts } from "./extract.js";
import { updatedPo } from "./update.js";

// `npm run translations`

const texts = sourceTexts();
for (const path of readdirSync("locales").map((name) => `locales/${name}`)) {
  const updated = updatedPo(readFileSync(path, "utf8"), texts);
  writeFileSync(path, updated);
  const waiting = entriesOf(updated).filter((entry) => isFuzzy(entry) || entry.msgstr.includes(""));
  console.log(`${path}: ${texts.length} texts, ${waiting.length} to translate`);
}
