import { findings } from "../../finding-words.js";

/** What can be wrong with a load spectrum, whatever the standard. */
export const SPECTRUM_FINDINGS = findings({
  spectrumAndRegime: "`spectrum` and `regime` both say how the load varies. Use one or the other.",
  spectrumIdle:
    "`spectrum` has no row with both a load and a time. Give the load in its first column, and the time in its second.",
  spectrumSharesScaled:
    "The times of `spectrum` add up to {value:%} %, and were scaled to fill `hours`. Give any idle time a row with a load of 0.",
  spectrumRepeated: "The times of `spectrum` add up to {value:h} h, and it was repeated to fill `hours` = {limit:h} h.",
  spectrumOutlasts:
    "The times of `spectrum` add up to {value:h} h, more than `hours` = {limit:h} h. It was rated for the longer time.",
  spectrumTimelessRow:
    "Row {value} of `spectrum` has a load but no time, and was left out. Give a brief overload as `peak`.",
  spectrumHighShare:
    "A load in `spectrum` was read as {value} times `power`. If it is a torque or a power, write its unit.",
});
