import type { MouseEvent, ReactElement } from "react";
import { text } from "../../functions/language.js";
import { StoreNotice } from "../designs/design-bar.js";
import { DesignList } from "../designs/design-list.js";
import { PANE_ELEMENTS } from "../elements/index.js";
import { BlockOpener } from "../explain/block-opener.js";
import { SCREENS } from "../screens.js";
import { usePane } from "./pane-context.js";

const QUESTION = text("What do you need to do?");

const GROUPS = text("Groups of jobs");

const HEADINGS = [...new Map(PANE_ELEMENTS.map(({ heading }) => [heading.en, heading])).values()];

const JOB_SECTIONS = HEADINGS.map((title) => ({
  title,
  entries: PANE_ELEMENTS.flatMap(({ heading, jobs }) => (heading.en === title.en ? jobs : [])),
}));

const THIS_WORKBOOK = text("This workbook");

const anchorOf = (place: number): string => `group-${place}`;

/** With the focus, so that the keyboard goes on from there. */
function jumpTo(event: MouseEvent, place: number): void {
  event.preventDefault();
  const section = document.getElementById(anchorOf(place));
  section?.querySelector("button")?.focus({ preventScroll: true });
  section?.scrollIntoView();
}

export function Home({ focused }: { focused: string | undefined }): ReactElement {
  const { workbook, language, go } = usePane();
  const screens = SCREENS.filter(({ needsExcel }) => !needsExcel || workbook.isExcel);
  const sections = [...JOB_SECTIONS, { title: THIS_WORKBOOK, entries: screens }];
  return (
    <div className="page-body home">
      <h1>{QUESTION[language]}</h1>
      <StoreNotice />
      <BlockOpener />
      <DesignList />
      <nav aria-label={GROUPS[language]}>
        {sections.map(({ title }, place) => (
          <a key={title.en} href={`#${anchorOf(place)}`} onClick={(event) => jumpTo(event, place)}>
            {title[language]}
          </a>
        ))}
      </nav>
      {sections.map(({ title, entries }, place) => (
        <section key={title.en} id={anchorOf(place)}>
          <h2>{title[language]}</h2>
          {entries.map((entry) => (
            <button key={entry.id} data-opens={entry.id} autoFocus={entry.id === focused} onClick={() => go(entry.id)}>
              <span className="icon">
                <entry.icon />
              </span>
              <strong>{entry.title[language]}</strong>
              <span className="blurb">{entry.blurb[language]}</span>
            </button>
          ))}
        </section>
      ))}
    </div>
  );
}
