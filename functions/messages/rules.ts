import type { RuleCode } from "../../src/gear/rules/codes.js";
import { type Text, text } from "../language.js";

export const RULES_MESSAGES: Record<RuleCode, Text> = {
  ruleNeedsInput: text("To check it, give: {inputs}."),
  ruleDoesNotApply: text("Does not apply to this pair."),
  ruleOverlap: text("Widen the face to {width:up} mm, or raise the helix."),
  rulePinionTeeth: text("Use {quantity} ≥ {limit}, with a smaller module."),
  ruleModuleSize: text("Use a module of {least:up} to {most:down} mm."),
  rulePowerModule: text("For a power drive use a module of {limit} mm or more."),
  ruleStandardModule: text("Use a standard module: the nearest is {limit} mm."),
  ruleCommonFactor: text("Change z1 or z2 by a tooth, so that each tooth meets every other."),
  ruleStageRatio: text("Split the ratio over more stages: see GEAR_STAGES."),
  ruleTotalRatio: text("Use one stage for 1.25–10, two for 8–50 and three for 40–400."),
  ruleHelix: text("Use a helix of {least}–{most}°, as is usual in this kind of drive."),
  ruleHardHelix: text("Lower the helix to {limit:°}°, or use a larger module."),
  ruleLineConstancy: text(
    "Against noise, make the overlap whole (width {width} mm), keep the gears between and near the supports, and use a ribbed cast-iron case, no large flat covers, and an elastic coupling to large masses.",
  ),
  ruleMisalignment: text(
    "Narrow the face to {width:down} mm, or counter misalignment: lead crowning, a thinner rim and web, stiffer shafts and case, nearer supports, a self-aligning idler, skewed bores, torque fed past the far bearing, a gear centred on its spline, or a plastic wheel.",
  ),
  ruleWidth: text("The nearest usual width for this kind of drive is {width} mm."),
  rulePinionWider: text("Make the pinion 5–10 mm wider than the wheel."),
  ruleEqualWidths: text("Make two hard gears equally wide, or the edges pit."),
  ruleRim: text("Thicken the rim to {rim:up} mm, or cut the pinion on its shaft."),
  ruleBearingSpan: text("Set the bearings {span:up} mm apart or more, or shorten the overhang."),
  ruleRollerBearings: text("Carry an overhung gear on roller bearings, which are stiffer."),
  ruleFastBody: text(
    "Under high load, allow no lightening holes in the web, and no punch marks or stamps near hardened teeth.",
  ),
};
