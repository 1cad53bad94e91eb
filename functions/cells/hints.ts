import { text } from "../language.js";
import { type Phrase, phrase } from "../messages/phrase.js";
import type { Measure } from "./measure.js";
import { foldName, type NameIndex } from "./names.js";

// What to try in place of a name that a function doesn't know. A far-fetched guess is worse than none.

type NameKind = "option" | "result";

/** A function's own names. */
export interface NameOwner extends Readonly<Record<NameKind, readonly Measure[]>> {
  readonly name: string;
}

const HINTS = {
  nearest: text("The nearest is {name}."),
  option: text("`{name}` is an option of {functions}."),
  result: text("`{name}` is a result of {functions}."),
  none: text("Nothing like it is known: see the function reference."),
};

const MOST_FUNCTIONS = 3;

let owners: () => readonly NameOwner[] = () => [];

/** The catalogue is made of functions that need hints, so it hands itself over once it is whole. */
export function hintFrom(list: () => readonly NameOwner[]): void {
  owners = list;
}

function heldElsewhere(kind: NameKind, fits: (folded: string) => boolean, asker: string): Phrase | undefined {
  const holders = owners().flatMap((owner) => {
    const held = owner[kind].find(({ name }) => fits(foldName(name)));
    return held ? { owner: owner.name, name: held.name } : [];
  });
  const [first] = holders;
  if (!first) return undefined;
  const names = holders.filter(({ name }) => name === first.name).map(({ owner }) => owner);
  const functions = names.includes(asker) ? asker : names.slice(0, MOST_FUNCTIONS).join(", ");
  return phrase(HINTS[kind], { name: first.name, functions });
}

/** A name that is right as written, though not here, comes before one that it may be a slip for. */
export function hintFor(written: string, kind: NameKind, own: NameIndex<Measure>, asker: string): Phrase {
  const folded = foldName(written);
  const anywhere = (fits: (name: string) => boolean): Phrase | undefined =>
    heldElsewhere(kind, fits, asker) ?? heldElsewhere(kind === "option" ? "result" : "option", fits, asker);
  const ofFirstGear = own.find(`${folded}1`)?.name;
  const nearest = own.nearest(written);
  // Another element's option of the same name is no help to one who took this function's result for an option.
  const ownResults = kind === "option" ? owners().find(({ name }) => name === asker)?.result : undefined;
  const ownResult = ownResults?.find(({ name }) => name === written.trim());
  if (ownResult && !ofFirstGear) return phrase(HINTS.result, { name: ownResult.name, functions: asker });
  return (
    (ofFirstGear ? phrase(HINTS.nearest, { name: ofFirstGear }) : anywhere((name) => name === folded)) ??
    (nearest ? phrase(HINTS.nearest, { name: nearest }) : undefined) ??
    anywhere((name) => name === `${folded}1` || name.startsWith(`${folded}_`)) ??
    phrase(HINTS.none)
  );
}
