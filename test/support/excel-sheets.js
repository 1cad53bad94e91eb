// The stand-in's cells, as `window.host.book`. It reads what is written as Excel reads typing. A formula may be a
// reference or one call of a custom function, which goes through Microsoft's runtime; any other but NA() gives #NAME?.
(() => {
  const { host } = window;
  const EVENTS = { DataChanged: 10, Activated: 11, SelectionChanged: 14, Calculated: 16 };
  const REFERENCE = /^(?:'(.+)'!|(\w+)!)?\$?([A-Z])\$?(\d+)(?::\$?([A-Z])\$?(\d+))?$/;
  const valueError = window.hostLocale.startsWith("ru") ? "#ЗНАЧ!" : "#VALUE!";

  const book = (host.book = {
    sheets: [],
    names: {},
    customXml: [],
    tables: [],
    subscribed: new Set(),
    addSheet(name) {
      const sheet = { name, cells: new Map(), formats: new Map(), widths: {}, charts: [], pictures: [] };
      book.sheets.push(sheet);
      book.selection = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
    },
    raise(name) {
      if (book.subscribed.has(name)) setTimeout(() => host.raise(EVENTS[name], "Workbook"));
    },
    map: ({ row, column, rows, columns }, get) =>
      Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => get(row + i, column + j, i, j))),
    cell: (sheet, row, column) => sheet.cells.get(`${row},${column}`),
    write(area, typed) {
      const { sheet } = area;
      book.map(area, (row, column, i, j) => {
        const [key, entry] = [`${row},${column}`, typed[i][j]];
        if (entry === "") sheet.cells.delete(key);
        else if (entry !== null) sheet.cells.set(key, { row, column, ...readTyped(entry, sheet.formats.get(key)) });
        if (entry !== "" && entry !== null) expandTables(sheet, row, column);
      });
      book.changed();
    },
    changed() {
      book.raise("DataChanged");
      book.calculated = book.calculated.then(calculate);
    },
    calculated: Promise.resolve(),
  });
  book.addSheet("Sheet1");

  const isIn = ({ area }, sheet, row, column) =>
    area.sheet === sheet.name &&
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns;

  /** A Table takes in the row under it, or the column to its right, when something is entered there. */
  function expandTables(sheet, row, column) {
    for (const table of book.tables.filter((each) => !isIn(each, sheet, row, column))) {
      if (isIn(table, sheet, row - 1, column)) table.area.rows++;
      else if (isIn(table, sheet, row, column - 1)) table.area.columns = table.columns.push(`Column${column}`);
    }
  }

  function readTyped(entry, format) {
    if (typeof entry !== "string") return { value: entry };
    if (entry.startsWith("'")) return { value: entry.slice(1) };
    if (format?.NumberFormat === "@") return { value: entry };
    if (Number.isFinite(Number(entry))) return { value: Number(entry) };
    if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
    return /^[=+\-@]/.test(entry)
      ? { formula: entry.replace(/^=?/, "="), value: { code: "#BUSY!" } }
      : { value: entry };
  }

  async function operand(written, own, wait) {
    if (written === "") return null;
    if (written in book.names) return operand(book.names[written].slice(1), own, wait);
    if (written.startsWith('"')) return [[written.slice(1, -1)]];
    if (Number.isFinite(Number(written))) return [[Number(written)]];
    const [found, quoted, plain, left, top, right = left, bottom = top] = REFERENCE.exec(written) ?? [];
    if (!found) return [[{ type: "CustomFunctionError", code: "#NAME?" }]];
    const sheet = book.sheets.find(({ name }) => name === (quoted?.replaceAll("''", "'") ?? plain)) ?? own;
    const [column, last] = [left, right].map((letter) => letter.charCodeAt(0) - 65);
    const area = { row: top - 1, column, rows: bottom - top + 1, columns: last - column + 1 };
    await Promise.all(book.map(area, (...place) => wait(book.cell(sheet, ...place), sheet)).flat());
    // The desktop sends a blank as 0.
    return book.map(area, (...place) => book.cell(sheet, ...place)?.value ?? 0);
  }

  async function evaluate(formula, sheet, wait) {
    const [, name, list] = /^=(\w+)\((.*)\)$/.exec(formula) ?? [];
    if (name === "NA") return [[{ type: "CustomFunctionError", code: "#N/A" }]];
    if (!name) return operand(formula.slice(1), sheet, wait);
    const args = await Promise.all(
      list.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((each) => operand(each, sheet, wait)),
    );
    const [[succeeded, result]] = await host.callAll([[name, args]]);
    return succeeded ? result : [[{ type: "CustomFunctionError", code: valueError }]];
  }

  async function settle(cell, sheet, wait) {
    const given = await evaluate(cell.formula, sheet, wait);
    // It may have been cleared or replaced meanwhile.
    if (book.cell(sheet, cell.row, cell.column) !== cell) return;
    const cannotSpill = given.flat().length > 1 && book.tables.some((each) => isIn(each, sheet, cell.row, cell.column));
    const result = cannotSpill ? [[{ code: "#SPILL!" }]] : given;
    const area = { sheet, row: cell.row, column: cell.column, rows: result.length, columns: result[0].length };
    cell.spill = area.rows * area.columns > 1 ? area : undefined;
    book.map(area, (row, column, i, j) => {
      if (i + j === 0) cell.value = result[0][0];
      else sheet.cells.set(`${row},${column}`, { row, column, value: result[i][j], parent: cell });
    });
  }

  /** Each formula waits for those that it refers to. */
  async function calculate() {
    const settling = new Map();
    function wait(cell, sheet) {
      if (cell?.formula && !settling.has(cell))
        settling.set(
          cell,
          Promise.resolve().then(() => settle(cell, sheet, wait)),
        );
      return settling.get(cell);
    }
    for (const sheet of book.sheets) {
      for (const [key, { parent }] of sheet.cells)
        if (parent && book.cell(sheet, parent.row, parent.column) !== parent) sheet.cells.delete(key);
      await Promise.all([...sheet.cells.values()].map((cell) => wait(cell, sheet)));
    }
    book.raise("Calculated");
  }
})();
