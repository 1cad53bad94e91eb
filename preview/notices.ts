import type { Language, Text } from "../functions/language.js";
import { type Phrase, say } from "../functions/messages/phrase.js";

/** What the bar says. Each cause has its own notice, which goes when that cause does. */
export type Notify = (cause: "file" | "storage" | "otherTab", notice?: Phrase | Text) => void;

export function noticesIn(element: HTMLElement, language: Language): Notify {
  const shown = new Map<string, string>();
  return (cause, notice) => {
    if (notice) shown.set(cause, say(notice, language));
    else shown.delete(cause);
    element.textContent = [...shown.values()].join(" ");
  };
}
