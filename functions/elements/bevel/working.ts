import { NEARLY_STRAIGHT } from "../../../src/bevel/rating.js";
import { BEVEL_SAFETY_STEP } from "../../../src/bevel/warnings.js";
import { text } from "../../language.js";
import {
  equation,
  type Line,
  refusal,
  SEARCH,
  stated,
  stepWarning,
  term,
  warning,
  type Working,
} from "../../working/equation.js";
import { FEW_CYCLES, THIN_OIL } from "../gear/iso/working-scope.js";
import { isoSteels } from "../gear/iso/working-steels.js";
import { CLASS_STEPS } from "../gear/iso/working-steps.js";
import { flankStrengthLines, rootStrengthLines, SLIP_LAYER_TABLES } from "../gear/iso/working-strength.js";
import { HARDNESS } from "../gear/rating/working.js";
import { ELASTICITY_FORMULA } from "../gear/working/contact.js";
import { each, gearSection } from "../gear/working/section.js";
import { BEVEL_GEOMETRY } from "./bevel-geometry.js";
import { BEVEL_RATING } from "./bevel-rating.js";
import { rootRadius } from "./conditions.js";
import { BLANKS, CONES, DEPTHS, VIRTUAL_PAIR } from "./working-geometry.js";
import { CONTACT_LINES, FORCES, LOAD_FACTORS } from "./working-load.js";

const PITTING = gearSection({
  title: text("Pitting to ISO 10300"),
  basis: text(
    "The strengths and their factors are ISO 6336's. A published example confirms them only for case-hardened gears at the endurance limit.",
  ),
  source: "ISO 10300-2",
  lines: [
    equation("ZE", ELASTICITY_FORMULA),
    equation("sigma_H0", "ZE*ZMB*ZLS*sqrt(Fn/(lm*rho_red))"),
    equation("sigma_H", "sigma_H0*sqrt(KA*Kv*KHbeta*KHalpha)"),
    ...flankStrengthLines("v"),
    equation("ZKP", "1.2"),
    equation("sigma_HP#", "sigma_Hlim#*ZNT#*ZLvR#*ZW#*ZX#*ZKP/SHmin"),
    equation("SH#", "sigma_HP#*SHmin/sigma_H"),
    THIN_OIL,
    FEW_CYCLES,
    ...CLASS_STEPS,
  ],
});

const ROOT_FORM = gearSection({
  title: text("Root form to ISO 10300"),
  basis: text("A generated tooth, loaded at its tip, with the section at the 30° tangent."),
  source: "ISO 10300-3",
  lines: [
    stated(each(rootRadius)),
    equation(term("E_0#", "E"), "pi/4 - xsm# - (hfm#/mn + xhm#)*tan(alpha) - root_radius#*(1 - sin(alpha))/cos(alpha)"),
    equation(term("G#", "G"), "root_radius# - hfm#/mn"),
    equation(term("H_0#", "H"), "2*(pi/2 - E_0#)/zvn# - pi/3"),
    equation(term("theta#", "θ", undefined, "°"), {
      solves: "rad(theta#) = 2*G#*tan(theta#)/zvn# - H_0#",
      slope: "rad(1 - 2*G#/(zvn#*cos(theta#)^2))",
      start: "deg(-H_0#)",
      steps: 6,
    }),
    equation("sFn#", "mn*(zvn#*sin(60 - theta#) + sqrt(3)*(G#/cos(theta#) - root_radius#))"),
    equation("rhoF#", "mn*(root_radius# + 2*G#^2/(cos(theta#)*(zvn#*cos(theta#)^2 - 2*G#)))"),
    equation(term("alpha_Fa#", "α_Fan", text("Load angle"), "°"), "alpha_a# - gamma_a#"),
    equation("hFa#", "mn*(zvn#*(cos(alpha)/cos(alpha_Fa#) - cos(60 - theta#)) - G#/cos(theta#) + root_radius#)/2"),
    refusal("not has(rhoF#) or min(sFn#, rhoF#, hFa#) <= 0", "bevelNoRootForm", { gear: "#" }),
    equation("qs#", "sFn#/(2*rhoF#)"),
    equation("YFa#", "6*hFa#*mn*cos(alpha_Fa#)/(sFn#^2*cos(alpha))"),
    equation("YSa#", "(1.2 + 0.13*sFn#/hFa#)*qs#^(1/(1.21 + 2.3*hFa#/sFn#))"),
    warning("not (given(YSa#) or given(YSa)) and (qs# < 1 or qs# >= 8)", "bevelNotch", { gear: "#", value: "qs#" }),
  ],
});

const outside = (name: string, limit: string): Line =>
  warning(`${name} > ${limit} + 1e-9`, "bevelOutsideScope", { quantity: `'${name}'`, value: name, limit });

const ROOT_STRENGTH = gearSection({
  title: text("Root strength and verdict"),
  basis: text("ISO 10300:2023, method B1, under a steady load."),
  source: "ISO 10300-3",
  tables: SLIP_LAYER_TABLES,
  lines: [
    equation("sigma_F0#", "Ft/(width*mn)*YFa#*YSa#*Yeps*YBS*ZLS^2"),
    equation("sigma_F#", "sigma_F0#*KA*Kv*KFbeta*KFalpha"),
    ...rootStrengthLines("mn", "YSa#"),
    equation("SFmin", { source: "ISO 10300-1, unconfirmed" }, [
      [`spiral > ${NEARLY_STRAIGHT}`, "1.3"],
      ["else", "1.5"],
    ]),
    equation("sigma_FP#", "2*sigma_Flim#*YNT#*YdeltarelT#*YRrelT#*YX#*YM#/SFmin"),
    equation("SF#", "sigma_FP#*SFmin/sigma_F#"),
    equation("verdict", { source: "" }, [
      ["min(SH1, SH2) >= SHmin and min(SF1, SF2) >= SFmin", "'pass'"],
      ["else", "'fail'"],
    ]),
    equation("reserve", { source: "" }, SEARCH),
    equation("allowed_power", { source: "" }, "reserve*pi*T1*speed/30000"),
    outside("spiral", "45"),
    outside("alpha", "30"),
    outside("width", "13*mn"),
    stepWarning(BEVEL_SAFETY_STEP, "not given(SFmin)"),
    warning("spiral = 0", "bevelStraightUnconfirmed"),
    warning("family1 <> 'cased' or family2 <> 'cased'", "bevelSteelUnconfirmed"),
  ],
});

const SHAPE = [CONES, DEPTHS, VIRTUAL_PAIR];

export const BEVEL_WORKINGS: readonly Working[] = [
  { calls: BEVEL_GEOMETRY, sections: [...SHAPE, BLANKS] },
  {
    calls: BEVEL_RATING,
    sections: [...SHAPE, FORCES, HARDNESS, isoSteels(), CONTACT_LINES, LOAD_FACTORS, PITTING, ROOT_FORM, ROOT_STRENGTH],
  },
];
