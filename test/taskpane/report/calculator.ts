// A checker with a calculator: reads a formula as it is printed, in TeX, and shares no code with the report.

const RADIAN = 180 / Math.PI;
const involute = (degrees) => Math.tan(degrees / RADIAN) - degrees / RADIAN;

function normal(x) {
  const step = Math.min(9, Math.max(-9, x)) / 20_000;
  let area = 0;
  for (let i = 0.5; i < 20_000; i++) area += step * Math.exp(-((i * step) ** 2) / 2);
  return 0.5 + area / Math.sqrt(2 * Math.PI);
}

const KEYS = {
  sin: (x) => Math.sin(x / RADIAN),
  cos: (x) => Math.cos(x / RADIAN),
  tan: (x) => Math.tan(x / RADIAN),
  arccos: (x) => Math.acos(x) * RADIAN,
  arcsin: (x) => Math.asin(x) * RADIAN,
  arctan: (x) => Math.atan(x) * RADIAN,
  inv: involute,
  exp: Math.exp,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  fraction: (x) => x - Math.floor(x),
  rad: (x) => x / RADIAN,
  deg: (x) => x * RADIAN,
  ln: Math.log,
  lg: Math.log10,
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  normal,
};

/** Braces only group for TeX, and a reader can't see them: they count as brackets only where the layout shows them. */
export function calculate(tex) {
  let source = tex
    .replaceAll("{,}", ".")
    .replaceAll("^\\circ", "")
    .replaceAll("\\,", "")
    .replace(/\\left\\l(floor|ceil) /g, "$1(")
    .replace(/\\right\\r(floor|ceil)/g, ")")
    .replace(/\\operatorname\{(\w+)\}/g, (_, name) => name.replace("tg", "tan").replace("frac", "fraction"))
    .replace(/[,;]\\ /g, ",")
    .replaceAll("\\left|", "abs(")
    .replaceAll("\\right|", ")")
    .replace(/\\left|\\right/g, "")
    .replaceAll("\\sqrt[3]", "cbrt")
    .replaceAll("\\sqrt", "sqrt")
    .replaceAll("\\Phi", "normal")
    .replaceAll("\\pi", String(Math.PI))
    .replaceAll("\\cdot ", "*");
  while (source.includes("{")) {
    source = source
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))")
      .replace(/(\^|sqrt|cbrt)\{([^{}]*)\}/g, "$1($2)")
      .replace(/([a-z])(?<!frac)\{([\d.]+|\([^{}]*\))\}/g, "$1($2)")
      .replace(/(?<![a-z}^])\{([^{}]*)\}/g, "$1")
      .replace(/^[^]*$/, (now) => (now === source ? unreadable(tex) : now));
  }
  return new Function(...Object.keys(KEYS), `return ${source.replaceAll("^", "**")}`)(...Object.values(KEYS));
}

/** How far the result can move if each decimal number in it was rounded to five digits. */
export function roundingOf(tex) {
  const plain = tex.replaceAll("{,}", ".");
  const result = calculate(plain);
  return [...plain.matchAll(/\d+\.\d+|\d{4,}/g)].reduce((sum, { 0: digits, index }) => {
    const nudged = plain.slice(0, index) + digits * (1 + 5e-5) + plain.slice(index + digits.length);
    return sum + Math.abs(calculate(nudged) - result);
  }, 0);
}

function unreadable(tex) {
  throw new Error(`Can't read ${tex}`);
}

/** Each line of a report's calculation: its figure's name, and the TeX of what stands after each equals sign. */
export function printedLines(html) {
  return [...html.matchAll(/<tr data-figure="(.*?)">.*?<\/tr>/gs)].map(([row, name]) => {
    const pieces = (part) =>
      [...part.matchAll(/x-tex">\\displaystyle (.*?)<\/annotation>/gs)].map(([, tex]) => tex.replace(/^\{\}/, ""));
    const parts = row.split('class="muted remark"')[0].split('class="part"').slice(1);
    return { name, row, parts: parts.map((part) => pieces(part).join("").replace(/^.*?=/, "")) };
  });
}
