import { LIGHT } from "../charts/colours.js";
import { drawChart } from "../charts/frame.js";
import type { OfferedFile } from "../saving/offered-file.js";
import type { Issued } from "../screens.js";
import { type ReportChart, reportHtml } from "./document.js";

// Loaded, with KaTeX, only when a report is asked for.

/** Half the width of the page, in pixels. */
const CHART_WIDTH = 330;

function fullReport({ solved, name }: Issued): string {
  const charts = solved.job.charts.flatMap((chart): ReportChart[] => {
    const drawn = drawChart(chart, solved, LIGHT, CHART_WIDTH);
    return drawn ? [{ title: chart.title[solved.language], svg: drawn.svg.outerHTML, caption: drawn.caption }] : [];
  });
  return reportHtml({ solved, name, charts, date: new Date() });
}

export function reportFile(issued: Issued): OfferedFile {
  return { name: `gearsheet-${issued.solved.job.id}.html`, type: "text/html", content: fullReport(issued) };
}

/** A host that forbids printing, as Excel for Mac does, says nothing: only the lack of `beforeprint` shows it. */
const DIALOG_WAIT_MILLISECONDS = 3000;

/**
 * Prints from a hidden frame, since Office opens no windows for a pane. The frame stays until the next report
 * replaces it. Gives whether the print dialog opened.
 */
export function printReport(issued: Issued): Promise<boolean> {
  const frame = document.createElement("iframe");
  frame.id = "printed-report";
  frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0; visibility: hidden";
  frame.srcdoc = fullReport(issued);
  document.getElementById(frame.id)?.remove();
  return new Promise((resolve) => {
    frame.addEventListener("load", () => {
      setTimeout(() => resolve(false), DIALOG_WAIT_MILLISECONDS);
      frame.contentWindow?.addEventListener("beforeprint", () => resolve(true));
      frame.contentWindow?.print();
    });
    document.body.append(frame);
  });
}
