import { RADIAL_BEARING_TYPES, type RadialBearingType } from "../../../src/radial-bearing/bearing.js";
import {
  type BearingSystem,
  isInBothSystems,
  type ListedBearing,
  listedBearing,
  RADIAL_BEARING_SIZES,
  type RadialBearingSize,
} from "../../../src/radial-bearing/catalogue.js";
import { bearingsThatFit } from "../../../src/radial-bearing/select.js";
import type { CellValue } from "../../cells/cell.js";
import { type Measure, sheetValue } from "../../cells/measure.js";
import { foldName } from "../../cells/names.js";
import { number } from "../../cells/number-quantity.js";
import { InputError, shownCell } from "../../cells/problem.js";
import type { Quantity, Suggestion } from "../../cells/quantity.js";
import { formatNumber, inEveryLanguage, text, type Text } from "../../language.js";
import { spellingsOf } from "../../languages/vocabulary.js";
import { dynamicLoadRating, staticLoadRating } from "../bearing/options.js";
import { bearingType, bore, contactAngle, e, f0, loadCentre, outer, ratingSource, width, Y, Y0 } from "./figures.js";

// A bearing as people write it: "6208-2RS", "ГОСТ 7208А", "NU 208 ECP", or only its type.

/** A type alone has no figures: the options give them. */
export type NamedBearing = ListedBearing | { readonly type: RadialBearingType };

export const isListed = (bearing: NamedBearing): bearing is ListedBearing => "designation" in bearing;

export const BEARING_TYPES = {
  deep_groove: ["deep groove", "deep-groove", "deep groove ball", "deep-groove ball", "ball"],
  angular: ["angular contact", "angular-contact", "angular contact ball", "angular-contact ball"],
  tapered: ["taper", "tapered roller", "taper roller"],
  cylindrical: ["cylindrical roller", "nu"],
} as const;

const BY_TYPE_NAME = new Map(
  Object.entries(BEARING_TYPES).flatMap(([type, others]) =>
    [type, ...others].flatMap(spellingsOf).map((each) => [each, type as RadialBearingType]),
  ),
);

const WORDS = {
  unknown: text(
    '`{name}` = {value} is not in the catalogue. Name a bearing as "6208", "208", "30208", "7208А", "7208B", "46208" or "NU208", or give its type ({types}) and `C`.',
  ),
  inBoth: text(
    '`{name}` = {value} is one bearing in GOST and another in ISO. Write "GOST {number}" for the {gost}, or "ISO {number}" for the {iso}.',
  ),
};

export const TYPE_WORDS: Readonly<Record<RadialBearingType, Text>> = {
  deep_groove: text("deep-groove ball bearing"),
  angular: text("angular-contact ball bearing"),
  tapered: text("tapered roller bearing"),
  cylindrical: text("cylindrical roller bearing"),
};

/** Without case, spaces or the difference between Cyrillic and Latin letters that look alike. */
const folded = (written: string): string => foldName(written).replace(/\s/g, "");

const BY_NAME: Readonly<Record<BearingSystem, ReadonlyMap<string, RadialBearingSize>>> = {
  iso: new Map(RADIAL_BEARING_SIZES.flatMap((size) => (size.iso ? [[folded(size.iso), size]] : []))),
  gost: new Map(RADIAL_BEARING_SIZES.map((size) => [folded(size.gost), size])),
};

const SYSTEM = /^(?:(iso|исо|ісо)|gost|гост|дсту)\s{0,3}|\s{0,3}\(?(?:(iso|исо|ісо)|gost|гост|дсту)\)?$/i;

/** What changes no rating: GOST's class of accuracy, and its numbers for shields and seals. */
const GOST_CLASS = /^[02456]-(?=\d{3})/;
const GOST_CLOSED = /^(?:6|8|16|18)0([123]\d\d)$/;

/** The same in ISO: seals and shields, the reinforced design that the catalogue has, cages and clearances. */
const ISO_ENDINGS = [
  /^(6\d{3})(?:-?(?:2?rs[1hr]?|2?rz|2?z|zz|ddu?|llu))?(?:[-/]?c[2-5n])?$/,
  /^(3\d{4})(?:j2?|jr|a)?$/,
  /^(nu\d{3})(?:-?(?:ec?[jmpt]?|r))?(?:[-/]?c[2-5n])?$/,
  /^(7\d{3}b)(?:e(?:cb)?[mp]?)?$/,
];

