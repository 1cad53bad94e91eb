import { readFileSync } from "node:fs";

export const HOSTED_OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The manifest's requirement sets. The stand-in offers no more, so Office.js refuses any call beyond them. */
export const DECLARED_SETS = Object.fromEntries(
  [...readFileSync("manifest.xml", "utf8").matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g)].map((set) =>
    set.slice(1),
  ),
);

/** Where a file of Office.js is in its npm package. The stand-in has only Windows' bridge, whichever platform it plays. */
export const officeFile = (address) =>
  address
    .replace(HOSTED_OFFICE_JS, "node_modules/@microsoft/office-js/dist/")
    .replace(/excel-(mac|web)-[\d.]+js/, "excel-win32-16.01.js");

/** The stand-in's script. `platform` is Win32, Mac or Web, and `sets` are offered beyond the manifest's. */
export function standIn({ locale = "en-US", hidden = false, theme, platform = "Win32", sets } = {}) {
  const settings = JSON.stringify({
    hostLocale: locale,
    hostPlatform: platform,
    hostSets: { ...DECLARED_SETS, ...(platform === "Mac" && { OpenBrowserWindowApi: "1.1" }), ...sets },
    hostHidesPane: hidden,
    hostTheme: theme,
  });
  const host = ["office-host", "excel-sheets", "excel-objects", "excel-undo"].map((name) =>
    readFileSync(`test/support/${name}.js`),
  );
  return `Object.assign(window, ${settings});\n${host.join("\n")}`;
}

/** The built taskpane.html under Microsoft's own Office.js, against a stand-in host. */
export async function openAddin(site, { locale, hidden, theme, platform, sets, ...options } = {}) {
  const page = await site.newPage({ viewport: { width: 320, height: 800 }, ...options });
  await page.route(`${HOSTED_OFFICE_JS}**`, (route) => route.fulfill({ path: officeFile(route.request().url()) }));
  await page.addInitScript(standIn({ locale, hidden, theme, platform, sets }));
  await page.goto(`${site.url}taskpane.html`);
  await page.evaluate("window.host.ready");
  return page;
}

/** Calls a function through the runtime. Gives [true, value] or [false, message, code]. */
export async function callInRuntime(page, name, ...args) {
  const sent = args.map((each) => (each === null || Array.isArray(each) ? each : [[each]]));
  const [result] = await page.evaluate((call) => window.host.callAll([call]), [name, sent]);
  return result;
}

/** Makes the stand-in give out this file, or with none refuse to, and take new workbooks unless told not to. */
export function offerFile(page, bytes?, { opens = true } = {}) {
  return page.evaluate(
    ([base64, opens]) => {
      const [GET_FILE, GET_SLICE, RELEASE_FILE, NOT_SUPPORTED] = [77, 80, 81, 5000];
      const file = base64 && Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const safeArray = (...items) => ({ toArray: () => items });
      const host = Object.assign(window.host, { opened: [], held: 0 });
      window.external.Execute = (method, [, offset, size] = [], answer) => {
        if (!file) return answer(NOT_SUPPORTED);
        host.held += Number(method === GET_FILE) - Number(method === RELEASE_FILE);
        const slice = method === GET_SLICE && file.slice(offset, offset + size);
        answer(safeArray(0, slice ? safeArray(slice, slice.length) : safeArray("handle", file.length)));
      };
      host.interpret ??= host.answer;
      host.answer = (action, request) => {
        const creation = Object.values(request.ObjectPaths).find(({ Name }) => Name === "CreateWorkbook");
        if (!creation || !opens) return host.interpret(action, request);
        if (action.Name === "Open") host.opened.push(creation.ArgumentInfo.Arguments[0]);
        return undefined;
      };
    },
    [bytes && Buffer.from(bytes).toString("base64"), opens],
  );
}
