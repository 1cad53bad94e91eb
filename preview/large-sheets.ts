import { requestImmediateMacroTask, type Univer } from "@univerjs/core";
import { AstTreeBuilder, FormulaDependencyGenerator } from "@univerjs/engine-formula";
import { patch, required } from "../functions/univer/corrections/patch.js";

/** A parsed formula takes a few kB. */
const KEPT_FORMULAS = 50_000;

/**
 * Univer keeps the latest 5,000 parsed formulas, and goes through all of a workbook's in turn. With one more than that,
 * each is dropped just before it is needed, and every edit parses the whole workbook twice.
 */
export function keepFormulasParsed(univer: Univer): void {
  const parsed = required<object>(univer.__getInjector().get(AstTreeBuilder).cacheService, "_asts");
  patch(parsed, { limit: KEPT_FORMULAS });
}

const MILLISECONDS_BETWEEN_PAUSES = 50;

const generator = FormulaDependencyGenerator.prototype;
const rangesOf = required<(formula: unknown) => Promise<unknown>>(generator, "_getRangeListByNode");
let lastPause = 0;

// Univer pauses while it calculates, but not while it parses, and its progress bar can't appear until it does.
patch(generator, {
  async _getRangeListByNode(formula: unknown): Promise<unknown> {
    const ranges = await rangesOf.call(this, formula);
    if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) return ranges;
    await new Promise((resolve) => requestImmediateMacroTask(resolve));
    lastPause = performance.now();
    return ranges;
  },
});
