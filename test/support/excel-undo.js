// The stand-in's Undo, where it offers ExcelApi 1.20. Each request that changes cells or names is a step, unless its
// Excel.run asked to merge them. As in Excel, custom XML is not taken back. With `host.refusesMerging` set, a merged
// request that sets formulas fails, as Excel's is reported to.
(() => {
  const { host } = window;
  const { book } = host;
  const GROUP = "Undo-Group";
  const steps = [];

  host.beforeAction = () => {};
  if (window.hostSets.ExcelApi !== "1.20") return;

  // Office.js on npm is older than the option, so the group is told by a header.
  void host.ready.then(async () => {
    await window.Office.onReady();
    const { run } = window.Excel;
    let groups = 0;
    window.Excel.run = (options, batch) =>
      options.mergeUndoGroup
        ? run(options, (context) => ((context.requestHeaders[GROUP] = String(++groups)), batch(context)))
        : run(...[options, batch].filter(Boolean));
  });

  function isChange({ ActionType, Name, ObjectPathId }, { ObjectPaths }) {
    const paths = Object.values(ObjectPaths);
    if (paths.some((path) => path.Name === "CustomXmlParts")) return false;
    return ActionType === 4 || /^(Clear|Delete)$/.test(Name) || /^Add/.test(ObjectPaths[ObjectPathId].Name);
  }

  host.beforeAction = (action, request) => {
    const group = request.headers?.[GROUP];
    if (group && host.refusesMerging && action.Name === "Formulas")
      throw Object.assign(new Error("This can't be undone."), { code: "UndoNotSupported" });
    if (!isChange(action, request) || steps.at(-1)?.owner === (group ?? request)) return;
    const sheets = book.sheets.map((sheet) => [
      sheet,
      { cells: new Map(sheet.cells), formats: new Map(sheet.formats) },
    ]);
    steps.push({ owner: group ?? request, sheets, names: { ...book.names } });
  };

  host.undo = () => {
    const { sheets, names } = steps.pop();
    for (const [sheet, earlier] of sheets) Object.assign(sheet, earlier);
    book.names = names;
    book.changed();
  };
})();
