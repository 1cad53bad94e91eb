import { valueFunction } from "./cells/value-function.js";
import { text } from "./language.js";
import { VERSION } from "./version.js";

export const GEARSHEET_VERSION = valueFunction({
  name: "GEARSHEET_VERSION",
  summary: text("The version of Gearsheet that calculated this cell."),
  parameters: [],
  options: [],
  example: [],
  result: { name: "version", label: text("Version") },
  solve: () => VERSION,
});
