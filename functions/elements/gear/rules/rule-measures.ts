import type { RuleName } from "../../../../src/gear/rules/check.js";
import type { Measure } from "../../../cells/measure.js";
import { text } from "../../../language.js";
import { epsAlpha, epsBeta, lineConstancyOutput } from "../mesh-outputs.js";
import { helix } from "../pair.js";
import { ofGear } from "../per-gear.js";
import { RATIO_OF_STAGE, TIP_THICKNESS } from "../../../labels.js";
import { bearings, rim, totalRatio } from "./conditions.js";

const UNDERCUT: Measure = {
  name: "x",
  label: text("Shift against undercut"),
};

const TIP: Measure = {
  name: "sa",
  unit: "modules",
  label: TIP_THICKNESS,
};

/** What each rule's value is. */
export const RULE_MEASURES: Readonly<Record<RuleName, Omit<Measure, "name">>> = {
  undercut1: ofGear(UNDERCUT, 1),
  undercut2: ofGear(UNDERCUT, 2),
  tip_thickness1: ofGear(TIP, 1),
  tip_thickness2: ofGear(TIP, 2),
  interference: {
    label: text("Kinds of interference found"),
  },
  contact_ratio: epsAlpha,
  overlap: epsBeta,
  pinion_teeth: {
    label: text("Teeth of the smaller gear"),
  },
  module_to_centre: {
    label: text("Module over centre distance"),
  },
  module_for_power: {
    unit: "mm",
    label: text("Module of a power drive"),
  },
  module_standard: {
    unit: "mm",
    label: text("Module of the standard series"),
  },
  common_factor: { label: text("Common factor of z1 and z2") },
  stage_ratio: { label: RATIO_OF_STAGE },
  total_ratio: totalRatio,
  helix,
  helix_hardened: {
    unit: "°",
    label: text("Helix of hard teeth limited by bending"),
  },
  line_constancy: lineConstancyOutput,
  width_to_diameter: {
    label: text("Width over pinion diameter"),
  },
  width_to_centre: {
    label: text("Width over centre distance"),
  },
  width_to_module: { label: text("Width over module") },
  pinion_width: {
    unit: "mm",
    label: text("Pinion wider than the wheel by"),
  },
  rim: { unit: "modules", label: rim.label },
  bearing_span: {
    label: text("Bearing span over overhang"),
  },
  overhung_bearings: bearings,
  fast_gear_body: { label: text("Body of a fast gear") },
};
