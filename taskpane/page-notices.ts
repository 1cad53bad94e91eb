import { LANGUAGES, text } from "../functions/language.js";

const RETRY = text("The pane could not be loaded. Check the connection, and click here to try again.");
const TOO_OLD = text(
  "The browser inside this Excel is too old for Gearsheet. On a Mac, update to macOS 13.3 or Safari 16.4; on Windows, install Edge WebView2.",
);

/** The build writes these into taskpane.html, so that the page that every formula waits for needs no translations. */
export const pageNotices = (): string =>
  LANGUAGES.map(
    (language) =>
      `<button class="retry" lang="${language}">${RETRY[language]}</button>` +
      `<p class="too-old" lang="${language}">${TOO_OLD[language]}</p>`,
  ).join("");
