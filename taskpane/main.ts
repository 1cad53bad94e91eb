import { askForScreen } from "./shell/asked-screen.js";

// The entry of taskpane.html. Excel loads this page, unseen, to run the functions, so the pane itself
// is fetched only once it is shown.

/** Office says when it shows the pane. Where it doesn't say that the pane is hidden, having room on screen is the sign. */
function whenShown(element: HTMLElement, startsHidden: boolean): Promise<void> {
  return new Promise((resolve) => {
    // A hidden page can have a size all the same, so the user's first touch is the last resort.
    for (const event of ["pointerover", "focusin"]) window.addEventListener(event, () => resolve(), { once: true });
    const watchForRoom = (): void => observer.observe(element);
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ intersectionRect }) => intersectionRect.width > 0 && intersectionRect.height > 0)) resolve();
    });
    if (!startsHidden) watchForRoom();
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => visibilityMode === Office.VisibilityMode.taskpane && resolve())
      .catch(watchForRoom);
  });
}

/** A copy of one of the page's own notices, in the user's language. */
function notice(kind: "retry" | "too-old", locale: string): Node {
  const all = [...(document.querySelector("template")?.content.querySelectorAll<HTMLElement>(`.${kind}`) ?? [])];
  return (all.find(({ lang }) => lang === locale.slice(0, 2).toLowerCase()) ?? all[0])?.cloneNode(true) ?? new Text();
}

/** WebKit before Safari 16.4 rejects a lookbehind, and with it the functions and the pane. */
function isTooOld(): boolean {
  try {
    // Not a literal, which would stop this script too.
    return !new RegExp("(?<=a)b").test("ab");
  } catch {
    return true;
  }
}

/** The server may have gone away since the page was loaded. Reloading would restart the functions, so this doesn't. */
async function showPane(element: HTMLElement, locale: string): Promise<void> {
  try {
    const [{ mountPane }, { excelWorkbook }] = await Promise.all([
      import("./mount.js"),
      import("./workbook/excel-workbook.js"),
    ]);
    mountPane(element, excelWorkbook, locale);
  } catch {
    const retry = notice("retry", locale);
    retry.addEventListener("click", () => void showPane(element, locale), { once: true });
    element.replaceChildren(retry);
  }
}

async function start(): Promise<void> {
  const element = document.getElementById("pane");
  if (!element) throw new Error("taskpane.html has no #pane");
  const { addin }: { host: unknown; addin?: { visibilityMode?: string } | null } = await Office.onReady();
  if (isTooOld()) return element.replaceChildren(notice("too-old", Office.context.displayLanguage));
  await whenShown(element, addin?.visibilityMode === "Hidden");
  await showPane(element, Office.context.displayLanguage);
}

// The manifest puts this on the cell's menu.
Office.actions.associate("explainCell", (event: Office.AddinCommands.Event) => {
  askForScreen("explain");
  void Office.addin.showAsTaskpane().finally(() => event.completed());
});

void start();
