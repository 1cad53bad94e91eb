import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import sirv from "sirv";
import { HOSTED_OFFICE_JS, officeFile, standIn } from "./support/excel.js";

// Runs the built add-in in WebKit, the browser inside Excel for Mac: the self-test, and then each job. It is run by
// hand, and is no part of the tests. It needs Debian's webkit2gtk-driver, and a display, as from xvfb-run.

const PATIENCE_MILLISECONDS = 120_000;
const OFFICE = "/office/";

/** WebDriver can't answer a request, so the site itself serves Office.js and the stand-in. It may reach no other. */
async function serveAddIn() {
  const site = sirv("dist", { dev: true });
  const listening = `window.failures = []; addEventListener("error", ({ message }) => failures.push(message));`;
  const host = standIn({ platform: "Mac", sets: { ExcelApi: "1.20" } });
  const page = readFileSync("dist/taskpane.html", "utf8")
    .replace(HOSTED_OFFICE_JS, OFFICE)
    .replace("<script", () => `<style>#pane { width: 340px }</style><script>${listening}${host}</script><script`);
  const server = createServer((request, response) => {
    response.setHeader("Content-Security-Policy", "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:");
    if (request.url === "/taskpane.html")
      return response.setHeader("Content-Type", "text/html; charset=utf-8").end(page);
    if (!request.url.startsWith(OFFICE)) return site(request, response);
    request.url = `/${officeFile(request.url.replace(OFFICE, HOSTED_OFFICE_JS))}`.replace(/^.*\/dist\//, "/");
    sirv("node_modules/@microsoft/office-js/dist", { dev: true })(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function until(look) {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await pause(300)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`It never happened: ${look}`);
}

const [server, port] = [await serveAddIn(), await freePort()];
const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore" });
let session = "";

async function command(path, body?, method = body ? "POST" : "GET") {
  const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(value.message || value.error);
  return value;
}
const inPage = (expression) => command("/execute/sync", { script: `return ${expression}`, args: [] });
const textOf = (selector) => inPage(`document.querySelector('${selector}')?.innerText`);
const click = (selector) =>
  until(() => inPage(`[document.querySelector('${selector}')].some((it) => it && !it.click())`));

async function picture(name) {
  mkdirSync("screenshots", { recursive: true });
  writeFileSync(`screenshots/webkit-${name}.png`, await command("/screenshot"), "base64");
}

try {
  await until(() => command("/status").catch(() => undefined));
  const { sessionId, capabilities } = await command("/session", { capabilities: {} });
  session = `/session/${sessionId}`;
  console.log(`WebKitGTK ${capabilities.browserVersion}`);
  await command("/url", { url: `http://127.0.0.1:${server.address().port}/taskpane.html` });

  await click("[data-opens=self-test]");
  await click("[data-action=run-checks]");
  await until(() => textOf("[data-tally]"));
  console.log(await textOf(".page-body"));
  await picture("self-test");
  let failures = await inPage(`document.querySelectorAll(".message.fail").length`);

  await click("[data-action=back]");
  await until(() => textOf(".home"));
  const jobs = await inPage(
    `[...document.querySelectorAll(".home > section:not(:last-child) [data-opens]")].map((it) => it.dataset.opens)`,
  );
  for (const job of jobs) {
    await click(`[data-opens="${job}"]`);
    await until(() => textOf("[data-settled=true]"));
    const figures = await inPage(`document.querySelectorAll("[data-figure], .result-table td").length`);
    const alert = await textOf("[role=alert]");
    console.log(`${job}: ${figures} figures${alert ? `; ${alert}` : ""}`);
    failures += Number(figures === 0 || Boolean(alert));
    await picture(job);
    await click("[data-action=back]");
  }
  const errors = await inPage("window.failures");
  console.log(`${jobs.length} jobs, ${failures} failures, and these script errors:`, errors);
  process.exitCode = Number(failures + errors.length > 0);
} catch (error) {
  if (session) console.log(await textOf("body"), await inPage("window.failures"));
  throw error;
} finally {
  if (session) await command("", undefined, "DELETE").catch(() => undefined);
  driver.kill();
  server.close();
}
