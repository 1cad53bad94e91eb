import type { Finding } from "../../src/findings.js";
import { inEveryLanguage, text } from "../language.js";
import { describeFinding } from "../messages/findings.js";
import { say } from "../messages/phrase.js";
import { type Output, output } from "./output.js";

/** The `warnings` output: every warning in one cell, which is empty when there are none. */
export function warningsOutput<Result>(find: (result: Result) => readonly Finding[]): Output<Result> {
  return output({ name: "warnings", label: text("Warnings") }, (result) => {
    const phrases = find(result).map(describeFinding);
    return phrases.length === 0
      ? ""
      : inEveryLanguage((language) => phrases.map((words) => say(words, language)).join(" "));
  });
}
