import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const LAYERS = ["src", "functions", "files", "taskpane", "preview", "cli"];

const FILES = LAYERS.flatMap((layer) =>
  readdirSync(layer, { recursive: true }).map((name) => join(layer, name)),
).filter((path) => /\.tsx?$/.test(path));

/** The files that one loads. Types and late imports make no circle. */
function loadedBy(path) {
  const imports = readFileSync(path, "utf8").matchAll(/^(?:import|export) (?!type )[^;]*?from "(\.[^"]+)\.js";/gm);
  return [...imports].flatMap(([, name]) =>
    [".ts", ".tsx"].map((ending) => join(dirname(path), name + ending)).filter(existsSync),
  );
}

test("no file imports itself by way of others", () => {
  const [done, circles] = [new Set(), []];
  function visit(path, way) {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path].join(" → "));
    else if (!done.has(path)) for (const next of loadedBy(path)) visit(next, [...way, path]);
    done.add(path);
  }
  for (const path of FILES) visit(path, []);
  expect(circles).toEqual([]);
});

test("each element has its folder in each of three layers", () => {
  const folders = (path) =>
    readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name);
  const elements = folders("functions/elements");
  expect(folders("src").filter((name) => name !== "numerics")).toEqual(elements);
  expect(folders("taskpane/elements")).toEqual(elements);
});
