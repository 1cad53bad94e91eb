import { findings } from "../finding-words.js";

/** What can be wrong with a thrust bearing, its duty or its test. */
export const BEARING_FINDINGS = findings({
  loadOutsideRing:
    "`eccentricity` = {value} mm puts the load on or outside the ring of balls, which then tips over. Use less than {limit} mm.",
  inferredBallSet:
    "The ball set of {size} is inferred from {maker}'s load ratings, not published, and makers differ. Check it on your bearing.",
  wornThrough:
    "The wear groove's half-width, {value} mm, would pass the ball's radius, {limit} mm. Lower the `load` or the `hours`, or use larger balls.",
  ballsDontFit:
    "{balls} balls of {ballDiameter} mm don't fit on `pitch_diameter` = {value} mm. Use at least {limit:up} mm, or lower `balls` or `ball_diameter`.",
  tipsBetweenBalls:
    "At `eccentricity` = {value} mm the ring rocks as each gap between balls passes under the load. Keep it under {limit:down} mm.",
  fewBallsCarry:
    "Few balls carry: the load integral, used here, gives {value} N on the top one, and the sum over the real balls {limit} N. Design for the higher.",
  raceTighterThanBall:
    "`race_radius` = {value} mm leaves no room for the ball in an outer ring. Use more than {limit} mm.",
  contactPastBall:
    "The contact's semi-axis, {value} mm, would reach the ball's radius, {limit} mm. Lower the `load`; for a very close groove use `model=quasi`.",
  contactTooLarge:
    "The contact is too large for this model: its semi-axis, {value} mm, is over half the ball's radius. Lower the `load`, or use larger balls.",
  contactPastGroove:
    "The contact spans ±{value:°}° and runs over the groove's edge at `half_angle` = {limit:°}°, where the pressure is higher. Lower the `load`, or raise `groove`.",
  raceIndented:
    "{value} MPa is over the {limit} MPa at which a hardened race is dented (ISO 76). Lower the `load`, or use larger balls.",
  reducedReadsLow: "`model=reduced` reads below exact Hertz, which gives {limit} MPa.",
  sliceModel: "This model's constants are derived from equilibrium and unconfirmed. Exact Hertz gives {limit} MPa.",
  radialRing:
    "`ring` sets only the curvature: all balls still share the load. For a radial force give `load` = 5·Fr (Stribeck).",
  cageLeads:
    "`cage` is {value} of `ring`, but a cage makes at most half the ring's motion. Give the ring first, and both in one unit.",
  wearLimitPastBall:
    "`wear_limit` asks for {value} mm of wear, but at {limit} mm the groove is as wide as the ball. Lower `wear_limit`.",
  wideWearGroove:
    "The groove's half-width, {value} mm, is over half the ball's radius: the method understates its depth by over 7 %.",
  runInConstants:
    "The default `m` and `kw` come from run-in tests of one bearing size and overstate steady wear. They rank designs; for an absolute figure, fit your own test.",
  outsideTestedLoads:
    "The top ball carries {value:kgf} kgf; the default `m` and `kw` were found at {low:kgf}–{high:kgf} kgf. Fit your own with `BEARING_FIT`.",
  reliabilityTooLow:
    "`probability` = {value} is never reached: with this scatter the normal law stays above {limit:up}. Ask for more, or use `distribution=lognormal`.",
  reliabilityTooHigh:
    "`probability` = {value} is never reached: with this `v_limit` the normal law stays below {limit:down}. Ask for less, or use `distribution=lognormal`.",
  tooFewReadings: "`paths` has fewer than two different values. Give readings at two or more friction paths.",
  readingPastBall:
    "`half_widths` has {value} mm, which reaches the ball's radius, {limit} mm. Give half of the groove's width, in mm.",
  noSuchWearLaw:
    "`half_widths` grow as the path to the power β = {value}, and this wear law needs 0 < β < 0.5. Check the readings and their order.",
  wearLawTooSteep:
    "`half_widths` give `m` = {value}, with a `kw` outside the usable range. Check the units, or run the test until the groove clearly widens.",
  twoReadings: "Two readings always fit exactly. A third shows how far to trust the fit.",
  looseWearFit: "The fit is loose: R² = {value}, and β may be from {low} to {high}. Add readings over a longer path.",
  heavyBearingLoad:
    "The equivalent load, {value} N, is over 0.5·C = {limit} N, where ISO 281's life may not hold. Ask the maker.",
  overStaticRating: "The static safety is {value}, so the races will be dented. Keep the `load` under {limit:down} N.",
  allowedLoadTooHeavy:
    "So short a `wanted_life` allows {value} N, which is past 0.5·C or the static rating. Keep the load under {limit:down} N.",
  outsideRatingTable:
    "`ball_diameter`/`pitch_diameter` = {value} is outside ISO 281's table, {low}–{high}: `C` is extrapolated. Give the maker's `C`.",
  grooveTooOpen:
    "The standard ratings hold up to `groove` = {limit} and overstate a bearing with {value}. Give the maker's `C` and `C0`.",
  pastRatingLife:
    "The running time is past `L10h` = {limit:h} h, so the fatigue reliability extends ISO 281's law below 0.9.",
});
