import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../../functions/working/evaluate.js";
import { parseExpression } from "../../../functions/working/expression.js";

const NAMES = { a: 1.5, b: 4, "load1.at": 0.25 };
const valueOf = (written) => evaluate(parseExpression(written), (name) => NAMES[name]);

// Each formula is built with its value, and with only the brackets that print would give it.
const [SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5];
const OPERATORS = [
  ["+", SUM, (p, q) => p + q],
  ["-", SUM, (p, q) => p - q],
  ["*", PRODUCT, (p, q) => p * q],
  ["/", PRODUCT, (p, q) => p / q],
  ["^", POWER, (p, q) => p ** q],
];
const bound = ({ text, binds }, least) => (binds < least ? `(${text})` : text);
const term = (text, binds, value, ...parts) => ({
  text,
  binds,
  value: Number.isFinite(value) && parts.every((part) => part.value !== undefined) ? value : undefined,
});

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5 },
    fc
      .constantFrom(...Object.entries({ ...NAMES, 0: 0, 2: 2, "0.5": 0.5, "1e-2": 0.01, pi: Math.PI }))
      .map(([text, value]) => term(text, ATOM, value)),
    tie("formula").map((inner) => term(`-${bound(inner, SIGN)}`, SIGN, -inner.value, inner)),
    fc
      .tuple(tie("formula"), tie("formula"))
      .map(([p, q]) => term(`max(${p.text}, ${q.text})`, ATOM, Math.max(p.value, q.value), p, q)),
    ...OPERATORS.map(([sign, binds, apply]) =>
      fc.tuple(tie("formula"), tie("formula"), fc.constantFrom("", " ")).map(([p, q, space]) => {
        const [left, right] =
          binds === POWER ? [bound(p, ATOM), bound(q, SIGN)] : [bound(p, binds), bound(q, binds + 1)];
        return term([left, sign, right].join(space), binds, apply(p.value, q.value), p, q);
      }),
    ),
  ),
}));

test("a formula is read as it would be in print", () => {
  fc.assert(
    fc.property(formula, ({ text, value }) => void expect(valueOf(text), text).toBe(value)),
    { numRuns: 2000 },
  );
});

test("a jumble of signs is a syntax error, or has a finite value or none", () => {
  const pieces =
    "a b 2 0 1e9 'x' ' ( ) ( ) [ ] , + - * / ^ < <= = and or not in given sqrt min sum constructor $".split(" ");
  let parsed = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), (tokens) => {
      let tree;
      try {
        tree = parseExpression(tokens.join(" "));
      } catch (error) {
        return error instanceof SyntaxError;
      }
      parsed++;
      const value = evaluate(tree, (name) => (Object.hasOwn(NAMES, name) ? NAMES[name] : undefined));
      return typeof value !== "number" || Number.isFinite(value);
    }),
    { numRuns: 5000 },
  );
  expect(parsed).toBeGreaterThan(100);
});
