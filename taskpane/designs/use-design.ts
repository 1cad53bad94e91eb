import { useLayoutEffect, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { JOBS } from "../elements/index.js";
import type { Job } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";
import { followWorkbook } from "../workbook/follow.js";
import { carry, type Carrying, exampleDesign } from "./carry.js";
import { caughtUp, type Contents, contentsOf } from "./contents.js";
import { type Design, marksOf } from "./design.js";
import type { Library } from "./library.js";
import { type LinkedCells, readLinked } from "./linked-cells.js";

/** Draws the component again whenever a design changes. */
export function useLibrary(): Library {
  const { library } = usePane();
  const { store } = library;
  useSyncExternalStore(store.subscribe, () => store.records);
  useSyncExternalStore(store.subscribe, () => store.trouble);
  return library;
}

/** A job's design, and the ways to change it. */
export interface DesignInHand {
  readonly contents: Contents;
  /** Whether it is the job's example, which becomes a design of the workbook at the first change. */
  readonly isUntouched: boolean;
  /** The contents as they are at this moment, with the sheet read again. */
  readonly fresh: () => Promise<Contents>;
  readonly change: (edit: (design: Design) => Design) => void;
  readonly take: (carrying: Carrying) => void;
}

interface Reading {
  readonly id: string;
  readonly marks: string;
  readonly linked: LinkedCells;
}

const NO_CELLS: LinkedCells = {};

/** Undefined until the cells that the design follows have been read. */
export function useDesign(job: Job): DesignInHand | undefined {
  const { workbook, language, go } = usePane();
  const library = useLibrary();
  const kept = library.current(job.subject);
  const isUntouched = !kept;
  const example = useMemo(
    () => (isUntouched ? exampleDesign(library, job, language) : undefined),
    [isUntouched, library, job, language],
  );
  const design = (kept ?? example) as Design;
  const { id } = design;
  const marks = marksOf(design).join();

  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    const read = async (): Promise<Reading | undefined> => {
      const now = library.find(id);
      // A failure to read must not pass for cells that have gone.
      return (
        now &&
        readLinked(workbook, now).then(
          (linked) => ({ id, marks, linked }),
          () => undefined,
        )
      );
    };
    // Excel tells of no renaming, but the selection soon moves.
    return marks
      ? followWorkbook(workbook, ["cells", "selection"], read, (next) => next && setReading(next))
      : undefined;
  }, [workbook, library, id, marks]);

  const linked = !marks ? NO_CELLS : reading?.id === id && reading.marks === marks ? reading.linked : undefined;
  const [shown, setShown] = useState<Contents>();
  const newest = useMemo(
    () => linked && contentsOf(design, job, linked, language, library.lastSeen),
    [design, job, linked, language, library],
  );
  if (newest && newest !== shown) setShown(newest);
  // While new marks are being read, the form stays as it was.
  const contents = newest ?? (shown?.design.id === id ? shown : undefined);

  // The handlers stay the same from one keystroke to the next, so that only the edited field is drawn again.
  const latest = useRef(contents);
  useLayoutEffect(() => void (latest.current = contents));
  const handlers = useMemo((): Omit<DesignInHand, "contents" | "isUntouched"> => {
    const current = (): Design => library.current(job.subject) ?? (latest.current as Contents).design;
    const now = (cells = latest.current?.linked ?? NO_CELLS): Contents =>
      contentsOf(current(), job, cells, language, library.lastSeen);
    return {
      fresh: async () => now(await readLinked(workbook, current())),
      change: (edit) => library.open({ ...edit(caughtUp(now())), isGlance: undefined }),
      take(carrying) {
        const to = JOBS.find((each) => each.id === carrying.opens) ?? job;
        const contents = now();
        const next = carry(library, contents, to, carrying, language);
        const isOther = next.id !== contents.design.id;
        // Back must find the design that this one was made from.
        if (isOther && next.subject === job.subject.id) library.save({ ...caughtUp(contents), isGlance: undefined });
        if (to !== job || isOther) go(to.id, next);
        else library.open({ ...next, isGlance: undefined });
      },
    };
  }, [library, workbook, job, language, go]);

  return useMemo(() => contents && { contents, isUntouched, ...handlers }, [contents, isUntouched, handlers]);
}
