import { findings } from "../../finding-words.js";

/** The remedy for a rule of practice that a pair breaks, or why a rule was not checked. */
export const RULE_FINDINGS = findings({
  ruleNeedsInput: "To check it, give: {inputs}.",
  ruleDoesNotApply: "Does not apply to this pair.",
  ruleOverlap: "Widen the face to {width:up} mm, or raise the helix.",
  rulePinionTeeth: "Use `{quantity}` ≥ {limit}, with a smaller module.",
  ruleModuleSize: "Use a module of {least:up} to {most:down} mm.",
  rulePowerModule: "For a power drive use a module of {limit} mm or more.",
  ruleStandardModule: "Use a standard module: the nearest is {limit} mm.",
  ruleUsualPitch: "Use a usual diametral pitch: the nearest is {pitch}.",
  ruleCommonFactor: "Change `z1` or `z2` by a tooth, so that each tooth meets every other.",
  ruleStageRatio: "Split the ratio over more stages: see `GEAR_STAGES`.",
  ruleTotalRatio: "Use one stage for 1.25–10, two for 8–50 and three for 40–400.",
  ruleHelix: "Use a helix of {least}–{most}°, as is usual in this kind of drive.",
  ruleHardHelix: "Lower the helix to {limit:°}°, or use a larger module.",
  ruleLineConstancy:
    "Against noise, make the overlap whole (width {width} mm), keep the gears between and near the supports, and use a ribbed cast-iron case, no large flat covers, and an elastic coupling to large masses.",
  ruleMisalignment:
    "Narrow the face to {width:down} mm, or counter misalignment: lead crowning, a thinner rim and web, stiffer shafts and case, nearer supports, a self-aligning idler, skewed bores, torque fed past the far bearing, a gear centred on its spline, or a plastic wheel.",
  ruleWidth: "The nearest usual width for this kind of drive is {width} mm.",
  rulePinionWider: "Make the pinion 5–10 mm wider than the wheel.",
  ruleEqualWidths: "Make two hard gears equally wide, or the edges pit.",
  ruleRim: "Thicken the rim to {rim:up} mm, or cut the pinion on its shaft.",
  ruleBearingSpan: "Set the bearings {span:up} mm apart or more, or shorten the overhang.",
  ruleRollerBearings: "Carry an overhung gear on roller bearings, which are stiffer.",
  ruleFastBody:
    "Under high load, allow no lightening holes in the web, and no punch marks or stamps near hardened teeth.",
});
