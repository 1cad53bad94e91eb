import { isoStandard } from "../../../../src/gear/iso/standard.js";
import type { Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import type { SizingStandard } from "../design/sizing-standard.js";
import { PAIR_OPTIONS } from "../pair.js";
import { sigmaFlim } from "../rating/options.js";
import { contacts, cutterShift, cutterTeeth, xE } from "./conditions.js";
import { FORM_FACTORS, mred } from "./factors.js";
import { ISO_OPTIONS, toIsoGear } from "./iso-case.js";
import { ISO_OUTPUTS } from "./outputs.js";

/** What describes one pair's teeth, or a ring, and so can't serve a search. */
const OF_ONE_PAIR: readonly Quantity[] = [
  ...PAIR_OPTIONS,
  ...xE.options,
  ...contacts.options,
  ...FORM_FACTORS.options,
  mred,
  cutterTeeth,
  cutterShift,
];

export const ISO_SIZING: SizingStandard = {
  name: "iso",
  spellings: ["исо"],
  title: text("ISO"),
  options: ISO_OPTIONS.filter((option) => !OF_ONE_PAIR.includes(option)),
  definesApart: sigmaFlim.options,
  toStandard: (input: Parameters<typeof toIsoGear>[0]) =>
    isoStandard({ pinion: toIsoGear(input, 1), wheel: toIsoGear(input, 2), conditions: input }),
  columns: ISO_OUTPUTS.filter(({ name }) => /^S[HF][12]$/.test(name)),
};
