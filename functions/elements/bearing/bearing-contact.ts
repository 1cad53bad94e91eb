import { ballLoads, loadZone } from "../../../src/bearing/ball-load.js";
import {
  type BallContact,
  ballContact,
  ballContactWarnings,
  radiusAcrossGroove,
  radiusAlongTrack,
} from "../../../src/bearing/contact.js";
import type { Elasticity } from "../../../src/elasticity.js";
import { contactApproach, type ContactEllipse } from "../../../src/hertz.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { text } from "../../language.js";
import { ifFinite, pmax } from "../../quantities.js";
import { BALL_OUTPUTS, ballLoad, LOADED_BALLS, type LoadedBalls, loadedBallsWarnings, toLoadedBalls } from "./duty.js";
import { BEARING_OPTIONS } from "./options.js";
import { CONTACT_OPTIONS, raceRadius, toBallContact } from "./contact-case.js";
import { STEEL_OUTPUTS, toSteel } from "./steel.js";

interface ContactResult {
  readonly loaded: LoadedBalls;
  readonly steel: Elasticity;
  readonly contact: BallContact;
  readonly patch: ContactEllipse;
}

const OUTPUTS: readonly Output<ContactResult>[] = [
  output(ballLoad, ({ contact }) => contact.ballLoad),
  output(pmax, ({ patch }) => patch.pressure),
  output(
    {
      name: "semi_major",
      symbol: "a",
      unit: "mm",
      label: text("Major semi-axis"),
    },
    ({ patch }) => patch.semiMajor,
  ),
  output(
    { name: "semi_minor", symbol: "b", unit: "mm", label: text("Minor semi-axis") },
    ({ patch }) => patch.semiMinor,
  ),
  output(
    {
      name: "approach",
      symbol: "δ",
      unit: "mm",
      label: text("Approach of the ball and one race"),
    },
    ({ patch, contact }) => contactApproach(patch, contact.compliance),
  ),
  output(
    { name: "loaded_balls", label: text("Balls under load") },
    ({ loaded }) => ballLoads(loaded.thrust).filter((each) => each > 0).length,
  ),
  output(
    {
      name: "load_zone",
      needs: "eccentricity > 0",
      symbol: "ε",
      label: text("Load zone factor"),
    },
    ({ loaded }) => ifFinite(loadZone(loaded.thrust)),
  ),
  output(
    {
      name: "Rx",
      symbol: "R_x",
      unit: "mm",
      label: text("Reduced radius along the track"),
    },
    ({ contact }) => radiusAlongTrack(contact),
  ),
  output(
    {
      name: "Ry",
      symbol: "R_y",
      unit: "mm",
      label: text("Reduced radius across the groove"),
    },
    ({ contact }) => radiusAcrossGroove(contact),
  ),
  output({ ...raceRadius, needs: "ring=inner / outer" }, ({ contact }) => ifFinite(Math.abs(contact.raceRadius))),
  ...BALL_OUTPUTS,
  ...STEEL_OUTPUTS,
];

export const BEARING_CONTACT = namedFunction({
  name: "BEARING_CONTACT",
  summary: text("The load, contact pressure and contact ellipse of a thrust bearing's most loaded ball."),
  parameters: LOADED_BALLS,
  options: CONTACT_OPTIONS,
  ignoredOptions: BEARING_OPTIONS,
  example: ["ball_load; pmax", 2000, 12, 7.144],
  solve(input): ContactResult {
    const loaded = toLoadedBalls(input);
    const contact = toBallContact(input, loaded);
    return { loaded, steel: toSteel(input), contact, patch: ballContact(contact) };
  },
  outputs: OUTPUTS,
  warnings: ({ loaded, contact, patch }) => [...ballContactWarnings(contact, patch), ...loadedBallsWarnings(loaded)],
});
