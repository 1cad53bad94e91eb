import { AFTER_CELL_EDIT, SheetInterceptorService, EditingRenderController } from "@univerjs/preset-sheets-core";
import { CellValueType, type Univer, type IDocumentData } from "@univerjs/presets";
import { inEnglishSyntax } from "../files/xlsx/english-syntax.js";
import { parseNumber } from "../functions/cells/number-text.js";
import { patch, required } from "../functions/univer/corrections/patch.js";

/**
 * Univer takes a typed comma for a thousands separator. This makes "24,5" the number it is, and keeps
 * "1,500" as text, for the functions to settle or refuse.
 */
export function acceptDecimalCommas(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
      priority: 1000,
      handler(cell, _, next) {
        const isPlainEntry = typeof cell?.v === "string" && cell.t !== CellValueType.FORCE_STRING;
        const typed = isPlainEntry ? parseNumber(String(cell.v)) : undefined;
        if (typed?.mark !== "," || typed.unit !== "") return next(cell);
        return next(
          typed.grouped === undefined ? { ...cell, v: typed.value } : { ...cell, t: CellValueType.FORCE_STRING },
        );
      },
    });
}

type Submit = (this: unknown, snapshot: IDocumentData, ...rest: unknown[]) => unknown;

/** Takes =F(24,5;1) as =F(24.5,1). No later hook will do: by then Univer has made 0,05 into 0,5. */
export function acceptLocalFormulas(): void {
  const submit = required<Submit>(EditingRenderController.prototype, "_submitEdit");
  const _submitEdit: Submit = function (snapshot, ...rest) {
    const { body } = snapshot;
    // Each sign gives way to one other, so the runs of its styles still fit.
    const typed = body?.dataStream.startsWith("=") && { ...body, dataStream: inEnglishSyntax(body.dataStream) };
    return submit.call(this, typed ? { ...snapshot, body: typed } : snapshot, ...rest);
  };
  patch(EditingRenderController.prototype, { _submitEdit });
}
