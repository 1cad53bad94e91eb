import { REGIMES } from "../../../src/gear/spectrum/regimes.js";
import {
  ALLOYS,
  type Bronze,
  bronzeStrengths,
  CASTINGS,
  HARD_WORM,
  HARD_WORM_STEP,
  SCUFFING_LIMITS,
  SCUFFING_SPEEDS,
} from "../../../src/worm/bronzes.js";
import {
  regimeMeans,
  WORM_DYNAMIC_FACTORS,
  WORM_DYNAMIC_STEPS,
  WORM_FORM_FACTORS,
  WORM_STIFFNESS,
} from "../../../src/worm/handbook.js";
import { qualified, VIRTUAL_TEETH } from "../../labels.js";
import { type Text, text } from "../../language.js";
import { equation, refusal, type Section, stepWarning, term } from "../../working/equation.js";
import { columnTable, exact, linear, type LookupTable, recordTable, upTo } from "../../working/lookup-table.js";
import { regime } from "../gear/spectrum/duty.js";
import { FACTORS } from "./conditions.js";

const { speeds, grades, byGrade } = WORM_DYNAMIC_FACTORS;

function strengthTable(name: string, title: Text, pick: (bronze: Bronze) => number | undefined): LookupTable {
  const cells = ALLOYS.map((alloy) => CASTINGS.map((casting) => pick({ alloy, casting })));
  return { name, title, rows: exact(ALLOYS), columns: exact(CASTINGS), cells };
}

const STRENGTHS = {
  contact: text("Contact strength"),
  oneWay: text("Bending strength"),
  reversing: text("Bending strength under a reversing load"),
};
const WORMS = { soft: text("soft worm"), hard: text("hard worm") };

const TABLES: readonly LookupTable[] = [
  recordTable("REGIME", regime.label, Object.fromEntries(REGIMES.map((each) => [each, regimeMeans(each)]))),
  {
    name: "THETA",
    title: text("Worm's stiffness"),
    rows: exact([1, 2, 3, 4]),
    columns: linear(WORM_STIFFNESS.q),
    cells: WORM_STIFFNESS.byStarts,
  },
  { name: "KV", title: FACTORS.Kv.label, rows: exact(grades), columns: upTo(speeds), cells: byGrade },
  columnTable("FORM", FACTORS.YF.label, linear(WORM_FORM_FACTORS.teeth), WORM_FORM_FACTORS.YF),
  {
    name: "SCUFFING",
    title: FACTORS.sigmaHP.label,
    rows: exact(Object.keys(SCUFFING_LIMITS)),
    columns: linear(SCUFFING_SPEEDS),
    cells: Object.values(SCUFFING_LIMITS),
  },
  ...Object.entries(STRENGTHS).flatMap(([kind, title]) =>
    Object.entries(WORMS).map(([worm, words], column) =>
      strengthTable(
        `${kind}_${worm}`,
        qualified(title, words),
        (bronze) => bronzeStrengths(bronze)[kind as keyof typeof STRENGTHS]?.[column],
      ),
    ),
  ),
];

export const ALUMINIUM = `material.alloy in (${Object.keys(SCUFFING_LIMITS)
  .map((alloy) => `'${alloy}'`)
  .join(", ")})`;
export const TIN = `not ${ALUMINIUM}`;

const SOFT = `HRC1 < ${HARD_WORM}`;
const of = (table: string): string => `${table}[material.alloy, material.casting]`;
const LOADED = "has(Kbeta) and has(Kv)";
const FASTEST = "(grade < 8 and vs <= 12) or (grade = 8 and vs <= 7.5) or vs <= 1.5";

export const HANDBOOK: Section = {
  title: text("The wheel's stresses, by the handbook"),
  basis: text("Chernavsky's handbook, from one transcription. No published example confirms it."),
  source: "handbook, unconfirmed",
  tables: TABLES,
  lines: [
    equation("Kbeta", [
      ["regime = '0'", "1"],
      ["z1 <= 4 and q >= 8 and q <= 20", "1 + (z2/THETA[z1, q])^3*(1 - REGIME[regime, 'mean'])"],
    ]),
    equation("Kv", [[FASTEST, "KV[grade, vs]"]]),
    equation(term("zv", "z_v", VIRTUAL_TEETH), "z2/cos(gamma_w)^3"),
    equation("YF", [["zv >= 28 and zv <= 150", "FORM[zv]"]]),
    equation("sigma_H", { when: LOADED }, "340*sqrt(KA*Kbeta*Kv*Ft2/(dw1*d2))"),
    equation("sigma_F", { when: `${LOADED} and has(YF)` }, "0.6*KA*Kbeta*Kv*Ft2*YF/(width*module)"),
    equation(term("N_2", "N_2", text("Load cycles")), "60*speed2*hours"),
    equation(term("sigma_H0", "σ_H0", STRENGTHS.contact, "MPa"), { when: TIN }, [
      [SOFT, of("contact_soft")],
      ["else", of("contact_hard")],
    ]),
    equation("sigma_HP", [
      [TIN, "sigma_H0*min(1.15, max(0.67, (1e7/(REGIME[regime, 'muH']*N_2))^(1/8)))"],
      ["vs <= 8", "SCUFFING[material.alloy, vs]"],
    ]),
    equation(term("sigma_F0", "σ_F0", STRENGTHS.oneWay, "MPa"), [
      [`reversing = 'yes' and ${SOFT}`, of("reversing_soft")],
      ["reversing = 'yes'", of("reversing_hard")],
      [SOFT, of("oneWay_soft")],
      ["else", of("oneWay_hard")],
    ]),
    equation("sigma_FP", "sigma_F0*min(1, max(0.543, (1e6/(REGIME[regime, 'muF']*N_2))^(1/9)))"),
    ...["Kbeta", "Kv", "YF", "sigma_HP"].map((name) =>
      refusal(`${ALUMINIUM} and not has(${name})`, "wormOffTable", { quantity: `'${name}'` }),
    ),
    stepWarning(HARD_WORM_STEP),
    ...WORM_DYNAMIC_STEPS.map((step) => stepWarning(step, "not given(Kv)")),
  ],
};
