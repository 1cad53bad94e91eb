// A screen that was asked for from outside the pane, perhaps before the pane was loaded.

let waiting: string | undefined;
let listener: ((screen: string) => void) | undefined;

export function askForScreen(screen: string): void {
  if (listener) listener(screen);
  else waiting = screen;
}

/** Gives the way to stop. */
export function whenScreenIsAsked(open: (screen: string) => void): () => void {
  listener = open;
  if (waiting) open(waiting);
  waiting = undefined;
  return () => void (listener = undefined);
}
