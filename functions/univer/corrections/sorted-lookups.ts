import {
  type ArrayValueObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  NullValueObject,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { builtIn } from "./built-in.js";
import { patch, required } from "./patch.js";

// Of several equal keys in a sorted list, Excel's lookups take the last, and Univer's any. Its search also turns a
// blank result into 0.

export function itemAt(list: ArrayValueObject, position: number): BaseValueObject {
  return (list.getRowCount() === 1 ? list.get(0, position) : list.get(position, 0)) || NullValueObject.create();
}

function lastOfEqual(keys: ArrayValueObject, first: number): number {
  const keyAt = (position: number): unknown =>
    itemAt(keys, position).isNull() ? NaN : itemAt(keys, position).getValue();
  let last = first;
  while (keyAt(last + 1) === keyAt(first)) last++;
  return last;
}

for (const name of ["VLOOKUP", "HLOOKUP", "LOOKUP"]) {
  patch(builtIn(name).prototype, {
    binarySearch(wanted: BaseValueObject, keys: ArrayValueObject, results: ArrayValueObject): BaseValueObject {
      const position = keys.binarySearch(wanted);
      if (typeof position !== "number") return ErrorValueObject.create(ErrorType.NA);
      return itemAt(results, lastOfEqual(keys, position));
    },
  });
}

type MatchOne = (wanted: BaseValueObject, keys: ArrayValueObject, type: number) => BaseValueObject;

const match = builtIn("MATCH").prototype;
const matchOne = required<MatchOne>(match, "_handleSingleObject");
patch(match, {
  _handleSingleObject(...[wanted, keys, type]: Parameters<MatchOne>): BaseValueObject {
    const found = matchOne.call(this, wanted, keys, type);
    if (type !== 1 || found.isError()) return found;
    return NumberValueObject.create(lastOfEqual(keys, Number(found.getValue()) - 1) + 1);
  },
});
