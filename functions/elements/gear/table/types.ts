import type { Matrix } from "../../../cells/cell.js";
import type { Text } from "../../../language.js";
import { remark } from "../../../languages/vocabulary.js";
import { headerText } from "../../../tables/field.js";
import type { MappedSection } from "../../../tables/read-table.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";

// A bevel or a worm pair has teeth, a module and a width as a cylindrical one does. Only a sheet's words tell them apart.

const TYPES = {
  cylindrical: remark("<cylindrical>|<helical>|<herringbone>|<planetary>"),
  // In Ukrainian and Russian a tapered bearing has the same word.
  bevel: remark("^(?!.*<header.bearing>).*(?:<bevel>|<hypoid>|<curvedTeeth>)"),
  worm: remark(String.raw`<worm>|^\s*q\s*$`),
};

type GearType = keyof typeof TYPES;

const LONGEST_TITLE = 300;

function typesIn(cells: readonly unknown[]): GearType[] {
  const texts = cells.flatMap((cell) => (typeof cell === "string" ? cell.slice(0, LONGEST_TITLE) : []));
  return (Object.keys(TYPES) as GearType[]).filter((type) => texts.some((each) => TYPES[type].test(each)));
}

/** A title stands within this many rows of its table. */
const TITLE_ROWS = 30;

/**
 * The designs that are said to be of one type, and of no other: each by a word on its own line, or else all by their
 * headers or by the nearest title over them. A note under a table, or one on a "bevel-helical" drive, claims nothing.
 */
export function designsOfType(
  type: GearType,
  { columns, designs, title }: MappedSection,
  cells: Matrix,
): readonly number[] {
  const [first, second] = ["z1", "z2"].map((name) => columns.find(({ roles }) => roles[0]?.targets.includes(name)));
  if (!first || !second) return [];
  const isOnly = (types: readonly GearType[] = []): boolean => types.length === 1 && types[0] === type;
  const labels = columns.filter(({ roles, field, stated }) => roles.length === 0 && !field.shared && !stated);
  const own = designs.map((line) => typesIn(labels.map(({ field }) => field.cell(line))));
  const headers = columns.flatMap(({ roles, field }) => (roles.length > 0 ? headerText(field) : []));
  const isMixed = own.some((types) => types.length > 0 && !isOnly(types));
  const headed = typesIn(headers);
  let [titled, lastRow] = [typesIn([title]), -1];
  return designs.filter((line, index) => {
    const row = first.field.place?.(line)?.row ?? 0;
    const above = cells.slice(Math.max(lastRow + 1, row - TITLE_ROWS), row).map(typesIn);
    [titled, lastRow] = [above.findLast((types) => types.length > 0) ?? titled, row];
    return own[index]?.length ? isOnly(own[index]) : !isMixed && isOnly(headed.length > 0 ? headed : titled);
  });
}

/** Why a design whose type is written so is not of this one. */
export function objectionToType(type: GearType, written: string): Text | undefined {
  const types = typesIn([written]);
  return types.length > 0 && !types.includes(type) ? GEAR_TABLE_MESSAGES.otherType : undefined;
}
