import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { text } from "../../functions/language.js";
import { usePane } from "../shell/pane-context.js";
import { CHARTS, INPUTS, RESULTS } from "../words.js";

const TITLES = [INPUTS, RESULTS, CHARTS];
const GO_TO = text("Go to");

/** A part is the current one once its top is this near the top of the view, in pixels. */
const NEAR = 120;

interface Props {
  /** Whether the results are those of what is in the fields. */
  readonly settled: boolean;
  /** The form, the results and the charts. */
  readonly children: readonly [ReactNode, ReactNode, ReactNode];
}

/** A job's one long page, under a bar that says which part is in view and jumps to the others. */
export function Parts({ settled, children }: Props): ReactElement {
  const { language } = usePane();
  const body = useRef<HTMLDivElement>(null);
  const [current, setCurrent] = useState(0);
  const parts = (): HTMLElement[] => [...(body.current?.querySelectorAll<HTMLElement>(":scope > .part") ?? [])];

  function follow({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    const reached = parts().map((part) => part.offsetHeight > 0 && (isAtEnd || part.offsetTop <= scrollTop + NEAR));
    setCurrent(Math.max(0, reached.lastIndexOf(true)));
  }

  function jumpTo(index: number): void {
    const part = parts()[index];
    part?.focus({ preventScroll: true });
    body.current?.scrollTo({ top: (part?.offsetTop ?? 0) - 12 });
  }

  return (
    <>
      <nav className="parts" aria-label={GO_TO[language]}>
        {TITLES.map((title, i) => (
          <button key={title.en} aria-current={i === current && "location"} onClick={() => jumpTo(i)}>
            {title[language]}
          </button>
        ))}
      </nav>
      <div ref={body} className="page-body" data-settled={settled} onScroll={(event) => follow(event.currentTarget)}>
        {children.map((child, i) => (
          <div key={i} className="part" tabIndex={-1}>
            {child}
          </div>
        ))}
      </div>
    </>
  );
}
