import type { GearSheet } from "../../../../functions/elements/gear/drawing/sheet.js";

export interface DxfFile {
  readonly name: string;
  readonly type: string;
  readonly content: string;
}

/** A gear's sheet as a file to download. The writer loads only when it is wanted. */
export async function dxfFile(sheet: GearSheet): Promise<DxfFile> {
  const { sheetDxf } = await import("../../../../files/dxf-sheet.js");
  return { name: `${sheet.name}.dxf`, type: "image/vnd.dxf", content: sheetDxf(sheet) };
}
