import type { GearSheet } from "../../../../functions/elements/gear/drawing/sheet.js";
import type { OfferedFile } from "../../../saving/offered-file.js";

/** A gear's sheet as a file. The writer loads only when it is wanted. */
export async function dxfFile(sheet: GearSheet): Promise<OfferedFile> {
  const { sheetDxf } = await import("../../../../files/dxf-sheet.js");
  return { name: `${sheet.name}.dxf`, type: "image/vnd.dxf", content: sheetDxf(sheet) };
}
