import { ballLoads, FEW_BALLS_OFFSET, topBallLoad } from "../../../src/bearing/ball-load.js";
import { BEARING_SIZES } from "../../../src/bearing/sizes.js";
import { text } from "../../language.js";
import { equation, type Line, refusal, search, type Section, term, warning } from "../../working/equation.js";
import { recordTable } from "../../working/lookup-table.js";
import { ballLoad, type LoadedBallsInput, toLoadedBalls } from "./duty.js";

export const SIZES = recordTable(
  "SIZE",
  text("Thrust ball bearings"),
  Object.fromEntries(
    BEARING_SIZES.map(({ gost, balls, ballDiameter, pitchDiameter, maker }) => [
      gost,
      { balls, ballDiameter, pitchDiameter, maker },
    ]),
  ),
);

export const fromSize = (name: string, field: string): Line =>
  equation(name, { when: `given(${name}) or given(bearing)` }, `SIZE[bearing, '${field}']`);

export const inferredSet = (when: string): Line =>
  warning(when, "inferredBallSet", { size: "bearing", maker: "SIZE[bearing, 'maker']" });

const NO_BALLS = text("Give the number of balls and their diameter, or a bearing whose ball set is known.");
const NO_PITCH_CIRCLE = text("An eccentric load needs the pitch diameter of the balls.");

/** The elasticity of bearing steel, and Hertz's η of two bodies of it. */
export const STEEL_LINES: readonly Line[] = [
  equation("E", "21000*9.80665"),
  equation("nu", "0.3"),
  equation(term("eta", "η", text("Elastic constant"), "1/MPa"), "2*(1 - nu^2)/E"),
];

export const BALLS: Section = {
  title: text("The most loaded ball"),
  basis: text("An eccentric load is shared by Sjövall's integrals."),
  source: "Sjövall",
  measures: [ballLoad],
  tables: [SIZES],
  lines: [
    inferredSet("given(bearing) and not (given(balls) and given(ball_diameter))"),
    fromSize("balls", "balls"),
    fromSize("ball_diameter", "ballDiameter"),
    fromSize("pitch_diameter", "pitchDiameter"),
    refusal("not (has(balls) and has(ball_diameter))", NO_BALLS),
    refusal("has(pitch_diameter) and pitch_diameter < 0.999999999999*ball_diameter/sin(180/balls)", "ballsDontFit", {
      balls: "balls",
      ballDiameter: "ball_diameter",
      value: "pitch_diameter",
      limit: "ball_diameter/sin(180/balls)",
    }),
    refusal("eccentricity > 0 and not has(pitch_diameter)", NO_PITCH_CIRCLE),
    refusal("eccentricity > 0 and eccentricity >= pitch_diameter/2", "loadOutsideRing", {
      value: "eccentricity",
      limit: "pitch_diameter/2",
    }),
    equation("ball_load", [
      ["eccentricity = 0", "load/balls"],
      ["else", search((input: LoadedBallsInput) => topBallLoad(toLoadedBalls(input).thrust))],
    ]),
    equation(
      term("real_ball_load", "Q_z", text("Load on the top ball, by the sum over the real balls"), "N"),
      { when: "eccentricity > 0" },
      search((input: LoadedBallsInput) => Math.max(...ballLoads(toLoadedBalls(input).thrust))),
    ),
    warning("eccentricity > 0 and eccentricity > pitch_diameter*cos(180/balls)/2", "tipsBetweenBalls", {
      value: "eccentricity",
      limit: "pitch_diameter*cos(180/balls)/2",
    }),
    warning(
      `eccentricity > 0 and abs(eccentricity/pitch_diameter - ${FEW_BALLS_OFFSET.at}) < ${FEW_BALLS_OFFSET.within}`,
      "nearStep",
      {
        figure: "'eccentricity'",
        value: "eccentricity",
        limit: `${FEW_BALLS_OFFSET.at}*pitch_diameter`,
        result: "'ball_load'",
      },
    ),
    warning("eccentricity > 0 and abs(ball_load/real_ball_load - 1) > 0.05", "fewBallsCarry", {
      value: "ball_load",
      limit: "real_ball_load",
    }),
  ],
};
