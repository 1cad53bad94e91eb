import type { Finding } from "../../../../src/findings.js";
import type { SectionPoint } from "../../../../src/gear/drawing/outline.js";
import { gearOf } from "../../../../src/gear/geometry.js";
import { type CellValue, type Matrix, toMatrix } from "../../../cells/cell.js";
import { Designs } from "../../../cells/designs.js";
import { formatNumber, type Language, text } from "../../../language.js";
import { normalModule } from "../pair.js";
import type { DrawingInput } from "./drawn-gear.js";
import { GEAR_DRAWING, gearDrawing } from "./gear-drawing.js";
import { writtenValue } from "./rows.js";

/** What a gear's DXF holds, as plain data in mm. */
export interface GearSheet {
  /** For its file, without the ending. */
  readonly name: string;
  readonly outline: readonly SectionPoint[];
  readonly tolerance: number;
  /** The reference circle's. */
  readonly radius: number;
  readonly rows: readonly { label: string; symbol: string; value: string; limits: readonly string[]; part: string }[];
  readonly notes: readonly string[];
  readonly warnings: readonly Finding[];
}

const NOTES = {
  section: text("Transverse section, 1:1, in mm."),
  mean: text("The teeth are drawn in the middle of their field of thickness."),
  thickest: text("The teeth are drawn at the upper limit of their thickness."),
  thinnest: text("The teeth are drawn at the lower limit of their thickness."),
  nominal: text("The teeth are drawn at their nominal thickness, with no backlash."),
  ring: text("The ring's fillet is drawn as an arc: a shaper cutter leaves its own."),
};

/** A gear's outline and table, for GEAR_DRAWING's input. It throws what the function would refuse. */
export function gearSheet(input: DrawingInput, usualLanguage: Language): GearSheet {
  const { drawn, rows, warnings = [], language = usualLanguage } = gearDrawing(input);
  const { z, r } = gearOf(drawn.geometry, drawn.gear);
  const notes = [NOTES.section, NOTES[drawn.thickness ? input.thickness : "nominal"], ...(z < 0 ? [NOTES.ring] : [])];
  return {
    name: `gear${drawn.gear}-z${Math.abs(z)}-m${formatNumber(normalModule(input), "en")}`,
    outline: drawn.outline(),
    tolerance: input.outline_tolerance,
    radius: Math.abs(r),
    rows: rows.map((row) => ({
      label: row.label[language],
      symbol: row.symbol,
      part: row.part,
      ...writtenValue(row, language),
    })),
    notes: notes.map((note) => note[language]),
    warnings,
  };
}

/** The same for the arguments of a formula, each as its cell would hold it. */
export function gearSheetOf(args: readonly (CellValue | Matrix | null)[], language: Language): GearSheet {
  const cells = args.map((each) => (each === null ? null : toMatrix(each)));
  const designs = new Designs<DrawingInput>(GEAR_DRAWING.plan, cells);
  designs.requireSingle();
  return gearSheet(designs.at(0, 0), language);
}
