import { type Deviations, MICRONS_PER_MM } from "../../../../src/gear/accuracy/thinning.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { formatNumber, inEveryLanguage, type Text } from "../../../language.js";
import { CONVENTIONS } from "../../../languages/index.js";

// Figures as a drawing writes them.

/** To so many decimals, without the zeros at the end. */
export const plainFigure = (value: number, decimals: number): Text =>
  inEveryLanguage((language) => formatNumber(Number(value.toFixed(decimals)) + 0, language, 12).replace("-", "−"));

export function signedFigure(value: number, decimals: number): Text {
  const figure = plainFigure(value, decimals);
  return Number(value.toFixed(decimals)) > 0 ? inEveryLanguage((language) => `+${figure[language]}`) : figure;
}

/** Both to the same decimals, two where that is exact. In mm, from µm. */
export function deviationFigures({ upper, lower }: Deviations): readonly [Text, Text] {
  const decimals = [upper, lower].every((each) => Math.round(each) % 10 === 0) ? 2 : 3;
  const write = (microns: number): Text =>
    inEveryLanguage((language) => {
      const size = (Math.round(Math.abs(microns)) / MICRONS_PER_MM).toFixed(decimals);
      return Number(size) === 0
        ? "0"
        : `${microns > 0 ? "+" : "−"}${size.replace(".", CONVENTIONS[language].decimalMark)}`;
    });
  return [write(upper), write(lower)];
}

/** 24°31′01″, to the nearest second; whole degrees stand alone. */
export function degreesMinutesSeconds(angle: number): string {
  const seconds = Math.round((Math.abs(angle) / DEGREE) * 3600);
  const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  const degrees = `${Math.floor(seconds / 3600)}°`;
  return seconds % 3600 === 0 ? degrees : `${degrees}${twoDigits(seconds / 60)}′${twoDigits(seconds)}″`;
}
