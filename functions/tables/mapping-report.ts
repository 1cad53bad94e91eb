import type { Results } from "../cells/cell.js";
import { unitOf } from "../cells/units.js";
import { type Language, type Text, text } from "../language.js";
import { type Phrase, phrase, say } from "../messages/phrase.js";
import { unusedColumn } from "./advice.js";
import { type Column, inputRole } from "./column.js";
import type { Family } from "./family.js";
import { headerText } from "./field.js";
import type { MappedSection, MappedTable } from "./read-table.js";

const HEADER = [text("position"), text("header"), text("read as"), text("unit"), text("note")];

const NOT_USED = text("not used");
const OWN_RESULT = text("your own {name}");
const NOT_FOUND = text("no column; {label}");

/** What there is to say of a column, whichever results are asked for. */
function noteOn(column: Column, section: MappedSection): Phrase | Text {
  const [role] = column.roles;
  const [result] = column.results;
  if (result && (!role || (role.usuallyResult && !column.stated))) return phrase(OWN_RESULT, { name: result.name });
  if (!role) return column.ruledOut ?? NOT_USED;
  return column.isConfirmed && column.spare
    ? NOT_USED
    : column.spare
      ? unusedColumn(column, section)
      : (column.fault ?? column.doubt ?? role.measure.label);
}

/** What `"mapping"` gives: a row for each column, and one for each usual input that no column gives. */
export function mappingReport({ sections, family }: MappedTable, language: Language): Results {
  const rows = sections.flatMap((section) => {
    const { columns, refusal } = section;
    const supplied = columns.flatMap(({ roles }) => roles.flatMap(({ targets }) => targets));
    const absent = family.roles.filter(({ name }) => family.usual.includes(name) && !supplied.includes(name));
    return [
      ...columns.map((column) => {
        const { field, unit } = column;
        const shown = inputRole(column, columns);
        return [
          field.number > 0 ? `#${field.number}` : "",
          headerText(field),
          shown?.name ?? "",
          shown ? (unit ?? unitOf(shown.measure.unit)).label[language] : "",
          say(shown?.usuallyResult ? shown.measure.label : noteOn(column, section), language),
        ];
      }),
      ...(refusal ? [["", "", "", "", say(refusal, language)]] : []),
      ...absent.map(({ name, measure }) => [
        "",
        "",
        name,
        "",
        say(phrase(NOT_FOUND, { label: measure.label }), language),
      ]),
    ];
  });
  return [HEADER.map((word) => word[language]), ...rows];
}

/** What `"all"` gives: every result that a table can ask for. */
export function outputList({ outputs }: Family, language: Language): Results {
  return outputs.map(({ name, unit, label }) => [name, unitOf(unit).label[language], label[language]]);
}
