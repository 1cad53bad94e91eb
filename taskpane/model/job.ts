import type { ComponentType } from "react";
import type { Calculation } from "../../functions/cells/calculation.js";
import type { CellValue } from "../../functions/cells/cell.js";
import type { Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { FindingCode } from "../../src/findings.js";
import type { Chart } from "../charts/chart.js";
import type { Solved } from "./solve.js";

// A job is mostly data. Its form, results, warnings and inserted formulas follow from the catalogue's
// declarations of the functions that it lists. elements/gear/jobs/gear-pair.ts is one to copy.

/** Values for fields, by quantity name, as a cell would hold them: in sheet units. A list fills a series; "" clears. */
export type FieldValues = Readonly<Record<string, number | string | readonly number[]>>;

/** Where a step takes an input from. Of a table's results, the first row's are meant. */
export type Source =
  { readonly field: string } | { readonly value: CellValue } | { readonly step: string; readonly result: string };

/** A part of the design that has fields of its own, such as one of two stages. They are named `key.name`. */
export interface Part {
  readonly key: string;
  readonly title: Text;
  /** The inputs that it takes from the job's common fields all the same. */
  readonly shares?: readonly string[];
}

/** One call of a function. Unless `inputs` or `part` says otherwise, it takes each input from the field of its name. */
export interface Step {
  /** Its own within the job. */
  readonly id: string;
  readonly calls: Calculation;
  readonly part?: Part;
  /** A result that a later step takes must be among those shown, so that its formula has a cell to refer to. */
  readonly inputs?: Readonly<Record<string, Source>>;
  /** Heads its results. A step without one continues the section before it. */
  readonly title?: Text;
  /** The outputs to show and insert; for a table, the columns to show (the sheet gets them all). By default, all. */
  readonly show?: readonly string[];
  /** Figures, among those shown, that stay in view while the form scrolls. Three to a job at most. */
  readonly headline?: readonly string[];
  /** Optional arguments and options that this call leaves out, even if another step has a field for them. */
  readonly omit?: readonly string[];
  /** The step is skipped, without complaint, until these fields are filled. */
  readonly needs?: readonly string[];
  /** Refusals that mean only that this method doesn't cover the design. The step then moves to `solved.declined`. */
  readonly outOfScope?: readonly FindingCode[];
  /** For a table of words: a row is its first shown column as a title, its keyword as a badge, and the rest below. */
  readonly layout?: "list";
  /** For a table too wide for the pane: the columns, among those shown, that go in a small line under each row. */
  readonly details?: readonly string[];
  readonly rowAction?: RowAction;
}

/** A button on each row of a table. */
export interface RowAction<Row = unknown> {
  readonly label: Text;
  /** `row` is the function's own row, in solver units. */
  values(row: Row, solved: Solved): FieldValues;
  /** The id of a job to open with those values and this job's shared fields. Without it, this job's fields are set. */
  readonly opens?: string;
}

/** A button under the results. */
export interface Action {
  readonly label: Text;
  /** Gives a file to download or fields to set. What it throws is shown as a message. */
  run(solved: Solved): ActionResult | Promise<ActionResult>;
}

type ActionResult =
  | { readonly file: { readonly name: string; readonly type: string; readonly content: BlobPart } }
  | { readonly values: FieldValues; readonly opens?: string };

export type Tone = "pass" | "advice" | "fail";

export interface Verdict {
  readonly tone: Tone;
  /** A few words: it stays in view under the form. */
  readonly words: Text | Phrase;
}

/** A list that fills several fields at once, such as a catalogue of bearings. For one field, see `Quantity.suggestions`. */
export interface Picker {
  readonly label: Text;
  readonly choices: readonly { readonly label: Text | string; readonly values: FieldValues }[];
}

export interface FieldGroup {
  readonly title: Text;
  readonly fields: readonly string[];
  readonly picker?: Picker;
}

export interface Job {
  readonly id: string;
  readonly title: Text;
  /** One short sentence for the home screen. */
  readonly blurb: Text;
  /** From @fluentui/react-icons, 24 px. */
  readonly icon: ComponentType;
  /** Drawn with sketches/sketch.tsx. Gear jobs share `GearSketch`. */
  readonly sketch?: ComponentType;
  /** The fields that are up front. Every other argument and option of the steps is folded away. */
  readonly groups: readonly FieldGroup[];
  /** A real case. It must solve, and draw every chart. */
  readonly example: FieldValues;
  readonly steps: readonly Step[];
  readonly charts: readonly Chart[];
  readonly actions?: readonly Action[];
  /** Set where this job describes no design, as with a test: a job that it opens keeps its own fields, bar those set. */
  readonly amendsOthers?: boolean;
  /** Translations of the keywords that the steps' choices and results use, beyond pass, fail, yes, no and the like. */
  readonly keywords?: Readonly<Record<string, Text>>;
  /** Stands before the figures that stay in view, where they aren't those that the verdict speaks of. */
  readonly headlineTitle?: Text;
  /**
   * There is none while a field is at fault. Like `warnings` and `notes`, it may ask `solved` for anything: if that
   * has failed, it is left out.
   */
  verdict?(solved: Solved): Verdict | undefined;
  /** Reasons to distrust the figures that no step's function warns of. */
  warnings?(solved: Solved): readonly (Text | Phrase)[];
  /** What the figures mean, and what they don't. */
  notes?(solved: Solved): readonly (Text | Phrase)[];
}

/** What a machine element adds to the pane. Elements with one heading share a part of the home screen. */
export interface PaneElement {
  readonly heading: Text;
  readonly jobs: readonly Job[];
}
