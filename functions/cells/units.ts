import { inEveryLanguage, type Language, LANGUAGES, type Text } from "../language.js";
import { CONVENTIONS } from "../languages/index.js";
import { UNIT_ROWS, type UnitKind, type UnitSymbol } from "./unit-table.js";

export interface Unit {
  readonly symbol: UnitSymbol;
  readonly kind: UnitKind;
  readonly label: Text;
  /** One of it in the solver's units. */
  readonly size: number;
  /** The solver's value at its zero. */
  readonly zero: number;
  readonly spellings: readonly string[];
}

/** Folds what people vary freely: superscripts, look-alike signs, spaces, dots and product signs. */
function fold(spelling: string): string {
  const folded = spelling
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[”“]|′′/g, '"')
    // Only the product sign tells кг·см from кгс·м, a hundred times as much. Without one, кгсм is neither.
    .replace(/кг[\s.·⋅∙•*×-]+см/i, "kgf·cm")
    .replace(/кгс[\s.·⋅∙•*×-]+м/i, "кг·м")
    .replace(/[\s.·⋅∙•*×^()]/g, "")
    .replace(/−/g, "-");
  return folded.replace(/(?<=\p{L})-(?=\p{L})/gu, "");
}

export const UNITS: readonly Unit[] = Object.entries(UNIT_ROWS).flatMap(([kind, rows]) =>
  Object.entries(rows).map(([symbol, [size, written, zero = 0]]) => {
    const spelt = (language: Language): string[] => CONVENTIONS[language].units[symbol as UnitSymbol]?.split("|") ?? [];
    const spellings = [...(written?.split("|") ?? []), ...LANGUAGES.flatMap(spelt)];
    return {
      symbol: symbol as UnitSymbol,
      kind: kind as UnitKind,
      label: inEveryLanguage((language) => spelt(language)[0] ?? symbol),
      size,
      zero,
      spellings: [symbol, ...spellings].map(fold),
    };
  }),
);

const BY_SYMBOL = Object.fromEntries(UNITS.map((unit) => [unit.symbol, unit])) as Record<UnitSymbol, Unit>;

export function unitOf(symbol: UnitSymbol = ""): Unit {
  return BY_SYMBOL[symbol];
}

export function unitsOfKind(kind: UnitKind): Unit[] {
  return UNITS.filter((unit) => unit.kind === kind);
}

const BY_SPELLING = new Map<string, Unit[]>();
for (const unit of UNITS) {
  for (const spelling of new Set(unit.spellings.map((each) => each.toLowerCase()))) {
    BY_SPELLING.set(spelling, [...(BY_SPELLING.get(spelling) ?? []), unit]);
  }
}

/** The unit that someone wrote, of the given kind or of any. "mw" is none: it could be mW or MW. */
export function findUnit(written: string, kind?: UnitKind): Unit | undefined {
  const folded = fold(written);
  const candidates = (BY_SPELLING.get(folded.toLowerCase()) ?? []).filter((unit) => !kind || unit.kind === kind);
  return candidates.length === 1 ? candidates[0] : candidates.find((unit) => unit.spellings.includes(folded));
}

export const toSolver = (value: number, unit: Unit): number => value * unit.size + unit.zero;

export const fromSolver = (value: number, unit: Unit): number => (value - unit.zero) / unit.size;
