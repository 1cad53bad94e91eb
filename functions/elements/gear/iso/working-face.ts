import { LEAD_MODIFICATIONS, SHAFT_CONSTANTS } from "../../../../src/gear/iso/face-load.js";
import { FARTHEST_OFFSET } from "../../../../src/gear/iso/warnings.js";
import { text } from "../../../language.js";
import { equation, type Line, refusal, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable, recordTable } from "../../../working/lookup-table.js";
import { betweenTeeth, SMALLER_DIAMETER, UNEVENNESS } from "../rating/working.js";
import { gearSection } from "../working/section.js";
import { runningIn, tolerance } from "./working-load.js";

const SHAFT_TABLE: LookupTable = {
  name: "SHAFT",
  title: text("Constant of the shaft's layout"),
  rows: exact(Object.keys(SHAFT_CONSTANTS)),
  columns: exact(["stiffened", "plain"]),
  cells: Object.values(SHAFT_CONSTANTS),
};

const OFF_CENTRE = "not given(fsh) and (offset > 0 or layout = 'c')";

const LEAD_TABLE = recordTable("LEAD", text("Lead modification"), LEAD_MODIFICATIONS);

const CORRECTED = "lead_modification in ('corrected', 'corrected_crowned')";
const DEEP = { when: "has(C_rel)", source: "ISO 6336-1, annex C" };
const ONE_END = { ...DEEP, when: "has(C_rel) and F_rel >= max(1.5, F_ends)" };

/** KHβ of teeth that are crowned more deeply than table 12 supposes. */
const DEEP_CROWNING: Line[] = [
  equation(
    term("C_most", "C_βmax", text("Deepest crowning that the table covers"), "µm"),
    { when: "crowning > 0", source: "ISO 6336-1, (B.2), table 12" },
    "max(min(40, max(10, (fsh + 1.5*max(fHbeta1, fHbeta2))/2)), (fsh + fma + abs(misalignment))/2)",
  ),
  equation(
    term("C_rel", "C*_β"),
    { ...DEEP, when: "crowning > 0 and not given(KHbeta) and crowning > C_most" },
    "0.85*mesh_stiffness*crowning/w_m",
  ),
  equation(term("F_rel", "F*_βx"), DEEP, [
    [CORRECTED, "0.85*mesh_stiffness*(0.133*fsh + fma + abs(misalignment))/w_m"],
    ["else", "0.85*mesh_stiffness*(1.33*fsh + fma + abs(misalignment))/w_m"],
  ]),
  equation(term("F_ends", "F*_0"), DEEP, "4*C_rel*(1 - cbrt(1.5/C_rel))"),
  equation(term("e_C", "e_C"), ONE_END, "0.5 - F_rel/(8*C_rel)"),
  equation(term("p_C", "p_C"), ONE_END, "e_C^3/8 + 3/(16*C_rel)"),
  equation(term("t_C", "t_C"), ONE_END, "cbrt(p_C + sqrt(p_C^2 - e_C^6/64))"),
  equation(term("K_crown", "K_Hβ,C", text("Face load factor of crowned teeth")), DEEP, [
    ["F_rel < F_ends", "cbrt(2.25*C_rel)"],
    ["F_rel < 1.5", "1 + C_rel/3 + F_rel^2/(16*C_rel)"],
    ["else", "4*C_rel*(t_C + e_C^2/(4*t_C) - e_C/2)^2"],
  ]),
];

const FAVOURABLE = "pattern = 'favourable'";

const shallow = (condition: string, limit: string): Line =>
  warning(`not given(KHbeta) and ${condition} and crowning > 0 and crowning < ${limit}`, "isoUndercrowned", {
    value: "crowning",
    limit,
  });

