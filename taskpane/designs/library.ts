import type { Language } from "../../functions/language.js";
import { usualSetting } from "../model/fields.js";
import type { Subject } from "../model/job.js";
import type { Workbook } from "../workbook/workbook.js";
import { type Design, inLanguage, marksOf, newId } from "./design.js";
import { isDesign } from "./design-shape.js";
import type { Store } from "./store.js";

const designKey = (id: string): string => `design ${id}`;
const currentKey = (subject: string): string => `current ${subject}`;
const settingKey = (name: string): string => `setting ${name}`;

/** A workbook's designs, and which of each subject is the one in hand. */
export class Library {
  /** The last text that each mark's cell was seen to hold, for when that cell is deleted. */
  readonly lastSeen = new Map<string, string>();
  private readonly read = new WeakMap<object, Design | undefined>();

  constructor(
    readonly store: Store,
    private readonly workbook: Workbook,
    private readonly language: Language,
  ) {}

  get designs(): Design[] {
    return Object.keys(this.store.records).flatMap((key) => this.at(key) ?? []);
  }

  find(id: string | undefined): Design | undefined {
    return id === undefined ? undefined : this.at(designKey(id));
  }

  current({ id }: Subject): Design | undefined {
    const chosen = this.store.records[currentKey(id)];
    return this.find(String(chosen)) ?? this.designs.filter(({ subject }) => subject === id).at(-1);
  }

  /** A design with nothing in it but the workbook's settings. It isn't kept until it is saved. */
  blank({ id, title, settings = [] }: Subject): Design {
    const chosen = settings.map((each) => {
      const stored = this.store.records[settingKey(each.name)];
      return [each.name, typeof stored === "string" ? stored : usualSetting(each, this.language)] as const;
    });
    return {
      id: newId(),
      subject: id,
      name: this.freeName(title[this.language]),
      language: this.language,
      typed: Object.fromEntries(chosen),
      origins: {},
      links: {},
      trials: [],
      blocks: [],
    };
  }

  /** "Gear pair 2", for "Gear pair" or "Gear pair 1". */
  freeName(like: string): string {
    const stem = like.replace(/ \d+$/, "");
    const taken = this.designs.flatMap(({ name, isGlance }) => (isGlance ? [] : name));
    let number = 1;
    while (taken.includes(`${stem} ${number}`) || `${stem} ${number}` === like) number++;
    return `${stem} ${number}`;
  }

  /** Keeps a design, and takes it in hand. */
  open(design: Design): void {
    const isReplaced = (each: Design): boolean =>
      !!design.isGlance && !!each.isGlance && each.subject === design.subject && each.id !== design.id;
    for (const each of this.designs.filter(isReplaced)) this.remove(each);
    if (this.find(design.id) !== design) this.save(design);
    if (this.store.records[currentKey(design.subject)] !== design.id)
      this.store.put({ [currentKey(design.subject)]: design.id });
  }

  save(design: Design): void {
    this.unmark(this.find(design.id), design);
    this.store.put({ [designKey(design.id)]: design });
  }

  remove(design: Design): void {
    this.unmark(design, undefined);
    this.store.put({ [designKey(design.id)]: undefined });
  }

  choose(setting: string, value: string): void {
    this.store.put({ [settingKey(setting)]: value });
  }

  private at(key: string): Design | undefined {
    const record = this.store.records[key];
    if (!key.startsWith(designKey("")) || typeof record !== "object" || !record) return undefined;
    if (!this.read.has(record)) this.read.set(record, isDesign(record) ? inLanguage(record, this.language) : undefined);
    return this.read.get(record);
  }

  private unmark(before: Design | undefined, after: Design | undefined): void {
    const kept = after ? marksOf(after) : [];
    const dropped = before ? marksOf(before).filter((mark) => !kept.includes(mark)) : [];
    // A mark that stays behind is hidden, and does no harm.
    if (dropped.length > 0)
      this.workbook.mark(Object.fromEntries(dropped.map((mark) => [mark, null]))).catch(console.error);
  }
}
