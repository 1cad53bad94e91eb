import { type Output, output } from "../../../cells/output.js";
import { type Table, tableFunction } from "../../../cells/table-function.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { inEveryLanguage, type Language, LANGUAGES, type Text, text, verbatim } from "../../../language.js";
import { GEAR_OPTIONS, LOCOMOTIVE_PAIR } from "../loaded-pair.js";
import { DRAWING_OPTIONS, DRAWING_PARAMETERS, type DrawingInput, type DrawnGear, drawnGear } from "./drawn-gear.js";
import { type DrawingRow, drawingRows, writtenValue } from "./rows.js";

/** `language` is set where the table is to be in one language, whoever reads it. */
type Row = DrawingRow & { readonly language: Language | undefined };

export interface GearDrawing extends Table<Row> {
  readonly drawn: DrawnGear;
  readonly language: Language | undefined;
}

const inOwnLanguage = (row: Row, write: (language: Language) => string): Text =>
  inEveryLanguage((language) => write(row.language ?? language));

const deviation = (end: "upper" | "lower", label: Text): Output<Row> =>
  output<Row>({ name: end, unit: "µm", solverUnit: "µm", label }, ({ deviations }) => deviations?.[end]);

export function gearDrawing(input: DrawingInput): GearDrawing {
  const drawn = drawnGear(input);
  const language = LANGUAGES.find((each) => each === input.language);
  return {
    drawn,
    language,
    rows: drawingRows(drawn).map((row) => ({ ...row, language })),
    warnings: Object.values(drawn.warnings).flat(),
  };
}

export const GEAR_DRAWING = tableFunction({
  name: "GEAR_DRAWING",
  summary: text(
    "The data table for a gear's drawing, to GOST 2.403 or in ISO's style. Its first three columns go on the drawing.",
  ),
  parameters: DRAWING_PARAMETERS,
  options: DRAWING_OPTIONS,
  ignoredOptions: GEAR_OPTIONS,
  example: [1, ...LOCOMOTIVE_PAIR, "8-B", 0.4, 0.26, "hand=right"],
  solve: gearDrawing,
  columns: [
    output<Row>({ name: "item", label: text("Item") }, (row) => inOwnLanguage(row, (language) => row.label[language])),
    output<Row>({ name: "symbol", label: text("Symbol") }, ({ symbol }) => verbatim(symbol)),
    output<Row>({ name: "value", label: text("Value") }, (row) =>
      inOwnLanguage(row, (language) => {
        const { value, limits } = writtenValue(row, language);
        return `${value} ${limits.join("/")}`.trim();
      }),
    ),
    output<Row>({ name: "part", label: text("Part of the table") }, ({ part }) => part),
    output<Row>({ name: "key", label: text("Key for look-ups") }, ({ key }) => key),
    output<Row>({ name: "nominal", label: text("Unrounded value") }, ({ nominal }) => nominal),
    deviation("upper", text("Upper deviation")),
    deviation("lower", text("Lower deviation")),
    warningsOutput<Row>(({ warnings = [] }) => warnings),
  ],
});
