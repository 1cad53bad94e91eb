import {
  ArrayValueObject,
  type BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { builtIn } from "./built-in.js";

/** A range's place and size, with none of its cells. */
function outlineOf(reference: BaseReferenceObject): ArrayValueObject {
  const { startRow: row, startColumn: column, endRow, endColumn } = reference.getRangePosition();
  const size = { rowCount: endRow - row + 1, columnCount: endColumn - column + 1 };
  return ArrayValueObject.create({
    calculateValueList: [],
    ...size,
    row,
    column,
    unitId: reference.getUnitId(),
    sheetId: reference.getSheetId(),
  });
}

/**
 * ROW, ROWS, COLUMN or COLUMNS. Univer's own read the range's cells, which may be yet to be calculated, and a later
 * formula then gets those stale values from its cache.
 */
export const byPosition = (name: string): typeof BaseFunction =>
  class extends builtIn(name) {
    override needsReferenceObject = true;

    override calculate(...operands: (BaseValueObject | BaseReferenceObject)[]): ReturnType<BaseFunction["calculate"]> {
      return super.calculate(
        ...operands.map((each) =>
          each.isReferenceObject() ? outlineOf(each as BaseReferenceObject) : (each as BaseValueObject),
        ),
      );
    }
  };
