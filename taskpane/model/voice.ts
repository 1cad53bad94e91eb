import { CATALOGUE, findFunction } from "../../functions/catalogue.js";
import { isCalculation, resultsOf } from "../../functions/cells/calculation.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import type { Measure } from "../../functions/cells/measure.js";
import type { Text } from "../../functions/language.js";
import { type Part, partsOf, type Phrase } from "../../functions/messages/phrase.js";
import { JOBS } from "../elements/index.js";
import { keywordIn } from "../words.js";
import { asGiven, fieldFor, fullLabel } from "./fields.js";
import type { Job, Step } from "./job.js";
import type { Solved } from "./solved.js";
import { isUs, withUsFigures } from "./us-view.js";

// A cell's message names an option as it is typed. The pane and the report name its field instead.

/** What a name in a message stands for. */
export interface Mention {
  readonly label: string;
  /** The field to lead to, or the job. */
  readonly field?: string | undefined;
  readonly job?: Job | undefined;
}

type Context = Pick<Solved, "job" | "fields" | "givens" | "steps" | "declined" | "language">;

const measuresOf = (calls: WorksheetFunction): readonly Measure[] =>
  isCalculation(calls) ? [...calls.parameters, ...calls.options, ...resultsOf(calls)] : [];

/** The job of the same design that is about that function. */
function jobCalling(name: string, { job }: Context): Job | undefined {
  const calling = JOBS.filter((each) => each.steps.some(({ calls }) => calls.name === name));
  return calling.includes(job) ? undefined : (calling.find(({ subject }) => subject === job.subject) ?? calling[0]);
}

function mentionOf(name: string, context: Context, from: Step | undefined): Mention {
  const { job, fields, givens, language } = context;
  const steps = [...(from ? [from] : []), ...job.steps];
  const key = steps.find(({ calls }) => measuresOf(calls).some((each) => each.name === name));
  const field = [from && key && fieldFor(key, name), name, key && fieldFor(key, name)].flatMap((each) =>
    fields.filter((one) => one.name === each),
  )[0];
  if (field) return { label: fullLabel(asGiven(field, givens))[language], field: field.name };

  const called = findFunction(name);
  if (called?.name === name) {
    const other = jobCalling(name, context);
    const title = other?.title ?? job.steps.find((step) => step.calls === called && step.title)?.title;
    return { label: title?.[language] ?? name, job: other };
  }
  const measure = [...steps.map(({ calls }) => calls), ...CATALOGUE]
    .flatMap(measuresOf)
    .find((each) => each.name === name);
  return { label: measure?.label[language] ?? name };
}

function mentionsIn(code: string, context: Context, from: Step | undefined): (string | Mention)[] {
  const { language, job } = context;
  return code.split(", ").flatMap((each, i) => {
    const [name = "", value] = each.split("=");
    if (name === "…") return ", …";
    const mention = mentionOf(name, context, from);
    const label = value === undefined ? mention.label : `${mention.label}: ${keywordIn(value, language, job.keywords)}`;
    return [...(i > 0 ? [", "] : []), { ...mention, label }];
  });
}

/** With the words between two names joined, so that a figure stands beside its unit. */
const inRuns = (parts: readonly Part[]): Part[] =>
  parts.reduce<Part[]>((runs, part) => {
    const last = runs.at(-1);
    return typeof last === "string" && typeof part === "string" ? runs.with(-1, last + part) : [...runs, part];
  }, []);

/** A message in the words of the form. `from` is the step that it came from, whose fields it means. */
export function spoken(words: Text | Phrase, context: Context, from?: Step): (string | Mention)[] {
  const { language } = context;
  const parts = partsOf(words, language, true);
  const said = isUs(context)
    ? inRuns(parts).map((part) => (typeof part === "string" ? withUsFigures(part, language) : part))
    : parts;
  return said.flatMap((part) => (typeof part === "string" ? part : mentionsIn(part.code, context, from)));
}

/** The same where there can be no links. */
export const spokenText = (words: Text | Phrase, context: Context): string =>
  spoken(words, context)
    .map((part) => (typeof part === "string" ? part : `“${part.label}”`))
    .join("");
