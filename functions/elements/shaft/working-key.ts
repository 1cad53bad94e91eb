import { KEY_DIAMETERS, KEY_LENGTHS, KEY_PRESSURES, KEY_SECTIONS } from "../../../src/shaft/key.js";
import { text } from "../../language.js";
import { equation, refusal, type Section, term, warning } from "../../working/equation.js";
import { columnTable, exact, type LookupTable, upTo } from "../../working/lookup-table.js";

const SIZES = ["b", "h", "t1", "t2"] as const;

export const KEY_TABLE: LookupTable = {
  name: "KEY",
  title: text("Parallel key"),
  rows: upTo(KEY_SECTIONS.map((each) => each.upTo)),
  columns: exact(SIZES),
  cells: KEY_SECTIONS.map((each) => SIZES.map((size) => each[size])),
};

const { least, most } = KEY_DIAMETERS;

export const KEY_SECTION: Section = {
  title: text("Parallel key"),
  basis: text(
    "The pressure is even over the part of the flank that stands in the hub. Two keys carry 1.5 times what one does.",
  ),
  source: "handbook",
  tables: [KEY_TABLE, columnTable("LENGTH", text("Length of the key"), upTo(KEY_LENGTHS), KEY_LENGTHS)],
  lines: [
    ...SIZES.map((size) =>
      equation(size, { source: "GOST 23360, DIN 6885-1" }, [
        [`diameter >= ${least} and diameter <= ${most}`, `KEY[diameter, '${size}']`],
      ]),
    ),
    refusal("not (has(b) and has(h) and has(t1))", "noStandardKey", {
      value: "diameter",
      least: String(least),
      most: String(most),
    }),
    refusal("t1 >= h", "keySunk", { value: "t1", limit: "h" }),
    refusal("b >= diameter or 2*t1 >= diameter", "keyTooLarge", { limit: "diameter" }),
    equation("working_length", [
      ["ends = 'round'", "length - b"],
      ["ends = 'one_round'", "length - b/2"],
      ["else", "length"],
    ]),
    refusal("working_length <= 0", "keyTooShort", { value: "length", limit: "length - working_length" }),
    equation("k", "h - t1"),
    equation(term("F", "F", text("Force on a key"), "N"), [
      ["keys = 1", "2000*torque/diameter"],
      ["else", "2000*torque/(1.5*diameter)"],
    ]),
    equation("pressure", "F/(k*working_length)"),
    equation("shear", "F/(b*working_length)"),
    equation("allowed_pressure", { source: "unconfirmed" }, [
      ["hub = 'steel'", String(KEY_PRESSURES.steel)],
      ["else", String(KEY_PRESSURES.cast_iron)],
    ]),
    equation("allowed_torque", "torque*allowed_pressure/pressure"),
    equation("least_length", "length - working_length + F/(k*allowed_pressure)"),
    equation(
      "standard_length",
      { when: `least_length <= ${Math.max(...KEY_LENGTHS)}`, source: "GOST 23360, DIN 6885-1" },
      "LENGTH[least_length]",
    ),
    equation("verdict", [
      ["pressure <= allowed_pressure", "'pass'"],
      ["else", "'fail'"],
    ]),
    warning(`not given(b) and (length > ${Math.max(...KEY_LENGTHS)} or LENGTH[length] <> length)`, "oddKeyLength", {
      value: "length",
    }),
  ],
};
