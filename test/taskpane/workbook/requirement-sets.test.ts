import { readdirSync, readFileSync } from "node:fs";
import { coerce, gte } from "semver";
import ts from "typescript";
import { expect, test } from "vitest";
import { DECLARED_SETS } from "../../support/excel.js";

// Microsoft's type declarations give the requirement set of every member, so each use is looked up there.

const sources = readdirSync("taskpane", { recursive: true })
  .map((name) => `taskpane/${name}`)
  .filter((path) => /\.tsx?$/.test(path) && /\b(Excel|Office)\.\w/.test(readFileSync(path, "utf8")));
const program = ts.createProgram([...sources, "node_modules/@types/office-js/index.d.ts"], {
  noResolve: true,
  lib: ["lib.es2022.d.ts"],
  types: [],
});
const checker = program.getTypeChecker();

/** Each member that is used, with the sets that offer it and those that the functions around it ask for. */
function usesIn(node, guards = []) {
  const asked = ts.isFunctionLike(node) ? [...node.getText().matchAll(/isSetSupported\("(\w+)", "([\d.]+)"\)/g)] : [];
  const known = [...guards, ...asked.map((match) => match.slice(1))];
  const declaration = ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name)?.declarations?.[0];
  const [, offered] =
    /\[Api set: ([^\]]+)\]/.exec(declaration ? (declaration.jsDoc?.at(-1).getText() ?? "") : "") ?? [];
  const own = offered ? [{ name: node.name.text, offered, guards: known }] : [];
  return [...own, ...node.getChildren().flatMap((child) => usesIn(child, known))];
}

/** Of "ExcelApi 1.1 for get, 1.7 for set", the latest. */
function isMet({ offered, guards }) {
  const [set] = offered.split(" ");
  const versions = offered.match(/\d+\.\d+/g) ?? ["999"];
  return [...Object.entries(DECLARED_SETS), ...guards].some(
    ([name, version]) => name === set && versions.every((needed) => gte(coerce(version), coerce(needed))),
  );
}

test("each Excel call is within the manifest's requirement sets, or is guarded", () => {
  const uses = sources.flatMap((path) => usesIn(program.getSourceFile(path)));
  expect(uses).toContainEqual({ name: "getSpillParentOrNullObject", offered: "ExcelApi 1.12", guards: [] });
  // Every host's commands end with `completed`, though its declaration names only Outlook's set.
  expect(uses.filter((use) => use.name !== "completed" && !isMet(use))).toEqual([]);
});
