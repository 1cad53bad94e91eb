import { ballLoads } from "../../../src/bearing/ball-load.js";
import { ballContact } from "../../../src/bearing/contact.js";
import { TURN } from "../../../src/numerics/angles.js";
import { type Output, output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { text } from "../../language.js";
import { pmax } from "../../quantities.js";
import { ballLoad, LOADED_BALLS, loadedBallsWarnings, toLoadedBalls } from "./duty.js";
import { BEARING_OPTIONS } from "./options.js";
import { CONTACT_OPTIONS, toBallContact } from "./contact-case.js";

interface BallRow {
  readonly place: number;
  readonly angle: number;
  readonly load: number;
  readonly pressure: number;
}

const COLUMNS: readonly Output<BallRow>[] = [
  output({ name: "ball", label: text("Ball") }, (row) => row.place),
  output(
    {
      name: "angle",
      symbol: "ψ",
      unit: "°",
      label: text("Angle from the load"),
    },
    (row) => row.angle,
  ),
  output({ ...ballLoad, label: text("Ball load") }, (row) => row.load),
  output(pmax, (row) => row.pressure),
];

export const BEARING_BALLS = tableFunction({
  name: "BEARING_BALLS",
  summary: text("A table of each ball's load and contact pressure, going round the ring from the ball under the load."),
  parameters: LOADED_BALLS,
  options: CONTACT_OPTIONS,
  ignoredOptions: BEARING_OPTIONS,
  example: [2000, 12, 7.144, "eccentricity=6; pitch_diameter=30"],
  solve(input) {
    const loaded = toLoadedBalls(input);
    const contact = toBallContact(input, loaded);
    const rows = ballLoads(loaded.thrust).map((load, index, all): BallRow => ({
      place: index + 1,
      angle: (TURN * index) / all.length,
      load,
      pressure: load > 0 ? ballContact({ ...contact, ballLoad: load }).pressure : 0,
    }));
    return { rows, warnings: loadedBallsWarnings(loaded) };
  },
  columns: COLUMNS,
});
