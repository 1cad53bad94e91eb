import { flag } from "../../cells/choice-quantity.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import type { Quantity } from "../../cells/quantity.js";
import { text, type Text } from "../../language.js";
import { dynamicLoadRating, staticLoadRating } from "../bearing/options.js";

// What describes a radial bearing. Each figure that is given replaces the catalogue's, or the standard's.

const SIZE = { unit: "mm", range: { min: 0.5, max: 10_000 }, optional: true } as const;

export const bore = number({ ...SIZE, name: "bore", symbol: "d", label: text("Bore") });
export const outer = number({ ...SIZE, name: "outer", symbol: "D", label: text("Outer diameter") });

const FROM_CATALOGUE = text("a bearing from the catalogue");

export const width: Measure = {
  name: "width",
  symbol: "B",
  unit: "mm",
  label: text("Bearing width"),
  needs: FROM_CATALOGUE,
};

export const loadCentre: Measure = {
  name: "load_centre",
  symbol: "a",
  unit: "mm",
  label: text("Load centre, from the outer ring's back face"),
  needs: text("a tapered or angular-contact bearing from the catalogue"),
};

export const bearingType: Measure = { name: "type", label: text("Type of bearing") };
export const ratingSource: Measure = { name: "source", label: text("Source of the ratings"), needs: FROM_CATALOGUE };

export const contactAngle = number({
  name: "contact_angle",
  symbol: "α",
  unit: "°",
  range: { min: 1, max: 45 },
  optional: true,
  label: text("Contact angle"),
});

const factor = <const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  max: number,
): Quantity<Name, number | undefined> => number({ name, symbol, range: { min: 0.05, max }, optional: true, label });

export const f0 = factor("f0", "f_0", text("Geometry factor of the static rating"), 30);
export const e = factor("e", "e", text("Fa/Fr up to which the axial load is ignored"), 3);
export const X = factor("X", "X", text("Radial load factor"), 1);
export const Y = factor("Y", "Y", text("Axial load factor"), 10);
export const Y0 = factor("Y0", "Y_0", text("Static axial load factor"), 10);

export const Cu = number({
  name: "Cu",
  symbol: "C_u",
  unit: "N",
  range: { min: 0.1, max: 1e9 },
  optional: true,
  label: text("Fatigue load limit"),
});

export const paired = flag({
  name: "paired",
  default: "no",
  label: text("Two 40° bearings side by side"),
  help: text("They are opposed, and act as one. Give the ratings of one."),
});

/** Those in which a shaft's two bearings may differ. */
export const OWN_FIGURES = [dynamicLoadRating, staticLoadRating, f0, e, Y, contactAngle] as const;

export const BEARING_FIGURES = [...OWN_FIGURES, X, Y0, Cu, bore, outer] as const;
