import { useEffect, useState } from "react";
import type { RatedDesign } from "./compare.js";
import type { Connection } from "./connection.js";

/** The pane answers clicks between slices of this length. */
const SLICE_MILLISECONDS = 30;

interface Progress {
  /** Undefined until all are calculated. */
  readonly designs?: readonly RatedDesign[];
  readonly share: number;
}

/** Calculates a connection's designs in the background. */
export function useDesigns(connection: Connection): Progress {
  const [state, setState] = useState<Progress & { readonly of: Connection }>();
  useEffect(() => {
    const queue = connection.ratings.flatMap(({ section, rating }) =>
      section.designs.map((line) => ({ section, rating, line })),
    );
    const designs: RatedDesign[] = [];
    function advance(): void {
      const end = performance.now() + SLICE_MILLISECONDS;
      for (let next = queue[designs.length]; next && performance.now() < end; next = queue[designs.length]) {
        const { section, line, rating } = next;
        designs.push({ section, line, cells: rating.cellsAt(line), doubts: rating.doubts.get(line) ?? [] });
      }
      const isDone = designs.length === queue.length;
      setState(
        isDone ? { of: connection, designs, share: 1 } : { of: connection, share: designs.length / queue.length },
      );
      if (!isDone) timer = setTimeout(advance);
    }
    let timer = setTimeout(advance);
    return () => clearTimeout(timer);
  }, [connection]);
  return state?.of === connection ? state : { share: 0 };
}
