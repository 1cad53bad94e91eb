import { createContext, useContext } from "react";
import type { Language } from "../../functions/language.js";
import type { Colours } from "../charts/colours.js";
import type { Design } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import type { Workbook } from "../workbook/workbook.js";

/** What every part of the pane may need. */
export interface Pane {
  readonly workbook: Workbook;
  readonly language: Language;
  /** Those of the current theme. */
  readonly colours: Colours;
  readonly library: Library;
  /** Goes on to a job or a screen, and takes a design in hand for it. Back returns to the present one. */
  readonly go: (screen: string, design?: Design) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane was called outside the pane");
  return pane;
}
