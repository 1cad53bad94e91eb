import { CAST_MODULI } from "../../../../src/gear/iso/case.js";
import { ISO_CLASSES, type SteelClass } from "../../../../src/gear/iso/classes.js";
import { LEAST_STEEL_MODULUS } from "../../../../src/gear/iso/gear-warnings.js";
import { text } from "../../../language.js";
import { filled } from "../../../messages/phrase.js";
import { type Branch, equation, type Line, type Section, stated, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable, recordTable } from "../../../working/lookup-table.js";
import { conversionFrom, IS_IRON } from "../rating/working.js";
import { each, gearSection } from "../working/section.js";
import { jominy } from "./conditions.js";

const CLASS_TITLE = text("Materials of ISO 6336-5");
const CLASSES: Readonly<Record<string, SteelClass>> = ISO_CLASSES;
const QUALITIES = ["ML", "MQ", "ME"] as const;
const FIELDS = ["A", "B", "from", "to"] as const;

/** `H_A[class, quality]` and its like: one table for each figure of a strength's line. */
const strengthTables = (prefix: string, kind: "contact" | "bending"): LookupTable[] =>
  FIELDS.map((field, i) => ({
    name: `${prefix}_${field}`,
    title: filled(text("{title}: {symbol}"), { title: CLASS_TITLE, symbol: `σ${prefix}lim, ${field}` }),
    rows: exact(Object.keys(CLASSES)),
    columns: exact(QUALITIES),
    cells: Object.values(CLASSES).map((each) => QUALITIES.map((quality) => each[kind][quality][i])),
  }));

