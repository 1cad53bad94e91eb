import { findings } from "../finding-words.js";

/** What can be wrong with an eccentric drive. */
export const ECCENTRIC_FINDINGS = findings({
  rollersOverlap:
    "Rollers of `roller_radius` = {value} mm overlap. Use less than {limit:down} mm, a smaller `z` or a larger `radius`.",
  noWheelLeft: "With `throw` = {value} mm the rollers sweep over the wheel's axis. Use well under {limit:down} mm.",
  throwPastContact: "`throw` = {value} mm reaches the contact point. Keep it under `contact_radius`, {limit} mm.",
  driveLocks:
    "At `flank_angle` = {value:°}° the drive locks during the crank's turn. Keep it between {low:°:up}° and {high:°:down}°, or lower the `throw`.",
  wheelUndercut:
    "`roller_radius` = {value} mm undercuts the wheel: the outline is trimmed to an edge and fewer rollers carry. At λ = {lambda} the limit is {limit:down} mm; lower `roller_radius` or `throw`.",
  undercutPressure:
    "`roller_radius` = {value} mm is over the undercut limit, {limit:down} mm, so rollers run over an edge, which has no Hertz pressure. Lower `roller_radius` or `throw`.",
  noRollerCarries:
    "`roller_radius` = {value} mm undercuts so much that at times no roller drives the wheel. The limit is {limit:down} mm; lower `roller_radius` or `throw`.",
  elongatedWheel:
    "At λ = {value} the epicycloid is elongated, and one or two teeth carry the load. Its force is the one-tooth estimate of `ECC_FORCE`, which may read 13 % low.",
  oneToothEstimate:
    "The one-tooth formula is an estimate, and may read 13 % low. `ECC_DRIVE` also gives the force on the real outline, which can be several times higher.",
  rollersPit:
    "The pressure reaches {value} MPa, and no hardened steel lasts long above {limit} MPa. Use a wider disc, more discs or a larger `radius`, and keep `roller_radius` well under the undercut limit.",
  rollersDent:
    "The pressure reaches {value} MPa, and no steel bears over {limit} MPa: the flanks would be dented at once. Check `torque`, which is for one disc, and keep `roller_radius` well under the undercut limit.",
  trimmingStep:
    "`throw` = {value} mm is near {limit} mm, where a rigid roller leaves the trimmed flank and `{result}` jumps. The real part doesn't: calculate both sides, and design for the worse.",
  shortLeverArm:
    "The teeth are trimmed so far that the lever arm falls to {arm} mm. One roller then carries {value} N, where the one-tooth formula gives {limit} N. Lower `roller_radius`.",
  wheelLosesRollers:
    "`roller_radius` = {value} mm trims so much from the teeth that at times no roller drives the wheel. Lower `roller_radius`.",
  contactOffRollers:
    "`contact_radius` = {value} mm is not on the rollers, which lie {low}–{high} mm from the crank pin. Correct it, or leave it out.",
  tooManyOutlinePoints:
    "`tolerance` = {value} mm needs more than {points} points on this wheel. Use `tolerance={limit}` or more.",
  tooManyLobes: "This wheel's outline needs more than {limit} points at any tolerance. Lower `z`.",
});
