import { readFileSync } from "node:fs";
import { inEveryLanguage, type Language, LANGUAGES, type Text, text } from "../functions/language.js";
import { CONVENTIONS } from "../functions/languages/index.js";
import { DEVELOPMENT_ORIGIN, metadataFile } from "../functions/metadata.js";

const metadataUrl = inEveryLanguage((language) => `${DEVELOPMENT_ORIGIN}/${metadataFile(language)}`);

const LOCALISED: readonly Text[] = [
  text("Gear and bearing calculations as worksheet functions."),
  text("Guided forms and charts for gears and bearings."),
  text("Explain this cell"),
  text("A formula's inputs and charts, or why it fails."),
  metadataUrl,
];

/** manifest.xml, with an override for each language under each value that has one. */
export function localisedManifest(): string {
  const element = /^( *)<((?:bt:)?)\w+ .*DefaultValue="(.*)">\n(?: *<(?:bt:)?Override .*\n)*/gm;
  return readFileSync("manifest.xml", "utf8").replace(
    element,
    (whole, indent: string, prefix: string, value: string) => {
      const words = LOCALISED.find(({ en }) => en === value);
      if (!words) return whole;
      const override = (language: Language): string =>
        `${indent}  <${prefix}Override Locale="${CONVENTIONS[language].locale.toLowerCase()}" Value="${words[language]}"/>\n`;
      const [opening] = whole.split("\n");
      return `${opening}\n${LANGUAGES.filter((language) => language !== "en")
        .map(override)
        .join("")}`;
    },
  );
}
