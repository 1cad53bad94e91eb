// The ways in which one input of a design can move. Each is `{ input, from, to, at }`, where `at(x)` is the design
// with that input at x. A `special` move is between two designs that are all but the same, and its results are
// judged against their sizes at `nearby` too.

/** How far to each side an input is moved, as a share of itself. */
const REACH = 0.3;

/** The same for an input at 0 that may have either sign, such as a shift. */
const AROUND_ZERO = 0.3;

/** And for one that can only rise from 0, such as a helix. */
const ABOVE_ZERO = { from: 0.03, to: 3 };

/** How often an input that the design leaves to its default is moved too. */
const DEFAULTS_MOVED = 0.25;

const HAIR = 1e-9;

/** A figure with its unit or scale inside a text, as in "40Х 280 HB". */
const FIGURE_IN_TEXT = /(?<=^|\s)\d+(?:\.\d+)?(?= [A-Z])/g;

/** The reach differs from design to design, so that no step lies always on the end of a stretch. */
function around(value, random) {
  const [down, up] = [random.between(0.5, 1), random.between(0.5, 1)];
  const reach = value === 0 ? AROUND_ZERO : REACH * Math.abs(value);
  return { from: value - down * reach, to: value + up * reach };
}

function numberMoves({ name, range, takesZero, unit }, value, design, random) {
  // With its unit, so that a small figure isn't taken for a slip.
  const at = (x) => ({ ...design, [name]: x > 0 && x < 1 && unit ? `${x} ${unit}` : x });
  const moves = [{ input: name, ...(value === 0 && range.min === 0 ? ABOVE_ZERO : around(value, random)), at }];
  if (takesZero) moves.push({ input: name, from: 0, to: HAIR, nearby: ABOVE_ZERO.from, at, special: "zero" });
  return moves;
}

/** A hardness is read to one decimal. */
function textMoves(name, written, design, random) {
  return [...written.matchAll(FIGURE_IN_TEXT)].map(({ 0: figure, index }) => ({
    input: name,
    ...around(Number(figure), random),
    at: (x) => ({ ...design, [name]: written.slice(0, index) + x.toFixed(1) + written.slice(index + figure.length) }),
  }));
}

function cellMoves(name, rows, design, random) {
  return rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      if (typeof cell !== "number" || cell === 0) return [];
      const at = (x) => ({ ...design, [name]: rows.with(row, cells.with(column, x)) });
      return { input: name, ...around(cell, random), at };
    }),
  );
}

/** Where the contact lines' total length is constant, and methods like to change formula. */
function wholeOverlaps(design) {
  const { module, helix, herringbone } = design;
  if (!(module > 0 && helix > 0 && design.width > 0)) return [];
  const pitch = ((herringbone === "yes" ? 2 : 1) * Math.PI * module) / Math.sin((helix * Math.PI) / 180);
  const whole = pitch * Math.max(1, Math.round(design.width / pitch));
  const at = (width) => ({ ...design, width });
  return [-1, 1].map((side) => ({
    input: "width",
    from: whole,
    to: whole * (1 + side * 100 * HAIR),
    nearby: 1.1 * whole,
    at,
    special: "overlap",
  }));
}

/** Counts, such as teeth, have no small move. */
export function movesOf({ parameters, options }, design, random) {
  const moves = [...parameters, ...options].flatMap((quantity) => {
    const value = design[quantity.name] ?? (random.chance(DEFAULTS_MOVED) ? quantity.default : undefined);
    if (Array.isArray(value)) return cellMoves(quantity.name, value, design, random);
    if (typeof value === "string") return textMoves(quantity.name, value, design, random);
    return typeof value === "number" && quantity.range && !quantity.whole
      ? numberMoves(quantity, value, design, random)
      : [];
  });
  return [...moves, ...wholeOverlaps(design)];
}
