import type { Quantity } from "../cells/quantity.js";
import type { UnitKind } from "../cells/unit-table.js";
import { findUnit, type Unit, unitOf } from "../cells/units.js";
import { LANGUAGES } from "../language.js";
import type { Family } from "./family.js";
import { type HeaderReading, headerReadings, isUnit, plainTokens, symbolKey, type Token } from "./header.js";
import type { Role } from "./role.js";

/** How well a header fits a role. */
export const FIT = {
  /** It names the role, but with a unit or a multiplier that we can't apply. */
  badUnit: 0,
  /** It names the role among words that we don't know, which might change its sense. */
  weak: 1,
  /** It has the role's unmistakable symbol among such words. */
  fair: 2,
  exact: 3,
} as const;

export interface Match {
  readonly role: Role;
  readonly fit: number;
  readonly unit: Unit | undefined;
  readonly gear: number;
  /** Whether it has the role's symbol in the usual case: n, not N, for a speed. */
  readonly usualCase: boolean;
  /** Whether that symbol was written with a small letter. */
  readonly small: boolean;
}

/** A role, ready to be compared with headers. */
interface Pattern {
  readonly role: Role;
  /** By key, each symbol as it is usually written. */
  readonly symbols: ReadonlyMap<string, string>;
  readonly names: readonly (readonly string[])[];
  readonly meanings: ReadonlySet<string>;
  readonly labels: readonly { readonly stems: string; readonly gear: number }[];
}

/** The letters that stand for a gear's number, after the symbols that take them: Np, zк. */
const GEAR_SUFFIX = /^(.+)(?:(1)|(2))$|^([znxtb])(?:([pш])|g)$|^([znxb])k$/;

function gearSuffix(key: string): { base: string; gear: number } | undefined {
  const found = GEAR_SUFFIX.exec(key);
  return found ? { base: found[1] ?? found[4] ?? found[6] ?? "", gear: (found[2] ?? found[5]) ? 1 : 2 } : undefined;
}

const IGNORED = ["filler", "first", "second", "pinion", "wheel"];
const isPlainWord = ({ meaning }: Token): boolean => !meaning || !IGNORED.includes(meaning);

/** "Driven pinion" is gear 2, and "pinion gear" is gear 1. */
function gearOf(tokens: readonly Token[]): number {
  const meanings = tokens.map(({ meaning }) => meaning);
  const [first, second] = [meanings.lastIndexOf("first"), meanings.lastIndexOf("second")];
  if (first !== second) return first > second ? 1 : 2;
  return meanings.includes("pinion") ? 1 : meanings.includes("wheel") ? 2 : 0;
}

/** Words without their order or their endings. */
const stemsOf = (tokens: readonly Token[]): string =>
  tokens
    .filter(isPlainWord)
    .map(({ key, meaning }) => (meaning && meaning !== "other" ? meaning : key.slice(0, 5)))
    .sort()
    .join();

/** The catalogue's labels, which inputs and results, and families, have in common. */
const knownLabels = new Map<string, Pattern["labels"][number]>();

function labelOf(written: string): Pattern["labels"][number] {
  const known = knownLabels.get(written);
  if (known) return known;
  const tokens = plainTokens(written, new Set());
  const label = { stems: stemsOf(tokens), gear: gearOf(tokens) };
  knownLabels.set(written, label);
  return label;
}

function patternOf(role: Role): Pattern {
  const words = (list = ""): string[] => list.split(" ").filter(Boolean);
  const { symbol = "", label, synonyms = [] } = role.measure as Partial<Quantity> & Role["measure"];
  // A role with symbols of its own may share its declaration with another, as the two torques do.
  const declared = role.symbols && role.targets.length > 0 ? [] : words(symbol);
  const names = role.words?.split("|").map(words) ?? [];
  const labels =
    role.words && role.targets.length > 0 ? synonyms : [...LANGUAGES.map((each) => label[each]), ...synonyms];
  return {
    role,
    symbols: new Map([...declared, ...words(role.symbols), role.name].map((each) => [symbolKey(each), each])),
    names,
    meanings: new Set([...names.flat(), ...words(role.allows)]),
    labels: labels.map(labelOf),
  };
}

