import { findings } from "../finding-words.js";

/** What can be wrong with a pair's geometry, its shifts, its measurement, or a point of its path of contact. */
export const PAIR_FINDINGS = findings({
  ringTooSmall: "`z2` = {value}: an internal wheel needs more teeth than its pinion's {limit}.",
  shiftSumTooLow: "x1 + x2 = {value} leaves no working pressure angle. Use a shift sum above {limit:up}.",
  shiftSumTooHigh:
    "x1 + x2 = {value} leaves no working pressure angle. Use a shift sum below {limit:down}. A ring's `x2` has ISO's sign, opposite to GOST's.",
  centreTooSmall: "At `centre` = {value} mm the teeth jam. Use `centre` ≥ {limit:up:fine} mm, or lower the shifts.",
  centreTooLarge:
    "At `centre` = {value} mm the internal pair jams. Use `centre` ≤ {limit:down:fine} mm, or lower the shifts.",
  centreInsideBaseCircles: "`centre` = {value} mm leaves no working pressure angle. Use a distance near {limit} mm.",
  tipInsideBaseCircle:
    "`da{gear}` = {value} mm leaves gear {gear} no involute flank. Use `da{gear}` > {limit:up} mm, or change `x{gear}`.",
  noRoot: "With `x{gear}` = {value} the tooth spaces of gear {gear} reach its axis. Raise `x{gear}` or `z{gear}`.",
  pinionInterference: "`z1` = {z1} interferes with the wheel's tip. Use `x1` ≥ {limit}.",
  wheelInterference: "`z2` = {z2} interferes with the pinion's tip. Use `x2` ≥ {limit}.",
  pinionNeedsUndercut:
    "`z1` = {z1} interferes with the wheel's tip. Use `x1` ≥ {limit}. If the pinion is hobbed, its undercut makes room: `undercut=yes` takes the shortened path of contact.",
  wheelNeedsUndercut:
    "`z2` = {z2} interferes with the pinion's tip. Use `x2` ≥ {limit}. If the wheel is hobbed, its undercut makes room: `undercut=yes` takes the shortened path of contact.",
  ringInterference: "`z2` = {z2}: the ring's tip interferes with the pinion. Use {bound} {limit}, or a larger `da2`.",
  incurableInterference:
    "`z1` = {z1} and `z2` = {z2} interfere, and `{quantity}` alone can't cure it. Use more teeth, a larger `alpha` or shorter tips (`da1`, `da2`).",
  tipFouling:
    "`z2` = {value}: the pinion's and the ring's tips interfere as they leave the mesh. Use a larger difference in teeth, a more negative `x2` or shorter teeth (`ha`).",
  noTipClearance:
    "The tip of gear {gear} interferes with its mate's root by {value} mm. Shorten it: it touches at `da{gear}` = {limit:fine} mm.",
  pointedTip:
    "The teeth of gear {gear} are pointed (tip thickness {value} mm). Lower `x{gear}` or `alpha`, or shorten the tips (`da{gear}`).",
  contactLost:
    "The total contact ratio is {value}, so the teeth lose contact. It must exceed 1: lower the shifts (`x1`, `x2`) or the centre distance, or lengthen the teeth.",
  undercutLosesContact:
    "The undercut that keeps gear {gear} from interfering leaves a total contact ratio of {value}, so the teeth lose contact. Raise `x{gear}` toward {limit:up}, or use more teeth.",
  contactRatioTooHigh:
    "The transverse contact ratio is {value}; the standard's formula holds only to {limit}. Lower `ha`, raise `alpha`, or use `GEAR_PMAX`.",
  offThePath: "`at` = {value:°}° is off the tooth. Contact runs from 0° (A) to {limit:°:down}° (E).",
  undercut: "Gear {gear} is undercut at `x{gear}` = {value}. Use `x{gear}` ≥ {limit:up}, or more teeth.",
  contactOnUndercut:
    "The undercut of gear {gear} takes away part of its working flank, so the real contact ratio is lower. Contact ends at `da{mate}` = {limit:fine} mm. Raise `x{gear}`.",
  undercutIgnored:
    "The undercut of gear {gear} takes away one end of the path of contact, and these results don't allow for it. `undercut=yes` does, as the ratings always do.",
  pathShortened:
    "Undercut shortens the path of contact, and these results allow for it: the transverse contact ratio is {value}, not {limit}. They hold for hobbed or rack-cut teeth.",
  undercutMakesRoom:
    "If the teeth are hobbed, their undercut makes room for the tips, and the pair runs with a transverse contact ratio of {value}. The ratings take it so.",
  contactOnFillet:
    "The tip of gear {mate} reaches the root fillet of gear {gear}. Shorten it to `da{mate}` = {limit:fine} mm, or cut gear {gear} with a smaller `root_radius`.",
  thinTip:
    "The tips of gear {gear} are thin, nearly pointed: {value} mm, under {limit} mm. Lower `x{gear}`, or shorten the tips (`da{gear}`).",
  smallTipClearance:
    "The clearance over the tips of gear {gear} is {value} mm, under {limit} mm. Shorten the tips (`da{gear}`), or raise `c`.",
  lowContactRatio:
    "The transverse contact ratio is {value}, under the advised {limit}. Lower the shifts (`x1`, `x2`), or use more or longer teeth.",
  pointOffThePath:
    "`at` = {point} is off the tooth: this pair has no contact there. Contact runs from 0° (A) to {limit:°:down}° (E).",
  axialAssemblyOnly:
    "The tips catch if the pinion is moved into the ring radially (trimming). Slide it in along its axis, or use a larger difference in teeth.",
  rootRadiusTooLarge:
    "`{quantity}` = {value} doesn't fit this rack, so undercut and fillets are approximate. Use `{quantity}` ≤ {limit:down}, or a smaller `alpha` or `c`.",
  straightHerringbone:
    "`herringbone=yes` with `helix` = 0 is two spur gears, each of half the width. Give the helix angle, or use `herringbone=no`.",
  spanOffFlank:
    "A span over {value} teeth misses the involute of gear {gear}. Try `{quantity}` = {limit}, or measure over pins.",
  noSpanOnFlank:
    "The usual span, over {value} teeth, misses the involute of gear {gear}. Measure over pins (`pins{gear}`).",
  spanTooWide:
    "A span over {value} teeth of gear {gear} needs a face over {limit:up} mm wide. Measure over balls (`pins{gear}`), or lower `{quantity}`.",
  spanInHelicalRing: "A helical ring's span can't be measured. Measure between balls (`pins2`).",
  pinOffFlank:
    "A pin of {value} mm doesn't rest on the involutes of gear {gear}. Change `{quantity}`: about 1.7 modules usually suits.",
  pinBelowTips: "A pin of {value} mm sinks below the tips of gear {gear}. Use a larger `{quantity}`.",
  centreOutOfReach:
    "`centre` = {value} mm needs x1 + x2 = {sum}, and no split of that can run. Unshifted, the pair has {limit} mm: change `centre`, the teeth or the `helix`.",
  everySplitUndercut:
    "At `centre` = {value} mm every split of x1 + x2 = {sum} leaves a gear undercut. Raise `centre`, or change the teeth.",
  everySplitThin:
    "At `centre` = {value} mm every split of x1 + x2 = {sum} with no undercut has too thin a tip. Change `centre` or the teeth, or lower `sa_min`.",
  everySplitShort:
    "At `centre` = {value} mm every split of x1 + x2 = {sum} with sound teeth has too low a contact ratio. Change `centre` or the teeth, or lower `eps_min`.",
  everySplitInterferes:
    "At `centre` = {value} mm every split of x1 + x2 = {sum} that keeps the other limits interferes. Change `centre` or the teeth, or lower `ha`.",
  everySplitOnFillet:
    "At `centre` = {value} mm every split of x1 + x2 = {sum} that keeps the other limits puts a tip on a root fillet. Lower `root_radius`, or use `clear_fillets=no`.",
  allOnPinion:
    "`split` = pinion is advised only for a sum within ±{limit}, and this is {value}. Choose another `split`.",
  slidingUnequal: "The limit on {limitedBy} keeps the specific sliding from being equal: this is the nearest split.",
  peakNearBaseCircle:
    "The peak is at {point}, near a base circle, where the pressure on sharp, rigid teeth grows without bound. Raise `{quantity}`, give the tips' `rounding`, or rate relieved teeth with `GEAR_MESH`.",
  cornerEntry:
    "With an overlap of {value} a rigid tooth enters on its corner, before it shares the load, so the pressure at A jumps above a spur pair's. Raise the overlap to 1, give the tips' `rounding`, or use `GEAR_MESH`.",
  beyondElastic:
    "The peak is over {limit} MPa, where no gear steel stays elastic. Check the units of `power` and `speed`, or use larger gears.",
  lossFactorOutOfRange:
    "`Hv` and `efficiency` are approximate here: their formula needs a contact ratio of 1 or more, with at most 1 on each side of the pitch point, and this pair has {eps2} before it and {eps1} after.",
  loadSharedTwice:
    "`method=chernets` shares a helical pair's load twice, and reads about 30 % low. Don't design by it.",
});
