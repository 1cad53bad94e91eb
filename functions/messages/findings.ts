import { FINDING_TEMPLATES } from "../../src/elements.js";
import type { Finding } from "../../src/findings.js";
import { translated } from "../language.js";
import { type Phrase, phrase } from "./phrase.js";

/** Puts words to a refusal or a warning from the solver. */
export function describeFinding({ code, quantity, value, limit, details }: Finding): Phrase {
  return phrase(translated(FINDING_TEMPLATES[code]), { quantity, value, limit, ...details });
}
