import {
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  Interpreter,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { arrayOf } from "../array-constants.js";
import { builtIn } from "./built-in.js";
import { patch } from "./patch.js";

// Excel's IF, IFERROR and lookups hand on what they choose as it is. Univer's turn a blank cell into 0, so that
// VLOOKUP(…)="" is never true, and its IF cuts a range down to one cell, so that MAX(IF(A1>0, B1:B9)) is wrong.

type Operand = BaseValueObject | BaseReferenceObject;

const isBlank = (operand: Operand): boolean => !operand.isReferenceObject() && (operand as BaseValueObject).isNull();

/** The engine shows 0 for a blank only if it comes in an array or by reference. */
const keptBlank = (value: BaseValueObject): BaseValueObject => (isBlank(value) ? arrayOf([[value]]) : value);

patch(Interpreter.prototype, {
  _toLazyIfSelectedValue(chosen: Operand | undefined): Operand {
    if (!chosen) return ErrorValueObject.create(ErrorType.VALUE);
    // Only an argument that is left out arrives as a bare blank.
    return isBlank(chosen) ? NumberValueObject.create(0) : chosen;
  },
  _toLazyIfErrorValue(tried: Operand | undefined): Operand | undefined {
    if (!tried?.isReferenceObject()) return tried;
    const cells = (tried as BaseReferenceObject).toArrayValueObject();
    return cells.getRowCount() === 1 && cells.getColumnCount() === 1 ? keptBlank(cells.getFirstCell()) : cells;
  },
});

for (const name of ["VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP", "IFERROR"]) {
  const executor = builtIn(name).prototype as { calculate: (...operands: BaseValueObject[]) => BaseValueObject };
  const { calculate } = executor;
  patch(executor, {
    calculate(...operands: BaseValueObject[]): BaseValueObject {
      return keptBlank(calculate.apply(this, operands));
    },
  });
}

for (const name of ["VLOOKUP", "HLOOKUP", "XLOOKUP"])
  patch(builtIn(name).prototype, { _blankResultAsZero: (found: BaseValueObject): BaseValueObject => found });
