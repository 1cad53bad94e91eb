import { Colors, DxfWriter, LWPolylineFlags, point2d, Units } from "@tarikjabiri/dxf";

const LAYER = "OUTLINE";

/** Far inside any tolerance, and never written with an exponent, which some controllers can't read. */
export const rounded = (length: number): number => (Math.abs(length) < 1e-6 ? 0 : Number(length.toFixed(9)));

/** The first point is not repeated at the end. */
export type Outline = readonly { readonly x: number; readonly y: number }[];

/** A drawing in mm that holds one closed polyline. */
export function outlineDrawing(outline: Outline): DxfWriter {
  const drawing = new DxfWriter();
  drawing.setUnits(Units.Millimeters);
  drawing.setVariable("$MEASUREMENT", { 70: 1 });
  drawing.addLayer(LAYER, Colors.White, "Continuous");
  drawing.addLWPolyline(
    outline.map(({ x, y }) => ({ point: point2d(rounded(x), rounded(y)) })),
    { flags: LWPolylineFlags.Closed, layerName: LAYER },
  );
  return drawing;
}

export const finished = (drawing: DxfWriter, tolerance: number): string =>
  `999\nGearsheet outline in mm, chordal tolerance ${tolerance} mm\n${drawing.stringify()}\n`;

export const outlineDxf = (outline: Outline, tolerance: number): string => finished(outlineDrawing(outline), tolerance);
