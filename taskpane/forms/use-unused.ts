import { useEffect, useState } from "react";
import { hasNoEffect, optionalFieldsSet } from "../model/no-effect.js";
import type { Solved } from "../model/solved.js";

/** Long enough that someone who is typing is never kept waiting by it. */
const PAUSE_MILLISECONDS = 400;

/** The fields that change none of a job's results. They are tried one at a time, between the user's keystrokes. */
export function useUnused(solved: Solved): readonly string[] {
  const [found, setFound] = useState<{ readonly of: Solved; readonly names: readonly string[] }>();
  useEffect(() => {
    const [waiting, names] = [optionalFieldsSet(solved), [] as string[]];
    function tryNext(): void {
      const field = waiting.pop();
      if (!field) return setFound({ of: solved, names });
      if (hasNoEffect(field, solved)) names.push(field.name);
      timer = setTimeout(tryNext);
    }
    let timer = setTimeout(tryNext, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [solved]);
  // Until then the last answer stands for the fields that haven't changed, so that the form doesn't jump.
  const isSame = (name: string): boolean =>
    JSON.stringify(found?.of.givens[name]?.cells) === JSON.stringify(solved.givens[name]?.cells);
  return found?.names.filter(isSame) ?? [];
}
