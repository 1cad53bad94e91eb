import { expect, test } from "vitest";
import { GEARS } from "../../../functions/elements/gear/table/family.js";
import { designEntries } from "../../../functions/tables/design-entries.js";
import { readTable } from "../../../functions/tables/read-table.js";
import { value } from "../../support/call.js";
import { SHEETS } from "./layouts.js";
import { expectResults, sheet } from "./sheets.js";

function entriesOf(written) {
  const table = readTable(GEARS, sheet(written));
  return table.sections.flatMap((section) => section.designs.map((line) => designEntries(table, section, line)));
}

test.each(Object.entries(SHEETS))("typed into a function, the entries of %s give the same", (_, [written, wanted]) => {
  const pressures = entriesOf(written).map((entries) => {
    // With a torque, the pressure is the same at any speed.
    const cell = (name) => entries.get(name)?.cell ?? (name === "speed" ? 1 : null);
    const parameters = ["z1", "z2", "module", "helix", "width", "power", "speed", "x1", "x2", "KH"];
    const options = ["alpha", "centre"].flatMap((name) => (cell(name) ? `${name}=${cell(name)}` : []));
    return value("GEAR_PMAX", ...parameters.map(cell), options.join("; "));
  });
  expectResults([pressures], wanted);
});

test("an entry keeps its cell and its unit, unless it was worked out", () => {
  const [entries] = entriesOf("z1 | Ratio | DP | b1, in | b2, in | Wheel torque, N·m\n20 | 3 | 8 | 2 | 1.5 | 300");
  expect(Object.fromEntries(entries)).toEqual({
    z1: { cell: 20, place: { row: 1, column: 0 } },
    z2: { cell: 60, headers: ["Ratio"] },
    module: { cell: "8 DP", place: { row: 1, column: 2 }, unit: "DP" },
    helix: { cell: 0 },
    width: { cell: "1.5 in", place: { row: 1, column: 4 }, unit: "in" },
    power: { cell: "100 N·m", headers: ["Wheel torque, N·m"] },
  });
});
