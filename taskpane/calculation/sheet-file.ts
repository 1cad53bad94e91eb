import { calculationSheet } from "../../files/calculation/calculation-sheet.js";
import type { SolvedCall } from "../../files/calculation/part.js";
import { XLSX_TYPE } from "../../files/xlsx/file-name.js";
import { fieldFor } from "../model/fields.js";
import { solveParts } from "../model/solve.js";
import type { SolvedStep } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import type { OfferedFile } from "../saving/offered-file.js";
import type { Issued } from "../screens.js";
import { keywordIn } from "../words.js";

// Loaded, with the compiler, only when a sheet is asked for.

function callOf({ step, input, result }: SolvedStep, { job, language }: Solved, isOfPart: boolean): SolvedCall {
  const { calls, title, show } = step;
  const keyOf = (name: string): string | undefined => {
    const [whole = "", ...part] = name.split(".");
    const field = isOfPart ? undefined : fieldFor(step, whole);
    return field && [field, ...part].join(".");
  };
  return {
    title: title?.[language] ?? calls.name,
    calls,
    input,
    result,
    show,
    keyOf,
    keywordIn: (keyword) => keywordIn(keyword, language, job.keywords),
  };
}

/** Undefined for a job that has no equations. Its steps share their inputs, and its parts each have their own. */
export function sheetFile({ solved, name }: Issued): OfferedFile | undefined {
  const { job, steps, language } = solved;
  const isSound = ({ problem, isCompared }: SolvedStep): boolean => !problem && !isCompared;
  const calls = [
    ...steps.filter(isSound).map((step) => callOf(step, solved, false)),
    ...solveParts(solved)
      .filter(isSound)
      .map((step) => callOf(step, solved, true)),
  ];
  const content = calculationSheet(calls, language, name ?? job.title[language]);
  return content && { name: `gearsheet-${job.id}.xlsx`, type: XLSX_TYPE, content };
}
