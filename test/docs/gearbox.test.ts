import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { say } from "../../functions/messages/phrase.js";
import { JOBS } from "../../taskpane/elements/index.js";
import { rowsOf } from "../functions/elements/gear/design/rows.js";
import { expectNear } from "../support/call.js";
import { solve, solveFields } from "../support/jobs.js";

// The manual's worked job is done here as its steps say, and each figure that it prints is looked up.

const PAGE = readFileSync("docs/gearbox.md", "utf8");
const job = (id) => JOBS.find((each) => each.id === id);

/** The rows of the table whose header starts so. */
function printed(header) {
  const lines = PAGE.slice(PAGE.indexOf(`| ${header} |`))
    .split("\n\n")[0]
    .split("\n")
    .slice(2);
  return lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** Each figure with as many decimals as the page gives it. */
const expectPrinted = (table, rows) =>
  expect(
    rows.map((row, i) =>
      row.map((cell, j) => (typeof cell === "number" ? cell.toFixed(table[i]?.[j].split(".")[1]?.length) : cell)),
    ),
  ).toEqual(table);

const stepOf = (solved, id) => solved.steps.find(({ step }) => step.id === id);
const columns = (solved, id, names) => {
  const { table } = stepOf(solved, id);
  return table.cells.map((row) =>
    names.split(" ").map((name) => row[table.columns.findIndex((each) => each.name === name)]),
  );
};
const taken = (solved, id, row) => stepOf(solved, id).step.rowAction.values(stepOf(solved, id).table.rows[row], solved);

test("the worked job leads from the duty to a gear's drawing, with the figures that are printed", async () => {
  const designed = solve(job("gearbox"), {});
  expectPrinted(printed("merit"), columns(designed, "designs", "merit aw1 aw2 ratio mass eps_gamma"));
  expectPrinted(printed("stage"), columns(designed, "gears", "stage z1 z2 module helix width x1 hand margin"));
  expectPrinted(
    printed("shaft"),
    columns(designed, "shafts", "shaft speed torque bearing journal seat end safety life"),
  );
  expect(designed.verdict.tone).toBe("pass");
  expect(PAGE).toContain(`> ${say(designed.verdict.words, "en")}`);

  const tables = taken(designed, "designs", 0);
  const changed = solve(job("gearbox-check"), { ...tables, shafts: tables.shafts.replace("7209А", "209") });
  expect(PAGE).toContain(`> ${say(changed.verdict.words, "en")}`);

  const pair = taken(solve(job("gearbox-check"), tables), "gears", 1);
  const checked = solveFields(job("gear-pair"), pair);
  const margin = stepOf(checked, "gost-rating").figures.find(({ measure }) => measure.name === "margin");
  expect(checked.verdict.tone).toBe("pass");
  expectNear(margin.value, columns(designed, "gears", "margin")[1][0], 1e-4);

  const drawn = solveFields(job("gear-drawing"), { ...pair, accuracy: "7-B" });
  const files = await Promise.all(
    job("gear-drawing")
      .actions.slice(0, 2)
      .map((action) => action.run(drawn)),
  );
  const texts = await Promise.all(files.map(({ file }) => new Blob([file.content]).text()));
  expect(texts.map((each) => /^(right|left)/im.exec(each)?.[1].toLowerCase())).toEqual(["right", "left"]);
});

test("its reducers are within a size of the standard ones, as the manual lists them", () => {
  const steel = "25ХГМ carburised 58 HRC";
  for (const [torque, ...cells] of printed("output torque, N·m")) {
    const [row] = rowsOf("GEARBOX_DESIGN", `${torque} Nm`, 1500, 20, 25_000, steel, steel, "load_at=output; count=1");
    const [aw1, aw2, mass, , standardCentre, standardMass] = cells.map(Number);
    expect([row.aw1, row.aw2, row.mass]).toEqual([aw1, aw2, mass]);
    expectNear(row.output_torque, Number(torque));
    expectNear(aw2, standardCentre, 0.13);
    expectNear(mass, standardMass, 0.2);
  }
});
