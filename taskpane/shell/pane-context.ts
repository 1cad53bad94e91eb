import { createContext, useContext } from "react";
import type { Language } from "../../functions/language.js";
import type { Colours } from "../charts/colours.js";
import type { Job } from "../model/job.js";
import type { Draft } from "../model/draft.js";
import type { Workbook } from "../workbook/workbook.js";

/** What every part of the pane may need. */
export interface Pane {
  readonly workbook: Workbook;
  readonly language: Language;
  /** Those of the current theme. */
  readonly colours: Colours;
  /** Shows a job with these contents in its fields, or with a change to what they hold. */
  readonly openJob: (job: Job, draft: Draft | ((own: Draft) => Draft)) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane was called outside the pane");
  return pane;
}
