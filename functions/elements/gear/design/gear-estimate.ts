import { gearboxEstimate, type GearboxEstimate } from "../../../../src/gear/design/gearbox.js";
import { choice } from "../../../cells/choice-quantity.js";
import { namedFunction } from "../../../cells/named-function.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { type Text, text } from "../../../language.js";
import { torque } from "../../../quantities.js";
import { GREATEST_WIDTH } from "../../../labels.js";

export const outputTorque = {
  ...torque,
  name: "output_torque",
  label: text("Highest output torque"),
  help: text("The engine's highest torque times the first gear's ratio."),
} as const;

export const vehicle = choice({
  name: "vehicle",
  values: { truck: ["lorry"], car: [] },
  default: "truck",
  label: text("Vehicle"),
});

const ka = number({
  name: "ka",
  symbol: "k_a",
  range: { min: 5, max: 25 },
  optional: true,
  label: text("Centre distance factor"),
  help: text("The middle of 8.6–9.6 for a truck, or of 8.9–9.3 for a car, unless given."),
});

const length = (name: string, label: Text, get: (estimate: GearboxEstimate) => number): Output<GearboxEstimate> =>
  output({ name, unit: "mm", label }, get);

export const GEAR_ESTIMATE = namedFunction({
  name: "GEAR_ESTIMATE",
  summary: text(
    "First estimates of the centre distance and face width of a vehicle's three-shaft gearbox, from its output torque.",
  ),
  parameters: [outputTorque, vehicle],
  options: [ka],
  example: ["aw; aw_standard; width_min; width_max", 5000, "truck"],
  solve: (input) => gearboxEstimate(input.output_torque, input.vehicle, input.ka),
  outputs: [
    length("aw", text("Estimated centre distance"), ({ centre }) => centre),
    length("aw_min", text("Least usual centre distance"), ({ centreRange }) => centreRange[0]),
    length("aw_max", text("Greatest usual centre distance"), ({ centreRange }) => centreRange[1]),
    length("aw_standard", text("Centre distance to adopt"), ({ adoptedCentre }) => adoptedCentre),
    length("width_min", text("Least face width"), ({ widthRange }) => widthRange[0]),
    length("width_max", GREATEST_WIDTH, ({ widthRange }) => widthRange[1]),
    output<GearboxEstimate>(ka, (estimate) => estimate.ka),
  ],
  warnings: ({ warnings }) => warnings,
});