/** The unit as this role would take it. */
export function unitFor(role: Role, written: string): Unit | undefined {
  const kinds: UnitKind[] = [unitOf(role.measure.unit).kind, ...(role.otherKinds ?? [])];
  return kinds.map((kind) => findUnit(written, kind)).find(Boolean);
}

function match(pattern: Pattern, { tokens, unit: writtenUnit }: HeaderReading): Match | undefined {
  const { role, symbols } = pattern;
  let symbol: Token | undefined;
  let gear = 0;
  const rest = tokens.filter((token) => {
    // A name that is also a word, such as "width", counts as the word.
    if (token.meaning && (pattern.meanings.has(token.meaning) || (token.meaning === "filler" && tokens.length > 1)))
      return true;
    const suffixed = role.symbols && !symbols.has(token.key) ? gearSuffix(token.key) : undefined;
    if (!symbols.has(suffixed?.base ?? token.key)) return true;
    symbol = token;
    const impliedGear = symbols.get(token.key) === role.name ? role.gears?.[0] : 0;
    gear = suffixed?.gear ?? (role.gears && gearSuffix(token.key)?.gear) ?? impliedGear ?? 0;
    return false;
  });
  const namedGear = gearOf(rest);
  gear ||= namedGear;
  if (role.gears && !role.gears.some((each) => each === gear)) return undefined;

  const words = rest.filter(isPlainWord);
  const unit = writtenUnit === undefined ? undefined : unitFor(role, writtenUnit);
  if (unit && symbols.has(symbolKey(writtenUnit ?? "")) && words.length > 0) return undefined;
  const usual = symbol && (symbols.get(symbol.key) ?? symbols.get(gearSuffix(symbol.key)?.base ?? "") ?? "");
  const isLower = (written = ""): boolean => /^\p{Ll}/u.test(written);
  const usualCase = !!symbol && isLower(usual) === isLower(symbol.written);
  const isLetter = symbol?.key.length === 1;
  // One letter for a rare input or a result is too little to go on in the wrong case: C is not c.
  if (isLetter && !usualCase && !role.symbols) return undefined;
  const found = (fit: number): Match => ({ role, fit, unit, gear, usualCase, small: isLower(symbol?.written) });

  const unitSuits = writtenUnit === undefined || !!unit;
  const stems = stemsOf(words);
  if (unitSuits && stems && pattern.labels.some((label) => label.stems === stems && label.gear === namedGear))
    return found(FIT.exact);

  const unknown = words.filter(({ meaning }) => !meaning || meaning === "scale");
  const isNamed = pattern.names.some((name) => name.every((meaning) => words.some((word) => word.meaning === meaning)));
  const isSureSymbol = !!symbol && !isLetter && !/^[a-z]{3,}$/.test(usual ?? "");
  const isStray = ({ meaning }: Token): boolean => !!meaning && meaning !== "scale" && !pattern.meanings.has(meaning);
  const strays = words.filter(isStray);
  if (strays.length > 0 && !(isSureSymbol && !role.words && strays.every(({ meaning }) => meaning !== "other")))
    return undefined;
  if (!isNamed && !symbol && !(unit && role.knownByUnit)) return undefined;

  const hasUnit = role.measure.unit !== undefined;
  const isOddUnit = (token: Token): boolean =>
    token.meaning === "scale" || (hasUnit && ((token.placedAsUnit && !unit) || isUnit(token.written)));
  if (!unitSuits || unknown.some(isOddUnit)) return isNamed || isSureSymbol ? found(FIT.badUnit) : undefined;
  const isVague = !isNamed && !unit && !!usual && !!role.vague?.split(" ").includes(usual);
  if (isVague) return found(FIT.weak);
  if (unknown.length === 0) return found(FIT.exact);
  if (isSureSymbol || (symbol && isNamed)) return found(FIT.fair);
  return role.words ? found(FIT.weak) : undefined;
}

