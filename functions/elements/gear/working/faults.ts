import { pairGeometry } from "../../../../src/gear/geometry.js";
import { tipGap } from "../../../../src/gear/undercut.js";
import { text } from "../../../language.js";
import { equation, type Line, refusal, search, term, warning } from "../../../working/equation.js";
import { toPair } from "../pair.js";
import { type GearNumber, ofGear } from "../per-gear.js";
import { gearSection } from "./section.js";
import { cutGeometry } from "./undercut.js";

const INTERFERES = text("The tips of gear {mate} interfere with gear {gear}. Raise `x{gear}`, or use more teeth.");
const TIP_ON_ROOT = text("The tip of gear {gear} strikes its mate's root. Shorten it (`da{gear}`).");
const TIP_ON_FILLET = text(
  "The tip of gear {mate} reaches below the involute of gear {gear}. Raise `x{gear}`, or shorten it (`da{mate}`).",
);

const STRIKES = "(has(tip_gap#) and tip_gap# < -0.002*module)";

/** The mate's tip reaches the fillet of gear #. */
export const BELOW_INVOLUTE = `((z# > 0 and dNf# < dFf# - 0.004*module) or (z# < 0 and dNf# > dFf# + 0.004*module) or ${STRIKES})`;

/** Such a tip stays in the room that the hob made, so only any other needs following past the fillet. */
const WITHIN_HOB = "z2 > 0 and alpha_w >= alpha_t - 1e-7 and x# + ((d# + dNa@)/2 - aw)/module <= h_l# + 0.002";

const tipGapOf = (gear: GearNumber): Line =>
  equation(
    ofGear(term("tip_gap", "j_F", text("Least gap between the undercut and the mate's tip"), "mm"), gear),
    { when: `has(lost#) and not (${WITHIN_HOB})`.replaceAll("#", `${gear}`).replaceAll("@", `${3 - gear}`) },
    search((input: Parameters<typeof toPair>[0]) => tipGap(pairGeometry(toPair(input)), gear)),
  );

const UNCUT_RATIO = "(rho_a1 + (rho_a2 - g)*z2/abs(z2))/pbt";
const GEAR = { gear: "#", mate: "@" };
const RING_TIPS_CROSS = "z2 < 0 and 2*aw + da1 > da2";

/** What stops a pair from running, and what is doubtful about one that runs. */
export const RUNNING = gearSection({
  title: text("Whether the pair runs"),
  basis: text("Interference, pointed teeth, clearance and contact."),
  source: "ISO 21771, GOST 16532, GOST 19274",
  lines: [
    refusal("z# > 0 and df# <= 0", "noRoot", { ...GEAR, value: "x#" }),
    refusal("z# > 0 and da# <= max(db#, df#)", "tipInsideBaseCircle", {
      ...GEAR,
      value: "da#",
      limit: "max(db#, df#)",
    }),
    refusal("rho_A <= 0 or (z2 < 0 and da2 <= db2)", INTERFERES, { gear: "1", mate: "2" }),
    refusal("z2 > 0 and rho_E >= g", INTERFERES, { gear: "2", mate: "1" }),
    tipGapOf(1),
    tipGapOf(2),
    refusal(`${STRIKES} and reach# <= 0`, INTERFERES, GEAR),
    refusal("sa# <= 0", "pointedTip", { ...GEAR, value: "sa#" }),
    refusal("clearance# <= -1e-9*module", TIP_ON_ROOT, GEAR),
    equation(
      term("cross1", "δ_1", undefined, "°"),
      { when: RING_TIPS_CROSS },
      "arccos((da2^2 - da1^2 - 4*aw^2)/(4*aw*da1))",
    ),
    equation(
      term("cross2", "δ_2", undefined, "°"),
      { when: RING_TIPS_CROSS },
      "arccos((da2^2 - da1^2 + 4*aw^2)/(4*aw*da2))",
    ),
    refusal(
      `${RING_TIPS_CROSS} and (not has(cross1) or not has(cross2) or ` +
        "(rad(cross1) + inv(arccos(db1/da1)) - inv(alpha_w))/u + inv(alpha_w) - inv(arccos(db2/da2)) < rad(cross2))",
      "tipFouling",
      { value: "z2" },
    ),
    refusal("has(lost#) and eps_gamma <= 1", "undercutLosesContact", { ...GEAR, value: "eps_gamma", limit: "x_min#" }),
    refusal("eps_gamma <= 1", "contactLost", { value: "eps_gamma" }),
    warning("z# > 0 and x# < x_min# - 0.01", "undercut", { ...GEAR, value: "x#", limit: "x_min#" }),
    warning(BELOW_INVOLUTE, TIP_ON_FILLET, GEAR),
    warning("has(lost1) or has(lost2)", "pathShortened", { value: "eps_alpha", limit: UNCUT_RATIO }),
    warning("z# > 0 and x# < x_min# and not has(rho_F#) and dNf# < dFf#", "undercutIgnored", GEAR),
    warning("sa# < 0.25*module", "thinTip", { ...GEAR, value: "sa#", limit: "0.25*module" }),
    warning("clearance# < 0.0999999999*module", "smallTipClearance", {
      ...GEAR,
      value: "clearance#",
      limit: "0.1*module",
    }),
    equation(term("eps_least", "ε_min", text("Least transverse contact ratio")), [
      ["beta > 0", "1"],
      ["else", "1.2"],
    ]),
    warning("eps_alpha < eps_least", "lowContactRatio", { value: "eps_alpha", limit: "eps_least" }),
    warning("herringbone = 'yes' and beta = 0", "straightHerringbone"),
  ],
});

/** The geometry of a pair that can run, on the path that its undercut leaves: where the ratings start. */
export const RUNNING_PAIR = [...cutGeometry(), RUNNING];

/** The same for one number, which allows for undercut only when asked. */
export const SILENT_PAIR = [...cutGeometry("undercut = 'yes'"), RUNNING];

/** And for pressures that can warn, which also do where the involutes would interfere. */
export const WARNED_PAIR = [
  ...cutGeometry("undercut = 'yes' or (z2 > 0 and max(rho_a1, rho_a2) >= g) or (z2 < 0 and rho_a2 <= g)"),
  RUNNING,
];
