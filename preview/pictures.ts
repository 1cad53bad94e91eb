import { type FWorksheet, IRenderManagerService, SHEET_VIEWPORT_KEY } from "@univerjs/preset-sheets-core";
import type { Place } from "../functions/cells/address.js";
import { languageOf, text } from "../functions/language.js";
import type { Picture } from "../taskpane/workbook/workbook.js";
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
  let [scheduled, listed] = [false, false];

  function list(sheet: FWorksheet): void {
    const rows = Object.keys(sheet.getSheet().getRowManager().getRowData()).map(Number);
    shown = rows.flatMap((row) =>
      picturesIn(sheet, row).map((picture, i, all) => {
        const remove = (): unknown =>
          sheet.setRowCustom({ [row]: { pictures: all.filter((_, other) => other !== i) } });
        return { row, picture, element: pictureElement(picture, remove) };
      }),
    );
    layer.replaceChildren(...shown.map(({ element }) => element));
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
    for (const { row, picture, element } of shown) {
      const { startX, startY } = sheet.getRange(row, Math.min(picture.column, sheet.getMaxColumns() - 1)).getCell();
      element.style.translate = `${(startX - view.viewportScrollX) * zoom}px ${(startY - view.viewportScrollY) * zoom}px`;
      element.style.width = `${picture.width * zoom}px`;
    }
  }

  function schedule(): void {
    if (!scheduled) requestAnimationFrame(update);
    scheduled = true;
  }

  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (/mutation.*row|set-worksheet-active|remove-sheet/.test(id)) listed = false;
    schedule();
  });
  for (const event of [api.Event.LifeCycleChanged, api.Event.WorkbookCreated]) {
    api.addEvent(event, () => {
      listed = false;
      schedule();
    });
  }
}
