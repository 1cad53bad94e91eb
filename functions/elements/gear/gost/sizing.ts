import { gostStandard } from "../../../../src/gear/gost/standard.js";
import { text } from "../../../language.js";
import type { SizingStandard } from "../design/sizing-standard.js";
import { sigmaFlim } from "../rating/options.js";
import { GOST_ALLOWED_OPTIONS, GOST_CONDITION_OPTIONS, toGostConditions } from "./conditions.js";

export const GOST_SIZING: SizingStandard = {
  name: "gost",
  spellings: ["гост", "дсту"],
  title: text("GOST"),
  options: [...GOST_CONDITION_OPTIONS, ...GOST_ALLOWED_OPTIONS],
  definesApart: sigmaFlim.options,
  toStandard: (input: Parameters<typeof toGostConditions>[0]) => gostStandard(toGostConditions(input)),
  columns: [],
};
