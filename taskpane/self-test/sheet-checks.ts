import { text } from "../../functions/language.js";
import { toPicture } from "../charts/picture.js";
import { newId } from "../designs/design.js";
import { inUndoGroup, mergesUndo } from "../workbook/excel-run.js";
import { type Check, expectSame } from "./check.js";
import { CORNER } from "./scratch.js";
import { FINDINGS } from "./words.js";

const TRIAL_NAMESPACE = "urn:gearsheet:self-test";

/** In a part of its own, so that the workbook's designs aren't touched. */
const throughCustomXml = (content: string): Promise<string | null> =>
  Excel.run(async (context) => {
    const part = context.workbook.customXmlParts.add(`<trial xmlns="${TRIAL_NAMESPACE}">${content}</trial>`);
    const xml = part.getXml();
    part.delete();
    await context.sync();
    // eslint-disable-next-line office-addins/load-object-before-read -- a ClientResult needs no load
    return xml.value;
  }).then((xml) => new DOMParser().parseFromString(xml, "application/xml").documentElement.textContent);

export const SHEET_CHECKS: readonly Check[] = [
  {
    title: text("Text stays text"),
    async run(scratch) {
      const texts = [["=1+1", "-A1", "007", "1,5", "1/2", "50%", "TRUE", "40Х"]];
      await scratch.write(texts);
      await scratch.compare(texts);
    },
  },
  {
    title: text("Designs and their cells can be kept in the workbook"),
    async run(scratch) {
      const [mark, area] = [newId(), scratch.area({ row: 1, column: 1 }, 2, 3)];
      await scratch.workbook.mark({ [mark]: area });
      try {
        const found = (await scratch.workbook.marks())[mark];
        expectSame(found && scratch.area(found, found.rows, found.columns), area);
        expectSame(found?.sheet, scratch.sheet);
      } finally {
        await scratch.workbook.mark({ [mark]: null });
      }
      expectSame(await throughCustomXml("Шестерня"), "Шестерня");
    },
  },
  {
    title: text("A chart and a picture can be inserted"),
    async run(scratch) {
      const { workbook } = scratch;
      const [chart, picture] = [scratch.area({ row: 0, column: 3 }), scratch.area({ row: 30, column: 3 })];
      await scratch.write([1, 2, 3].map((x) => [x, x * x]));
      const series = [{ name: "y", values: scratch.area({ row: 0, column: 1 }, 3) }];
      await workbook.addChart?.(chart, { title: "y", xTitle: "x", yTitle: "y", x: scratch.area(CORNER, 3), series });
      const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
      await workbook.addPicture(picture, await toPicture({ svg, width: 100, height: 50 }, "Gearsheet"));
      expectSame([await workbook.isCovered(chart), await workbook.isCovered(picture)], [true, true]);
    },
  },
  {
    title: text("Excel accepts an insertion as one step for Undo"),
    async run(scratch) {
      if (!mergesUndo()) return { is: "skipped", detail: FINDINGS.noMerging };
      const { isMerged } = await inUndoGroup(async () => {
        await scratch.workbook.format([{ area: scratch.area(CORNER), numberFormat: "0.0", look: "input" }]);
        await scratch.write([[1, { formula: "=A1" }]]);
      });
      return isMerged ? { is: "passed" } : { is: "failed", detail: FINDINGS.noMerging };
    },
  },
];
