import { recalculate } from "../../cli/recalc/recalculate.js";
import { writeResults } from "../../cli/recalc/write-results.js";
import { type NewSheet, newWorkbook, readWorkbook } from "../../files/xlsx/index.js";
import { bearingLife } from "./bearing-life.js";
import { conveyorGearbox } from "./conveyor-gearbox.js";
import { gearboxModernisation } from "./gearbox-modernisation.js";
import { locomotiveGear } from "./locomotive-gear.js";
import { reducerStage } from "./reducer-stage.js";

function calculated(sheets: readonly NewSheet[]): Uint8Array {
  const workbook = readWorkbook(newWorkbook(sheets));
  return writeResults(workbook, recalculate(workbook, "en").results);
}

/** The workbooks of examples/ by name, each with its results stored. */
export const exampleWorkbooks = (): Record<string, Uint8Array> => ({
  "locomotive-gear": calculated(locomotiveGear()),
  "gearbox-modernisation": calculated(gearboxModernisation()),
  "reducer-stage": calculated(reducerStage()),
  "conveyor-gearbox": calculated(conveyorGearbox()),
  "bearing-life": calculated(bearingLife()),
});
