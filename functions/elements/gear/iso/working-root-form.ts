import type { UnitSymbol } from "../../../cells/unit-table.js";
import { text } from "../../../language.js";
import {
  type Branch,
  equation,
  inverseInvoluteOf,
  type Line,
  refusal,
  stated,
  term,
  warning,
  type Way,
} from "../../../working/equation.js";
import { each, gearSection } from "../working/section.js";
import { protuberance } from "./conditions.js";

const HOBBED = { when: "z# > 0", source: "ISO 6336-3, (15)–(31)" };
const SHAPED = { when: "z2 < 0", source: "ISO 6336-3, (32)–(61)" };
const FORM_GIVEN = "(given(YF#) or given(YF)) and (given(YS#) or given(YS))";
const SOUND = { when: "sound# = 'yes'" };

const ofRing = (name: string, symbol: string, formula: Way | readonly Branch[], unit?: UnitSymbol): Line =>
  equation(term(name, symbol, undefined, unit), SHAPED, formula);

/** Half the angle between the centres of the rounds on a shaper's tip, when they have a radius. */
const roundsApart = (radius: string): string =>
  `(pi/2 + 2*cutter_shift*tan(alpha))/z_0 - ${radius}/r_b0 + inv(alpha) - inv(arccos(r_b0/(r_a0 - ${radius})))`;

/** Lengths are in modules, on the virtual spur gears. */
const SHAPER: Line[] = [
  equation("cutter_teeth", SHAPED, "min(38, round(-z2/2))"),
  equation("cutter_shift", SHAPED, "0"),
  ofRing("z_0", "z_0v", "cutter_teeth*zn2/abs(z2)"),
  ofRing("inv_0", "I_0", "inv(alpha) + 2*(cutter_shift + xE2)*tan(alpha)/(z_0 - zn2)"),
  equation(
    term("alpha_w0", "α_w0", undefined, "°"),
    { ...SHAPED, when: "z2 < 0 and inv_0 > 0" },
    inverseInvoluteOf("inv_0", "alpha_w0"),
  ),
  ofRing("r_w", "r_w", "zn2*cos(alpha)/(2*cos(alpha_w0))"),
  ofRing("r_w0", "r_w0", "z_0*cos(alpha)/(2*cos(alpha_w0))"),
  ofRing("r_b0", "r_b0", "z_0*cos(alpha)/2"),
  ofRing("r_a0", "r_a0", "z_0/2 + ha2 + c2 + cutter_shift"),
  ofRing("rho_a0", "ρ_a0", [
    [`${roundsApart("root_radius2")} >= 0`, "root_radius2"],
    [
      `${roundsApart("0")} > 0`,
      {
        solves: `${roundsApart("rho_a0")} = 0`,
        slope: "tan(arccos(r_b0/(r_a0 - rho_a0)))/(r_a0 - rho_a0) - 1/r_b0",
        start: "root_radius2",
        steps: 4,
      },
    ],
  ]),
  ofRing("r_M", "r_M", "r_a0 - rho_a0"),
  ofRing("delta_M", "Δα", `deg(${roundsApart("rho_a0")})`, "°"),
  ofRing("psi_0", "ψ_0", "60 - 180/zn2", "°"),
  ofRing(
    "psi",
    "ψ",
    {
      solves: "psi + delta_M - (psi - psi_0)*zn2/z_0 = arccos(r_w0*cos(psi)/r_M)",
      slope: "1 - zn2/z_0 - r_w0*sin(psi)/sqrt(r_M^2 - (r_w0*cos(psi))^2)",
      start: "psi_0",
      steps: 6,
    },
    "°",
  ),
  ofRing("K_M", "K", "sqrt(r_M^2 - (r_w0*cos(psi))^2) - r_w0*sin(psi)"),
];

export const RIM_TOO_THIN = text("The rim of gear {gear} is thinner than ISO 6336 rates.");

