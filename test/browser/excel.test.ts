// The pane's Excel side: the real office.js, against the stand-in host in support/excel-host.js.
import { openExcelPane } from "../support/excel-pane";
import { near } from "../support/formulas";
import { eventually } from "../support/workbook";

let excel;
let sheets = 0;
beforeAll(async () => (excel = await openExcelPane()));
afterAll(() => excel.close());
beforeEach(() => excel.showSheet(`Test ${++sheets}`, []));
afterEach(() => expect(excel.faults).toEqual([]));

const inHost = (run, argument?) => excel.page.evaluate(run, argument);
const bomOf = (count) => [["Part", "Qty", "Load"], ...Array.from({ length: count }, (_, i) => ["SHS25C", 1, 1000 + i])];

test("formulas answer in the shared runtime even if the pane's code never arrives", async () => {
  const { page, close } = await openExcelPane({
    before: (opening) => opening.route("**/taskpane.js", (route) => route.fulfill({ body: "" })),
  });
  try {
    await page.waitForFunction(() => window._richApiNativeBridge.onMessageFromHost && window.excel.requests > 0);
    await page.evaluate(() =>
      window.excel.callFunction(1, "SHS.LIFE", [[["SHS25C"], ["SHS26C"]], [[3170]], null, null, null, null]),
    );
    const answer = await page.waitForFunction(() => window.excel.answers[0]?.value);
    expect(await answer.jsonValue()).toMatchObject([
      [near(50000)],
      [{ code: "#N/A", message: expect.stringContaining("SHS26") }],
    ]);
  } finally {
    await close();
  }
});

test("a selected code shows its part, and inserting over it asks first", async () => {
  await excel.showSheet("Codes", [["x"], ["sfcp 16 cetop"]]);
  await excel.select(1, 0);
  await excel.sees("Hirschmann female rod end");
  await excel.press("Insert part");
  await excel.page.getByRole("button", { name: "Overwrite" }).click();
  await excel.sees("Inserted in A2");
  expect(await excel.cell(1, 0)).toMatchObject({ value: "SFCP16 CETOP" });
});

test.each([
  ["a protected sheet", (on) => (window.excel.active.Protection.Protected = on), "Review > Unprotect Sheet"],
  ["a cell being edited", (on) => (window.excel.editing = on), "Press Enter or Esc"],
])("%s is explained, and nothing is lost", async (_, obstacle, advice) => {
  await excel.openPart("SHS25C2SS+1000L");
  await inHost(obstacle, true);
  await excel.press("Insert part");
  await excel.sees(advice);
  expect(await excel.cell(0, 0)).toBe(null);
  await inHost(obstacle, false);
  await excel.press("Try again");
  await excel.sees("Inserted in A1");
  expect(await excel.cell(0, 0)).toMatchObject({ value: "SHS25C2SS+1000L" });
});

test("a live formula calculates even in a cell that was formatted as Text", async () => {
  await inHost(() => (window.excel.active.cells["1,3"] = { value: "", format: "@" }));
  await excel.openPart("SMC12");
  await excel.field("Live formulas").check();
  await excel.press("Insert BOM row");
  await excel.sees("Inserted in A1:G2");
  expect(await excel.cell(1, 3)).toMatchObject({ formula: '=RODEND.PROP(A2, "C")', format: "#,##0" });
});

test.each(['=HYPERLINK("x")', "+1", "-A1", "TRUE"])(
  "the text %s stays text on a calculation sheet, which prints on one page",
  async (text) => {
    await excel.tab("Axis");
    await excel.field("Name").fill(text);
    await excel.press("Insert calculation");
    await excel.sees("Added the sheet Axis");
    const { cells, PageLayout } = await inHost(() => ({
      cells: Object.values(window.excel.active.cells),
      PageLayout: window.excel.active.PageLayout,
    }));
    expect(cells.filter(({ value, formula }) => value === text || formula === text)).toEqual([{ value: text }]);
    expect(PageLayout.Zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 1 });
  },
);

test("a copy as values holds no formula, and a locked workbook is explained", async () => {
  const formulas = () => inHost(() => Object.values(window.excel.active.cells).filter(({ formula }) => formula).length);
  await excel.tab("Formulas");
  await excel.press("Insert examples");
  await excel.sees("Added the sheet Examples.");
  expect(await formulas()).toBeGreaterThan(30);
  await inHost(() => (window.excel.structureLocked = true));
  await excel.press("Copy as values");
  await excel.sees("structure is protected");
  await inHost(() => (window.excel.structureLocked = false));
  await excel.press("Try again");
  await excel.sees("Added the sheet Examples values.");
  expect([await formulas(), await excel.cell(0, 0)]).toMatchObject([0, { value: "Motioncalc examples" }]);
});

test("a BOM in a table is found, with its merged cells and errors", async () => {
  await excel.showSheet("Table", [
    ["Part", "Load"],
    ["SHS25C", 3170],
    ["SHS25V", ""],
    ["SHS25R", "#REF!"],
    [],
    ["other", "things"],
  ]);
  await inHost(() => {
    const { tables, merges, cells } = window.excel.active;
    tables.push([0, 0, 4, 2]);
    merges.push([1, 1, 2, 1]);
    cells["3,1"].error = true;
  });
  await excel.tab("BOM");
  await excel.sees("Found in the table: Table, A1:B4");
  await excel.press("Check BOM");
  await excel.sees("the cell holds #REF!");
  expect([await excel.cell(2, 10), await excel.cell(5, 3)]).toMatchObject([{ value: near(50000) }, null]);
  expect(await inHost(() => window.excel.active.rules.map(({ CellValue }) => CellValue.Rule.formula1))).toContain(
    '="fail"',
  );
});

test("a large BOM goes in chunks, with no request for each row and none near 5 MB", async () => {
  await excel.showSheet("Large", bomOf(10_000));
  await excel.tab("BOM");
  await excel.sees("Large, A1:C10001");
  await inHost(() => Object.assign(window.excel, { requests: 0, largestRequest: 0 }) && 0);
  await excel.press("Check BOM");
  await excel.sees("10000 ok");
  expect(await excel.cell(10_000, 11)).toMatchObject({ value: near((31700 / 10999) ** 3 * 50) });
  expect(await inHost(() => window.excel.requests)).toBeLessThan(100);
  expect(await inHost(() => window.excel.largestRequest)).toBeLessThan(1e6);
});

test("a check shows its progress, and can be cancelled", async () => {
  await excel.showSheet("Cancelled", bomOf(20_000));
  await excel.tab("BOM");
  await excel.sees("Cancelled, A1:C20001");
  // The page presses Cancel itself as soon as it appears, so that the test does not race the check.
  await inHost(() => {
    const watch = new MutationObserver(() => {
      const cancel = document.querySelector("[role=progressbar]")?.parentElement.querySelector("button");
      if (cancel) watch.disconnect();
      cancel?.click();
    });
    watch.observe(document.body, { childList: true, subtree: true });
  });
  await excel.press("Check BOM");
  await excel.sees("Cancelled. Nothing was changed.");
  await eventually(
    () => excel.cell(0, 3),
    (cell) => expect(cell).toBe(null),
  );
});
