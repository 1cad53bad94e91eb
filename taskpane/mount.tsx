import { createRoot } from "react-dom/client";
import { languageOf } from "../functions/language.js";
import { App } from "./shell/app.js";
import type { Workbook } from "./workbook/workbook.js";

export function mountPane(element: HTMLElement, workbook: Workbook, locale: string): void {
  const language = languageOf(locale);
  document.documentElement.lang = element.lang = language;
  createRoot(element).render(<App workbook={workbook} language={language} />);
}
