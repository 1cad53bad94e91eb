import { LANGUAGES, text } from "../functions/language.js";

const RETRY = text("The pane could not be loaded. Check the connection, and click here to try again.");

/** The build writes these into taskpane.html, so that the page that every formula waits for needs no translations. */
export const retryButtons = (): string =>
  LANGUAGES.map((language) => `<button class="retry" lang="${language}">${RETRY[language]}</button>`).join("");
