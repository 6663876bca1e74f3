// Both calculators and their sheets, in the browser workbook.
import { near } from "../support/formulas";
import { eventually, openWorkbook } from "../support/workbook";

let book;
beforeAll(async () => (book = await openWorkbook()));
afterAll(() => book.close());
afterEach(() => expect(book.faults).toEqual([]));

const fill = async (fields) => {
  for (const [label, text] of Object.entries(fields)) await book.field(label).fill(text);
};
const expectHeadline = (text) =>
  eventually(
    () => book.pane.locator(".pinned").filter({ visible: true }).innerText(),
    (shown) => expect(shown).toMatch(text),
  );
/** Column B by the label in column A; the first of equal labels. */
const expectSheet = (wanted) =>
  book.expectCells("A1:B90", (rows) => expect(Object.fromEntries(rows.reverse())).toMatchObject(wanted));
const change = async (label, value) => book.set(`B${(await book.values("A1:A90")).flat().indexOf(label) + 1}`, value);

test("the axis calculator follows the typing to an order code, and its sheet recalculates alone", async () => {
  await book.tab("Axis");
  await fill({ "Stroke (mm)": "1,200" });
  await expectHeadline(/ambiguous/);
  await book.field("Orientation").selectOption("vertical");
  await fill({
    "Stroke (mm)": "1 m",
    "Block spacing (mm)": "300",
    "Acceleration (m/s²)": "",
    "Load factor fw": "1.2",
    "Required life (h)": "",
    "Required life (km)": "150000",
  });
  await fill({ "Mass (kg)": "400", "x (mm)": "0", "y (mm)": "50", "z (mm)": "150" });
  // 400 kg, 150 mm out and 50 mm across, on two pairs of blocks 300 mm apart.
  const load = (400 * 9.80665 * 200) / 600;
  const life = (28100 / 1.2 / load) ** 3 * 50;
  await expectHeadline(new RegExp(`SHS20LC ok\\s+Governed by life, margin ${(life / 150000).toFixed(2)}`));
  await book.sees("SHS20LC2SS+1480L-II");
  expect(
    await book.pane
      .getByRole("img", { name: /Load over the round trip/ })
      .locator("polyline")
      .count(),
  ).toBe(4);
  expect(await book.pane.getByRole("img", { name: "Life against load: SHS20C, SHS20LC, SHS25C" }).count()).toBe(1);

  await book.press("Insert calculation");
  await expectSheet({
    "Highest load PE": near(load),
    "Rated life L": near(life),
    Verdict: null,
    "Order code, for each rail": "SHS20LC2SS+1480L-II",
  });
  await book.tab("Parts");
  await change("model", "SHS15C");
  await expectSheet({
    "Rated life L": near((14200 / 1.2 / load) ** 3 * 50),
    Reasons: expect.stringContaining("below the required 150000 km"),
  });
});

test("when no guide fits, it names the check that stops the largest", async () => {
  await book.tab("Axis");
  await fill({ "Mass (kg)": "40 t" });
  await expectHeadline(/No size fits\. SHS65LC fail\s+Governed by life/);
});

test("the rod end calculator reproduces example 2, and its sheet recalculates alone", async () => {
  const verdict = (wanted) => book.expectCells("A1:B90", (rows) => expect(rows).toContainEqual(["Verdict", wanted]));
  await book.tab("Rod end");
  await expectHeadline(/SFCP16 CETOP ok\s+Governed by life/);
  await book.sees("kw = 4.2 is our estimate");
  await book.press("Insert calculation");
  await expectSheet({
    "Mean radial load Fr": near(3471, 2e-4),
    "Equivalent load P": near(4911, 2e-4),
    "Service life Zh": near(11900, 0.01),
    "Lubrication interval": "runs dry",
  });
  await verdict("ok");
  await change("Load 2", "15 kN");
  await expectSheet({ "Highest radial load": 15000 });
  await verdict("fail");

  await book.press("Add a load");
  await fill({ "Radial load 4": "14000" });
  await expectHeadline(/Load 4 needs its share/);
  await fill({ "Share of time 4": "0.01" });
  await expectHeadline(/SFCP20 CETOP ok/);
});