/** How many headers are kept matched. A sheet has some dozens. */
const REMEMBERED = 5000;

/** Finds the roles that a header may name. */
export class Recogniser {
  private readonly patterns: readonly Pattern[];
  private readonly symbols: ReadonlySet<string>;
  private readonly known = new Map<string, readonly Match[]>();

  constructor({ roles, resultRoles }: Family) {
    this.patterns = [...roles, ...resultRoles].map(patternOf);
    const keys = this.patterns.flatMap(({ symbols }) => [...symbols.keys()]);
    // N_P is one symbol, as Np is.
    this.symbols = new Set([...keys, ...keys.flatMap((key) => [`${key}p`, `${key}g`]).filter(gearSuffix)]);
  }

  /** The roles that fit the cells of one header best, inputs and results alike. */
  matches(parts: readonly string[]): readonly Match[] {
    const key = parts.join("\n");
    const found = this.known.get(key) ?? this.bestMatches(parts);
    if (this.known.size >= REMEMBERED) this.known.clear();
    this.known.set(key, found);
    return found;
  }

  /** The unit that a header gives to a column which the user has put in this role. */
  unitIn(parts: readonly string[], role: Role): Unit | "unsuitable" | undefined {
    const own = this.patterns.find((pattern) => pattern.role === role)?.symbols;
    const units = headerReadings(parts, this.symbols).flatMap(({ unit }) =>
      unit && !own?.has(symbolKey(unit)) ? unit : [],
    );
    const suitable = units.map((unit) => unitFor(role, unit)).find(Boolean);
    return suitable ?? (units.some((unit) => !this.symbols.has(symbolKey(unit))) ? "unsuitable" : undefined);
  }

  /** Whether every word of a text is one that headers use. */
  isHeaderWording(written: string): boolean {
    const tokens = this.tokens(written);
    return tokens.length > 0 && tokens.every(({ meaning }) => meaning);
  }

  /** 1 or 2 for a text that names a gear and nothing else, such as "Pinion"; otherwise 0. */
  gearNamed(written: string): number {
    const tokens = this.tokens(written);
    return tokens.some(isPlainWord) ? 0 : gearOf(tokens);
  }

  tokens(written: string): readonly Token[] {
    return plainTokens(written, this.symbols);
  }

  private bestMatches(parts: readonly string[]): Match[] {
    const readings = headerReadings(parts, this.symbols);
    const keys = readings.flatMap(({ tokens }) => tokens.flatMap(({ key }) => [key, gearSuffix(key)?.base ?? key]));
    const stems = readings.map(({ tokens }) => stemsOf(tokens));
    const matches = this.patterns.flatMap((pattern) => {
      const { role, symbols, labels } = pattern;
      if (!role.words && !keys.some((key) => symbols.has(key)) && !labels.some((label) => stems.includes(label.stems)))
        return [];
      const found = readings.flatMap((reading) => match(pattern, reading) ?? []);
      return found.sort((p, q) => q.fit - p.fit).slice(0, 1);
    });
    const best = Math.max(...matches.map(({ fit }) => fit));
    return matches.filter(({ fit }) => fit === best);
  }
}

/** Whether a text names a quantity, and not just by being its unit. "m" and "Module" are units too. */
export const namesQuantity = (written: string, recogniser: Recogniser): boolean =>
  recogniser.matches([written]).some(({ unit }) => !unit || !isUnit(written));

const recognisers = new Map<Family, Recogniser>();

/** Made at a family's first call, so that loading the functions doesn't wait for it. */
export function recogniserOf(family: Family): Recogniser {
  const recogniser = recognisers.get(family) ?? new Recogniser(family);
  recognisers.set(family, recogniser);
  return recogniser;
}
