import { type Cell, type DecimalMark, isBlank, isCellError, isSingle, type Matrix } from "../cells/cell.js";
import { choice, flag } from "../cells/choice-quantity.js";
import { hintFor } from "../cells/hints.js";
import { NameIndex } from "../cells/names.js";
import { layOutOptions, SEPARATOR } from "../cells/options.js";
import { InputError, PassedError } from "../cells/problem.js";
import { type Quantity, readCell } from "../cells/quantity.js";
import { text } from "../language.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import { quoted } from "../messages/phrase.js";
import type { Family } from "./family.js";
import type { Role } from "./role.js";

export const decimal = choice({
  name: "decimal",
  values: { comma: [], point: ["dot"] },
  optional: true,
  label: text("Decimal mark of numbers typed as text"),
});

export const trim = flag({
  name: "trim",
  default: "no",
  label: text("End the results at the last design"),
});

export const ignore: Quantity<"ignore", string> = {
  name: "ignore",
  required: false,
  takesZero: false,
  label: text("A column to leave out"),
  read: String,
};

/** One `name=value` of a table's options. The value is a column's header, or a value for the designs. */
export interface Setting {
  /** Undefined for `ignore`. */
  readonly role: Role | undefined;
  /** One, or one for each line of the table. */
  readonly cells: readonly Cell[];
}

export interface TableOptions {
  readonly settings: readonly Setting[];
  readonly decimalMark: DecimalMark | undefined;
  readonly isTrimmed: boolean;
}

/** Makes the reader of a family's options, which may map columns as well as give values. */
export function optionsReader(family: Family): (options: Matrix | null | undefined) => TableOptions {
  const named = family.roles.map((role): Quantity => ({ ...ignore, name: role.name }));
  const index = new NameIndex([...named, ignore, decimal, trim]);

  function readText(cell: Cell): [Quantity, Cell[]][] {
    if (isCellError(cell)) throw new PassedError(cell, "options");
    const written = isBlank(cell) ? "" : typeof cell === "object" ? "?" : String(cell);
    const parts = written.split(/[;\n]/).flatMap((part) => (/=[^=]*=/.test(part) ? part.split(SEPARATOR) : part));
    return parts.flatMap((part): [Quantity, Cell[]][] => {
      const [left = "", right = "", ...more] = part.split("=").map((side) => side.trim().replace(/,$/, ""));
      if (part.trim() === "") return [];
      if (!left || !right || more.length > 0) {
        throw new InputError(INPUT_MESSAGES.malformedOptions, "options", {
          value: quoted(part.trim()),
          example: index.nearest(part) ?? index.items[0]?.name,
        });
      }
      // "N=power" says as plainly as "power=N" what is meant.
      const [name, value] = index.find(left) || !index.find(right) ? [left, right] : [right, left];
      const quantity = index.find(name);
      if (quantity) return [[quantity, [Number(value) === 0 ? "zero" : value]]];
      const values = { value: quoted(name), function: family.name, hint: hintFor(name, "option", index, family.name) };
      throw new InputError(INPUT_MESSAGES.unknownOption, "options", values);
    });
  }

  return (options) => {
    const laidOut =
      options && !isSingle(options) ? layOutOptions(options, { functionName: family.name, index }) : undefined;
    const entries =
      laidOut?.map(({ quantity, cells }) => [quantity, cells.flat()] as const) ??
      (options ?? []).flat().flatMap(readText);
    const settings: Setting[] = [];
    let decimalMark: DecimalMark | undefined;
    let isTrimmed = false;
    for (const [quantity, cells] of entries) {
      const role = family.roles[named.indexOf(quantity)];
      if (role && settings.some((each) => each.role === role))
        throw new InputError(INPUT_MESSAGES.repeatedOption, role.name);
      if (quantity === trim) isTrimmed = !!readCell(trim, cells[0], { decimalMark: () => undefined });
      else if (quantity !== decimal) settings.push({ role, cells });
      else
        decimalMark =
          decimal.read(typeof cells[0] === "string" ? cells[0] : 0, { decimalMark: () => undefined }) === "comma"
            ? ","
            : ".";
    }
    return { settings, decimalMark, isTrimmed };
  };
}
