import { exactPressure } from "../../../src/bearing/contact.js";
import { text } from "../../language.js";
import { equation, refusal, SEARCH, search, term, warning, type Section } from "../../working/equation.js";
import { type ContactInput, toBallContact } from "./contact-case.js";
import { toLoadedBalls } from "./duty.js";
import { STEEL_LINES } from "./working-balls.js";

const CIRCLE = { when: "model in ('flat', 'reduced')" };

const SLICED = "model in ('quasi', 'conformal')";
const SPANNED = "arcsin(min(1, 2*semi_major/ball_diameter))";

export const CONTACT: Section = {
  title: text("Contact of a ball"),
  basis: text("Hertz's contact, or the model chosen, under the most loaded ball."),
  source: "Hertz",
  lines: [
    ...STEEL_LINES,
    equation("race_radius", { when: "ring <> 'thrust'" }, [
      ["ring = 'inner'", "(pitch_diameter - ball_diameter)/2"],
      ["else", "(pitch_diameter + ball_diameter)/2"],
    ]),
    refusal("ring = 'outer' and race_radius <= ball_diameter/2", "raceTighterThanBall", {
      value: "race_radius",
      limit: "ball_diameter/2",
    }),
    equation("Rx", [
      ["ring = 'thrust'", "ball_diameter/2"],
      ["ring = 'inner'", "ball_diameter*race_radius/(2*race_radius + ball_diameter)"],
      ["else", "ball_diameter*race_radius/(2*race_radius - ball_diameter)"],
    ]),
    equation("Ry", "groove*ball_diameter/(2*groove - 1)"),
    equation(term("R", "R", text("Reduced radius of curvature"), "mm"), CIRCLE, [
      ["model = 'flat'", "ball_diameter/2"],
      ["else", "sqrt(Rx*Ry)"],
    ]),
    ...["semi_major", "semi_minor"].map((name) =>
      equation(name, [
        [CIRCLE.when, "cbrt(0.75*ball_load*R*eta)"],
        ["else", SEARCH],
      ]),
    ),
    equation("pmax", [
      [SLICED, SEARCH],
      ["else", "3*ball_load/(2*pi*semi_major*semi_minor)"],
    ]),
    equation("approach", [
      [CIRCLE.when, "pi*pmax*eta*semi_minor/2"],
      ["else", SEARCH],
    ]),
    equation("loaded_balls", { symbol: "z_Q" }, [
      ["eccentricity = 0", "balls"],
      ["else", SEARCH],
    ]),
    equation("load_zone", { when: "eccentricity > 0" }, SEARCH),
    equation(
      term("exact_pressure", "p_H", text("Pressure by exact Hertz"), "MPa"),
      { when: `model = 'reduced' or ${SLICED}` },
      search((input: ContactInput) => exactPressure(toBallContact(input, toLoadedBalls(input)))),
    ),
    warning(`${SLICED} and semi_minor > ball_diameter/4`, "contactTooLarge", { value: "semi_minor" }),
    warning(`not ${SLICED} and semi_major > ball_diameter/4`, "contactTooLarge", { value: "semi_major" }),
    warning(`model in ('hertz', 'quasi') and ${SPANNED} > half_angle`, "contactPastGroove", {
      value: SPANNED,
      limit: "half_angle",
    }),
    warning("pmax > 4200", "raceIndented", { value: "pmax", limit: "4200" }),
    warning("model = 'reduced'", "reducedReadsLow", { limit: "exact_pressure" }),
    warning(SLICED, "sliceModel", { limit: "exact_pressure" }),
    warning("ring <> 'thrust'", "radialRing"),
  ],
};