export const ISO_ROOT_FORM = gearSection({
  title: text("Root form to ISO"),
  basis: text(
    "ISO 6336-3:2019, method B: the section at the 30° tangent, or at 60° in a ring, loaded at the outer point of single contact.",
  ),
  source: "ISO 6336-3, 6.2",
  lines: [
    equation(term("eps_n", "ε_αn", text("Contact ratio of the virtual spur gears")), "eps_alpha/cos(beta_b)^2"),
    equation("f_eps", { source: "ISO 6336-3, (10)–(14)" }, [
      ["beta = 0 and eps_n < 2", "1"],
      ["beta = 0", "0.7"],
      ["eps_n < 2", "sqrt(1 - overlap + overlap/eps_n)"],
      ["else", "sqrt((1 - overlap)/2 + overlap/eps_n)"],
    ]),
    equation("xE#", "x#"),
    stated(each(protuberance)),
    equation(term("E_0#", "E"), HOBBED, [
      [
        "has(protuberance#)",
        "pi/4 - (ha# + c#)*tan(alpha) + (protuberance# - (1 - sin(alpha))*root_radius#)/cos(alpha)",
      ],
      ["else", "pi/4 - (ha# + c#)*tan(alpha) - (1 - sin(alpha))*root_radius#/cos(alpha)"],
    ]),
    equation(term("G#", "G"), HOBBED, "root_radius# - ha# - c# + xE#"),
    equation(term("H_0#", "H"), HOBBED, "2*(pi/2 - E_0#)/zn# - pi/3"),
    equation(term("theta#", "θ", undefined, "°"), HOBBED, {
      solves: "rad(theta#) = 2*G#*tan(theta#)/zn# - H_0#",
      slope: "rad(1 - 2*G#/(zn#*cos(theta#)^2))",
      start: "deg(-H_0#)",
      steps: 6,
    }),
    ...SHAPER,
    equation(term("chord#", "s*_Fn"), [
      ["z# < 0", "2*r_w*sin(60 - psi) - K_M - rho_a0"],
      ["else", "zn#*sin(60 - theta#) + sqrt(3)*(G#/cos(theta#) - root_radius#)"],
    ]),
    equation(term("fillet#", "ρ*_F"), [
      ["z# < 0", "rho_a0 + K_M^2/(r_w0*r_w*sin(psi)/(r_w - r_w0) + K_M)"],
      ["else", "root_radius# + 2*G#^2/(cos(theta#)*(zn#*cos(theta#)^2 - 2*G#))"],
    ]),
    equation(term("height#", "y_F"), [
      ["z# < 0", "r_w*cos(60 - psi) + (K_M + rho_a0)*sin(60)"],
      ["else", "(zn#*cos(60 - theta#) + G#/cos(theta#) - root_radius#)/2"],
    ]),
    equation(term("r_bn#", "r_bn"), "zn#*cos(alpha)/2"),
    equation(term("r_an#", "r_an"), [
      ["has(lost@)", "(zn# + (sqrt(db#^2 + 4*(g ∓ rho_F@)^2) - d#)/module)/2"],
      ["else", "(zn# + (dNa# - d#)/module)/2"],
    ]),
    equation(term("roll#", "ξ_e"), "(sqrt(max(0, r_an#^2 - r_bn#^2)) ∓ pi*cos(alpha)*(eps_n - 1))/r_bn#"),
    equation(term("load_angle#", "α_e", undefined, "°"), "deg(roll# ∓ (pi/2 + 2*xE#*tan(alpha))/zn# - inv(alpha))"),
    equation(term("arm#", "h*_Fe"), [
      ["z# < 0", "height# - r_bn#/cos(load_angle#)"],
      ["else", "r_bn#/cos(load_angle#) - height#"],
    ]),
    equation(term("sound#", "k"), [
      ["has(fillet#) and min(chord#, fillet#, arm#, roll#, cos(load_angle#)) > 0", "'yes'"],
      ["else", "'no'"],
    ]),
    refusal(`z# > 0 and sound# = 'no' and not (${FORM_GIVEN})`, "isoNoRootForm", { gear: "#", quantity: "'x#'" }),
    refusal(`z2 < 0 and sound2 = 'no' and not (${FORM_GIVEN.replaceAll("#", "2")})`, "isoNoRingForm", {
      value: "cutter_teeth",
    }),
    equation("sFn#", SOUND, "module*chord#"),
    equation("rhoF#", SOUND, "module*fillet#"),
    equation("hFe#", SOUND, "module*arm#"),
    equation("alpha_Fen#", "load_angle#"),
    equation("qs#", { ...SOUND, source: "ISO 6336-3, (64)" }, "sFn#/(2*rhoF#)"),
    equation("YF#", { source: "ISO 6336-3, (9)" }, "6*hFe#*module*cos(alpha_Fen#)/(sFn#^2*cos(alpha))*f_eps"),
    equation("YS#", { source: "ISO 6336-3, (62)" }, "(1.2 + 0.13*sFn#/hFe#)*qs#^(1/(1.21 + 2.3*hFe#/sFn#))"),
    warning("not (given(YS#) or given(YS)) and (qs# < 1 or qs# >= 8)", "isoNotch", { gear: "#", value: "qs#" }),
    warning("z2 < 0 and not given(cutter_teeth)", "isoCutterAssumed", { value: "cutter_teeth" }),
  ],
});
