import { FINDING_TEMPLATES } from "../../src/elements.js";
import type { Finding } from "../../src/findings.js";
import { translated, verbatim } from "../language.js";
import { type Phrase, phrase } from "./phrase.js";

const HEADED = verbatim("{heading}. {words}");

/** Puts words to a refusal or a warning from the solver. */
export function describeFinding({ code, quantity, value, limit, details, about }: Finding): Phrase {
  const words = phrase(translated(FINDING_TEMPLATES[code]), { quantity, value, limit, ...details });
  return about ? phrase(HEADED, { heading: describeFinding(about), words }) : words;
}
