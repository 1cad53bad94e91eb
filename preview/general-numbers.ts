import { BEFORE_CELL_EDIT, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type Univer } from "@univerjs/presets";

/** In pixels for each point of a font's size. It is that of Arial, which is wider than most. */
const DIGIT_WIDTH = 0.75;
const USUAL_FONT_SIZE = 11;
const PADDING = 4;

/** A number with as many of its decimals as fit in so many characters, or as it is if too few would. */
function fitted(value: number, characters: number): number {
  const wholeDigits = Math.max(Math.floor(Math.log10(Math.abs(value))) + 1, 2);
  for (let digits = Math.min(characters, 15); digits >= wholeDigits; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (String(rounded).length <= characters) return rounded;
  }
  return value;
}

let isFitting = true;

/** Runs something that must see every digit. */
export function withAllDigits<Value>(run: () => Value): Value {
  isFitting = false;
  try {
    return run();
  } finally {
    isFitting = true;
  }
}

/** Univer shows 1836.391045 in a narrow column as 2E+03. This shows 1836.4, as Excel does; the cell keeps every digit. */
export function fitGeneralNumbers(univer: Univer): void {
  const interceptors = univer.__getInjector().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    // After number formats, which turn a number into text.
    priority: 0,
    effect: InterceptorEffectEnum.Style,
    handler(cell, { workbook, worksheet, col }, next) {
      if (!isFitting || typeof cell?.v !== "number" || Number.isInteger(cell.v)) return next(cell);
      const size = workbook.getStyles().getStyleByCell(cell)?.fs ?? USUAL_FONT_SIZE;
      // Univer keeps one digit's width free.
      const characters = Math.floor((worksheet.getColumnWidth(col) - PADDING) / (size * DIGIT_WIDTH)) - 1;
      return next({ ...cell, v: fitted(cell.v, characters) });
    },
  });
  interceptors.writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    priority: 1000,
    handler(cell, { worksheet, row, col }, next) {
      const whole = worksheet.getCellRaw(row, col)?.v;
      return next(typeof cell?.v === "number" && typeof whole === "number" ? { ...cell, v: whole } : cell);
    },
  });
}
