import { type Finding, Refusal } from "../findings.js";

// A part's findings say which part they are about.

export const stageHeading = (index: number): Finding => ({ code: "aboutStage", value: index + 1 });
export const shaftHeading = (index: number): Finding => ({ code: "aboutShaft", value: index + 1 });

/** A finding under a part's heading, which goes before any that it has, such as a planetary mesh's. */
export const under = (heading: Finding, finding: Finding): Finding => ({
  ...finding,
  about: finding.about
    ? { ...finding.about, ...(heading.quantity && { quantity: heading.quantity }), about: heading }
    : heading,
});

const isHeaded = ({ about }: Finding): boolean =>
  !!about && (about.code === "aboutStage" || about.code === "aboutShaft" || isHeaded(about));

/** The inputs that a part shares with its gearbox. */
const WHOLE = /^(?:power|speed|hours|grade|planets|material\d)$/;

/** Heads a refusal. `quantity` is the gearbox's own input to change, where the part's isn't. */
function headed<Result>(about: Finding, work: () => Result, quantity?: string): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal) || isHeaded(error.finding)) throw error;
    const isWhole = !quantity || WHOLE.test(error.finding.quantity ?? "");
    throw new Refusal(under(isWhole ? about : { ...about, quantity }, error.finding));
  }
}

export const ofStage = <Result>(index: number, work: () => Result, quantity?: string): Result =>
  headed(stageHeading(index), work, quantity);

export const ofShaft = <Result>(index: number, work: () => Result): Result =>
  headed(shaftHeading(index), work, "shafts");
