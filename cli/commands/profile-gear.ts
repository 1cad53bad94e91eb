import { sheetDxf } from "../../files/dxf-sheet.js";
import { GEAR_DRAWING } from "../../functions/elements/gear/drawing/gear-drawing.js";
import { gearSheetOf } from "../../functions/elements/gear/drawing/sheet.js";
import { describeFinding } from "../../functions/messages/findings.js";
import { say } from "../../functions/messages/phrase.js";
import { writeFileSafely } from "../write-file.js";
import { forDrawing, type ProfileOptions } from "./profile.js";

export interface GearProfileOptions extends ProfileOptions {
  readonly options?: string;
}

/** Writes an involute gear as a DXF. `typed` are GEAR_DRAWING's arguments, which are read as its cells are. */
export async function gearProfileCommand(typed: readonly string[], flags: GearProfileOptions): Promise<void> {
  const { output, lang, tolerance, options } = flags;
  const args = GEAR_DRAWING.parameters.map((_, position) => typed[position] ?? null);
  const allOptions = [options, tolerance && `outline_tolerance=${tolerance}`].filter(Boolean).join("; ");
  const sheet = forDrawing(flags, () => gearSheetOf([...args, allOptions], lang));
  await writeFileSafely(output, sheetDxf(sheet));
  for (const warning of sheet.warnings) console.error(say(describeFinding(warning), lang));
  console.log(
    `${output}: ${sheet.outline.length} points in mm, chordal tolerance ${sheet.tolerance} mm, and the data table.`,
  );
}