function findIn(system: BearingSystem, written: string): ListedBearing | undefined {
  const ending = system === "iso" ? ISO_ENDINGS.find((each) => each.test(written)) : GOST_CLOSED;
  const name = ending ? written.replace(ending, "$1") : written;
  const size = BY_NAME[system].get(name);
  if (size) return listedBearing(size, system);
  // Without its letter it is an older or a shallower design of the same size, with other ratings.
  const near = /^7\d{3}$/.test(name) && BY_NAME[system].get(name + (system === "iso" ? "b" : "a"));
  if (!near) return undefined;
  const listed = listedBearing(near, system);
  return { ...listed, doubts: [{ code: "nearestBearing", details: { name, nearest: listed.designation } }] };
}

const LONGEST = 100;

function readBearing(name: string, cell: CellValue): NamedBearing {
  // What is longer is refused, and not read by its beginning.
  const written = String(cell).trim().length > LONGEST ? "" : String(cell).trim();
  const type = BY_TYPE_NAME.get(written.toLowerCase());
  if (type) return { type };
  const [stated, isoBefore, isoAfter] = SYSTEM.exec(written) ?? [];
  const bare = folded(written.replace(SYSTEM, ""));
  const system = (isoBefore ?? isoAfter) ? "iso" : stated || GOST_CLASS.test(bare) ? "gost" : undefined;
  const values = { value: shownCell(cell), number: bare, types: Object.keys(BEARING_TYPES).join(", ") };
  const number = bare.replace(GOST_CLASS, "");
  const found = system ? findIn(system, number) : (findIn("iso", number) ?? findIn("gost", number));
  if (!found) throw new InputError(WORDS.unknown, name, values);
  if (system || !isInBothSystems(number)) return found;
  const { cylindrical, tapered, angular } = TYPE_WORDS;
  const meanings = number.startsWith("322") ? { gost: cylindrical, iso: tapered } : { gost: tapered, iso: angular };
  throw new InputError(WORDS.inBoth, name, { ...values, ...meanings });
}

const suggestions = (): Suggestion[] =>
  (["iso", "gost"] as const).flatMap((system) =>
    bearingsThatFit({ bore: 0, largestBore: Infinity, system })
      .sort((p, q) => p.bore - q.bore)
      .map(({ designation, type, bore, outer, width }) => ({
        value: designation,
        note: inEveryLanguage((language) => {
          const sizes = [bore, outer, width].map((size) => formatNumber(size, language)).join(" × ");
          return `${sizes}, ${TYPE_WORDS[type][language]}`;
        }),
      })),
  );

const LISTED_FIGURES = [
  bore,
  outer,
  width,
  dynamicLoadRating,
  staticLoadRating,
  contactAngle,
  f0,
  e,
  Y,
  Y0,
  loadCentre,
];

export function bearingQuantity<const Name extends string>(name: Name, label: Text): Quantity<Name, NamedBearing> {
  const part = (measure: Measure): Quantity =>
    number({ ...measure, name: `${name}.${measure.name}`, range: { min: 0, max: 1e10 }, optional: true });
  return {
    name,
    label,
    required: true,
    takesZero: false,
    help: text(
      'Its ISO or GOST designation, as "6208" or "7208А", or its type, as "deep groove" or "tapered", with C.',
    ),
    suggestions,
    read: (cell) => readBearing(name, cell),
    parts: [
      { ...part(bearingType), range: undefined, required: true, choices: RADIAL_BEARING_TYPES },
      { ...part(ratingSource), range: undefined },
      ...LISTED_FIGURES.map(part),
    ],
    spell(bearing: NamedBearing) {
      if (!isListed(bearing)) return { [`${name}.type`]: bearing.type };
      const angle = bearing.contactAngle && sheetValue(contactAngle, bearing.contactAngle);
      const figures = { ...bearing, contact_angle: angle, load_centre: bearing.loadCentre };
      const own = [bearingType, ratingSource, ...LISTED_FIGURES].map(({ name: key }) => key as "C");
      return Object.fromEntries(own.map((key) => [`${name}.${key}`, figures[key]]));
    },
  };
}
