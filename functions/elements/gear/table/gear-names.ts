import { remark, wholeWords } from "../../../languages/vocabulary.js";
import { stageOf } from "../../../tables/stages.js";

// What a gear's name says of its place in a drive.

/** 1 for a pinion or a driver, 2 for its mate, and 0 where it isn't said. */
export type Side = 0 | 1 | 2;

export interface GearName {
  /** By "pinion" and "wheel", or "small" and "large". */
  readonly bySize: Side;
  /** By "driving" and "driven", or "input" and "output". */
  readonly byDrive: Side;
  /** What is left without the words of `bySize`, and without those of `byDrive`: the same for two that mesh. */
  readonly restBySize: string;
  readonly restByDrive: string;
  /** The same for gears that turn together. */
  readonly shaft: string | undefined;
  readonly stage: string | undefined;
  readonly isIdler: boolean;
  readonly isInternal: boolean;
  /** It is no spur or helical gear. */
  readonly isOther: boolean;
}

const SMALL = wholeWords("<header.pinion>|<smaller>", "g");
const LARGE = wholeWords("<larger>", "g");
const WHEEL = wholeWords("<header.wheel>", "g");
// In a name, a number is the gear's or the stage's, and says nothing of its side.
const FIRST = wholeWords(String.raw`(?![\di](?!\p{L})|<smaller>)<header.first>|in`, "g");
const SECOND = wholeWords(String.raw`(?!(?:\d|ii)(?!\p{L})|<larger>)<header.second>`, "g");
const PINION_SHAFT = remark("<pinionShaft>", "g");
const SHAFT = wholeWords("<shaft>");
const IDLER = wholeWords("<idler>", "g");
const INTERNAL = remark(String.raw`<internal>|(?<!\p{L})<header.ring>(?!\p{L})`);
const OTHER = remark(String.raw`<bevel>|<worm>|<hypoid>|(?<!\p{L})<notGear>(?!\p{L})`);

const has = (name: string, words: RegExp): boolean => name.search(words) >= 0;

/** Without its endings, which follow the gender of the word that was taken out. */
const stems = (name: string): string => (name.match(/\p{L}+|\d+/gu) ?? []).map((word) => word.slice(0, 5)).join(" ");

const without = (name: string, ...words: RegExp[]): string =>
  stems(words.reduce((rest, each) => rest.replace(each, " "), name));

export function readName(written: string): GearName {
  const stage = stageOf(written);
  const name = (stage?.rest ?? written).toLowerCase().replace(PINION_SHAFT, "pinion");
  const [isFirst, isSecond] = [has(name, FIRST), has(name, SECOND)];
  const restBySize = without(name, SMALL, LARGE, WHEEL, IDLER);
  return {
    bySize: has(name, LARGE) ? 2 : has(name, SMALL) ? 1 : has(name, WHEEL) ? 2 : 0,
    byDrive: isFirst === isSecond ? 0 : isFirst ? 1 : 2,
    restBySize,
    restByDrive: without(name, FIRST, SECOND, SMALL, LARGE, WHEEL, IDLER),
    shaft: SHAFT.test(name) ? restBySize : undefined,
    stage: stage?.name,
    isIdler: has(name, IDLER),
    isInternal: INTERNAL.test(name),
    isOther: OTHER.test(name),
  };
}
