import type { Finding } from "../../../../src/findings.js";
import type { RatingStandard } from "../../../../src/gear/rating/standard.js";
import { choice } from "../../../cells/choice-quantity.js";
import { InputError } from "../../../cells/problem.js";
import { defaultValue, type Inputs, type Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { AGMA_SIZING } from "../agma/sizing.js";
import { GOST_SIZING } from "../gost/sizing.js";
import { ISO_SIZING } from "../iso/sizing.js";
import type { SizingStandard } from "./sizing-standard.js";

// The option `standard`: which ratings a search's designs must pass.

/** Where two of them have an option of one name, the earlier one's declaration serves both. */
export const SIZING_STANDARDS: readonly SizingStandard[] = [GOST_SIZING, ISO_SIZING, AGMA_SIZING];

const oneStandard = choice({
  name: "standard",
  values: Object.fromEntries(SIZING_STANDARDS.map(({ name, spellings }) => [name, spellings])),
  default: GOST_SIZING.name,
  label: text("Standard to pass"),
  help: text("Join several with +, as gost+iso. The stresses listed are the first one's."),
});

export const standard: Quantity<"standard", readonly SizingStandard[]> = {
  ...oneStandard,
  read(cell, reading) {
    const written = String(cell)
      .split(/[\s+,&/]+/)
      .filter(Boolean);
    const names = new Set((written.length > 0 ? written : [cell]).map((each) => oneStandard.read(each, reading)));
    return [...names].flatMap((name) => SIZING_STANDARDS.filter((each) => each.name === name));
  },
};

/** Every standard's options, but for those that a function declares itself. */
export function optionsOfStandards(own: readonly Quantity[]): Quantity[] {
  const seen = new Set(own.map(({ name }) => name));
  return SIZING_STANDARDS.flatMap(({ options }) => options).filter(({ name }) => !seen.has(name) && seen.add(name));
}

type Input = Readonly<Record<string, unknown>> & Inputs<[typeof standard]>;

const OF_ONE_STANDARD = text(
  "`{name}` can't serve several standards, as each means something else by it: GOST's root limit, for one, is about twice ISO's. Leave it out, or size to one `standard`.",
);

/** The chosen standards as the solver takes them. An option that is left out has each one's own default. */
export function toStandards(input: Input): [RatingStandard, ...RatingStandard[]] {
  const apart = input.standard.flatMap((each) => each.definesApart).find(({ name }) => input[name] !== undefined);
  if (apart && input.standard.length > 1) throw new InputError(OF_ONE_STANDARD, apart.name);
  const toStandard = (each: SizingStandard): RatingStandard => {
    const own = each.options.map((option) => [option.name, input[option.name] ?? defaultValue(option)] as const);
    return each.toStandard({ ...input, ...Object.fromEntries(own) } as never);
  };
  const [first = GOST_SIZING, ...others] = input.standard;
  return [toStandard(first), ...others.map(toStandard)];
}

/** For each of these options that is given, but that only another standard takes. */
export function unusedOptionWarnings(input: Input, options: readonly Quantity[]): Finding[] {
  const takes = ({ options: own }: SizingStandard, option: Quantity): boolean =>
    own.some(({ name }) => name === option.name);
  return options.flatMap((option): Finding | [] => {
    if (input[option.name] === defaultValue(option) || input.standard.some((each) => takes(each, option))) return [];
    const details = { standard: SIZING_STANDARDS.find((each) => takes(each, option))?.name ?? "" };
    return { code: "optionOfOtherStandard", quantity: option.name, details };
  });
}
