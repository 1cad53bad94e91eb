import { absoluteAddress, areaAddress, areaAt, type Place } from "../../functions/cells/address.js";
import { keyOf, parsePlace } from "./area.js";
import { localNames } from "./formula-spelling.js";
import {
  qualifierOf,
  replaceSpillReferences,
  sheetNameOf,
  shiftTokens,
  type Token,
  tokenize,
} from "./formula-tokens.js";
import type { Sheet, XlsxWorkbook } from "./read.js";
import type { Formula } from "./read-sheet.js";
import { readTables, type Table, tableArea } from "./tables.js";

/** Names that are built on each other can double a formula at every step. */
const MOST_EXPANSIONS = 1000;

const scoped = (sheet: string | undefined, name: string): string => `${sheet ?? ""}!${name}`.toLowerCase();

/** What the words of a workbook's formulas stand for: its sheets, defined names and tables. */
export class Names {
  readonly tables: readonly Table[];
  private readonly sheets: ReadonlyMap<string, Sheet>;
  private readonly defined: ReadonlyMap<string, readonly Token[]>;

  constructor(workbook: XlsxWorkbook) {
    this.tables = readTables(workbook);
    this.sheets = new Map(workbook.sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
    this.defined = new Map(workbook.names.map(({ sheet, name, formula }) => [scoped(sheet, name), tokenize(formula)]));
  }

  /** The sheet of a reference in a formula on `home`. */
  sheetOf({ qualifier }: Token, home: Sheet): Sheet | undefined {
    return qualifier ? this.sheets.get(sheetNameOf(qualifier).toLowerCase()) : home;
  }

  /** Each sheet of a reference such as `First:Last!A1`. */
  sheetsOf(token: Token, home: Sheet): Sheet[] {
    const all = [...this.sheets.values()];
    const ends = token.qualifier ? sheetNameOf(token.qualifier).split(":") : [home.name];
    const positions = ends.map((name) => all.findIndex((sheet) => sheet === this.sheets.get(name.toLowerCase())));
    return positions.includes(-1) ? [] : all.slice(Math.min(...positions), Math.max(...positions) + 1);
  }

  /** A structured reference, or a table's bare name, as an ordinary reference. */
  private tableReference({ kind, qualifier, text }: Token, row: number): Token | undefined {
    if (qualifier || (kind !== "table" && kind !== "name")) return undefined;
    const [name = ""] = text.split("[");
    const table = this.tables.find((each) => each.name.toLowerCase() === name.toLowerCase());
    const area = table && tableArea(table, text.slice(name.length), row);
    const address = /#this row/i.test(text) ? areaAddress : absoluteAddress;
    return area && { kind: "reference", qualifier: qualifierOf(table.sheet.name), text: address(area) };
  }

  /** Puts the range that a spill has in the file in place of each reference to it, if `applies` to its formula. */
  fixSpills(tokens: readonly Token[], home: Sheet, applies: (spill: Formula) => boolean = () => true): Token[] {
    return replaceSpillReferences(tokens, (anchor) => {
      const place = parsePlace(anchor.text);
      const spill = place && this.sheetOf(anchor, home)?.formulas.get(keyOf(place.row, place.column));
      return spill && applies(spill) ? [{ ...anchor, text: absoluteAddress(spill.area ?? areaAt(spill)) }] : undefined;
    });
  }

  /** A formula with its names and tables written out. One that is unknown, or that refers to itself, stays. */
  expand(formula: string, sheet: Sheet | undefined, { row, column }: Place): Token[] {
    let expansions = 0;
    const expand = (tokens: readonly Token[], within: readonly (readonly Token[])[]): Token[] => {
      const locals = localNames(tokens);
      return tokens.flatMap((token) => {
        if (token.kind === "name" && locals.has(token.text.toUpperCase())) return token;
        const definition = this.definitionOf(token, sheet);
        if (!definition) return this.tableReference(token, row) ?? token;
        if (within.includes(definition) || ++expansions > MOST_EXPANSIONS) return token;
        // A name's relative references are stored as seen from A1.
        const body = expand(shiftTokens(definition, row, column), [...within, definition]);
        return body.length === 1 || token.kind === "function" ? body : [...tokenize("("), ...body, ...tokenize(")")];
      });
    };
    return expand(tokenize(formula), []);
  }

  private definitionOf({ kind, qualifier, text }: Token, home: Sheet | undefined): readonly Token[] | undefined {
    if (kind !== "name" && kind !== "function") return undefined;
    const sheet = qualifier ? sheetNameOf(qualifier) : home?.name;
    // "[0]!" is this workbook, and any other number another one.
    if (qualifier && sheet !== "[0]" && !this.sheets.has(sheet?.toLowerCase() ?? "")) return undefined;
    const found = this.defined.get(scoped(sheet, text)) ?? this.defined.get(scoped(undefined, text));
    return kind === "name" || /LAMBDA$/i.test(found?.[0]?.text ?? "") ? found : undefined;
  }
}

/** A cell as a formula on another sheet would name it: `Gears!C7`. */
export function qualifiedAddress(sheet: Pick<Sheet, "name">, address: string): string {
  return (/^[\p{L}_][\p{L}\d_]*$/u.test(sheet.name) ? `${sheet.name}!` : qualifierOf(sheet.name)) + address;
}
