import { findings } from "../../finding-words.js";

/** What can keep a gear from being drawn, or cast doubt on its drawing. */
export const DRAWING_FINDINGS = findings({
  noMateToDraw: "There is no wheel to draw. Give `z2`.",
  chordOffFlank: "That chord misses the involutes of gear {gear}. Choose another `{quantity}`.",
  noGauge:
    "No usual gauge can measure the teeth of gear {gear}. Give `pin{gear}` or `span_teeth{gear}`, or change `x{gear}`.",
  noToolTip: "The tool's teeth come to a point before they reach the root of gear {gear}. Lower `alpha`, `ha` or `c`.",
  flankCutAway:
    "Undercut takes the whole flank of gear {gear}, or cuts through its teeth. Raise `x{gear}` or `z{gear}`.",
  handAssumed: "The pinion is drawn right-handed, because no `hand` is given. Check that before the teeth are cut.",
  nominalThickness:
    "The teeth of gear {gear} are drawn at their nominal thickness, with nothing taken off for backlash. Add a code such as cd25 to `accuracy`, or give `As_upper` and `As_lower`.",
});
