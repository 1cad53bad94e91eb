import { pairGeometry } from "../../../../src/gear/geometry.js";
import { type CheckedRule, checkRules, type RuleName } from "../../../../src/gear/rules/check.js";
import { sheetValue } from "../../../cells/measure.js";
import { output } from "../../../cells/output.js";
import { tableFunction } from "../../../cells/table-function.js";
import { unitOf } from "../../../cells/units.js";
import { formatNumber, inEveryLanguage, type Language, text } from "../../../language.js";
import { describeFinding } from "../../../messages/findings.js";
import { factors } from "../gost/method.js";
import { GEAR_OPTIONS, LOCOMOTIVE_PAIR } from "../loaded-pair.js";
import { PAIR, PAIR_OPTIONS, SHIFTS, toPair } from "../pair.js";
import { verdict } from "../rating/measures.js";
import { CONDITION_OPTIONS, toConditions } from "./conditions.js";
import { RULE_MEASURES } from "./rule-measures.js";

interface RuleRow extends CheckedRule {
  readonly drive: string;
}

/** Their limits follow the kind of drive, which is assumed unless given, so their descriptions name it. */
const BY_DRIVE: readonly RuleName[] = ["pinion_teeth", "helix", "width_to_centre", "width_to_module"];

const inRuleUnit = (rule: RuleName, value: number): number => sheetValue({ name: rule, ...RULE_MEASURES[rule] }, value);

/** "≥ 1.2", "8–15°". */
function describeLimits({ rule, range }: RuleRow, language: Language): string | undefined {
  if (!range) return undefined;
  const [least, most] = range.map((end) => formatNumber(inRuleUnit(rule, end), language, 4));
  const unit = unitOf(RULE_MEASURES[rule].unit).label[language];
  const span = least === most ? least : `${least}–${most}`;
  const ends = range[0] === -Infinity ? `≤ ${most}` : range[1] === Infinity ? `≥ ${least}` : span;
  return `${ends} ${unit}`.trim().replace(" °", "°");
}

function describeRule(row: RuleRow, language: Language): string {
  const label = RULE_MEASURES[row.rule].label[language];
  const limits = describeLimits(row, language);
  if (limits === undefined) return label;
  return `${label}: ${limits}${BY_DRIVE.includes(row.rule) ? ` (drive=${row.drive})` : ""}`;
}

const figure = (row: RuleRow, which: "value" | "limit"): number | undefined => {
  const value = row[which];
  return value === undefined ? undefined : inRuleUnit(row.rule, value);
};

export const GEAR_CHECK = tableFunction({
  name: "GEAR_CHECK",
  summary: text("Checks a gear pair against the rules of practice: a verdict, value, limit and remedy for each."),
  parameters: [...PAIR, ...SHIFTS],
  options: [...CONDITION_OPTIONS, ...PAIR_OPTIONS],
  ignoredOptions: [...GEAR_OPTIONS, factors],
  example: [...LOCOMOTIVE_PAIR, 0.4, 0.26],
  solve: (input) => ({
    rows: checkRules(pairGeometry(toPair(input)), toConditions(input)).map((rule): RuleRow => ({
      ...rule,
      drive: input.drive,
    })),
  }),
  columns: [
    output<RuleRow>({ name: "rule", label: text("Rule") }, ({ rule }) => rule),
    output<RuleRow>({ name: "verdict", label: verdict.label }, (row) => row.verdict),
    output<RuleRow>({ name: "value", label: text("Value") }, (row) => figure(row, "value")),
    output<RuleRow>({ name: "limit", label: text("Limit") }, (row) => figure(row, "limit")),
    output<RuleRow>({ name: "remedy", label: text("Remedy") }, ({ remedy }) => remedy && describeFinding(remedy)),
    output<RuleRow>({ name: "description", label: text("Description") }, (row) =>
      inEveryLanguage((language) => describeRule(row, language)),
    ),
  ],
});
