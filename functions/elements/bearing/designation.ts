import { BEARING_SIZES, type BearingSize, findBearingSize } from "../../../src/bearing/sizes.js";
import type { Finding } from "../../../src/findings.js";
import { InputError, shownCell } from "../../cells/problem.js";
import { optional, type Quantity } from "../../cells/quantity.js";
import { unitOf } from "../../cells/units.js";
import { inEveryLanguage, text } from "../../language.js";
import { BEARING_INPUT_MESSAGES } from "./messages.js";

function bearingSize<Name extends string>(name: Name): Quantity<Name, BearingSize> {
  return {
    name,
    required: true,
    takesZero: false,
    label: text("Bearing"),
    help: text("Its GOST or ISO number, as 8204 or 51204."),
    suggestions: () =>
      BEARING_SIZES.map(({ gost, iso, bore, outer, height }) => ({
        value: String(gost),
        note: inEveryLanguage(
          (language) => `ISO ${iso}, ${bore} × ${outer} × ${height} ${unitOf("mm").label[language]}`,
        ),
      })),
    spell: ({ gost }: BearingSize) => ({ [name]: String(gost) }),
    read(cell) {
      // GOST 7872 marks the sizes made to ISO's dimensions, as the table's are, with Н: 8204Н.
      const [, digits] = /^(\d+)[HН]?$/i.exec(String(cell).replace(/\s/g, "")) ?? [];
      const size = findBearingSize(Number(digits));
      if (size) return size;
      throw new InputError(BEARING_INPUT_MESSAGES.unknownSize, name, { value: shownCell(cell) });
    },
  };
}

export const designation = bearingSize("designation");

/** Stands in for whichever of the ball data are blank. */
export const bearing = optional(bearingSize("bearing"));

export function inferredBallSet({ gost, maker }: BearingSize): Finding {
  return { code: "inferredBallSet", quantity: "bearing", details: { size: String(gost), maker } };
}

export function noBallSet(name: string, { gost }: BearingSize): InputError {
  return new InputError(BEARING_INPUT_MESSAGES.noBallSet, name, { size: String(gost) });
}
