import { createRoot } from "react-dom/client";
import { languageOf } from "../functions/language.js";
import { App } from "./shell/app.js";
import type { Workbook } from "./workbook/workbook.js";

/** Gives the way to start the pane afresh. */
export function mountPane(element: HTMLElement, workbook: Workbook, locale: string): () => void {
  const language = languageOf(locale);
  document.documentElement.lang = element.lang = language;
  const root = createRoot(element);
  let starts = 0;
  const start = (): void => root.render(<App key={starts++} workbook={workbook} language={language} />);
  start();
  return start;
}
