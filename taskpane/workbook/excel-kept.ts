import { isMark, MARK_PREFIX, markedArea, markFormula, PANE_NAMESPACE, paneXml } from "../../files/xlsx/pane-data.js";
import { ONCE_EDITED, runExcel } from "./excel-run.js";
import type { Workbook } from "./workbook.js";

async function ownPart(context: Excel.RequestContext): Promise<Excel.CustomXmlPart | undefined> {
  const parts = context.workbook.customXmlParts.getByNamespace(PANE_NAMESPACE).load("items/id");
  await context.sync();
  return parts.items[0];
}

/** What the pane keeps in Excel's workbook. */
export const excelKept: Pick<Workbook, "kept" | "keep" | "marks" | "mark"> = {
  kept: () =>
    runExcel(async (context) => {
      const xml = (await ownPart(context))?.getXml();
      await context.sync();
      return xml && (new DOMParser().parseFromString(xml.value, "application/xml").documentElement.textContent ?? "");
    }, ONCE_EDITED),

  keep: (text) =>
    runExcel(async (context) => {
      const part = await ownPart(context);
      if (part) part.setXml(paneXml(text));
      else context.workbook.customXmlParts.add(paneXml(text));
      await context.sync();
    }, ONCE_EDITED),

  marks: () =>
    runExcel(async (context) => {
      const names = context.workbook.names.load("items/name, items/formula");
      await context.sync();
      const marks = names.items.filter(({ name }) => isMark(name));
      return Object.fromEntries(
        marks.map(({ name, formula }) => [name.slice(MARK_PREFIX.length), markedArea(String(formula))]),
      );
    }, ONCE_EDITED),

  mark: (marks) =>
    runExcel(async (context) => {
      const { names } = context.workbook;
      const old = Object.keys(marks).map((id) => names.getItemOrNullObject(MARK_PREFIX + id));
      await context.sync();
      for (const name of old) if (!name.isNullObject) name.delete();
      for (const [id, area] of Object.entries(marks))
        if (area) names.add(MARK_PREFIX + id, `=${markFormula(area)}`).visible = false;
      await context.sync();
    }, ONCE_EDITED),
};
