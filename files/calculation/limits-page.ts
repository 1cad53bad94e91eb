import type { Language } from "../../functions/language.js";
import { LOOKS } from "./looks.js";
import { type Addresses, Page } from "./page.js";
import type { Limit } from "./program.js";
import { choose, NO_VALUE, op } from "./terms.js";
import { SHEET_WORDS } from "./words.js";

/** Every refusal and warning of some calculations, each with whether it holds. A hidden column has the cells that the others read. */
export function limitsPage(
  parts: readonly { title: string; limits: readonly Limit[] }[],
  addresses: Addresses,
  language: Language,
): Page {
  const page = new Page(SHEET_WORDS.limits[language], addresses, [4, 4, 104, 0]);
  page.row([{ content: SHEET_WORDS.limits[language], style: LOOKS.title }]);
  page.across({ content: SHEET_WORDS.limitsAbout[language], style: LOOKS.about });
  for (const { title, limits } of parts) {
    page.row();
    page.across({ content: title, style: LOOKS.heading });
    for (const { kind, outline, cell, earlier } of limits) {
      const isReached = earlier === "" || op(earlier, "=", "");
      const isMissed = choose(isReached, op(cell, "<>", ""), false);
      page.row([
        { content: choose(isReached, choose(op(cell, "=", ""), "✓", ""), NO_VALUE), style: LOOKS.met },
        { content: choose(isMissed, kind === "refusal" ? "✗" : "!", ""), style: LOOKS.missed },
        { content: choose(isMissed, cell, outline), style: LOOKS.formula },
        { content: cell },
      ]);
    }
  }
  return page;
}
