import type { SteelKind, Treatment } from "../../../../src/gear/rating/material.js";
import { foldName } from "../../../cells/names.js";

export interface SteelGrade {
  readonly name: string;
  readonly steel: SteelKind;
  /** What a gear of this steel usually gets. */
  readonly treatment: Treatment;
  readonly cast: boolean;
}

const FAMILIES: readonly (readonly [SteelKind, Treatment, names: string])[] = [
  ["carbon", "normalised", "35 Ст5 Ст6 C35 1035 35Л 40Л 45Л 50Л 55Л"],
  ["carbon", "improved", "40 45 50 55 40Г 50Г C40 C45 C45E Ck45 C50 C55 C60 S45C 1040 1045 1050 EN8"],
  ["carbon", "carburised", "15 20 C15 1018 1020"],
  [
    "alloy",
    "improved",
    "35Х 40Х 45Х 40ХН 45ХН 50ХН 30ХМ 35ХМ 38ХМ 38ХС 30ХГС 30ХГСА 35ХГСА 40ХФА 34ХН1М 34ХН3М 38ХН3МА 40ХНМА 40ХН2МА " +
      "35ХМЛ 35ХГСЛ 40ХЛ 40Cr 41Cr4 34CrMo4 42CrMo 42CrMo4 42CrMoS4 34CrNiMo6 30CrNiMo8 4130 4140 4150 4340 5140 " +
      "SCM435 SCM440 EN19 EN24",
  ],
  [
    "alloy",
    "carburised",
    "15Х 20Х 18ХГТ 25ХГТ 30ХГТ 20ХГР 20ХН 12ХН2 12ХН3А 20ХН3А 20ХН2М 20ХНМ 12Х2Н4А 20Х2Н4А 15ХГН2ТА 18Х2Н4МА " +
      "18Х2Н4ВА 16MnCr5 16MnCrS5 20MnCr5 20MnCrS5 15CrNi6 17CrNi6-6 17CrNiMo6 18CrNiMo7-6 20NiCrMo2-2 20CrMnTi " +
      "4320 4820 5120 8620 9310 SCM415 SCM420 EN36",
  ],
  ["alloy", "nitrocarburised", "25ХГМ 25ХГНМ"],
  ["nitriding", "nitrided", "38Х2МЮА 38ХМЮА 38Х2Ю 31CrMoV9 34CrAlNi7-10 41CrAlMo7-10"],
];

export const STEEL_GRADES: readonly SteelGrade[] = FAMILIES.flatMap(([steel, treatment, names]) =>
  names.split(" ").map((name) => ({ name, steel, treatment, cast: name.endsWith("Л") })),
);

/** How a GOST grade's letters get transliterated. Letters that only look alike are folded beforehand. */
const TRANSLITERATIONS: Readonly<Record<string, string>> = {
  Х: "kh|ch|h",
  Н: "n",
  Г: "g",
  С: "s",
  Ф: "f",
  В: "v",
  Р: "r",
  Л: "l",
  Ю: "[yji]?u",
  "3": "з",
  "-": "–?",
};

function spellings({ name }: SteelGrade): RegExp {
  const letters = [...name].map((letter) => {
    const others = TRANSLITERATIONS[letter];
    return others === undefined ? foldName(letter) : `(?:${foldName(letter)}|${others})`;
  });
  // An American grade may carry an H, for its hardenability band.
  return new RegExp(`^${letters.join("")}${/^\d{4}$/.test(name) ? "h?" : ""}$`);
}

let patterns: readonly RegExp[] | undefined;

/** A grade by its name in Latin or Cyrillic letters: 40ХН, 40XH and 40KhN are one steel. */
export function findSteelGrade(written: string): SteelGrade | undefined {
  patterns ??= STEEL_GRADES.map(spellings);
  const folded = foldName(written);
  return STEEL_GRADES[patterns.findIndex((pattern) => pattern.test(folded))];
}
