import { areaAddress, areaAt, enclose } from "../../functions/cells/address.js";
import { parseArea } from "./area.js";
import type { CellEdit } from "./cell-edit.js";
import { cellXml, type Numbering, type OldCell } from "./cell-xml.js";
import { WorkbookError } from "./error.js";
import { Cursor } from "./read-sheet.js";
import type { Entry } from "./unzip.js";
import { type Attributes, visitXml } from "./xml.js";
import { prefixOf, withAttribute, withPrefix } from "./xml-edit.js";
import { packXml } from "./zip.js";

/** The source of a part that has been read but neither copied to the output nor dropped. */
class Pending {
  private text = "";
  private start = 0;

  add(piece: string): void {
    this.text += piece;
  }

  /** Removes and returns all that lies before an offset. */
  takeTo(offset = Infinity): string {
    const taken = this.text.slice(0, offset - this.start);
    this.text = this.text.slice(taken.length);
    this.start += taken.length;
    return taken;
  }

  /** The same, up to the start of the tag that ends at `end`. */
  takeToTag(end: number): string {
    return end <= this.start ? "" : this.takeTo(this.start + this.text.lastIndexOf("<", end - this.start - 1));
  }
}

/** Streams a sheet through, changing only the edited cells. The edits are in order, row by row. */
export function patchSheet(entry: Entry, edits: readonly CellEdit[], numbering: Numbering): Entry {
  return packXml(entry.name, (emit) => {
    const pending = new Pending();
    const cursor = new Cursor(entry.name);
    let depth = 0;
    let next = 0;
    let prefix = "";
    let old: OldCell | undefined;
    let rowIsEdited = false;
    const emitNew = (xml: string): void => emit(withPrefix(xml, prefix));

    function emitCells(row: number, beforeColumn = Infinity): void {
      for (let edit; (edit = edits[next]) && edit.row === row && edit.column < beforeColumn; next++)
        emitNew(cellXml(edit, undefined, numbering));
    }

    function emitRows(beforeRow = Infinity): void {
      for (let edit; (edit = edits[next]) && edit.row < beforeRow;) {
        emitNew(`<row r="${edit.row + 1}">`);
        emitCells(edit.row);
        emitNew("</row>");
      }
    }

    /** Copies up to a tag, and returns the tag itself. */
    function takeTag(end: number): string {
      emit(pending.takeToTag(end));
      return pending.takeTo(end);
    }

    function openRow(attributes: Attributes, end: number): void {
      const previous = cursor.row;
      cursor.enterRow(attributes);
      if (!(cursor.row > previous)) throw new WorkbookError("damaged", entry.name);
      const startTag = takeTag(end);
      emitRows(cursor.row);
      rowIsEdited = edits[next]?.row === cursor.row;
      emit(rowIsEdited ? withAttribute(startTag, "spans").replace(/\/>$/, ">") : startTag);
    }

    function openCell(attributes: Attributes, end: number): void {
      const { row, column } = cursor;
      cursor.enterCell(attributes);
      if (cursor.row !== row || cursor.column <= column) throw new WorkbookError("damaged", entry.name);
      emit(pending.takeToTag(end));
      emitCells(row, cursor.column);
      if (edits[next]?.row === row && edits[next]?.column === cursor.column) old = { attributes, formulaXml: "" };
    }

    visitXml(entry, {
      source: (piece) => pending.add(piece),
      open(name, attributes, end) {
        depth++;
        if (depth === 2 && name === "dimension") {
          const declared = parseArea(attributes.ref ?? "") ?? areaAt({ row: 0, column: 0 });
          const used = edits.reduce((area, edit) => enclose(area, areaAt(edit)), declared);
          emit(withAttribute(takeTag(end), "ref", areaAddress(used)));
        } else if (depth === 2 && name === "sheetData") {
          const startTag = takeTag(end);
          prefix = prefixOf(startTag);
          emit(startTag.replace(/\/>$/, ">"));
        } else if (depth === 3 && name === "row") openRow(attributes, end);
        else if (depth === 4 && name === "c" && rowIsEdited) openCell(attributes, end);
        else if (old && name === "f") pending.takeToTag(end);
      },
      close(name, end) {
        if (old && name === "f") old.formulaXml = pending.takeTo(end);
        else if (old && depth === 4) {
          pending.takeTo(end);
          emitNew(cellXml(edits[next++] as CellEdit, old, numbering));
          old = undefined;
        } else if (depth === 3 && rowIsEdited) {
          takeTag(end);
          emitCells(cursor.row);
          emitNew("</row>");
          rowIsEdited = false;
        } else if (depth === 2 && name === "sheetData") {
          takeTag(end);
          emitRows();
          emitNew("</sheetData>");
        }
        depth--;
      },
    });
    if (next < edits.length) throw new WorkbookError("damaged", entry.name);
    emit(pending.takeTo());
  });
}
