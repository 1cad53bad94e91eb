import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { DARK, LIGHT } from "../charts/colours.js";
import { Library } from "../designs/library.js";
import { Store } from "../designs/store.js";
import { JOBS } from "../elements/index.js";
import { JobScreen } from "../forms/job-screen.js";
import { type ScreenProps, SCREENS } from "../screens.js";
import { Home } from "./home.js";
import { Page } from "./page.js";
import { PaneContext } from "./pane-context.js";
import { useDarkTheme } from "./theme.js";
import { useHistory } from "./use-history.js";
import "./shell.css";

function Screens({
  workbook,
  language,
  library,
  dark,
}: ScreenProps & { library: Library; dark: boolean }): ReactElement {
  const { open, left, depth, go, back, home } = useHistory(library);
  const pane = useMemo(
    () => ({ workbook, language, colours: dark ? DARK : LIGHT, library, go }),
    [workbook, language, dark, library, go],
  );
  const job = JOBS.find(({ id }) => id === open);
  const screen = SCREENS.find(({ id }) => id === open);
  const title = (job ?? screen)?.title;

  return (
    <PaneContext value={pane}>
      {title ? (
        <Page key={`${depth} ${open}`} title={title} onBack={back} onHome={depth > 1 ? home : undefined}>
          {job && <JobScreen job={job} />}
          {screen && (
            <div className="page-body">
              <screen.Body workbook={workbook} language={language} />
            </div>
          )}
        </Page>
      ) : (
        <Home focused={left} />
      )}
    </PaneContext>
  );
}

export function App({ workbook, language }: ScreenProps): ReactElement {
  const dark = useDarkTheme();
  const [library, setLibrary] = useState<Library>();
  useEffect(() => {
    void Store.open(workbook).then((store) => setLibrary(new Library(store, workbook, language)));
  }, [workbook, language]);

  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme} style={{ height: "100%" }}>
      {library && (
        <div className="pane" style={{ colorScheme: dark ? "dark" : "light" }}>
          <Screens workbook={workbook} language={language} library={library} dark={dark} />
        </div>
      )}
    </FluentProvider>
  );
}
