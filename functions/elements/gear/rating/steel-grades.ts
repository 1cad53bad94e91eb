import type { SteelKind, Treatment } from "../../../../src/gear/rating/material.js";
import { foldName } from "../../../cells/names.js";

export interface SteelGrade {
  readonly name: string;
  readonly steel: SteelKind;
  /** What a gear of this steel usually gets; unknown for a grade that isn't listed. */
  readonly treatment?: Treatment;
  readonly cast: boolean;
  readonly aluminium: boolean;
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
  [
    "nitriding",
    "nitrided",
    "38Х2МЮА 38ХМЮА 38Х2Ю 30Х3МФ 31CrMoV9 31CrMo12 33CrMoV12-9 40CrMoV13-9 34CrAlNi7-10 41CrAlMo7-10",
  ],
];

export const STEEL_GRADES: readonly SteelGrade[] = FAMILIES.flatMap(([steel, treatment, names]) =>
  names.split(" ").map((name) => ({ name, steel, treatment, cast: name.endsWith("Л"), aluminium: /Ю|Al/.test(name) })),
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

/** Latin letters that stand in for a GOST grade's Cyrillic ones, as typed on the wrong keyboard or transliterated. */
const GOST_LETTER = "[абвгдклмнрстфхцюз]|kh|yu|[abcfghklmnprstuvx]";
const ELEMENT = "cr|mn|ni|mo|al|si|ti|pb|nb|[vbsw]";

/** How each country builds a low-alloy steel's name, and what in it marks a plain carbon steel or aluminium. */
const NAMINGS: readonly (readonly [shape: RegExp, carbon: RegExp, aluminium?: RegExp])[] = [
  // EN and GB: 17NiCrMo6-4, 28Mn6, C22E
  [new RegExp(`^g?\\d\\d(?:${ELEMENT})+\\d{0,2}(?:[-–]\\d{1,2})*[ah]?$`), /^g?\d\dmn\d?$/, /al/],
  [/^c[kfm]?\d\d[er]?$/, /./],
  // GOST: 20ХГНМ, 14ХГСН2МА. A stainless steel has two digits after a letter.
  [new RegExp(`^\\d\\d(?!h[rbv])(?:(?:${GOST_LETTER})\\d?)+$`), /^\d\d(?:[гg]\d?)?[лl]?$/, /ю|u/],
  [/^(?:[1-6][05]|70|ст[3-6](?:сп|пс|кп)?)$/, /./],
  // AISI, JIS, BS, and the material numbers of EN 10027-2
  [/^e?[1-9]\d[lb]?\d\dh?$/, /^1[0125]/],
  [/^(?:s\d\dck?|s(?:cm|ncm|nc|cr|mnc?|acm)\d{3}h?)$/, /^s\d/, /^sacm/],
  [/^(?:\d{3}[mah]\d\d|en\d\d?[a-z]?)$/, /^(?:[012]\d\d|en\d(?!\d))/, /^(?:905|en41)/],
  [/^nitralloy/, /^$/, /./],
  [/^1\.[015-8]\d{3}$/, /^1\.[01]/, /^1\.85(?:0\d|50)/],
];

/** A grade that isn't listed, if it is named as a low-alloy or carbon steel is. Its name tells only its kind. */
export function unlistedSteelGrade(written: string): SteelGrade | undefined {
  const naming = NAMINGS.find(([shape]) => shape.test(written));
  if (!naming) return undefined;
  const aluminium = naming[2]?.test(written) ?? false;
  const steel = aluminium ? "nitriding" : naming[1].test(written) ? "carbon" : "alloy";
  const isElemental = naming === NAMINGS[0];
  const name = isElemental
    ? written.replace(new RegExp(`${ELEMENT}|[gah]`, "g"), (symbol) => symbol.charAt(0).toUpperCase() + symbol.slice(1))
    : written.toUpperCase();
  return { name, steel, cast: isElemental ? written.startsWith("g") : /[лl]$/.test(written), aluminium };
}
