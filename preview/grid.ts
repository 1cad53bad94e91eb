import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  type FUniver,
  type ILanguagePack,
  type IWorkbookData,
  LifecycleStages,
  LocaleType,
  type Univer,
} from "@univerjs/presets";
import type { Language } from "../functions/language.js";
import { univerDescriptions, univerExecutors } from "../functions/univer/functions.js";
import { mendClipboard } from "./clipboard.js";
import { explainErrors } from "./error-alerts.js";
import { fitGeneralNumbers } from "./general-numbers.js";
import { keepFormulasParsed } from "./large-sheets.js";
import { growForSpills } from "./spill-room.js";
import { acceptDecimalCommas, acceptLocalFormulas } from "./typed-numbers.js";
import "@univerjs/preset-sheets-core/lib/index.css";

export interface Grid {
  readonly univer: Univer;
  readonly api: FUniver;
}

/** Univer's own menus and help. It has none in Ukrainian. */
export async function gridWords(language: Language): Promise<ILanguagePack> {
  return (
    language === "ru" ? (await import("@univerjs/preset-sheets-core/locales/ru-RU")).default : english
  ) as ILanguagePack;
}

/** A spreadsheet with Gearsheet's functions. */
export function createGrid(
  container: HTMLElement,
  workbook: Partial<IWorkbookData>,
  language: Language,
  words: ILanguagePack,
): Grid {
  const { univer, univerAPI } = createUniver({
    // Under a Russian locale it would read a typed 24.5 as the 24th of May.
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: words },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          function: univerExecutors(language),
          description: univerDescriptions(language),
          // A saved result may come from an older version.
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
    ],
  });
  univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== LifecycleStages.Rendered) return;
    explainErrors(univer, univerAPI);
    acceptDecimalCommas(univer);
    mendClipboard(univer);
  });
  univerAPI.createWorkbook(workbook);
  keepFormulasParsed(univer);
  fitGeneralNumbers(univer);
  acceptLocalFormulas();
  growForSpills(univer, univerAPI);
  return { univer, api: univerAPI };
}
