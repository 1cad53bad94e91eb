import { CONTACT_STEPS, wholeContactStep } from "../../../../src/gear/rigid-teeth.js";
import { text } from "../../../language.js";
import { equation, type Line, stepWarning, term, warning } from "../../../working/equation.js";
import { gearSection } from "../working/section.js";

// The line load on the flanks, as wear, scuffing and the film take it.

const ISO = "sharing = 'iso'";
const PUBLISHED = "beta > 0 and has(pairs)";
const NARROW = `not (${PUBLISHED}) and eps_beta < 1.2`;
const BY_ISO = { when: `${ISO} and eps_alpha > 1` };

export const SHARING = gearSection({
  title: text("Load sharing between the teeth"),
  basis: text(
    "A helical tooth carries up to 1.3 times its share at the ends of the path. The shares are even, or ISO's for the grade and the relief.",
  ),
  source: "ISO 6336-1, 10.5.2",
  lines: [
    equation(
      term("wide", "k_β", text("Weight of the wide helical pair's curve")),
      { when: ISO },
      "min(1, max(0, (eps_beta - 0.8)/0.4))",
    ),
    equation(
      term("adequate_relief", "C_eff", text("Relief that unloads the tips"), "µm"),
      { when: ISO },
      "F*cos(beta_b)*206000/(2*0.91*pi*ZE^2*b*(14 + 6*wide))",
    ),
    equation(term("relieved", "k_C"), BY_ISO, "min(1, relief/adequate_relief)"),
    warning(`${PUBLISHED} and pairs > 1`, "loadSharedTwice"),
    stepWarning(wholeContactStep(1), `not (${PUBLISHED}) and ${ISO}`),
    ...CONTACT_STEPS.map((step) => stepWarning(step, NARROW)),
    warning(`${NARROW} and not ${ISO} and grade >= 10`, "evenSharingCoarse", { value: "grade" }),
    warning(`not (${PUBLISHED}) and not ${ISO} and relief > 0`, "evenSharingUnrelieved"),
    warning(
      `not (${PUBLISHED}) and ${ISO} and (eps_alpha <= 1 or (eps_beta < 1.2 and eps_alpha >= 2))`,
      "isoSharingUncovered",
      { value: "eps_alpha" },
    ),
    warning(
      `not (${PUBLISHED}) and ${BY_ISO.when} and (eps_beta >= 1.2 or eps_alpha < 2) and relief > 1.5*adequate_relief`,
      "reliefPastAdequate",
      { value: "relief", limit: "adequate_relief" },
    ),
  ],
});

const EVENLY = { when: `not (${PUBLISHED}) and not (${BY_ISO.when})` };
const NARROW_BUTTRESS = "(1 + min(0.8, eps_beta)*buttress)";

/** `line_load` at the point where the pinion's radius of curvature is the figure `rho1`. */
export const SHARED_LINE_LOAD: Line[] = [
  equation(
    term("inset", "g/p_bt", text("Distance from the nearer end of the path, in pitches")),
    "max(0, min(rho1 - rho_A, rho_E - rho1))/pbt",
  ),
  equation(term("in_contact", "k_z", text("Tooth pairs sharing the load")), [
    ["inset < 1e-9 or frac(inset - 1e-9) < n_a - 2e-9", "ceil(eps_alpha)"],
    ["else", "max(1, floor(eps_alpha))"],
  ]),
  equation(term("buttress", "ΔX_but", text("Buttressing at the ends of the path")), [
    ["beta > 0", "0.3*max(0, 1 - inset*pbt/(0.2*sin(beta_b)))"],
    ["else", "0"],
  ]),
  equation(term("X_narrow", "X_0.8", text("Share of the load in a spur or narrow helical pair")), BY_ISO, [
    ["eps_alpha >= 2 or in_contact = 1", `${NARROW_BUTTRESS}/in_contact`],
    [
      "else",
      `(1 - relieved)*${NARROW_BUTTRESS}*min(1, (max(7, grade) - 3)/12 + inset/(3*(eps_alpha - 1))) + relieved*inset/(eps_alpha - 1)`,
    ],
  ]),
  equation(
    term("X_wide", "X_1.2", text("Share of the load in a wide helical pair")),
    BY_ISO,
    "(1 - relieved)*(1 + buttress)/eps_alpha + 2*relieved*min(1, 2*inset/(eps_alpha - 1))/(eps_alpha + 1)",
  ),
  equation(
    term("X_mean", "X_m", text("Even share of the load")),
    EVENLY,
    "(1 - min(1, 2*eps_beta))/in_contact + min(1, 2*eps_beta)/eps_alpha",
  ),
  equation(
    term("X_even", "X_e", text("Even share, with buttressing")),
    EVENLY,
    "X_mean*(1 + min(1, eps_beta)*buttress)",
  ),
  equation(term("X", "X", text("Share of the load")), [
    [PUBLISHED, "b/(pairs*lmin*cos(beta_b))"],
    [BY_ISO.when, "max(0.01, (1 - wide)*X_narrow + wide*X_wide)"],
    ["eps_beta >= 1 or in_contact <= max(1, eps_alpha)", "max(b/(lmin*cos(beta_b)), X_even)"],
    ["else", "X_even"],
  ]),
  equation("line_load", "X*F*cos(beta_b)/b"),
];

export const APPROACH_FACTOR = equation(term("XJ", "X_J", text("Approach factor")), { source: "ISO/TS 6336-20" }, [
  [ISO, "1 + max(0, adequate_relief - relief)*(max(0, rho_C - rho1)/(rho_E - rho_A))^3/50"],
  ["else", "1"],
]);

export const FRICTION_LOAD = equation(term("w_friction", "w_Bt", text("Line load"), "N/mm"), [
  [ISO, "KH*Ft/width"],
  [PUBLISHED, "F/(pairs*lmin)"],
  ["else", "F/lmin"],
]);