export const ISO_LOAD_SPREAD = gearSection({
  title: text("Load factors to ISO"),
  basis: text(
    "ISO 6336-1:2019: method B, and method C across the face. Unless an offset is given, the pinion is taken as midway between its bearings.",
  ),
  source: "ISO 6336-1, 7.5",
  tables: [SHAFT_TABLE, LEAD_TABLE],
  lines: [
    equation(term("w_m", "w_m", text("Mean line load"), "N/mm"), "w*Kv"),
    SMALLER_DIAMETER,
    refusal(
      `${OFF_CENTRE} and not (offset > 0 and given(bearing_span) and given(shaft_diameter))`,
      "isoShaftIncomplete",
    ),
    equation(term("K_shaft", "K′"), { when: OFF_CENTRE, source: "ISO 6336-1, figure 13" }, [
      ["d_small/shaft_diameter >= 1.15 and keyed = 'no'", "SHAFT[layout, 'stiffened']"],
      ["else", "SHAFT[layout, 'plain']"],
    ]),
    equation(term("bend", "K_s"), [
      [OFF_CENTRE, "K_shaft*bearing_span*offset/d_small^2*(d_small/shaft_diameter)^4"],
      ["else", "0"],
    ]),
    equation("fsh", { source: "ISO 6336-1, (58)–(60)" }, [
      ["herringbone = 'yes'", "0.046*w_m*(abs(1.2 + bend) + 0.3)*(b/d_small)^2"],
      ["else", "0.023*w_m*(abs(0.7 + bend) + 0.3)*(b/d_small)^2"],
    ]),
    equation("fma", { source: "ISO 6336-1, (66)" }, "sqrt(fHbeta1^2 + fHbeta2^2)"),
    equation("B1", { source: "ISO 6336-1, table 12" }, [
      ["crowning > 0 and crowning >= (fma + fsh)/2", "min(0.5, LEAD[lead_modification, 'B1'])"],
      ["else", "LEAD[lead_modification, 'B1']"],
    ]),
    equation("B2", { source: "ISO 6336-1, table 12" }, [
      ["crowning > 0 and crowning >= fma/2", "0.5"],
      ["else", "LEAD[lead_modification, 'B2']"],
    ]),
    equation(term("F_least", "F_βxmin", text("Least misalignment"), "µm"), "max(0.005*w_m, fHbeta1/2, fHbeta2/2)"),
    ...tolerance(
      term("fHbeta5", "f_Hβ5", text("Helix slope deviation of grade 5"), "µm"),
      "0.05*sqrt(max(d1, d2)) + 0.35*sqrt(b) + 4",
    ).map((line) => ({ ...line, when: FAVOURABLE })),
    equation("Fbetax", { source: "ISO 6336-1, (54)–(58)" }, [
      [FAVOURABLE, "max(F_least, abs(1.33*B1*fsh - fHbeta5) + abs(misalignment))"],
      ["pattern = 'optimal'", "max(F_least, abs(misalignment))"],
      ["else", "max(F_least, 1.33*B1*fsh + B2*fma + abs(misalignment))"],
    ]),
    runningIn("y_b", "y_β", "Fbetax", 2),
    equation("y_beta", "(y_b1 + y_b2)/2"),
    equation(term("tilt", "t_β"), "0.85*mesh_stiffness*(Fbetax - y_beta)/(2*w_m)"),
    ...DEEP_CROWNING,
    equation("KHbeta", { source: "ISO 6336-1, (41), (43)" }, [
      ["has(K_crown) and tilt < 1", "max(K_crown, 1 + tilt)"],
      ["has(K_crown)", "max(K_crown, 2*sqrt(tilt))"],
      ["tilt < 1", "1 + tilt"],
      ["else", "2*sqrt(tilt)"],
    ]),
    equation(term("b_h", "b/h", text("Width over the tooth's depth")), "max(3, min(b_own1/h1, b_own2/h2))"),
    equation("NF", { source: "ISO 6336-1, (72)" }, "b_h^2/(1 + b_h + b_h^2)"),
    equation("KFbeta", { source: "ISO 6336-1, (71)" }, "KHbeta^NF"),
    equation(term("f_a", "f_α", text("Deviation between the teeth"), "µm"), { source: "ISO 6336-1, 8.3.2" }, [
      ["suitable_relief = 'yes'", "max(f_p, f_f)/2"],
      ["else", "max(f_p, f_f)"],
    ]),
    runningIn("y_a", "y_α", "f_a", 1),
    equation("y_alpha", "(y_a1 + y_a2)/2"),
    equation(term("A", "A", UNEVENNESS), "0.4*mesh_stiffness*max(0, f_a - y_alpha)/(w_m*KHbeta)"),
    equation("KHalpha", { source: "ISO 6336-1, (73)–(75)" }, betweenTeeth("A", "eps_gamma/(eps_alpha*Zeps^2)")),
    equation("KFalpha", { source: "ISO 6336-1, (73)–(76)" }, betweenTeeth("A", "eps_gamma/(0.25*eps_alpha + 0.75)")),
    warning("not given(KHbeta) and KHbeta > 2", "isoFaceLoadHigh", { value: "KHbeta" }),
    warning(
      `not given(KHbeta) and ${OFF_CENTRE} and not (${CORRECTED}) and offset > ${FARTHEST_OFFSET}*bearing_span`,
      "isoFarOffset",
      { value: "offset", limit: `${FARTHEST_OFFSET}*bearing_span` },
    ),
    warning("has(C_rel)", "isoOvercrowned", { value: "crowning", limit: "C_most" }),
    shallow(CORRECTED, "fma/2"),
    shallow(`not (${CORRECTED})`, "(fma + fsh)/2"),
  ],
});
