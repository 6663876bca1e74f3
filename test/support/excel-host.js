// A stand-in for desktop Excel, run inside the page before the real office.js. It answers that library's own batches,
// and imitates only what the tests are about: typed input, protection, edit mode and the size of a request.
// It calculates nothing, and it is not Excel.
function installExcelHost({ background = "#FFFFFF" } = {}) {
  const refuse = (Code) => {
    throw Object.assign(new Error(Code), { Code });
  };
  const host = {
    sheets: [],
    active: null,
    selection: [0, 0, 1, 1],
    editing: false,
    structureLocked: false,
    requests: 0,
    largestRequest: 0,
    answers: [],
  };
  window.excel = host;

  /** What Excel stores when `entry` is written: strings are read as if they were typed. */
  function typed(entry, format) {
    if (typeof entry !== "string" || format === "@") return { value: entry };
    if (entry.startsWith("'")) return { value: entry.slice(1) };
    if (entry.trim() !== "" && !Number.isNaN(Number(entry))) return { value: Number(entry) };
    if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
    return /^[=+-]./.test(entry) ? { formula: entry, value: "(calculated)" } : { value: entry };
  }

  function range(sheet, row, column, rows, columns) {
    const map = (visit) =>
      Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_cell, j) => visit(`${row + i},${column + j}`, i, j)),
      );
    const cell = (at) => sheet.cells[at] ?? { value: "" };
    const change = (make) =>
      sheet.Protection.Protected ? refuse("AccessDenied") : map((at, i, j) => (sheet.cells[at] = make(cell(at), i, j)));
    const extent = [row, column, rows, columns];
    return {
      extent,
      RowIndex: row,
      ColumnIndex: column,
      RowCount: rows,
      ColumnCount: columns,
      get Values() {
        return map((at) => cell(at).value);
      },
      get ValueTypes() {
        return map((at) => (cell(at).error ? "Error" : "Other"));
      },
      get Formulas() {
        return map((at) => cell(at).formula ?? cell(at).value);
      },
      set Formulas(grid) {
        if (grid.length !== rows || grid.some((line) => line.length !== columns)) refuse("InvalidArgument");
        change(({ format }, i, j) => ({ format, ...typed(grid[i][j], format) }));
      },
      set NumberFormat(grid) {
        change((old, i, j) => ({ ...old, format: grid[i][j] }));
      },
      Format: { ColumnWidth: 48, Font: {}, Fill: {} },
      ConditionalFormats: {
        ClearAll: () => (sheet.rules = sheet.rules.filter((rule) => String(rule.extent) !== String(extent))),
        Add: () => sheet.rules[sheet.rules.push({ extent, CellValue: { Format: { Font: {}, Fill: {} } } }) - 1],
      },
      // office.js itself splits a large write into bands of rows.
      GetRow: (down) => range(sheet, row + down, column, 1, columns),
      GetBoundingRect: (last) => range(sheet, row, column, last.RowIndex - row + 1, columns),

      Merge: () => sheet.merges.push(extent),
      Select: () => host.select(...extent),
      CopyFrom: (source, kind) =>
        kind === "Values"
          ? change(({ format }, i, j) => ({ format, value: source.Values[i][j] }))
          : refuse("InvalidArgument"),
      GetTables: () => ({
        Items: sheet.tables
          .filter(([r, c, h, w]) => row >= r && row < r + h && column >= c && column < c + w)
          .map((table) => ({ Name: "Table1", GetRange: () => range(sheet, ...table) })),
      }),
      GetMergedAreasOrNullObject: () =>
        sheet.merges.length
          ? { AreaCount: sheet.merges.length, Areas: { Items: sheet.merges.map((merge) => range(sheet, ...merge)) } }
          : null,
    };
  }

  host.addSheet = (Name, rows = []) => {
    if (host.structureLocked) refuse("AccessDenied");
    const sheet = {
      Name,
      cells: Object.fromEntries(rows.flatMap((line, i) => line.map((value, j) => [`${i},${j}`, { value }]))),
      rules: [],
      merges: [],
      tables: [],
      Protection: { Protected: false },
      PageLayout: {},
      Activate: () => (host.active = sheet),
      GetRangeByIndexes: (...extent) => range(sheet, ...extent),
      GetCell: (row, column) => range(sheet, row, column, 1, 1),
      GetUsedRangeOrNullObject() {
        const used = Object.keys(sheet.cells)
          .filter((at) => sheet.cells[at].value !== "")
          .map((at) => at.split(",").map(Number));
        const [top, left, bottom, right] = [Math.min, Math.max].flatMap((pick) =>
          [0, 1].map((axis) => used.reduce((best, at) => pick(best, at[axis]), used[0]?.[axis])),
        );
        return used.length ? range(sheet, top, left, bottom - top + 1, right - left + 1) : null;
      },
      Copy: () => Object.assign(host.addSheet(`${Name} (2)`), { cells: structuredClone(sheet.cells) }),
    };
    host.sheets.push(sheet);
    return sheet;
  };
  host.addSheet("Sheet1").Activate();

  const workbook = {
    Worksheets: {
      Items: host.sheets,
      GetActiveWorksheet: () => host.active,
      GetItem: (name) => host.sheets.find((sheet) => sheet.Name === name) ?? refuse("ItemNotFound"),
      Add: (name) => host.addSheet(name),
    },
    get Protection() {
      return { Protected: host.structureLocked };
    },
    GetSelectedRange: () => range(host.active, ...host.selection),
  };

  const references = [];
  const reference = (object) => ({ _ReferenceId: String(references.push(object) - 1) });
  const capital = (name) => name[0].toUpperCase() + name.slice(1);
  const pick = (object, names) => ({
    ...Object.fromEntries(names.map((name) => [capital(name), object[capital(name)]])),
    ...reference(object),
  });

  function answer({ Actions, ObjectPaths }) {
    const known = new Map();
    const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds = [] } = {} }) =>
      Arguments.map((argument, i) => (ReferencedObjectPathIds[i] ? resolve(ReferencedObjectPathIds[i]) : argument));
    function build(path) {
      const parent = path.ParentObjectPathId ? resolve(path.ParentObjectPathId) : undefined;
      const args = argumentsOf(path);
      if (path.ObjectPathType === 1) return workbook;
      if (path.ObjectPathType === 2) return { isService: true };
      if (path.ObjectPathType === 6) return references[path.Name];
      if (path.ObjectPathType === 7 || parent === null) return null;
      if (path.ObjectPathType === 5) return parent.GetItem?.(...args) ?? parent.Items[0];
      if (!(path.Name in parent)) refuse(`The stand-in has no ${path.Name}`);
      return path.ObjectPathType === 4 ? parent[path.Name] : parent[path.Name](...args);
    }
    const resolve = (id) => (known.has(id) ? known.get(id) : known.set(id, build(ObjectPaths[id])).get(id));

    return Actions.map((action) => {
      const { Id, ActionType, Name, ObjectPathId, QueryInfo } = action;
      const object = ObjectPathId ? resolve(ObjectPathId) : null;
      if (Name?.startsWith("SetInvocation")) host.answers.push(...argumentsOf(action)[0]);
      if (!object || object.isService || Name?.startsWith("_")) return { ActionId: Id, Value: object ? {} : null };
      if (ActionType === 4) object[Name] = argumentsOf(action)[0];
      if (ActionType === 3) object[Name](...argumentsOf(action));
      if (ActionType !== 2) return { ActionId: Id, Value: reference(object) };
      const names = QueryInfo.Select.map((name) => name.replace(/^items\//, ""));
      return {
        ActionId: Id,
        Value: object.Items ? { _Items: object.Items.map((item) => pick(item, names)) } : pick(object, names),
      };
    });
  }

  const bridge = (window._richApiNativeBridge = {
    sendMessageToHost(text) {
      const { id, message } = JSON.parse(text);
      host.requests++;
      host.largestRequest = Math.max(host.largestRequest, text.length);
      let body;
      try {
        if (host.editing) refuse("InvalidOperationInCellEditMode");
        body = { Results: answer(typeof message.body === "string" ? JSON.parse(message.body) : message.body) };
      } catch (error) {
        body = { Error: { Code: error.Code ?? "GeneralException", Message: error.message } };
      }
      setTimeout(() =>
        bridge.onMessageFromHost(
          JSON.stringify({ id, type: 2, message: { statusCode: 200, headers: {}, body: JSON.stringify(body) } }),
        ),
      );
    },
  });
  host.callFunction = (id, name, args) =>
    bridge.onMessageFromHost(
      JSON.stringify({ type: 3, message: { entries: [[1, 1000, "", [id, name, args, null, 4]]] } }),
    );

  const handlers = new Map();
  const SELECTION_CHANGED = 2;
  host.select = (...extent) => {
    host.selection = extent;
    handlers.get(SELECTION_CHANGED)?.(SELECTION_CHANGED, []);
  };
  const context = {
    GetAppType: 1,
    GetSolutionRef: "motioncalc",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 1,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetSettings: { Read() {} },
    GetSupportedMatrix: JSON.stringify({ excelapi: "1.13", sharedruntime: "1.1" }),
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: parseInt(background.slice(1), 16) }),
  };
  const SUCCESS = [0];
  Object.assign(window.external, {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$2",
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    Execute: (_id, _parameters, done) => setTimeout(() => done(SUCCESS)),
    RegisterEvent: (id, _target, handler, done) => (handlers.set(id, handler), setTimeout(() => done(SUCCESS))),
    UnregisterEvent: (id, _target, done) => (handlers.delete(id), setTimeout(() => done(SUCCESS))),
  });
}

module.exports = { installExcelHost };
