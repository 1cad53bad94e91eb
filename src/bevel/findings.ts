import { findings } from "../finding-words.js";

/** What can be wrong with a bevel pair. */
export const BEVEL_FINDINGS = findings({
  bevelHypoid:
    "`offset` = {value} mm makes this a hypoid pair, which is not covered: its sizes, forces and stresses are not a bevel pair's.",
  bevelCrownWheel:
    "One gear's pitch angle is {value:°}°. Crown and internal bevel gears are not covered: use a smaller `shaft_angle`.",
  bevelFaceTooWide: "`width` = {value} mm is more than half the cone distance, {limit} mm. Use about 0.3 of that.",
  bevelGostSpiral:
    "GOST 19326, for spiral teeth, is not covered. For its forms I and III use `system=iso`, with `taper=standard` or `taper=uniform`, and give `x1` and `xt`.",
  bevelGostShift: "GOST 19624's shift is known here only for shafts at 90°. Give `x1`.",
  bevelShift: "`x1` = {value} leaves one gear no addendum. Keep it within ±{limit}.",
  bevelCutter:
    "`cutter_radius` = {value} mm is too small to cut these teeth. Use a larger cutter, or a smaller `spiral`.",
  bevelNoCutter: "The taper for a constant slot width depends on the cutter. Give `cutter_radius`.",
  bevelNoTooth:
    "These proportions leave gear {gear} no core, or no tooth at the toe. Check `x1`, `ha`, `c` and `taper`.",
  bevelPointed: "The teeth of gear {gear} are pointed. Change `x1` or `xt`.",
  bevelInterference:
    "Its mate's tip cuts into the root of gear {gear}. Change `x1`, or use more teeth or a larger `alpha`.",
  bevelContactRatio:
    "The transverse contact ratio is {value}. ISO 10300 needs it under 2, and over 1 unless the spiral overlaps a whole pitch. Check `ha` and `alpha`.",
  bevelLongTeeth:
    "The teeth are {value} times as long as they are deep, which `YBS` doesn't cover. Use a smaller `width`.",
  bevelNoRootForm: "ISO 10300 finds no root section on gear {gear}. Check `x1`, `xt` and `root_radius`.",
  bevelResonance:
    "The pair runs at {value} of its speed of resonance, which a light load lowers. Past {limit} its dynamic factor is not covered: give `Kv`.",
  bevelWideFace:
    "`width` = {value} mm is over 0.3 of the cone distance or 10 modules, and the toe won't carry its share. Use {limit:down} mm or less.",
  bevelSlightSpiral:
    "`spiral` = {value:°}° is taken as spiral teeth, whose proportions and factors differ from straight ones'. For straight teeth give 0.",
  bevelThinTip: "At mid-face the tip of gear {gear} is {value} mm thick, under {limit} mm. Change `x1` or `xt`.",
  bevelUndercut: "Gear {gear} is undercut at mid-face. Change `x1`, or use more teeth or a larger `alpha`.",
  bevelShortPath: "The transverse contact ratio is {value}: only a spiral's overlap can keep the teeth in contact.",
  bevelDrawnIn:
    "An axial force of {value} N draws gear {gear} toward the apex, and any end play can jam the teeth. Hold it both ways, or change `hand`.",
  bevelFlankAssumed:
    "The forces take the pinion's concave flank as the loaded one. That depends on both `hand` and `rotation`: give `{quantity}`.",
  bevelOutsideScope:
    "`{quantity}` = {value} is past {limit}, where ISO 10300 asks that experience confirm its results.",
  bevelPitchAssumed:
    "`fpt` is taken as {value} µm from `grade`, by an unconfirmed formula. Give the worse gear's single pitch deviation.",
  bevelLightLoad: "The teeth carry {value} N/mm. Under {limit} N/mm ISO 10300's load factors are uncertain.",
  bevelNotch: "`qs{gear}` = {value} is outside 1 to 8, where `YSa` holds. Change `root_radius`, or give `YSa{gear}`.",
  bevelStraightUnconfirmed: "No published example confirms this rating for straight teeth.",
  bevelSteelUnconfirmed: "No published example confirms this rating for gears that are not case-hardened.",
});
