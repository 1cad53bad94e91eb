import { isCellError } from "../../functions/cells/cell.js";
import type { Language } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { placeName } from "./batches.js";
import type { RatedBatch } from "./calculate.js";
import { failureOf } from "./text-output.js";

const MOST_DOUBTS = 5;

function whereIs(batch: RatedBatch, line: number, all: readonly RatedBatch[]): string {
  const place = placeName(batch, batch.section, line);
  return all.every(({ sheet }) => sheet === batch.sheet) ? place : `${place} of the sheet "${batch.sheet.name}"`;
}

/** Tells of designs whose own figures disagree, or are absurd. */
export function reportDoubts(batches: readonly RatedBatch[], language: Language): void {
  const doubted = batches.flatMap((batch) =>
    [...batch.rating.doubts].map(([line, doubts]) => ({ batch, line, doubts })),
  );
  for (const { batch, line, doubts } of doubted.slice(0, MOST_DOUBTS))
    console.error(
      `Warning, ${whereIs(batch, line, batches)}: ${doubts.map((words) => say(words, language)).join(" ")}`,
    );
  if (doubted.length > MOST_DOUBTS)
    console.error(
      `Warning: ${doubted.length} designs in all are in doubt. Add "warnings" to --what to see each one's.`,
    );
}

export function reportFailures(batches: readonly RatedBatch[]): void {
  const designs = batches.flatMap(({ results }) => results);
  const failed = designs.filter(failureOf).length;
  const batch = failed > 0 ? batches.find(({ results }) => results.some(failureOf)) : undefined;
  if (!batch) return;
  const design = batch.results.findIndex(failureOf);
  const place = whereIs(batch, batch.section.designs[design] ?? 0, batches);
  console.error(
    `${failed} of ${designs.length} designs failed. The first is in ${place}: ${failureOf(batch.results[design] ?? [])}`,
  );
  if (designs.every((cells) => cells.every(isCellError))) process.exitCode = 1;
}
