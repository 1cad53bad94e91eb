import { findings } from "../finding-words.js";

/** What can be wrong with a worm pair. */
export const WORM_FINDINGS = findings({
  wormNoCore: "With `q` = {value} the worm has no core under its thread. Use `q` over {limit}.",
  wormWheelTeeth:
    "`z2` = {value} is outside 28 to 80: fewer teeth are undercut, and more need a long, weak worm. Change `z1`.",
  wormSlender:
    "`q` = {value} is under a quarter of `z2`, {limit}, so the worm may bend too much. Check its deflection, or raise `q`.",
  wormRatioTooLow: "The ratio is {value}, and a worm pair is rated only from {limit}. Use fewer starts, `z1`.",
  wormJams: "With so much friction the worm can't drive its wheel. Check `friction` and `reduced_friction`.",
  wormTooFast:
    "`speed` = {value:rpm} rpm, with a sliding speed of {sliding} m/s, is past AGMA's 3600 rpm or 30 m/s. Confirm the rating by test.",
  wormCreeping:
    "The sliding speed, {value} m/s, is under {limit} m/s, where the friction is higher than calculated. Give `friction`: at rest it may reach 0.15.",
  wormSoft:
    "`HRC1` = {value} is under the {limit} HRC that AGMA's rating assumes, so the wheel will wear sooner. Harden the worm, or go by `sigma_H`.",
  wormProportions:
    "The worm's diameter, {value} mm, is outside {low}–{high} mm, for which AGMA rates this centre distance. Change `q`.",
  wormWheelTooWide: "`width` = {value} mm is more than the wheel can wrap of this worm. Use {limit:down} mm or less.",
  wormNoBrake:
    "The lead angle, {value:°}°, may hold the load at rest, but vibration can release it. Where it must hold, fit a brake.",
  wormHot:
    "The oil would reach about {value} °C, over {limit} °C. Give the housing's real `area`, or add ribs, a fan or a cooler.",
  wormLongLife:
    "`hours` = {value:h} h is past the {limit:h} h that AGMA's rating stands for. Keep a reserve, and go by `sigma_H` too.",
  wormHandbookStricter:
    "AGMA's rating is met, but the handbook's `{result}`, {value} MPa, is over its allowed {limit} MPa. Where the office works to the handbook, enlarge the pair.",
  wormWeakBronze: "AGMA's rating is for a bronze with about 10 % tin, and may overstate this one. Go by `sigma_H` too.",
  wormHandbookOnly:
    "AGMA doesn't rate aluminium bronze, so the verdict is by the handbook's method, which no published example confirms.",
  wormMaySeize: "At a sliding speed of {value} m/s aluminium bronze may seize. Over {limit} m/s, use tin bronze.",
  wormOffTable:
    "The handbook's table has no `{quantity}` for this pair, so its rating can't be made. Give `{quantity}`.",
  wormCastingAssumed:
    "`material` doesn't say how the rim is cast, and its strength depends on that. Write sand, chill or centrifugal.",
});
