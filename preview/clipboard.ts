import {
  FormulaDataModel,
  ISheetClipboardService,
  PREDEFINED_HOOK_NAME_PASTE,
  SetRangeValuesMutation,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  ICommandService,
  IUniverInstanceService,
  ObjectMatrix,
  type ICellData,
  type ICommandInfo,
  type IRange,
  type Univer,
  type Workbook,
  type Worksheet,
} from "@univerjs/presets";
import { inEnglishSyntax } from "../files/xlsx/english-syntax.js";
import { patch, required } from "../functions/univer/corrections/patch.js";
import { withAllDigits } from "./general-numbers.js";
import { KEPT_AS_TEXT, settledHtml, settledText } from "./pasted-numbers.js";

// Where Univer's clipboard would lose or change a value. It has no hooks at these points, so methods are replaced.

interface Copied {
  readonly copyId: string;
  readonly plain: string;
}

/** The private side of Univer's clipboard service. */
interface Clipboard {
  _generateCopyContent: (unit: string, sheet: string, range: IRange, ...rest: unknown[]) => Copied | null;
  _pastePlainText: (text: string, type: string, target: unknown) => Promise<boolean>;
  _pasteExternal: (html: string, ...rest: unknown[]) => Promise<boolean>;
  _pasteInternal: (copyId: string, type: string, target: unknown) => Promise<boolean>;
  _pasteUSM: (
    data: { cellMatrix: ObjectMatrix<ICellData> },
    target: unknown,
    type: string,
    ...rest: unknown[]
  ) => unknown;
}

const VALUES_ONLY = PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_VALUE;

/** Runs a copy while a sheet gives its spilled results as cells of its own. Those of a formula that is copied too are flagged. */
function withSpills<Value>(univer: Univer, sheet: Worksheet, range: IRange, copy: () => Value): Value {
  const model = univer.__getInjector().get(FormulaDataModel);
  const [unit, id] = [sheet.getUnitId(), sheet.getSheetId()];
  const spilled = model.getArrayFormulaCellData()[unit]?.[id];
  const isIn = (area: IRange, row: number, column: number): boolean =>
    row >= area.startRow && row <= area.endRow && column >= area.startColumn && column <= area.endColumn;
  const whole: IRange[] = [];
  new ObjectMatrix<IRange>(model.getArrayFormulaRange()[unit]?.[id]).forValue((row, column, spill) => {
    if (isIn(range, row, column)) whole.push(spill);
  });
  const stored = sheet.getCellRaw.bind(sheet);
  sheet.getCellRaw = (row, column) => {
    const [own, result] = [stored(row, column), spilled?.[row]?.[column]];
    if (own?.f || own?.si || (result?.v ?? "") === "") return own;
    return {
      ...own,
      v: result?.v,
      t: result?.t,
      custom: { followsFormula: whole.some((spill) => isIn(spill, row, column)) },
    };
  };
  try {
    return copy();
  } finally {
    delete (sheet as Partial<Worksheet>).getCellRaw;
  }
}

/** Takes the flag off each text that was kept from Univer's reading of numbers, as it is written. */
function releaseTexts({ id, params }: ICommandInfo): void {
  if (id !== SetRangeValuesMutation.id) return;
  new ObjectMatrix((params as ISetRangeValuesMutationParams).cellValue).forValue((_, __, cell) => {
    if (typeof cell?.v === "string" && cell.v.startsWith(KEPT_AS_TEXT))
      Object.assign(cell, { v: cell.v.slice(KEPT_AS_TEXT.length), t: CellValueType.FORCE_STRING, p: null });
  });
}

export function mendClipboard(univer: Univer): void {
  const injector = univer.__getInjector();
  const service = injector.get(ISheetClipboardService);
  const own = <Name extends keyof Clipboard>(name: Name): Clipboard[Name] =>
    required<(...args: never[]) => unknown>(service, name).bind(service) as Clipboard[Name];
  const [copy, pasteText, pasteHtml] = [own("_generateCopyContent"), own("_pastePlainText"), own("_pasteExternal")];
  const [pasteCopied, pasteCells] = [own("_pasteInternal"), own("_pasteUSM")];
  injector.get(ICommandService).beforeCommandExecuted(releaseTexts);
  let last: Copied | null = null;

  patch(service, {
    _generateCopyContent(unit, id, range, ...rest) {
      const sheet = injector.get(IUniverInstanceService).getUnit<Workbook>(unit)?.getSheetBySheetId(id);
      const run = (): Copied | null => withAllDigits(() => copy(unit, id, range, ...rest));
      return (last = sheet ? withSpills(univer, sheet, range, run) : run());
    },
    async _pastePlainText(text, type, target) {
      // Ctrl+Shift+V hands over the text alone, in which numbers are rounded as their formats show them.
      const isOwn = last?.plain === text.replaceAll("\r\n", "\n");
      if (last && isOwn && (await pasteCopied(last.copyId, VALUES_ONLY, target))) return true;
      if (/[\t\n]/.test(text)) return pasteText(text, type, target);
      return pasteText(text.startsWith("=") ? inEnglishSyntax(text) : settledText(text, undefined), type, target);
    },
    _pasteExternal: (html, ...rest) => pasteHtml(settledHtml(html), ...rest),
    _pasteUSM(data, target, type, ...rest) {
      // As in Excel, a pasted formula spills afresh, and its old results would stand in its way.
      data.cellMatrix.forValue((_, __, cell) => {
        if (cell.custom?.followsFormula && type !== VALUES_ONLY) cell.v = null;
      });
      return pasteCells(data, target, type, ...rest);
    },
  } satisfies Partial<Clipboard>);
}
