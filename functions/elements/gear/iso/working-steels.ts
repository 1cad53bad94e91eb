import { ISO_CLASSES } from "../../../../src/gear/iso/steels.js";
import { text } from "../../../language.js";
import { filled } from "../../../messages/phrase.js";
import { equation, type Line, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable, recordTable } from "../../../working/lookup-table.js";
import { ELASTIC_CONSTANTS } from "../working/contact.js";
import { gearSection } from "../working/section.js";

const CLASS_TITLE = text("Materials of ISO 6336-5");
const QUALITIES = ["ML", "MQ", "ME"] as const;
const FIELDS = ["A", "B", "from", "to"] as const;

/** `H_A[class, quality]` and its like: one table for each figure of a strength's line. */
const strengthTables = (prefix: string, kind: "contact" | "bending"): LookupTable[] =>
  FIELDS.map((field, i) => ({
    name: `${prefix}_${field}`,
    title: filled(text("{title}: {symbol}"), { title: CLASS_TITLE, symbol: `σ${prefix}lim, ${field}` }),
    rows: exact(Object.keys(ISO_CLASSES)),
    columns: exact(QUALITIES),
    cells: Object.values(ISO_CLASSES).map((each) => QUALITIES.map((quality) => each[kind][quality][i])),
  }));

const CLASS_TABLE = recordTable(
  "CLASS",
  CLASS_TITLE,
  Object.fromEntries(
    Object.entries(ISO_CLASSES).map(([key, { name, family, levelFrom = 9999 }]) => [
      key,
      { name, family, level: levelFrom },
    ]),
  ),
);

function strength(name: string, prefix: string): Line[] {
  const [A, B, from, to] = FIELDS.map((field) => `${prefix}_${field}[row#, quality]`);
  return [
    equation(term(`A_${prefix}#`, `A_${prefix}`), `${A}`),
    equation(term(`B_${prefix}#`, `B_${prefix}`, undefined, "MPa"), `${B}`),
    equation(term(`low_${prefix}#`, `H_${prefix}min`, text("Least hardness for this strength")), `0.97*${from}`),
    equation(
      term(`top_${prefix}#`, `H_${prefix}max`, text("Hardness up to which the strength rises")),
      `min(${to}, CLASS[row#, 'level'])`,
    ),
    equation(name, [
      [`H# < low_${prefix}#`, `(A_${prefix}#*low_${prefix}# + B_${prefix}#)*H#/low_${prefix}#`],
      ["else", `A_${prefix}#*min(H#, top_${prefix}#) + B_${prefix}#`],
    ]),
  ];
}

const is = (treatments: string): string => `material#.treatment in (${treatments})`;
const TEMPERED = is("'improved', 'through-hardened'");
const CAST = "material#.blank = 'cast'";
const OF_GEAR = { quantity: "'material#'", gear: "#", name: "class#" };
const FROM_TABLE = "not ((given(sigma_Hlim#) or given(sigma_Hlim)) and (given(sigma_Flim#) or given(sigma_Flim)))";

export const HARD_CASE = "not family# in ('normalised', 'tempered')";

export const ISO_STEELS = gearSection({
  title: text("Strengths to ISO"),
  basis: text("ISO 6336-5:2016."),
  source: "ISO 6336-5, table 1",
  tables: [CLASS_TABLE, ...strengthTables("H", "contact"), ...strengthTables("F", "bending")],
  lines: [
    equation(term("kind#", "k", text("Kind of steel")), [
      ["material#.steel <> 'unnamed'", "material#.steel"],
      [`${is("'nitrided'")} and HV# > 650`, "'nitriding'"],
      [`${TEMPERED} and HV# > 215`, "'alloy'"],
      ["else", "'carbon'"],
    ]),
    equation(term("row#", "n", text("Row of the table of strengths")), [
      [`${is("'normalised'")} and ${CAST}`, "'normalisedCast'"],
      [is("'normalised'"), "'normalised'"],
      [`${TEMPERED} and kind# = 'carbon' and ${CAST}`, "'carbonCast'"],
      [`${TEMPERED} and kind# = 'carbon'`, "'carbon'"],
      [`${TEMPERED} and ${CAST}`, "'alloyCast'"],
      [TEMPERED, "'alloy'"],
      [is("'induction-hardened'"), "'induction'"],
      [`${is("'nitrided'")} and kind# = 'nitriding'`, "'nitriding'"],
      [is("'nitrided'"), "'nitrided'"],
      [`${is("'nitrocarburised'")} and HV# <= 650`, "'nitrocarburised'"],
      ["(given(material#.core) or given(core_HRC#) or given(core_HRC)) and core_HRC# >= 30", "'hardCore'"],
      ["else", "'carburised'"],
    ]),
    equation("class#", "CLASS[row#, 'name']"),
    equation(term("family#", "f", text("Group for life and running in")), "CLASS[row#, 'family']"),
    equation(term("H#", "H", text("Hardness on the table's scale")), [
      ["family# = 'normalised'", "HB#"],
      ["else", "HV#"],
    ]),
    ...strength("sigma_Hlim#", "H"),
    ...strength("sigma_Flim#", "F"),
    equation("yield#", { when: `not (${HARD_CASE})` }, [
      ["family# = 'normalised'", "1.9*HB#"],
      ["else", "2.6*HB#"],
    ]),
    ...ELASTIC_CONSTANTS,
    warning("E# < 180000", "isoNotSteel", { quantity: "'E#'", value: "E#" }),
    warning(is("'nitrocarburised'"), "isoNitrocarburised", OF_GEAR),
    warning(`${FROM_TABLE} and H# < low_H#`, "isoBelowHardness", {
      ...OF_GEAR,
      value: "round(H#)",
      limit: "H_from[row#, quality]",
      scale: "''",
    }),
    warning(`${FROM_TABLE} and A_H# > 0 and H# > 1.03*H_to[row#, quality]`, "isoAboveHardness", {
      ...OF_GEAR,
      value: "round(H#)",
      limit: "H_to[row#, quality]",
      scale: "''",
    }),
    warning(`${FROM_TABLE} and material#.steel = 'unnamed' and kind# = 'alloy'`, "isoAlloyAssumed", OF_GEAR),
  ],
});
