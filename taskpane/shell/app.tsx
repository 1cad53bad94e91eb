import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { DARK, LIGHT } from "../charts/colours.js";
import { JobScreen } from "../forms/job-screen.js";
import { JOBS } from "../elements/index.js";
import type { Job } from "../model/job.js";
import { type Draft, EMPTY_DRAFT, exampleDraft } from "../model/draft.js";
import { type ScreenProps, SCREENS } from "../screens.js";
import { Home } from "./home.js";
import { Page } from "./page.js";
import { PaneContext } from "./pane-context.js";
import "./shell.css";
import { useDarkTheme } from "./theme.js";

/** The screen that is open; or on the home screen, the one that was just left, which gets the focus back. */
interface Place {
  readonly open?: string;
  readonly left?: string;
}

export function App({ workbook, language }: ScreenProps): ReactElement {
  const dark = useDarkTheme();
  const [{ open, left }, setPlace] = useState<Place>({});
  const [drafts, setDrafts] = useState<Readonly<Record<string, Draft>>>(() =>
    Object.fromEntries(JOBS.map((job) => [job.id, exampleDraft(job, language)])),
  );
  const pane = useMemo(() => {
    function openJob({ id }: Job, draft: Draft | ((own: Draft) => Draft)): void {
      setDrafts((all) => ({ ...all, [id]: typeof draft === "function" ? draft(all[id] ?? EMPTY_DRAFT) : draft }));
      setPlace({ open: id });
    }
    return { workbook, language, colours: dark ? DARK : LIGHT, openJob };
  }, [workbook, language, dark]);

  const goHome = (): void => setPlace({ left: open });
  const job = JOBS.find(({ id }) => id === open);
  const draft = job && drafts[job.id];
  const screen = SCREENS.find(({ id }) => id === open);
  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme} style={{ height: "100%" }}>
      <PaneContext value={pane}>
        <div className="pane" style={{ colorScheme: dark ? "dark" : "light" }}>
          {job && draft && (
            <Page key={job.id} title={job.title} onBack={goHome}>
              <JobScreen job={job} draft={draft} />
            </Page>
          )}
          {screen && (
            <Page key={screen.id} title={screen.title} onBack={goHome}>
              <div className="page-body">
                <screen.Body workbook={workbook} language={language} />
              </div>
            </Page>
          )}
          {!job && !screen && <Home focused={left} onOpen={(id) => setPlace({ open: id })} />}
        </div>
      </PaneContext>
    </FluentProvider>
  );
}
