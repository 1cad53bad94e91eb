import type { Expression } from "../../functions/working/expression.js";

// An equation as a line of plain text, for someone who checks the sheet on paper.

const BINDING = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 };
const SIGNS = { "+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^" };
const TIGHTEST = 4;

export function proseOf(whole: Expression, symbolOf: (name: string) => string): string {
  function within(node: Expression, least: number): string {
    const [words, binding] = written(node);
    return binding < least ? `(${words})` : words;
  }
  const listed = (operands: readonly Expression[]): string => operands.map((each) => within(each, 0)).join("; ");
  function written(node: Expression): readonly [string, number] {
    switch (node.kind) {
      case "constant":
        return [String(node.value), TIGHTEST];
      case "pi":
        return ["π", TIGHTEST];
      case "name":
        return [symbolOf(node.name), TIGHTEST];
      case "negative":
        return [`−${within(node.operand, BINDING["*"])}`, BINDING["-"]];
      case "call":
        return [`${node.callee === "sqrt" ? "√" : node.callee}(${listed(node.operands)})`, TIGHTEST];
      case "lookup":
        return [`${node.table.name}[${listed(node.operands)}]`, TIGHTEST];
      case "compare":
        return [`${within(node.left, 0)} ${node.operator} ${within(node.right, 0)}`, 0];
      case "operation": {
        const { operator, left, right } = node;
        const own = BINDING[operator];
        const first = within(left, operator === "^" ? own + 1 : own);
        const raised =
          operator === "^" && right.kind === "constant" ? { 2: "²", 3: "³" }[String(right.value)] : undefined;
        return [raised ? first + raised : first + SIGNS[operator] + within(right, own + 1), own];
      }
      default:
        return ["", TIGHTEST];
    }
  }
  return within(whole, 0);
}
