import { agmaStandard } from "../../../../src/gear/agma/standard.js";
import type { Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import type { SizingStandard } from "../design/sizing-standard.js";
import { PAIR_OPTIONS } from "../pair.js";
import { sigmaFlim, sigmaHlim } from "../rating/options.js";
import { AGMA_OPTIONS, type AgmaInput, toAgmaSetting } from "./agma-case.js";
import { I, J, KH, YZ } from "./conditions.js";
import { AGMA_OUTPUTS } from "./outputs.js";

/** What describes one pair's teeth, and so can't serve a search. */
const OF_ONE_PAIR: readonly Quantity[] = [...PAIR_OPTIONS, I, ...J.options];

export const AGMA_SIZING: SizingStandard = {
  name: "agma",
  spellings: [],
  title: text("AGMA"),
  options: AGMA_OPTIONS.filter((option) => !OF_ONE_PAIR.includes(option)),
  definesApart: [...sigmaHlim.options, ...sigmaFlim.options, KH, YZ],
  toStandard: (input: AgmaInput) => agmaStandard(toAgmaSetting(input)),
  columns: AGMA_OUTPUTS.filter(({ name }) => /^S[HF][12]$/.test(name)),
};