const CLASS_TABLE = recordTable(
  "CLASS",
  CLASS_TITLE,
  Object.fromEntries(
    Object.entries(CLASSES).map(([key, { name, family, scale = "HV", yieldPerHB, levelFrom = 9999 }]) => [
      key,
      { name, family, scale, yield: yieldPerHB, level: levelFrom },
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
const ROOT_FROM_TABLE = "not (given(sigma_Flim#) or given(sigma_Flim))";
const BEST_ROOT = "round(F_A[row#, 'ME']*F_to[row#, 'ME'] + F_B[row#, 'ME'])";
const OFF_THE_LINE = { ...OF_GEAR, value: "round(H#)", scale: "CLASS[row#, 'scale']" };
const FROM_TABLE = "not ((given(sigma_Hlim#) or given(sigma_Hlim)) and (given(sigma_Flim#) or given(sigma_Flim)))";

export const HARD_CASE = "family# in ('cased', 'nitrided', 'nitrocarburised')";

/** The root's strength if it is as soft as the core, which is a tempered steel. */
const CORE_STRENGTH = ((): string => {
  const [A, B, from, to] = FIELDS.map((field) => `F_${field}[core_row#, quality]`);
  const core = "FROM_HRC[core_HRC#, 'HV']";
  return `round((${A}*min(${to}, max(0.97*${from}, ${core})) + ${B})*min(1, ${core}/(0.97*${from})))`;
})();

/** `moduli` are the cases in which a wrought steel has another modulus than the usual. */
export const isoSteels = (...moduli: Branch[]): Section =>
  gearSection({
    title: text("Strengths to ISO"),
    basis: text("ISO 6336-5:2016."),
    source: "ISO 6336-5, table 1",
    tables: [CLASS_TABLE, conversionFrom("HRC"), ...strengthTables("H", "contact"), ...strengthTables("F", "bending")],
    lines: [
      equation(term("kind#", "k", text("Kind of steel")), [
        ["material#.steel <> 'unnamed'", "material#.steel"],
        [`${is("'nitrided'")} and HV# > 650`, "'nitriding'"],
        [`${TEMPERED} and HV# > 215`, "'alloy'"],
        ["else", "'carbon'"],
      ]),
      stated(each(jominy)),
      equation(term("row#", "n", text("Row of the table of strengths")), [
        [IS_IRON, "kind#"],
        [`${is("'normalised'")} and ${CAST}`, "'normalisedCast'"],
        [is("'normalised'"), "'normalised'"],
        [`${TEMPERED} and kind# = 'carbon' and ${CAST}`, "'carbonCast'"],
        [`${TEMPERED} and kind# = 'carbon'`, "'carbon'"],
        [`${TEMPERED} and ${CAST}`, "'alloyCast'"],
        [TEMPERED, "'alloy'"],
        [is("'induction-hardened'"), "'induction'"],
        [`${is("'nitrided'")} and kind# in ('nitriding', 'aluminium')`, "kind#"],
        [is("'nitrided'"), "'nitrided'"],
        [`${is("'nitrocarburised'")} and HV# <= 650`, "'nitrocarburised'"],
        ["core_HRC# < 25", "'softCore'"],
        ["(given(material#.core) or given(core_HRC#) or given(core_HRC)) and core_HRC# >= 30", "'hardCore'"],
        ["has(jominy#) and jominy# >= 28", "'deepHardening'"],
        ["else", "'carburised'"],
      ]),
      equation("class#", "CLASS[row#, 'name']"),
      equation(term("family#", "f", text("Group for life and running in")), "CLASS[row#, 'family']"),
      equation(term("H#", "H", text("Hardness on the table's scale")), [
        ["CLASS[row#, 'scale'] = 'HB'", "HB#"],
        ["else", "HV#"],
      ]),
      ...strength("sigma_Hlim#", "H"),
      ...strength("sigma_Flim#", "F"),
      equation("yield#", { when: "family# in ('normalised', 'tempered')" }, "CLASS[row#, 'yield']*HB#"),
      equation("E#", { source: "ISO 6336-2, table 4" }, [
        ["kind# = 'grey'", `${CAST_MODULI.grey}`],
        [IS_IRON, `${CAST_MODULI.nodular}`],
        [CAST, `${CAST_MODULI.steel}`],
        ...moduli,
        ["else", "206000"],
      ]),
      equation("nu#", "0.3"),
      warning(`not (${IS_IRON}) and E# < ${LEAST_STEEL_MODULUS}`, "isoNotSteel", { quantity: "'E#'", value: "E#" }),
      warning(is("'nitrocarburised'"), "isoNitrocarburised", OF_GEAR),
      warning(`sigma_Flim# > 1.1*${BEST_ROOT}`, "isoRootLimitHigh", {
        quantity: "'sigma_Flim#'",
        value: "sigma_Flim#",
        limit: BEST_ROOT,
      }),
      equation(term("core_row#", "n_c", text("Row of the table of strengths")), { when: "row# = 'induction'" }, [
        ["kind# = 'carbon'", "'carbon'"],
        ["else", "'alloy'"],
      ]),
      warning(`${ROOT_FROM_TABLE} and row# = 'induction'`, "isoFilletsAssumed", { ...OF_GEAR, value: CORE_STRENGTH }),
      warning(`${ROOT_FROM_TABLE} and row# = 'softCore' and quality <> 'ML'`, "isoSoftCore", {
        ...OF_GEAR,
        limit: "25",
      }),
      warning(`${ROOT_FROM_TABLE} and row# = 'nitriding' and material#.steel = 'unnamed'`, "isoAluminium", OF_GEAR),
      warning(`${FROM_TABLE} and H# < low_H#`, "isoBelowHardness", { ...OFF_THE_LINE, limit: "H_from[row#, quality]" }),
      warning(`${FROM_TABLE} and H# > 1.03*H_to[row#, quality]`, "isoAboveHardness", {
        ...OFF_THE_LINE,
        limit: "H_to[row#, quality]",
      }),
      warning(`${FROM_TABLE} and material#.steel = 'unnamed' and kind# = 'alloy'`, "isoAlloyAssumed", OF_GEAR),
      warning(`${FROM_TABLE} and ${CAST} and ${HARD_CASE} and row# <> 'induction'`, "isoCastCase", OF_GEAR),
    ],
  });
