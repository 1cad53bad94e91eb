import type { ComponentType } from "react";
import type { Language, Text } from "../functions/language.js";
import { SheetButton } from "./calculation/sheet-button.js";
import { CONNECT_SCREEN } from "./connect/screen.js";
import { EXPLAIN_SCREEN } from "./explain/explain-screen.js";
import type { Solved } from "./model/solved.js";
import { ReportButton } from "./report/report-button.js";
import { SELF_TEST_SCREEN } from "./self-test/screen.js";
import { SHARE_SCREEN } from "./share/share-screen.js";
import type { Workbook } from "./workbook/workbook.js";

export interface ScreenProps {
  readonly workbook: Workbook;
  readonly language: Language;
}

/** A screen that is not a job. The shell gives it its heading, its way back and a padded column to fill. */
export interface Screen {
  readonly id: string;
  readonly title: Text;
  /** One short sentence for the home screen. */
  readonly blurb: Text;
  /** From @fluentui/react-icons, 24 px. */
  readonly icon: ComponentType;
  /** The preview doesn't list it. */
  readonly needsExcel?: true;
  /** It may be `lazy`. */
  readonly Body: ComponentType<ScreenProps>;
}

/** Listed on the home screen after the jobs. */
export const SCREENS: readonly Screen[] = [CONNECT_SCREEN, EXPLAIN_SCREEN, SHARE_SCREEN, SELF_TEST_SCREEN];

/** A job as it goes out to paper or to a file. */
export interface Issued {
  readonly solved: Solved;
  /** The design's. */
  readonly name: string | undefined;
}

export interface ToolProps {
  readonly solved: Solved;
  /** Set while a field is refused, or the pane and the sheet differ. */
  readonly disabled: boolean;
  /** The job with the sheet read again. Undefined if it turns out to be refused. */
  readonly issued: () => Promise<Issued | undefined>;
}

/** Buttons beside Insert on every job, such as the report's. There is room for one short label. Each may be `lazy`. */
export const JOB_TOOLS: readonly ComponentType<ToolProps>[] = [ReportButton, SheetButton];
