/** The measurements have fields of their own in a pair's design: their `helix` or `centre` is not yet the pair's. */
export const wornField = (name: string): string => `worn.${name}`;
