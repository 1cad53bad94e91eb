import { mkdirSync } from "node:fs";
import { chromium } from "playwright-core";
import { serveFolder } from "../../cli/server.js";
import { findChromium } from "../../scripts/programs.js";

/** Chromium, and a server for the built site. */
export async function openSite() {
  const { server, url } = await serveFolder("dist", 0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-gpu"],
  });
  return {
    url,
    /** A page with its own storage. Requests to any other site are blocked, and listed in `page.outside`. */
    async newPage(options = {}) {
      const context = await browser.newContext({ viewport: { width: 1500, height: 860 }, locale: "en-US", ...options });
      // As with the tests, this only catches a hang.
      context.setDefaultTimeout(Number(process.env.PATIENCE ?? 100_000));
      const page = Object.assign(await context.newPage(), { requested: [], outside: [], failures: [] });
      context.on("request", (request) => page.requested.push(request.url()));
      page.on("pageerror", (error) => page.failures.push(error.message));
      await context.route(
        (address) => !address.href.startsWith(url),
        (route) => {
          page.outside.push(route.request().url());
          return route.abort();
        },
      );
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** Saves a picture in screenshots/, to be looked at by a person. */
export async function screenshot(target, name) {
  mkdirSync("screenshots", { recursive: true });
  await target.screenshot({ path: `screenshots/${name}.png` });
}
