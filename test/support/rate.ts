import { planBatches } from "../../cli/rate/batches.js";
import { calculate } from "../../cli/rate/calculate.js";
import { findTables } from "../../cli/rate/find-tables.js";
import { jsonText } from "../../cli/rate/text-output.js";
import { FAMILIES } from "../../functions/catalogue.js";
import { plainHost } from "../../functions/cells/cell.js";

/** What `rate --json` prints for a sheet's cells, without starting the command. */
export function rateCells(rows, what, search = {}) {
  const sheet = { name: "Sheet", hidden: false, rows, merges: [], covered: () => [], written: () => undefined };
  const { batches } = planBatches(findTables([sheet], FAMILIES, search, plainHost()), what, plainHost());
  return JSON.parse(jsonText(calculate(batches)));
}
