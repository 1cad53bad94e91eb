/** A stream of choices that is the same on every machine, for a seed that may be a word. */
export function randomStream(seed) {
  let state = [...String(seed)].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2147483647, 7) || 1;
  // Park and Miller's generator: its products stay exact in a double.
  const unit = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rounded = (value) => Number(value.toPrecision(4));
  unit();
  return {
    chance: (probability) => unit() < probability,
    pick: (...choices) => choices[Math.floor(unit() * choices.length)],
    whole: (low, high) => low + Math.floor(unit() * (high - low + 1)),
    /** To four digits, as someone would type it. */
    between: (low, high) => rounded(low + (high - low) * unit()),
    /** Evenly spread over the decades. */
    spread: (low, high) => rounded(low * (high / low) ** unit()),
    rounded,
    /** Each of some alternatives, with a probability. An alternative is an object of values, or makes one. */
    some(probability, ...alternatives) {
      const taken = alternatives.filter(() => unit() < probability);
      return Object.assign({}, ...taken.map((each) => (typeof each === "function" ? each() : each)));
    },
  };
}
