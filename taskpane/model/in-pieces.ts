import type { Pausing } from "../../src/pausing.js";

/** About a frame. */
const PIECE_MILLISECONDS = 15;

/** After a wait, does some work between the user's keystrokes, and hands on its result. Gives the way to abandon it. */
export function inPieces<Result>(work: Pausing<Result>, wait: number, take: (result: Result) => void): () => void {
  function goOn(): void {
    const until = performance.now() + PIECE_MILLISECONDS;
    let piece = work.next();
    while (!piece.done && performance.now() < until) piece = work.next();
    if (piece.done) take(piece.value);
    else timer = setTimeout(goOn);
  }
  let timer = setTimeout(goOn, wait);
  return () => clearTimeout(timer);
}
