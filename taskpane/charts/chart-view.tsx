import { Button } from "@fluentui/react-components";
import { ImageAdd20Regular } from "@fluentui/react-icons";
import { memo, type MouseEvent, type ReactElement, type RefObject, useEffect, useRef, useState } from "react";
import { text } from "../../functions/language.js";
import type { DesignInHand } from "../designs/use-design.js";
import { insertChart } from "../insert/insert-chart.js";
import { useChange } from "../insert/use-change.js";
import type { Solved } from "../model/solved.js";
import { Boundary } from "../shell/boundary.js";
import { usePane } from "../shell/pane-context.js";
import type { Chart } from "./chart.js";
import { drawChart, type DrawnChart } from "./frame.js";
import "./chart.css";

const INSERT = text("Insert the chart");

interface Props {
  readonly solved: Solved;
  /** Without it the charts are only to be looked at. */
  readonly design?: Pick<DesignInHand, "fresh" | "take">;
}

/** An element's width while it is in view, and 0 while it is not: charts are drawn only to be seen. */
function useWidthInView(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  const [inView, setInView] = useState(false);
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observers = [
      new ResizeObserver(() => setWidth(element.clientWidth)),
      new IntersectionObserver((entries) => setInView(entries.at(-1)?.isIntersecting ?? false), {
        root: element.closest(".page-body"),
        rootMargin: "200px",
      }),
    ];
    for (const observer of observers) observer.observe(element);
    return () => observers.forEach((observer) => observer.disconnect());
  }, [ref]);
  return inView ? width : 0;
}

function ChartView({ chart, solved, design }: Props & { chart: Chart }): ReactElement {
  const { workbook, library, colours, language } = usePane();
  const { start, notice } = useChange(
    JSON.stringify(solved.steps.map(({ figures }) => figures.map(({ value }) => value))),
  );
  const frame = useRef<HTMLElement>(null);
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidthInView(frame);
  const [drawn, setDrawn] = useState<DrawnChart | "none">();

  useEffect(() => {
    if (width === 0) return;
    const next = drawChart(chart, solved, colours, width);
    holder.current?.replaceChildren(...(next ? [next.svg] : []));
    setDrawn(next ?? "none");
  }, [chart, solved, colours, width]);

  const shown = typeof drawn === "object" ? drawn : undefined;
  function pick({ clientX, clientY }: MouseEvent): void {
    const box = shown?.svg.getBoundingClientRect();
    const point = box && shown?.pointAt(clientX - box.left, clientY - box.top);
    const values = point && shown?.drawing.pick?.(point);
    if (values) design?.take({ values });
  }

  return (
    <figure ref={frame} className="chart" data-state={shown ? "drawn" : (drawn ?? "waiting")}>
      <div className="chart-head">
        <h2>{chart.title[language]}</h2>
        {design && (
          <Button
            appearance="subtle"
            size="small"
            icon={<ImageAdd20Regular />}
            title={INSERT[language]}
            aria-label={`${INSERT[language]}: ${chart.title[language]}`}
            onClick={() =>
              start(() =>
                insertChart(chart, solved, { workbook, library, language, fresh: design.fresh, job: solved.job }),
              )
            }
            data-action="insert-chart"
          />
        )}
      </div>
      {notice}
      <div ref={holder} className={design && shown?.drawing.pick ? "plot pickable" : "plot"} onClick={pick} />
      {shown?.caption && (
        <figcaption className="muted">
          {shown.caption} {design && shown.drawing.pickHint?.[language]}
        </figcaption>
      )}
    </figure>
  );
}

export const ChartList = memo(function ChartList({ solved, design }: Props): ReactElement {
  return (
    <>
      {solved.job.charts.map((chart) => (
        <Boundary key={chart.title.en} language={solved.language} subject={solved}>
          <ChartView chart={chart} solved={solved} design={design} />
        </Boundary>
      ))}
    </>
  );
});
