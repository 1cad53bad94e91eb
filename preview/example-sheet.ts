import { BooleanNumber, HorizontalAlign, type ICellData, type IStyleData, type IWorkbookData } from "@univerjs/core";
import { BEARING_RELIABILITY } from "../functions/elements/bearing/bearing-reliability.js";
import { BEARING_WEAR } from "../functions/elements/bearing/bearing-wear.js";
import { GEAR_PMAX } from "../functions/elements/gear/gear-pmax.js";
import { GOST_SIGMAH } from "../functions/elements/gear/gost-sigmah.js";
import { cellAddress } from "../functions/cells/address.js";
import type { Measure } from "../functions/cells/measure.js";
import { unitOf } from "../functions/cells/units.js";
import type { ValueFunction } from "../functions/cells/value-function.js";
import { type Language, type Text, text } from "../functions/language.js";
import type { Entry } from "../taskpane/workbook/workbook.js";
import { cellData } from "./cell-data.js";

/** A row for each design: its name, the arguments of the last function, and a formula for each function. */
interface ExampleTable {
  readonly title: Text;
  readonly functions: readonly (readonly [ValueFunction, pattern: string])[];
  readonly designs: readonly (readonly [Text | string, ...(number | string)[]])[];
  readonly note: Text;
}

const TABLES: readonly ExampleTable[] = [
  {
    title: text("Gear pairs"),
    functions: [
      [GEAR_PMAX, "0.0"],
      [GOST_SIGMAH, "0.0"],
    ],
    // prettier-ignore
    designs: [
      [text("VL-10 locomotive"), 23, 88, 10, 24.517, 100, 670, 800, 0, 0, 1],
      [text("VL-10, shifted"), 23, 88, 10, 24.517, 100, 670, 800, 0.4, -0.4, 1],
      [text("URAL-4320 transfer case"), 28, 28, 4.5, 21.04, 46, 120, 1500, 0, 0, 1],
      [text("FZG test gear C"), 16, 24, 4.5, 0, 14, "302 Nm", 1500, 0.1817, 0.1715, 1],
      [text("Too few teeth"), 8, 40, 3, 0, 30, 2, 960, 0, 0, 1],
    ],
    note: text(
      "Change any input and its row recalculates. Select the #VALUE! to read what is wrong and how to mend it.",
    ),
  },
  {
    title: text("Thrust bearings"),
    functions: [
      [BEARING_WEAR, "0.0000"],
      [BEARING_RELIABILITY, "0.0%"],
    ],
    designs: [
      ["8204 (51204)", "180 kgf", 12, 7.14, 1000, 1000, 0.04],
      ["8211 (51211)", "300 kgf", 16, 12.7, 1000, 1000, 0.04],
    ],
    note: text("The default wear constants come from run-in tests: they rank designs, but overstate steady wear."),
  },
];

/** In pixels. Together they fit beside the pane in a window of 1280. */
const WIDTHS = [176, 58, 42, 60, 64, 52, 60, 58, 74, 64, 46, 68, 68];

const RIGHT: IStyleData = { ht: HorizontalAlign.RIGHT };
const HEADER: IStyleData = {
  bl: BooleanNumber.TRUE,
  bg: { rgb: "#e3edf7" },
};
const RESULT: IStyleData = { ...RIGHT, bl: BooleanNumber.TRUE, bg: { rgb: "#f1f8ee" } };
const NOTE: IStyleData = { cl: { rgb: "#616161" }, it: BooleanNumber.TRUE };

const styled = (entry: Entry, s: IStyleData): ICellData => ({ ...cellData(entry), s });

function tableRows({ title, functions, designs, note }: ExampleTable, top: number, language: Language): ICellData[][] {
  const columns: Measure[] = [...(functions.at(-1)?.[0].parameters ?? []), ...functions.map(([each]) => each.result)];
  const header = (first: string, write: (measure: Measure) => string, style: IStyleData): ICellData[] => [
    styled(first, style),
    ...columns.map((measure) => styled(write(measure), { ...style, ...RIGHT })),
  ];
  const body = designs.map(([name, ...inputs], i) => {
    const references = inputs.map((_, column) => cellAddress({ row: top + 2 + i, column: column + 1 }));
    const formula = ({ name: called, parameters }: ValueFunction): string =>
      `=${called}(${references.slice(0, parameters.length).join(",")})`;
    return [
      cellData(typeof name === "string" ? name : name[language]),
      ...inputs.map((input) => styled(input, RIGHT)),
      ...functions.map(([each, pattern]) => styled({ formula: formula(each) }, { ...RESULT, n: { pattern } })),
    ];
  });
  return [
    header(
      title[language],
      ({ name }) => name.replace("ball_diameter", "ball ⌀").replace("wear_limit", "limit"),
      HEADER,
    ),
    header("", ({ unit }) => (unit === "modules" ? "" : unitOf(unit).label[language]), {
      ...HEADER,
      bl: BooleanNumber.FALSE,
    }),
    ...body,
    [styled(note[language], NOTE)],
    [],
  ];
}

/** What the preview opens on: published gear pairs and bearings, with live formulas. */
export function exampleWorkbook(language: Language): Partial<IWorkbookData> {
  const rows: ICellData[][] = [];
  for (const table of TABLES) rows.push(...tableRows(table, rows.length, language));
  const sheet = {
    id: "examples",
    name: text("Examples")[language],
    rowCount: 1000,
    columnCount: 40,
    defaultColumnWidth: 64,
    columnData: { ...WIDTHS.map((w) => ({ w })) },
    cellData: Object.fromEntries(rows.map((cells, row) => [row, Object.fromEntries(cells.entries())])),
  };
  return { id: "gearsheet", name: "Gearsheet", sheetOrder: [sheet.id], sheets: { [sheet.id]: sheet } };
}
