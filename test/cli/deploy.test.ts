import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { siteAddress } from "../../cli/commands/deploy.js";
import { VERSION } from "../../functions/version.js";
import { gearsheet } from "../support/cli.js";
import { scratchFolder } from "../support/xlsx.js";

const SITE = "https://tools.example.com/design/gearsheet";

it("writes a site whose every address is under the given one, and leads to a file", () => {
  const out = join(scratchFolder(), "new", "site");
  expect(gearsheet("deploy", "--url", `${SITE}/`, "--out", out)).toMatchObject({ status: 0, stderr: "" });
  for (const name of ["manifest.xml", "functions.json", "functions.uk.json", "functions.ru.json"]) {
    const addresses = readFileSync(join(out, name), "utf8").match(/https:\/\/[^"#]+/g);
    expect(addresses.filter((each) => !existsSync(each.replace(SITE, out)))).toEqual(
      addresses.filter((each) => each === new URL(SITE).origin),
    );
  }
  for (const page of ["taskpane.html", "index.html"])
    expect(readFileSync(join(out, page), "utf8")).not.toMatch(/(src|href)="\/|localhost/);
  expect(readdirSync(out).filter((name) => /^(cli|lib|\.)/.test(name))).toEqual([]);
});

it("replaces an earlier deploy, but nothing else", () => {
  const out = scratchFolder();
  const deploy = (url) => gearsheet("deploy", "--url", url, "--out", out);
  deploy("https://old.example.com");
  writeFileSync(join(out, "old.js"), "");
  expect(deploy(SITE)).toMatchObject({ status: 1, stderr: expect.stringContaining("such as old.js") });
  expect(readFileSync(join(out, "manifest.xml"), "utf8")).toContain("old.example.com");

  appendFileSync(join(out, "deployed-files.txt"), "old.js\n");
  expect(deploy(SITE).status).toBe(0);
  expect(readFileSync(join(out, "manifest.xml"), "utf8")).not.toContain("old.example.com");
  expect(readdirSync(out).filter((name) => /^(old|\.)/.test(name))).toEqual([]);
});

const deployTo = (out, ...flags) => gearsheet("deploy", "--url", SITE, "--out", out, ...flags);
const textOf = (out, name) => readFileSync(join(out, name), "utf8");
const edit = (out, name, change) => writeFileSync(join(out, name), change(textOf(out, name)));

/** Makes the folder's deploy look like that of another release, which had this chunk too. */
function withChunk(out, name) {
  writeFileSync(join(out, "web", name), "");
  edit(out, "deployed-files.txt", (listed) => `web/${name}\n${listed}`);
}
const oldChunks = (out) => readdirSync(join(out, "web")).filter((name) => name.startsWith("release"));

it("keeps the chunks of the previous release, however often it is run, and of no earlier one", () => {
  const out = scratchFolder();
  deployTo(out);
  withChunk(out, "release1.js");
  for (const again of [deployTo(out), deployTo(out)]) expect(again.status).toBe(0);
  expect(oldChunks(out)).toEqual(["release1.js"]);
  withChunk(out, "release2.js");
  deployTo(out);
  expect(oldChunks(out)).toEqual(["release2.js"]);
});

it("raises the manifest's version when Office must take it anew, and only then", () => {
  const out = scratchFolder();
  const versionAfter = (...flags) => (deployTo(out, ...flags), /<Version>(.*)</.exec(textOf(out, "manifest.xml"))[1]);
  const pretend = (version) => edit(out, "manifest.xml", (xml) => xml.replace(/(?<=<Version>)[^<]*/, version));
  expect([versionAfter(), versionAfter()]).toEqual([`${VERSION}.0`, `${VERSION}.0`]);
  expect(versionAfter("--url", "https://moved.example.com")).toBe(`${VERSION}.1`);
  expect([versionAfter(), versionAfter()]).toEqual([`${VERSION}.2`, `${VERSION}.2`]);
  edit(out, "functions.uk.json", () => "{}");
  expect(versionAfter()).toBe(`${VERSION}.3`);
  expect(versionAfter("--above", `${VERSION}.9`)).toBe(`${VERSION}.10`);
  pretend("0.9.0.77");
  expect(versionAfter()).toBe(`${VERSION}.0`);
  pretend("90.0.0.0");
  expect(versionAfter("--url", "https://moved.example.com")).toBe("90.0.0.1");
  expect(deployTo(out, "--above", "latest")).toMatchObject({ status: 1, stderr: expect.stringContaining("a version") });
});

it.skipIf(process.platform === "win32").each([
  ["SIGINT", "node:fs/promises", "writeFile"],
  ["SIGKILL", "node:fs/promises", "writeFile"],
  ["SIGKILL", "node:fs", "renameSync"],
])("can be run again after %s in %s's %s", (signal, library, call) => {
  const preload = `import fs from "${library}"; import { syncBuiltinESMExports } from "node:module";
    const real = fs.${call}; let calls = 0;
    fs.${call} = (...args) => (++calls === 9 && process.kill(process.pid, "${signal}"), real(...args));
    syncBuiltinESMExports();`;
  const out = scratchFolder();
  const args = ["--import", `data:text/javascript,${encodeURIComponent(preload)}`, "dist/cli.js", "deploy"];
  const interrupt = () => spawnSync(process.execPath, [...args, "--url", SITE, "--out", out]).signal;
  expect([interrupt(), deployTo(out).status]).toEqual([signal, 0]);
  withChunk(out, "release1.js");
  expect([interrupt(), deployTo(out).status]).toEqual([signal, 0]);
  expect(oldChunks(out)).toEqual(["release1.js"]);
  expect(readdirSync(out).filter((name) => name.startsWith("."))).toEqual([]);
});

it("tells its preview the office's store, and remembers it", () => {
  const out = scratchFolder();
  deployTo(out);
  expect(textOf(out, "index.html")).toContain('<meta name="gearsheet-store" content="central"/>');
  deployTo(out, "--store", String.raw`\\files\R&D`);
  expect(deployTo(out).stdout).toContain(String.raw`manifest.xml to \\files\R&D,`);
  expect(textOf(out, "index.html")).toContain(String.raw`content="\\files\R&amp;D"`);
});

it.each(["http://example.com", "example.com", "https://example.com/?a=1", "https://me:pw@example.com", "file:///x"])(
  "refuses the address %s",
  (url) => expect(() => siteAddress(url)).toThrow(/--url must/),
);

it("escapes what would break the manifest", () => {
  expect(siteAddress(`https://example.com:8443/R&D "gears"/`)).toBe("https://example.com:8443/R%26D%20%22gears%22");
});
