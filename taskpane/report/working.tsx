import katex from "katex";
import type { ReactElement } from "react";
import type { Measure } from "../../functions/cells/measure.js";
import { text } from "../../functions/language.js";
import { citation } from "../../functions/working/citation.js";
import { evaluate } from "../../functions/working/evaluate.js";
import { type Expression, namesIn } from "../../functions/working/expression.js";
import { isRoot, isSearch } from "../../functions/working/link.js";
import type { Worked } from "../../functions/working/work.js";
import { withUnit } from "../model/figures.js";
import type { Solved } from "../model/solved.js";
import { viewed } from "../model/us-view.js";
import { keywordIn } from "../words.js";
import { Label, Unit } from "./figures.js";
import type { PrintedLine, PrintedSection } from "./printed-working.js";
import {
  expressionPieces,
  expressionTex,
  type Lettering,
  numberTex,
  printedValue,
  sizeToFit,
  symbolTex,
  wordsTex,
} from "./tex.js";

/** As MathML, which needs no fonts or style sheet of its own. Only our own formulas and numbers come here. */
function Formula({ tex }: { tex: string }): ReactElement {
  const __html = katex.renderToString(`\\displaystyle ${tex}`, { output: "mathml", strict: false });
  const size = sizeToFit(tex);
  return <span style={size < 1 ? { zoom: size.toFixed(2) } : undefined} dangerouslySetInnerHTML={{ __html }} />;
}

const Formulas = ({ pieces }: { pieces: readonly string[] }): ReactElement[] =>
  pieces.map((tex, i) => <Formula key={i} tex={tex} />);

const WORDS = {
  given: text("given"),
  searched: text("found numerically"),
  root: text("the root of"),
  differs: text("the solver's figure: its formula gives another, which is a fault of Gearsheet's"),
  when: text("if"),
};

const measureOf = ({ working }: Worked, id: string): Measure | undefined =>
  working.inputs.get(id) ??
  working.lines.flatMap((line) => (line.kind === "figure" && line.id === id ? line.measure : []))[0];

/** The part of a condition that made it hold. */
function decisive(condition: Expression, worked: Worked): Expression[] {
  if (condition.kind === "and") return [condition.left, condition.right].flatMap((side) => decisive(side, worked));
  if (condition.kind === "constant" || condition.kind === "has") return [];
  if (condition.kind !== "or") return [condition];
  return decisive(evaluate(condition.left, (id) => worked.values.get(id)) ? condition.left : condition.right, worked);
}

interface Letterings {
  readonly symbols: Lettering;
  readonly numbers: Lettering;
}

function letteringsOf({ worked }: PrintedLine, { language, job }: Solved): Letterings {
  const keyword = (written: string): string => keywordIn(written, language, job.keywords);
  const symbol = (id: string): string => {
    const value = worked.values.get(id);
    const { name = id, symbol: own } = measureOf(worked, id) ?? {};
    return typeof value === "string" ? wordsTex(keyword(value)) : symbolTex(own ?? name);
  };
  const number = (id: string): string => {
    const [value, measure] = [worked.values.get(id), measureOf(worked, id) ?? {}];
    if (typeof value !== "number") return symbol(id);
    const shown = worked.working.inputs.has(id) ? Number(value.toPrecision(8)) : printedValue(value, measure);
    const tex = numberTex(shown, language);
    if (!("unit" in measure) || measure.unit !== "°") return tex;
    return tex.includes("^") ? `\\left(${tex}\\right)^\\circ` : `${tex}^\\circ`;
  };
  return { symbols: { language, keyword, name: symbol }, numbers: { language, keyword, name: number } };
}

