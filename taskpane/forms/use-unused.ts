import { useEffect, useState } from "react";
import type { Pausing } from "../../src/pausing.js";
import { inPieces } from "../model/in-pieces.js";
import { optionalFieldsSet, tryingForNoEffect } from "../model/no-effect.js";
import type { Solved } from "../model/solved.js";

/** Long enough that someone who is typing is never kept waiting by it. */
const PAUSE_MILLISECONDS = 400;

function* findingUnused(solved: Solved): Pausing<string[]> {
  const names: string[] = [];
  for (const field of optionalFieldsSet(solved)) {
    if (yield* tryingForNoEffect(field, solved)) names.push(field.name);
    yield;
  }
  return names;
}

/** The fields that change none of a job's results. They are tried one at a time, between the user's keystrokes. */
export function useUnused(solved: Solved): readonly string[] {
  const [found, setFound] = useState<{ readonly of: Solved; readonly names: readonly string[] }>();
  useEffect(
    () => inPieces(findingUnused(solved), PAUSE_MILLISECONDS, (names) => setFound({ of: solved, names })),
    [solved],
  );
  // Until then the last answer stands for the fields that haven't changed, so that the form doesn't jump.
  const isSame = (name: string): boolean =>
    JSON.stringify(found?.of.givens[name]?.cells) === JSON.stringify(solved.givens[name]?.cells);
  return found?.names.filter(isSame) ?? [];
}
