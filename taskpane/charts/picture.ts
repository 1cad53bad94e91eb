import type { Picture } from "../workbook/workbook.js";
import { LIGHT } from "./colours.js";
import type { DrawnChart } from "./frame.js";
import { FONT_FAMILY } from "./legend.js";

const PADDING = 12;
const TITLE_HEIGHT = 24;
/** Sharp on a dense screen and on paper. */
const DENSITY = 2;

/** A chart, drawn in the light colours, as a PNG under its title. */
export async function toPicture(
  { svg, width, height }: Pick<DrawnChart, "svg" | "width" | "height">,
  title: string,
): Promise<Picture> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();

  const size = { width: width + 2 * PADDING, height: height + TITLE_HEIGHT + 2 * PADDING };
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [size.width * DENSITY, size.height * DENSITY];
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser has no canvas.");
  context.scale(DENSITY, DENSITY);
  context.fillStyle = LIGHT.paper;
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(image, PADDING, PADDING + TITLE_HEIGHT, width, height);
  context.fillStyle = LIGHT.ink;
  context.font = `600 14px ${FONT_FAMILY}`;
  context.fillText(title, PADDING, PADDING + 14, width);
  return { title, ...size, png: canvas.toDataURL("image/png").replace(/^.*?,/, "") };
}
