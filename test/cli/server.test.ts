import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveFolder } from "../../cli/server.js";

let root, server;
beforeAll(async () => {
  root = mkdtempSync(join(tmpdir(), "gearsheet-server-"));
  for (const folder of ["site", "site-private"]) mkdirSync(join(root, folder));
  for (const file of ["site/page.txt", "site/gone.txt", "private.txt", "site-private/private.txt"])
    writeFileSync(join(root, file), file);
  ({ server } = await serveFolder(join(root, "site"), 0));
});
afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

/** Unlike fetch, this sends the path just as it is written. */
async function statusOf(path, headers = {}) {
  const [response] = await once(
    get({ host: "127.0.0.1", port: server.address().port, path, headers, agent: false }),
    "response",
  );
  response.resume();
  return response.statusCode;
}

test("it listens on loopback only", () => {
  expect(server.address().address).toBe("127.0.0.1");
});

test.each([
  "/../private.txt",
  "/%2e%2e/private.txt",
  "/..%2fprivate.txt",
  "/..%5cprivate.txt",
  "/../site-private/private.txt",
  "/%",
  "/page.txt%00",
])("%s is not served, and the server carries on", async (path) => {
  expect(await statusOf(path)).toBe(404);
  expect(await statusOf("/page.txt")).toBe(200);
});

test.each(["bytes=9-1", "bytes=-5", "bytes=a-b", "bytes=0-1,5-9", "bytes=99999999999999999999-"])(
  "a request for the range %s gets the whole file",
  async (range) => expect(await statusOf("/page.txt", { range })).toBe(200),
);

test("a file that was deleted is not found, and the server carries on", async () => {
  expect(await statusOf("/gone.txt")).toBe(200);
  rmSync(join(root, "site/gone.txt"));
  expect([await statusOf("/gone.txt"), await statusOf("/page.txt")]).toEqual([404, 200]);
});

test("nor does a file that goes just as it is being sent end the server", async () => {
  writeFileSync(join(root, "site/going.txt"), "going");
  server.prependOnceListener("request", (_, response) => {
    const { writeHead } = response;
    response.writeHead = (...args) => (rmSync(join(root, "site/going.txt")), writeHead.apply(response, args));
  });
  await expect(statusOf("/going.txt")).rejects.toThrow();
  expect(await statusOf("/page.txt")).toBe(200);
});
