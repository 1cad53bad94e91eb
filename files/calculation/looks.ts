import type { CellStyle } from "../xlsx/styles.js";

const LINE = { line: "hair", color: "A0A0A0" };
const BOX = { line: "thin", color: "B8B8B8" };
const PLAIN: CellStyle = { font: "Calibri", size: 10, vertical: "top" };
const RULED: CellStyle = { ...PLAIN, wrap: true, borders: { bottom: LINE } };
const TYPED: CellStyle = { ...RULED, wrap: false, horizontal: "right" };
/** No format here has conditions: under one, LibreOffice prints a negative figure without its sign. */
const DECIMALS = "0.0###";
const VALUE: CellStyle = { ...TYPED, numberFormat: DECIMALS };
/** Clear of a right-aligned neighbour. */
const INDENTED = { numberFormat: '" "@' };

/** The fill of whatever is a stored value where a formula might be expected. */
export const NOT_LIVE = "FCD9B0";

export const LOOKS = {
  title: { ...PLAIN, size: 15, bold: true },
  about: { ...PLAIN, size: 9, color: "595959", wrap: true },
  heading: { ...PLAIN, size: 11, bold: true, fill: "DDE6F2" },
  columnHead: { ...PLAIN, ...INDENTED, size: 9, color: "404040", fill: "DDE6F2", vertical: "bottom" },
  valueHead: { ...PLAIN, size: 9, color: "404040", fill: "DDE6F2", vertical: "bottom", horizontal: "right" },
  wrappedHead: { ...PLAIN, size: 9, bold: true, fill: "DDE6F2", vertical: "bottom", wrap: true },
  label: RULED,
  symbol: { ...RULED, italic: true, wrap: false },
  note: { ...RULED, size: 8, color: "595959" },
  formula: { ...RULED, size: 9 },
  unit: { ...RULED, ...INDENTED, size: 9, wrap: false },
  source: { ...RULED, ...INDENTED, size: 8, color: "595959" },
  value: VALUE,
  constant: TYPED,
  result: { ...VALUE, bold: true },
  minor: { ...VALUE, size: 9, color: "595959" },
  input: { ...TYPED, color: "0B3D91", fill: "FFF8DC", borders: { left: BOX, right: BOX, top: BOX, bottom: BOX } },
  notLive: { ...VALUE, fill: NOT_LIVE },
  refusal: { ...PLAIN, bold: true, color: "B00020", wrap: true },
  warnings: { ...PLAIN, size: 9, color: "7A4A00", wrap: true },
  met: { ...RULED, color: "1B6E2A", horizontal: "center" },
  missed: { ...RULED, color: "B00020", bold: true, horizontal: "center" },
} as const satisfies Record<string, CellStyle>;

/** A figure's look, with an exponent if four decimals would hide it or its digits overflow the column. */
export function fitted(style: CellStyle, figure: number): CellStyle {
  const size = Math.abs(figure);
  const needsExponent = size >= 1e6 || (size > 0 && size < 0.01);
  return needsExponent && style.numberFormat === DECIMALS ? { ...style, numberFormat: "0.000E+00" } : style;
}
