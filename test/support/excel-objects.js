// The part of Excel's object model that the pane uses, over excel-sheets.js, and an interpreter for the requests
// that Office.js makes of it. Anything else fails the request, as does reading or setting a misspelt member.
(() => {
  const { host } = window;
  const { book } = host;
  const kept = new Map();

  function fail(code, message) {
    throw Object.assign(new Error(message), { code });
  }

  const shown = (cell) => cell?.value?.code ?? cell?.value ?? "";
  const TYPES = { undefined: "Empty", string: "String", number: "Double", boolean: "Boolean", object: "Error" };

  function range(area) {
    const { sheet, row, column, rows, columns } = area;
    const each = (get) => book.map(area, (...place) => get(book.cell(sheet, ...place)));
    const style = (name, get) =>
      book.map(area, (r, c, i, j) =>
        sheet.formats.set(`${r},${c}`, { ...sheet.formats.get(`${r},${c}`), [name]: get(i, j) }),
      );
    const styled = (members) =>
      Object.entries(members).reduce(
        (object, [member, name]) =>
          Object.defineProperty(object, member, {
            set(value) {
              style(name, () => value);
            },
          }),
        {},
      );
    const only = () => (rows * columns > 1 ? fail("InvalidOperation", "One cell only") : book.cell(sheet, row, column));
    function sized(matrix) {
      if (sheet.isProtected) fail("AccessDenied", "The sheet is protected.");
      const fits = matrix.length === rows && matrix.every((line) => line.length === columns);
      return fits ? matrix : fail("InvalidArgument", "The array doesn't match the size of the range.");
    }
    return {
      area,
      ...{ RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns, Left: 48 * column, Top: 15 * row },
      ...{ Width: 48 * columns, Height: 15 * rows },
      Worksheet: worksheet(sheet),
      get Values() {
        return each(shown);
      },
      get ValueTypes() {
        return each((cell) => TYPES[typeof cell?.value]);
      },
      get Formulas() {
        return each((cell) => cell?.formula ?? (cell?.parent ? "" : shown(cell)));
      },
      set Formulas(typed) {
        book.write(area, sized(typed));
      },
      set NumberFormat(formats) {
        const all = sized(formats.flat().length === 1 ? book.map(area, () => formats[0][0]) : formats);
        style("NumberFormat", (i, j) => all[i][j]);
      },
      Format: {
        Font: styled({ Color: "Colour", Bold: "Bold" }),
        Fill: styled({ Color: "Fill" }),
        get ColumnWidth() {
          return sheet.widths[column] ?? 48;
        },
        set ColumnWidth(points) {
          sheet.widths[column] = points;
        },
      },
      Clear() {
        book.write(area, sized(book.map(area, () => "")));
        book.map(area, (r, c) => sheet.formats.delete(`${r},${c}`));
      },
      Select() {
        book.selection = area;
        book.raise("SelectionChanged");
      },
      GetMergedAreasOrNullObject: () =>
        sheet.merges?.find(
          (m) =>
            m.row < row + rows && row < m.row + m.rows && m.column < column + columns && column < m.column + m.columns,
        ) ?? null,
      GetSpillParentOrNullObject: () =>
        only()?.parent ? range({ ...only().parent.spill, rows: 1, columns: 1 }) : null,
      GetSpillingToRangeOrNullObject: () => (only()?.spill ? range(only().spill) : null),
      // Office.js sets a large range through these, some rows at a time.
      _ValidateArraySize: (height, width) => void sized(Array(height).fill(Array(width))),
      GetRow: (index) => range({ ...area, row: row + index, rows: 1 }),
      GetBoundingRect: (lower) => range({ ...area, rows: lower.area.row + lower.area.rows - row }),
      _KeepReference() {
        this._ReferenceId = `range ${kept.size}`;
        kept.set(this._ReferenceId, this);
      },
    };
  }

  function collection(items, members) {
    return {
      items,
      GetItemAt: (index) => items[index],
      item: (key) =>
        items.find(({ Id, Name }) => key === Id || key === Name) ?? fail("ItemNotFound", `There is no ${key}.`),
      ...members,
    };
  }

  function add(items, item) {
    const added = { Id: `{${items.length}}`, ...item, Delete: () => void items.splice(items.indexOf(added), 1) };
    items.push(added);
    return added;
  }

  function chart(type) {
    const all = [];
    const series = (Name) => ({
      Name,
      Delete() {
        all.splice(all.indexOf(this), 1);
      },
      SetXAxisValues(x) {
        this.x = { ...x.area, sheet: x.area.sheet.name };
      },
      SetValues(y) {
        this.y = { ...y.area, sheet: y.area.sheet.name };
      },
    });
    all.push(series("Excel's guess"));
    const axis = () => ({ Title: { Text: "" }, ScaleType: "Linear" });
    return {
      type,
      Series: collection(all, { Add: (name) => all[all.push(series(name)) - 1] }),
      Title: { Text: "" },
      Axes: { CategoryAxis: axis(), ValueAxis: axis() },
      Legend: { Visible: true },
      ...{ Left: 0, Top: 0, Width: 360, Height: 216 },
      SetPosition({ area: { row, column }, Left, Top }) {
        Object.assign(this, { corner: { row, column }, Left, Top });
      },
    };
  }

  function usedRange(sheet) {
    const cells = [...sheet.cells.values()];
    if (cells.length === 0) return null;
    const [rows, columns] = [cells.map(({ row }) => row), cells.map(({ column }) => column)];
    const [row, column] = [rows, columns].map((all) => all.reduce((p, q) => Math.min(p, q)));
    const [bottom, right] = [rows, columns].map((all) => all.reduce((p, q) => Math.max(p, q)));
    return range({ sheet, row, column, rows: bottom - row + 1, columns: right - column + 1 });
  }

  function names(formulas) {
    const item = (Name) => ({ Name, Formula: formulas[Name], Visible: true, Delete: () => delete formulas[Name] });
    const find = (name) => Object.keys(formulas).find((each) => each.toLowerCase() === name.toLowerCase());
    return collection(Object.keys(formulas).map(item), {
      GetItemOrNullObject: (name) => (find(name) ? item(find(name)) : null),
      Add(name, formula) {
        if (find(name)) fail("ItemAlreadyExists", `There is a name ${name} already.`);
        formulas[name] = formula;
        return item(name);
      },
    });
  }

  const part = (stored) => ({ ...stored, GetXml: () => stored.xml, SetXml: (xml) => void (stored.xml = xml) });

  const customXmlParts = {
    GetByNamespace: (uri) => collection(book.customXml.filter(({ xml }) => xml.includes(`xmlns="${uri}"`)).map(part)),
    Add: (xml) => part(add(book.customXml, { xml })),
  };

  const worksheet = (sheet) => ({
    Id: `{${sheet.name}}`,
    Name: sheet.name,
    Names: names({}),
    Charts: collection(sheet.charts, { Add: (type) => add(sheet.charts, chart(type)) }),
    Shapes: collection(sheet.pictures, {
      AddImage: (png) => add(sheet.pictures, { png, Left: 0, Top: 0, Width: 0, Height: 0, AltTextDescription: "" }),
    }),
    Delete: () => void book.sheets.splice(book.sheets.indexOf(sheet), 1),
    Activate: () => book.raise("Activated"),
    GetRangeByIndexes: (row, column, rows, columns) => range({ sheet, row, column, rows, columns }),
    GetUsedRangeOrNullObject: () => usedRange(sheet),
  });

  const table = ({ name, area, columns }) => ({
    ...{ Id: `{${name}}`, Name: name, ShowHeaders: true, ShowTotals: false },
    Columns: collection(columns.map((Name, i) => ({ Id: i + 1, Name }))),
    GetRange: () => range({ ...area, sheet: book.sheets.find((sheet) => sheet.name === area.sheet) }),
  });

  const subscriptions = ["DataChanged", "Activated", "SelectionChanged", "Calculated"].map((name) => [
    `_Register${name}Event`,
    () => void book.subscribed.add(name),
  ]);

  const workbook = {
    get Worksheets() {
      return collection(book.sheets.map(worksheet), {
        ...Object.fromEntries(subscriptions),
        Add(name) {
          if (book.isProtected) fail("AccessDenied", "The workbook is protected.");
          book.addSheet(name);
          return worksheet(book.sheets.at(-1));
        },
      });
    },
    Application: { CalculationMode: "Automatic" },
    get Tables() {
      return collection(book.tables.map(table));
    },
    get Names() {
      return names(book.names);
    },
    CustomXmlParts: customXmlParts,
    GetSelectedRange: () =>
      book.selection ? range(book.selection) : fail("InvalidSelection", "No range is selected."),
    _RemoveReference() {},
  };

  const member = (object, name) => (name in object ? name : fail("ApiNotFound", `The stand-in has no ${name}.`));

  function call(object, { Name, ArgumentInfo = {} }, request) {
    const { Arguments = [], ReferencedObjectPathIds: ids = [] } = ArgumentInfo;
    return object[member(object, Name)](...Arguments.map((each, i) => (ids[i] ? resolve(ids[i], request) : each)));
  }

  /** By ObjectPathType: the global object, a method's result, a property, an item, a kept reference, null. */
  const FOLLOW = {
    1: () => workbook,
    3: (path, parent, request) => parent && call(parent, path, request),
    4: ({ Name }, parent) => parent && parent[member(parent, Name)],
    5: ({ ArgumentInfo }, parent) => parent.item(ArgumentInfo.Arguments[0]),
    6: ({ Name }) => kept.get(Name),
    7: () => null,
  };

  /** Each path is followed once in a request: following it may add a chart. */
  function resolve(id, request) {
    const path = request.ObjectPaths[id];
    if (!("object" in path)) {
      const parent = path.ParentObjectPathId && resolve(path.ParentObjectPathId, request);
      path.object = FOLLOW[path.ObjectPathType](path, parent, request);
    }
    return path.object;
  }

  const identity = (object) => object && { Id: object.Id, _ReferenceId: object._ReferenceId };

  function load(object, paths) {
    if (object?.items) return { _Items: object.items.map((item) => load(item, paths)) };
    const loaded = identity(object);
    for (const [first, ...rest] of object ? paths : []) {
      const name = member(object, first[0].toUpperCase() + first.slice(1));
      loaded[name] = rest.length > 0 ? load(object[name], [rest]) : object[name];
    }
    return loaded;
  }

  /** By ActionType: instantiate, load, call, set. */
  const ACT = {
    1: identity,
    2: (object, { QueryInfo }) =>
      load(
        object,
        QueryInfo.Select.map((path) => path.split("/")),
      ),
    3: (object, action, request) =>
      [object && call(object, action, request)].find((result) => typeof result === "string"),
    4: (object, { Name, ArgumentInfo }) => void (object[member(object, Name)] = ArgumentInfo.Arguments[0]),
  };

  /** Office.js also talks to services of its own, which start from new objects. */
  function isOfWorkbook(id, request) {
    const { ParentObjectPathId: parent, ObjectPathType: type } = request.ObjectPaths[id];
    return parent ? isOfWorkbook(parent, request) : type !== 2;
  }

  host.answer = (action, request) => {
    if (!isOfWorkbook(action.ObjectPathId, request)) return undefined;
    host.beforeAction(action, request);
    return ACT[action.ActionType](resolve(action.ObjectPathId, request), action, request);
  };
})();
