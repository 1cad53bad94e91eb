import type { RunningPair } from "../../../../src/gear/durability/spot.js";
import { samplePath } from "../../../../src/gear/path.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output } from "../../../cells/output.js";
import { inEveryLanguage } from "../../../language.js";
import { type ContactPoint, FLANK_OUTPUTS, pointLetter, roll } from "../path-point.js";

// Where on the path of contact, and on each flank, a result lies.

export const placeOn = ({ loaded, speed }: RunningPair, rho1: number): ContactPoint => ({ loaded, speed, rho1 });

/** Even points, the lettered ones, and the given peaks, so that a table holds the true maximum. */
export function flankPlaces(pair: RunningPair, count: number, peaks: readonly number[]): ContactPoint[] {
  const { geometry } = pair.loaded;
  const points = samplePath(geometry, count - 1);
  for (const peak of peaks) {
    if (points.every((rho1) => Math.abs(rho1 - peak) > 1e-9 * geometry.pb)) points.push(peak);
  }
  return points.sort((p, q) => p - q).map((rho1) => placeOn(pair, rho1));
}

const DIAMETERS = FLANK_OUTPUTS.filter(({ name }) => name.startsWith("dy"));

/** The columns that follow a table's results. */
export const PLACE_COLUMNS: readonly Output<ContactPoint>[] = [pointLetter, ...DIAMETERS];

/** `flash_at`, the roll angle at which a result lies; and for one gear's, `wear1_dy`, the diameter there. */
export function placeOutputs<Result>(
  { name, label }: Measure,
  place: (result: Result) => ContactPoint,
  gear?: 1 | 2,
): Output<Result>[] {
  const of = (suffix: string, where: Output<ContactPoint>): Output<Result> => {
    const words = inEveryLanguage(
      (language) => `${label[language]}: ${where.label[language].toLowerCase().split(",")[0]}`,
    );
    return output({ ...where, name: `${name}_${suffix}`, label: words }, (result: Result) => where.get(place(result)));
  };
  return [of("at", roll), ...DIAMETERS.filter((each) => each.name === `dy${gear}`).map((each) => of("dy", each))];
}
