import { findFunction } from "../../functions/catalogue.js";
import { enclosingCalls, joinTokens, replaceSpillReferences, type Token, tokenize } from "./formula-tokens.js";

// A formula is typed one way and stored another: a file marks add-in functions, and all that is newer than 2007.

export const ADD_IN_PREFIX = "_xldudf_";

const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT
  BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
  CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC
  CSCH DAYS DECIMAL DROP ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH
  FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HSTACK HYPGEOM.DIST IFNA IFS
  IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV
  MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV
  NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST
  QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH
  SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE
  TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEIBULL.DIST
  WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(/\s+/),
);
const NEWER_SHEET_FUNCTIONS = new Set(["FILTER", "SORT"]);

/** The Gearsheet function that a token calls, however its prefix was lost or mangled: `[2]!_xldudf_GEAR_PMAX`. */
export function gearsheetFunctionOf({ kind, text }: Token): string | undefined {
  return kind === "function" ? findFunction(text.replace(/^(_xldudf_|_xl(fn|udf|l)\.)+/i, ""))?.name : undefined;
}

export function gearsheetFunctionsIn(formula: string): string[] {
  // Every name of ours has an underscore, and most formulas have none.
  return formula.includes("_") ? tokenize(formula).flatMap((token) => gearsheetFunctionOf(token) ?? []) : [];
}

/** Whether a token calls the function of some other add-in. */
export function callsOtherAddIn(token: Token): boolean {
  return token.kind === "function" && /^(_xldudf_|_xll\.)/i.test(token.text) && !gearsheetFunctionOf(token);
}

/** Writes each Gearsheet function with exactly this prefix, and changes nothing else. */
export function withAddInPrefix(formula: string, prefix: typeof ADD_IN_PREFIX | ""): string {
  return joinTokens(
    tokenize(formula).map((token) => {
      const name = gearsheetFunctionOf(token);
      return name ? { ...token, qualifier: "", text: prefix + name } : token;
    }),
  );
}

/** The names that LET and LAMBDA declare in a formula, in capitals. */
export function localNames(tokens: readonly Token[]): Set<string> {
  const solid = tokens.filter(({ text }) => text.trim());
  const enclosing = enclosingCalls(solid);
  const declared = solid.filter(({ kind }, i) => {
    const call = enclosing[i]?.at(-1);
    if (!call || kind !== "name" || solid[i + 1]?.text !== ",") return false;
    return call.name === "LAMBDA" || (call.name === "LET" && call.argument % 2 === 0);
  });
  return new Set(declared.map(({ text }) => text.toUpperCase()));
}

/** A file has a function in place of `@`, around the reference, the name or the call that follows it. */
function withSingles(tokens: readonly Token[]): readonly Token[] {
  const at = tokens.findIndex(({ text }) => text === "@");
  if (at < 0) return tokens;
  const rest = tokens.slice(at + 1);
  const enclosing = enclosingCalls(rest);
  const end = rest.findIndex(({ kind }, i) => kind !== "function" && enclosing[i]?.length === 0) + 1;
  const single = [...tokenize("SINGLE("), ...rest.slice(0, end), ...tokenize(")")];
  return withSingles([...tokens.slice(0, at), ...single, ...rest.slice(end)]);
}

/** A formula in English syntax, with or without its "=", as a file holds it. */
export function storedFormula(typed: string): string {
  const tokens = withSingles(tokenize(typed.replace(/^=/, "")));
  const locals = localNames(tokens);
  const spell = (token: Token, i: number): string => {
    const { kind, qualifier, text } = token;
    const ours = gearsheetFunctionOf(token);
    if (ours) return ADD_IN_PREFIX + ours;
    if (kind === "reference" && tokens[i + 1]?.text === "#") return `_xlfn.ANCHORARRAY(${qualifier}${text})`;
    if (text === "#" && tokens[i - 1]?.kind === "reference") return "";
    const name = text.toUpperCase();
    if (!qualifier && locals.has(name)) return `_xlpm.${text}`;
    if (kind === "function" && NEWER_SHEET_FUNCTIONS.has(name)) return `_xlfn._xlws.${name}`;
    return kind === "function" && NEWER_FUNCTIONS.has(name) ? `_xlfn.${name}` : qualifier + text;
  };
  return tokens.map(spell).join("");
}

/** A stored formula as a person would type it, without the "=". Other add-ins' functions keep their prefix. */
export function typedFormula(stored: string): string {
  const tokens = tokenize(withAddInPrefix(stored, "")).map((token) =>
    token.kind === "function" || token.kind === "name"
      ? { ...token, text: token.text.replace(/^(_xl(fn|ws|pm)\.)+/i, "") }
      : token,
  );
  return joinTokens(replaceSpillReferences(tokens, (anchor) => [anchor, ...tokenize("#")]));
}
