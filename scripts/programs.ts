import { chromium } from "playwright-core";

import { firstPresent, onPath } from "../cli/find-program.js";

export { findLibreOffice } from "../cli/find-program.js";

// The programs that the tests drive.

export function findChromium(): string | undefined {
  return firstPresent([
    process.env.CHROMIUM_PATH,
    ...onPath("chromium", "chromium-browser", "google-chrome"),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
    String.raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`,
    chromium.executablePath(),
  ]);
}
