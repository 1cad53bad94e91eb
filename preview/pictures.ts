import { type ICellWithCoord } from "@univerjs/presets";
import {
  type FWorksheet,
  IRenderManagerService,
  SHEET_VIEWPORT_KEY,
  type FWorkbook,
} from "@univerjs/preset-sheets-core";
import { type Area, lastCell, type Place } from "../functions/cells/address.js";
import { languageOf, text } from "../functions/language.js";
import type { Picture } from "../taskpane/workbook/workbook.js";
import { drawingsOn } from "./files/origin.js";
import type { Grid } from "./grid.js";
import "./pictures.css";

// Univer's free edition draws no charts, so the preview floats pictures over the grid itself. Each is kept in
// its row's custom data: it is saved, undone and moved along with that row.

type Placed = Picture & Pick<Place, "column">;

const REMOVE = text("Remove the picture");

function picturesIn(sheet: FWorksheet, row: number): Placed[] {
  const { pictures } = (sheet.getRowCustomMetadata(row) ?? {}) as { pictures?: Placed[] };
  return pictures ?? [];
}

const DRAWING = text("A chart or a picture of the file lies here. The preview can't draw it.");

/** The cells under the pane's pictures. */
export function pictureAreas(sheet: FWorksheet): Area[] {
  const own = sheet.getSheet();
  const spanned = (pixels: number, first: number, sizeOf: (line: number) => number): number => {
    let count = 0;
    for (let left = pixels; left > 0; count++) left -= Math.max(sizeOf(first + count), 1);
    return count;
  };
  return pictureRows(sheet).flatMap((row) =>
    picturesIn(sheet, row).map(({ column, width, height }) => ({
      row,
      column,
      rows: spanned(height, row, (line) => own.getRowHeight(line)),
      columns: spanned(width, column, (line) => own.getColumnWidth(line)),
    })),
  );
}

const pictureRows = (sheet: FWorksheet): number[] =>
  Object.keys(sheet.getSheet().getRowManager().getRowData()).map(Number);

export function addPicture(sheet: FWorksheet, { row, column }: Place, picture: Picture): void {
  sheet.setRowCustom({ [row]: { pictures: [...picturesIn(sheet, row), { ...picture, column }] } });
}

function pictureElement({ title, png }: Picture, onRemove: () => void): HTMLElement {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}`, alt: title });
  const label = REMOVE[languageOf(document.documentElement.lang)];
  const button = Object.assign(document.createElement("button"), { textContent: "×", title: label, ariaLabel: label });
  button.addEventListener("click", onRemove);
  const frame = document.createElement("div");
  frame.append(image, button);
  return frame;
}

/** Keeps the active sheet's pictures over their cells as it is scrolled, zoomed and edited. */
export function showPictures({ univer, api }: Grid): void {
  const layer = Object.assign(document.createElement("div"), { className: "pictures" });
  let shown: { readonly row: number; readonly picture: Placed; readonly element: HTMLElement }[] = [];
  let outlines: { readonly area: Area; readonly element: HTMLElement }[] = [];
  let [scheduled, listed] = [false, false];

  function list(sheet: FWorksheet): void {
    shown = pictureRows(sheet).flatMap((row) =>
      picturesIn(sheet, row).map((picture, i, all) => {
        const remove = (): unknown =>
          sheet.setRowCustom({ [row]: { pictures: all.filter((_, other) => other !== i) } });
        return { row, picture, element: pictureElement(picture, remove) };
      }),
    );
    const textContent = DRAWING[languageOf(document.documentElement.lang)];
    outlines = drawingsOn(api.getActiveWorkbook() as FWorkbook, sheet.getSheetId()).map((area) => ({
      area,
      element: Object.assign(document.createElement("p"), { textContent }),
    }));
    layer.replaceChildren(...[...outlines, ...shown].map(({ element }) => element));
    listed = true;
  }

  function update(): void {
    scheduled = false;
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const render =
      sheet && univer.__getInjector().get(IRenderManagerService).getRenderUnitById(sheet.getSheet().getUnitId());
    const view = render?.scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
    if (!sheet || !render || !view || !sheet.getSkeleton()) return;
    if (!layer.isConnected) render.engine.getCanvasElement().after(layer);
    if (!listed) list(sheet);
    const zoom = sheet.getZoom();
    layer.style.clipPath = `inset(${view.top}px 0 0 ${view.left}px)`;
    const boxOf = ({ row, column }: Place): ICellWithCoord =>
      sheet.getRange(Math.min(row, sheet.getMaxRows() - 1), Math.min(column, sheet.getMaxColumns() - 1)).getCell();
    const put = ({ style }: HTMLElement, corner: Place, width: number): void => {
      const { startX, startY } = boxOf(corner);
      style.translate = `${(startX - view.viewportScrollX) * zoom}px ${(startY - view.viewportScrollY) * zoom}px`;
      style.width = `${width * zoom}px`;
    };
    for (const { row, picture, element } of shown) put(element, { row, column: picture.column }, picture.width);
    for (const { area, element } of outlines) {
      const [first, last] = [boxOf(area), boxOf(lastCell(area))];
      put(element, area, last.endX - first.startX);
      element.style.height = `${(last.endY - first.startY) * zoom}px`;
    }
  }

  function schedule(): void {
    if (!scheduled) requestAnimationFrame(update);
    scheduled = true;
  }

  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (/mutation.*(row|col)|set-worksheet-active|remove-sheet/.test(id)) listed = false;
    schedule();
  });
  for (const event of [api.Event.LifeCycleChanged, api.Event.WorkbookCreated]) {
    api.addEvent(event, () => {
      listed = false;
      schedule();
    });
  }
}
