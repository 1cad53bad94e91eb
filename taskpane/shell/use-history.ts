import { useLayoutEffect, useCallback, useEffect, useRef, useState } from "react";
import type { Design } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import { JOBS } from "../elements/index.js";
import { whenScreenIsAsked } from "./asked-screen.js";
import type { Pane } from "./pane-context.js";

/** A screen that was opened, and the design that was in hand when it was left. */
interface Visit {
  readonly screen: string;
  readonly design?: string | undefined;
}

export interface History {
  /** Undefined on the home screen. */
  readonly open: string | undefined;
  /** The screen that was left for the home screen, which gets the focus back. */
  readonly left: string | undefined;
  readonly depth: number;
  readonly go: Pane["go"];
  readonly back: () => void;
  readonly home: () => void;
}

/** The way that the user came, from the home screen to the one that is open. */
export function useHistory(library: Library): History {
  const [{ visits, left }, setWay] = useState<{ visits: readonly Visit[]; left?: string | undefined }>({ visits: [] });
  const latest = useRef(visits);
  useLayoutEffect(() => void (latest.current = visits));

  const go = useCallback(
    (screen: string, design?: Design) => {
      const here = latest.current.at(-1);
      const subject = JOBS.find(({ id }) => id === here?.screen)?.subject;
      const inHand = subject && library.current(subject)?.id;
      if (design) library.open(design);
      setWay({ visits: [...latest.current.slice(0, -1), ...(here ? [{ ...here, design: inHand }] : []), { screen }] });
    },
    [library],
  );

  useEffect(() => whenScreenIsAsked((screen) => latest.current.at(-1)?.screen !== screen && go(screen)), [go]);

  function back(): void {
    const design = library.find(visits.at(-2)?.design);
    if (design) library.open(design);
    setWay({ visits: visits.slice(0, -1), left: visits[0]?.screen });
  }

  const home = (): void => setWay({ visits: [], left: visits[0]?.screen });
  return { open: visits.at(-1)?.screen, left, depth: visits.length, go, back, home };
}
