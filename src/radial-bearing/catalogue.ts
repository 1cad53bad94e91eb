import type { Finding } from "../findings.js";
import { DEGREE } from "../numerics/angles.js";
import { DEEP_GROOVE_ROWS, GOST_ANGULAR_ROWS, STEEP_ROWS } from "./ball-rows.js";
import type { RadialBearing } from "./bearing.js";
import { CYLINDRICAL_ROWS, TAPERED_ROWS } from "./roller-rows.js";

export type BearingSystem = "iso" | "gost";

interface LoadRatings {
  readonly C: number;
  readonly C0: number;
  /** A maker, or a standard. */
  readonly source: string;
}

/** A size, with the maker's ratings; those of a type that only GOST has are GOST's. */
export interface RadialBearingSize extends Omit<RadialBearing, keyof LoadRatings>, LoadRatings {
  readonly gost: string;
  readonly iso: string | undefined;
  readonly bore: number;
  readonly outer: number;
  readonly width: number;
  /** The older standards' own. Their C0 is often much lower than a maker's. */
  readonly gostRatings?: LoadRatings | undefined;
}

/** A size under one of its names, with the ratings of one source. */
export interface ListedBearing extends RadialBearingSize {
  /** It reads back as this bearing, so it starts with its system where the bare number is in both. */
  readonly designation: string;
  readonly system: BearingSystem;
  /** Why the figures may not be those of the bearing that was named. */
  readonly doubts: readonly Finding[];
}

/** Koyo's catalogue B2001 (2008) lacks these. */
const OTHER_MAKERS: Readonly<Record<string, string>> = { 30304: "NSK", NU202: "SKF", NU203: "SKF" };

const named = (iso: string, gost: string): Pick<RadialBearingSize, "iso" | "gost" | "source"> => ({
  iso,
  gost,
  source: OTHER_MAKERS[iso] ?? "Koyo",
});

const toGost = (source: string, C: number | undefined, C0: number | undefined): LoadRatings | undefined =>
  C && C0 ? { C, C0, source } : undefined;

const GOST_TAPERED_SERIES: Readonly<Record<string, string>> = { 302: "72", 303: "73", 322: "75" };

export const RADIAL_BEARING_SIZES: readonly RadialBearingSize[] = [
  ...DEEP_GROOVE_ROWS.map(([iso, bore, outer, width, C, C0, f0, gostC, gostC0]): RadialBearingSize => {
    const names = named(String(iso), String(iso - (iso < 6100 ? 5900 : 6000)));
    const gostRatings = toGost("GOST 8338-75", gostC, gostC0);
    return { type: "deep_groove", ...names, bore, outer, width, C, C0, f0, gostRatings };
  }),
  ...STEEP_ROWS.map(([iso, bore, outer, width, C, C0, loadCentre]): RadialBearingSize => {
    const names = named(`${iso}B`, `66${iso - 7000}`);
    return { type: "angular", ...names, bore, outer, width, C, C0, contactAngle: 40 * DEGREE, loadCentre };
  }),
  ...GOST_ANGULAR_ROWS.map(([gost, bore, outer, width, C, C0]): RadialBearingSize => {
    const contactAngle = (gost < 40_000 ? 12 : 26) * DEGREE;
    const ratings = { C, C0, source: "GOST 831-75" };
    const loadCentre = (width + ((bore + outer) / 2) * Math.tan(contactAngle)) / 2;
    const sizes = { bore, outer, width, contactAngle, loadCentre };
    return { type: "angular", gost: String(gost), iso: undefined, ...sizes, ...ratings, gostRatings: ratings };
  }),
  ...TAPERED_ROWS.map(([iso, bore, outer, width, C, C0, e, Y, Y0, loadCentre, gostC, gostC0]): RadialBearingSize => {
    const digits = String(iso);
    const names = named(digits, `${GOST_TAPERED_SERIES[digits.slice(0, 3)]}${digits.slice(3)}А`);
    const gostRatings = toGost("GOST 27365-87", gostC, gostC0);
    return { type: "tapered", ...names, bore, outer, width, C, C0, e, Y, Y0, loadCentre, gostRatings };
  }),
  ...CYLINDRICAL_ROWS.map(([series, bore, outer, width, C, C0, gostC, gostC0]): RadialBearingSize => {
    const gostRatings = toGost("GOST 8328-75", gostC, gostC0);
    return { type: "cylindrical", ...named(`NU${series}`, `32${series}`), bore, outer, width, C, C0, gostRatings };
  }),
];

/** GOST's 32208 is a cylindrical roller bearing and ISO's a tapered one; GOST's 7208 is tapered and ISO's has balls. */
export const isInBothSystems = (name: string): boolean => /^(?:322|7[23])\d\d$/.test(name);

/** GOST's type 66000 has 36°, so series 72B is only the nearest to it. */
export const isOnlyNearest = ({ gost }: RadialBearingSize): boolean => gost.startsWith("66");

/** A name in GOST brings GOST's ratings, where there are any. */
export function listedBearing(size: RadialBearingSize, wanted: BearingSystem): ListedBearing {
  const system = size.iso === undefined ? "gost" : wanted;
  const name = (system === "iso" && size.iso) || size.gost;
  const designation = isInBothSystems(name) ? `${system.toUpperCase()} ${name}` : name;
  if (system === "gost" && isOnlyNearest(size)) {
    const doubts: Finding[] = [{ code: "nearestBearing", details: { name, nearest: size.iso ?? name } }];
    return { ...size, contactAngle: 36 * DEGREE, designation, system, doubts };
  }
  const lacksRatings = system === "gost" && !size.gostRatings;
  const doubts: Finding[] = lacksRatings ? [{ code: "noGostRatings", details: { name, maker: size.source } }] : [];
  return { ...size, ...(system === "gost" && size.gostRatings), designation, system, doubts };
}

/** Steel's density, N·s²/mm⁴, and about how much of a bearing's envelope is steel. */
const [STEEL, FILLED] = [7.85e-9, 0.7];

/** An estimate from the sizes alone, in tonnes. */
export const radialBearingMass = ({ bore, outer, width }: RadialBearingSize): number =>
  FILLED * STEEL * (Math.PI / 4) * (outer ** 2 - bore ** 2) * width;
