/**
 * Declares findings: each one's code and its English words. The gaps in the words are its values, and the compiler
 * asks for each of them wherever the finding is made. The words are translated and filled in outside `src/`.
 */
export const findings = <const Words extends Readonly<Record<string, string>>>(words: Words): Words => words;

/** The names in "{value} is over {limit:rpm:down}". */
type Gaps<Words> = Words extends `${string}{${infer Gap}}${infer Rest}`
  ? (Gap extends `${infer Name}:${string}` ? Name : Gap) | Gaps<Rest>
  : never;

interface OwnFields {
  readonly quantity: string;
  readonly value: number;
  readonly limit: number;
}

type Details<Name extends string> = [Name] extends [never]
  ? unknown
  : { readonly details: Readonly<Record<Name, number | string>> };

/** What a finding must carry to fill the gaps of its words. */
export type ValuesOf<Words> = Pick<OwnFields, Gaps<Words> & keyof OwnFields> &
  Details<Exclude<Gaps<Words>, keyof OwnFields>>;
