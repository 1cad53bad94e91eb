import type { ComponentType } from "react";
import type { Calculation } from "../../functions/cells/calculation.js";
import type { CellValue } from "../../functions/cells/cell.js";
import type { Measure } from "../../functions/cells/measure.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import type { Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Finding, FindingCode } from "../../src/findings.js";
import type { Chart } from "../charts/chart.js";
import type { OfferedFile } from "../saving/offered-file.js";
import type { Solved } from "./solved.js";

// A job is mostly data. Its form, results, warnings and inserted formulas follow from the catalogue's
// declarations of the functions that it lists. elements/gear/jobs/gear-pair.ts is one to copy.

/** Values for fields, by quantity name, as a cell would hold them: in sheet units. A list fills a series; "" clears. */
export type FieldValues = Readonly<Record<string, number | string | readonly number[]>>;

/**
 * What a design is a design of. All jobs of one subject are views of the same design, so a field's name must mean the
 * same in each. Where it doesn't, give the step another field for that input.
 */
export interface Subject {
  /** Stored in workbooks: it never changes, and neither do the ids of jobs or the names of fields. */
  readonly id: string;
  readonly title: Text;
  /** Where the pane's default is a better method than the function's. Insert writes it into the sheet. */
  readonly defaults?: FieldValues;
  /** Choices that are made once for a workbook, such as the standard: each new design starts with the last made. */
  readonly settings?: readonly Quantity[];
  /** The choice of a setting under which its designs are shown and typed in American units. */
  readonly isUsUnder?: Readonly<Record<string, string>>;
}

/** Where a step takes an input from. Of a table's results, the first row's are meant. */
export type Source =
  | { readonly field: string; /** Tells it from another field of the same label. */ readonly title?: Text }
  | { readonly value: CellValue }
  | { readonly step: string; readonly result: string };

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
  /** The step is skipped, without complaint, until these fields are filled. Of a list within it, any one will do. */
  readonly needs?: readonly (string | readonly string[])[];
  /** The step belongs to these choices of some fields. Under any other it is left out, and so are its own fields. */
  readonly under?: Readonly<Record<string, readonly (string | number)[]>>;
  /** Keeps it under the other choices too, for comparison alone. The words say why its figures differ. */
  readonly compared?: Text;
  /** Refusals that mean only that this method doesn't cover the design. The step then moves to `solved.declined`. */
  readonly outOfScope?: readonly FindingCode[];
  /**
   * For a table of words. In a `list`, a row is its first shown column as a title, its keyword as a badge, and the rest
   * below. A `plate` is ruled as on a drawing, with every row and no header.
   */
  readonly layout?: "list" | "plate";
  /** For a table too wide for the pane: the columns, among those shown, that go in a small line under each row. */
  readonly details?: readonly string[];
  readonly rowAction?: RowAction;
}

/** One function, called for one part of a design with values of its own. */
export interface PartCall extends Pick<Step, "calls" | "show"> {
  /** Heads its working. */
  readonly part: Text;
  /** Heads its results, after the part. */
  readonly title?: Text;
  /** Those that the function doesn't take are ignored. */
  readonly values: FieldValues;
}

/** Where the job depends on the row. It is a method, so that an action on any rows is one on unknown rows. */
interface RowJob<Row> {
  of(row: Row): string;
}

/** A button on each row of a table. */
export interface RowAction<Row = unknown> {
  readonly label: Text;
  /** `row` is the function's own row, in solver units. */
  values(row: Row, solved: Solved): FieldValues;
  /** Why they may be wrong: see `Carried`. */
  doubts?(row: Row, solved: Solved): readonly Finding[];
  /** The id of the job to go on to. If the values would replace the user's own, they go in a copy of the design. */
  readonly opens?: string | RowJob<Row>["of"];
  /** Set where the row is a whole design of that job's subject. It then starts a new design, of this name. */
  names?(row: Row, solved: Solved): Text;
}

/** A button under the results. */
export interface Action {
  readonly label: Text;
  /** Gives a file to save or fields to set. What it throws is shown as a message. */
  run(solved: Solved): ActionResult | Promise<ActionResult>;
}

type ActionResult = { readonly file: OfferedFile } | Carried;

/** Values that a job puts in a design: its own, or that of the job that it opens. */
export interface Carried {
  readonly values: FieldValues;
  readonly opens?: string | undefined;
  /** Of a new design that is to hold them, and nothing else. */
  readonly name?: Text | undefined;
  /** Why they may be wrong. These stay with the values, and cloud any verdict that rests on them. */
  readonly doubts?: readonly Finding[] | undefined;
}

export type Tone = "pass" | "advice" | "fail";

export interface Verdict {
  readonly tone: Tone;
  /** A few words: it stays in view under the form. */
  readonly words: Text | Phrase;
}

/** A figure that the design achieves, beside the one that is required of it. Both are in the units of the sheet. */
export interface Criterion {
  readonly measure: Measure;
  readonly value: number;
  readonly must: "≤" | "≥";
  readonly limit: number;
}

/** A list that fills several fields at once, such as a catalogue of bearings. For one field, see `Quantity.suggestions`. */
export interface Picker {
  readonly label: Text;
  readonly choices: readonly { readonly label: Text | string; readonly values: FieldValues }[];
  /** Set where the choices are examples, and not the user's own design. */
  readonly ofExamples?: boolean;
}

export interface FieldGroup {
  readonly title: Text;
  readonly fields: readonly string[];
  /** It is up front under these choices, as a step is. Under any other its fields are folded away. */
  readonly under?: Step["under"];
  readonly picker?: Picker;
  /** For a field that is chosen from small pictures: each of its values, with its picture and what that shows. */
  readonly pictures?: Readonly<Record<string, readonly PicturedChoice[]>>;
}

export interface PicturedChoice {
  readonly value: string;
  readonly label: Text;
  readonly Picture: ComponentType;
}

export interface Job {
  readonly id: string;
  readonly subject: Subject;
  readonly title: Text;
  /** One short sentence for the home screen. */
  readonly blurb: Text;
  /** From @fluentui/react-icons, 24 px. */
  readonly icon: ComponentType;
  /** Drawn with sketches/sketch.tsx. Gear jobs share `GearSketch`. */
  readonly sketch?: ComponentType;
  /** The fields that are up front. Every other argument and option of the steps is folded away. */
  readonly groups: readonly FieldGroup[];
  /** Fields that no step takes, such as a figure that the verdict requires. A group must list each. */
  readonly asks?: readonly Quantity[];
  /** A real case. It must solve, and draw every chart. */
  readonly example: FieldValues;
  readonly steps: readonly Step[];
  /** For the report alone: a call for each part of a design that the steps check as a whole, to print its working. */
  partCalls?(solved: Solved): readonly PartCall[];
  readonly charts: readonly Chart[];
  readonly actions?: readonly Action[];
  /** Translations of the keywords that the steps' choices and results use, beyond pass, fail, yes, no and the like. */
  readonly keywords?: Readonly<Record<string, Text>>;
  /** Stands before the figures that stay in view, where they aren't those that the verdict speaks of. */
  readonly headlineTitle?: Text;
  /**
   * There is none while a field is at fault. Like `warnings` and `notes`, it may ask `solved` for anything: if that
   * has failed, it is left out. `verdict.ts` then holds it to the rest of the page.
   */
  verdict?(solved: Solved): Verdict | undefined;
  /** What the verdict is a verdict on. */
  criteria?(solved: Solved): readonly Criterion[];
  /** The warnings that only inform. Any other is a doubt, and keeps the verdict from being green. */
  readonly remarks?: readonly FindingCode[];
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
