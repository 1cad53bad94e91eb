import { areaAddress, cellAddress } from "../../functions/cells/address.js";
import { type Cell, isCellError, VALUE_ERROR } from "../../functions/cells/cell.js";
import type { CellEdit } from "./cell-edit.js";
import type { Attributes } from "./xml.js";
import { escapeXml, tag, withAttribute } from "./xml-edit.js";

const LONGEST_TEXT = 32_767;
const STORABLE_ERRORS = new Set(["#NULL!", "#DIV/0!", VALUE_ERROR, "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** The cell that an edit replaces. */
export interface OldCell {
  readonly attributes: Attributes;
  /** The source of its `<f>` element. */
  formulaXml: string;
}

/** The numbers by which a sheet refers to other parts. Asking for one may add it there. */
export interface Numbering {
  readonly style: (style: NonNullable<CellEdit["style"]>) => number;
  readonly dynamicArray: () => number;
}

/** A value as a file can hold it. Excel too stores #SPILL! and #CALC! as #VALUE!. */
function storable(value: Cell): Cell {
  if (isCellError(value)) return { code: STORABLE_ERRORS.has(value.code) ? value.code : VALUE_ERROR };
  return typeof value === "number" && !Number.isFinite(value) ? { code: "#NUM!" } : value;
}

/** Two JavaScript engines may differ in the last digits of a sine or a power. That doesn't make a result stale. */
const SAME_WITHIN = 1e-11;

export function isSameValue(stored: Cell, calculated: Cell): boolean {
  if (typeof stored === "number" && typeof calculated === "number")
    return Math.abs(stored - calculated) <= SAME_WITHIN * Math.abs(calculated);
  const [a, b] = [storable(stored), storable(calculated)];
  return isCellError(a) && isCellError(b) ? a.code === b.code : a === b;
}

export function valueXml(value: Cell, calculated: boolean): [type: string | undefined, xml: string] {
  if (value === null || value === undefined) return [undefined, ""];
  if (typeof value === "number") return [undefined, `<v>${value}</v>`];
  if (typeof value === "boolean") return ["b", `<v>${Number(value)}</v>`];
  if (typeof value === "object") return ["e", `<v>${value.code}</v>`];
  const text = escapeXml(value.slice(0, LONGEST_TEXT));
  const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : "";
  return calculated ? ["str", `<v${space}>${text}</v>`] : ["inlineStr", `<is><t${space}>${text}</t></is>`];
}

function formulaXml({ formula }: CellEdit, old: OldCell | undefined): string {
  if (!formula) return "";
  const ref = formula.area && areaAddress(formula.area);
  if (formula.text !== undefined) return tag("f", { t: ref && "array", ref }, escapeXml(formula.text));
  return ref ? withAttribute(old?.formulaXml ?? "", "ref", ref) : (old?.formulaXml ?? "");
}

export function cellXml(edit: CellEdit, old: OldCell | undefined, numbering: Numbering): string {
  const { formula, style } = edit;
  const [t, value] = valueXml(storable(edit.value), Boolean(formula ?? edit.spilled));
  const s = style === undefined ? old?.attributes.s : numbering.style(style);
  const keptMark = formula && formula.text === undefined ? old?.attributes.cm : undefined;
  const cm = formula?.dynamic ? (old?.attributes.cm ?? numbering.dynamicArray()) : keptMark;
  return tag("c", { r: cellAddress(edit), s, t, cm }, formulaXml(edit, old) + value);
}