/** The symbol, the formula, the formula with its numbers, and the result: each in pieces that may go to a new line. */
function texParts(line: PrintedLine, { symbols, numbers }: Letterings): string[][] {
  const { figure, branch, solverSays, value } = line;
  const shown = solverSays ?? value;
  const result =
    typeof shown === "number"
      ? numberTex(printedValue(shown, figure.measure), symbols.language)
      : wordsTex(symbols.keyword(String(shown)));
  if (typeof shown !== "number") return [[result]];
  const { way, place } = branch;
  const isPlain =
    place === undefined || solverSays !== undefined || isSearch(way) || isRoot(way) || way.kind === "constant";
  const steps = isPlain ? [] : way.kind === "name" ? [symbols] : [symbols, numbers];
  const formulas = steps.map((lettering) => expressionPieces(way as Expression, lettering));
  const parts = [...formulas.filter((pieces, i) => pieces.join() !== formulas[i - 1]?.join()), [result]];
  return parts.map(([first, ...rest], i) => [`${i === 0 ? symbols.name(figure.id) : "{}"}=${first}`, ...rest]);
}

function Remark({ line, symbols }: { line: PrintedLine; symbols: Lettering }): ReactElement {
  const { branch, solverSays, worked } = line;
  const { way, place, condition } = branch;
  const { language } = symbols;
  const plain =
    solverSays !== undefined ? WORDS.differs : place === undefined ? WORDS.given : isSearch(way) && WORDS.searched;
  if (plain) return <span className="muted remark">({plain[language]})</span>;
  if (isRoot(way)) {
    // An equation too long for a slope is too long for the page.
    if (!way.slope) return <span className="muted remark">({WORDS.searched[language]})</span>;
    return (
      <span className="muted remark">
        {WORDS.root[language]} <Formulas pieces={expressionPieces(way.solves, symbols)} />
      </span>
    );
  }
  const clauses = decisive(condition, worked);
  const isChoice = (id: string): boolean => typeof worked.values.get(id) === "string";
  const sums = clauses.filter((clause) => !namesIn(clause).every(isChoice));
  // Of a choice, a reader wants to know what it is, not which others it isn't.
  const choices = [...new Set(clauses.flatMap(namesIn).filter(isChoice))].map(
    (id) => `${measureOf(worked, id)?.label[language] ?? id}: ${symbols.keyword(String(worked.values.get(id)))}`,
  );
  return (
    <>
      {sums.length > 0 && (
        <span className="muted remark">
          {WORDS.when[language]}{" "}
          <Formulas pieces={sums.map((each, i) => (i > 0 ? ";\\ " : "") + expressionTex(each, symbols))} />
        </span>
      )}
      {choices.length > 0 && <span className="muted remark">({choices.join("; ")})</span>}
    </>
  );
}

function Step({ line, solved }: { line: PrintedLine; solved: Solved }): ReactElement {
  const { language } = solved;
  const { measure, source } = line.figure;
  const letterings = letteringsOf(line, solved);
  const parts = texParts(line, letterings);
  // The equations' constants are metric, so they are worked in metric units whatever the design's.
  const inUs = viewed(solved, { measure, value: line.solverSays ?? line.value });
  return (
    <tr data-figure={measure.name}>
      <th scope="row">
        <Label measure={measure} language={language} />
        <div className="source">{line.branch.place !== undefined && citation(source, language)}</div>
      </th>
      <td>
        {parts.map((pieces, i) => (
          <span key={i} className="part">
            <Formulas pieces={pieces} />
            {i === parts.length - 1 && <Unit measure={measure} language={language} />}
          </span>
        ))}
        {inUs.measure.unit !== measure.unit && typeof inUs.value === "number" && (
          <span className="part"> = {withUnit(inUs.value, inUs.measure, language)}</span>
        )}
        <Remark line={line} symbols={letterings.symbols} />
      </td>
    </tr>
  );
}

export function WorkingSection({ section, solved }: { section: PrintedSection; solved: Solved }): ReactElement {
  const { language } = solved;
  return (
    <>
      <h3>{section.title[language]}</h3>
      <p className="basis">{section.basis[language]}</p>
      <div className="steps">
        <table>
          <tbody>
            {section.lines.map((line) => (
              <Step key={line.figure.id} line={line} solved={solved} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
