import {
  type ArrayValueObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { builtIn } from "../corrections/built-in.js";
import { patch, required } from "../corrections/patch.js";
import { itemAt } from "../corrections/sorted-lookups.js";

// For each exact lookup Univer compares the key with the whole list. Here a list gets an index at its first.

type Key = number | string;

/** Undefined for what the engine must match itself: a blank, TRUE or FALSE, or a text with a wildcard or a ligature. */
function keyOf(cell: BaseValueObject): Key | undefined {
  if (cell.isNumber()) return Number(cell.getValue());
  const folded = cell.isString() ? String(cell.getValue()).toLowerCase().normalize() : "";
  return folded === "" || /[*?~ßæœﬀ-ﬆ]/.test(folded) ? undefined : folded;
}

const indexes = new WeakMap<ArrayValueObject, Map<Key | undefined, number>>();

/** From 0, or −1 if it isn't there. Undefined where the index can't tell. */
function positionOf(wanted: BaseValueObject, keys: ArrayValueObject): number | undefined {
  const key = keyOf(wanted);
  if (key === undefined) return undefined;
  let index = indexes.get(keys);
  if (!index) {
    indexes.set(keys, (index = new Map<Key | undefined, number>()));
    // Backwards, so that the first of equal keys stays.
    for (let position = keys.getRowCount() * keys.getColumnCount() - 1; position >= 0; position--)
      index.set(keyOf(itemAt(keys, position)), position);
  }
  return index.get(key) ?? -1;
}

type Search = (wanted: BaseValueObject, keys: ArrayValueObject, results: ArrayValueObject) => BaseValueObject;

for (const name of ["VLOOKUP", "HLOOKUP"]) {
  const lookup = builtIn(name).prototype;
  const engineSearch = required<Search>(lookup, "equalSearch");
  patch(lookup, {
    equalSearch(...[wanted, keys, results]: Parameters<Search>): BaseValueObject {
      const position = positionOf(wanted, keys);
      if (position === undefined) return engineSearch.call(this, wanted, keys, results);
      return position < 0 ? ErrorValueObject.create(ErrorType.NA) : itemAt(results, position);
    },
  });
}

type MatchOne = (wanted: BaseValueObject, keys: ArrayValueObject, type: number) => BaseValueObject;

const match = builtIn("MATCH").prototype;
const engineMatch = required<MatchOne>(match, "_handleSingleObject");
patch(match, {
  _handleSingleObject(...[wanted, keys, type]: Parameters<MatchOne>): BaseValueObject {
    const position = type === 0 ? positionOf(wanted, keys) : undefined;
    if (position === undefined) return engineMatch.call(this, wanted, keys, type);
    return position < 0 ? ErrorValueObject.create(ErrorType.NA) : NumberValueObject.create(position + 1);
  },
});
