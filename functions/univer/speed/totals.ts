import {
  ArrayValueObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { patch } from "../corrections/patch.js";

// Univer makes an object for each step of a sum, and walks a range anew for each formula that totals it.

interface Totals {
  readonly sum: number;
  readonly count: number;
  /** Cells, as they keep their number format. */
  readonly least: BaseValueObject | undefined;
  readonly most: BaseValueObject | undefined;
  readonly firstError: BaseValueObject | undefined;
}

function walk(array: ArrayValueObject): Totals {
  const [rows, columns] = [array.getRowCount(), array.getColumnCount()];
  let [sum, count, lowest, highest] = [0, 0, Infinity, -Infinity];
  let least, most, firstError: BaseValueObject | undefined;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cell = array.get(row, column);
      if (!cell?.isNumber()) {
        if (cell?.isError()) firstError ??= cell;
        continue;
      }
      const value = Number(cell.getValue());
      sum += value;
      count++;
      if (value < lowest) [lowest, least] = [value, cell];
      if (value > highest) [highest, most] = [value, cell];
    }
  }
  return { sum, count, least, most, firstError };
}

const walked = new WeakMap<ArrayValueObject, Totals>();

/** Only a range of a sheet is remembered: an array that a function builds may still change. */
function totalsOf(array: ArrayValueObject): Totals {
  if (!array.usesInvertedIndexCache()) return walk(array);
  const totals = walked.get(array) ?? walk(array);
  walked.set(array, totals);
  return totals;
}

patch(ArrayValueObject.prototype, {
  sum(this: ArrayValueObject): BaseValueObject {
    const { sum, firstError } = totalsOf(this);
    return (
      firstError ?? (Number.isFinite(sum) ? NumberValueObject.create(sum) : ErrorValueObject.create(ErrorType.NUM))
    );
  },
  count(this: ArrayValueObject): BaseValueObject {
    return NumberValueObject.create(totalsOf(this).count);
  },
  min(this: ArrayValueObject): BaseValueObject {
    const { least, firstError } = totalsOf(this);
    return firstError ?? least ?? NumberValueObject.create(Infinity);
  },
  max(this: ArrayValueObject): BaseValueObject {
    const { most, firstError } = totalsOf(this);
    return firstError ?? most ?? NumberValueObject.create(-Infinity);
  },
});
