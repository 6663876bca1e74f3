// Reads and writes rows with the libraries that Motioncalc uses, and does nothing else.
// As a command it copies a file's rows: node plain-files.js IN OUT
const fs = require("node:fs");
const { strToU8, Unzip, UnzipInflate, Zip, ZipDeflate } = require("fflate");
const iconv = require("iconv-lite");
const Papa = require("papaparse");
const { SaxesParser } = require("saxes");

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const escape = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;");
const letters = (index) =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

/** As Excel does, with shared strings. A string that begins with "=" is a formula without a saved value. */
function writeXlsx(file, sheets) {
  const out = fs.openSync(file, "w");
  const zip = new Zip((_, bytes) => fs.writeSync(out, bytes));
  const part = (name, pieces) => {
    const entry = new ZipDeflate(name, { level: 2 });
    zip.add(entry);
    let text = "";
    for (const piece of pieces) if ((text += piece).length > 1 << 18) [text] = ["", entry.push(strToU8(text))];
    entry.push(strToU8(text), true);
  };
  const strings = new Map();
  const cell = (value, at) => {
    if (typeof value === "number") return `<c r="${at}"><v>${value}</v></c>`;
    if (value.startsWith("=")) return `<c r="${at}"><f>${escape(value.slice(1))}</f></c>`;
    return `<c r="${at}" t="s"><v>${strings.get(value) ?? strings.set(value, strings.size).size - 1}</v></c>`;
  };
  function* sheetXml(rows) {
    let number = 0;
    yield `<worksheet xmlns="${MAIN}"><sheetData>`;
    for (const row of rows)
      yield `<row r="${++number}">${row.map((value, i) => cell(value, letters(i) + number)).join("")}</row>`;
    yield "</sheetData></worksheet>";
  }
  const each = (make) =>
    Object.keys(sheets)
      .map((name, i) => make(i + 1, name))
      .join("");
  const override = (name, type) => `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const relation = (id, type, target) =>
    `<Relationship Id="r${id}" Type="${RELATIONS}/${type}" Target="${target}.xml"/>`;
  const relations = (inner) => [`<Relationships xmlns="${PACKAGE}/relationships">${inner}</Relationships>`];
  const overrides =
    override("workbook", "sheet.main") +
    override("sharedStrings", "sharedStrings") +
    each((n) => override(`worksheets/sheet${n}`, "worksheet"));
  part("[Content_Types].xml", [
    `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides}</Types>`,
  ]);
  part("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook")));
  part("xl/workbook.xml", [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
  ]);
  part(
    "xl/_rels/workbook.xml.rels",
    relations(
      relation(0, "sharedStrings", "sharedStrings") + each((n) => relation(n, "worksheet", `worksheets/sheet${n}`)),
    ),
  );
  Object.values(sheets).forEach((rows, i) => part(`xl/worksheets/sheet${i + 1}.xml`, sheetXml(rows)));
  part("xl/sharedStrings.xml", [
    `<sst xmlns="${MAIN}">`,
    ...[...strings.keys()].map((text) => `<si><t>${escape(text)}</t></si>`),
    "</sst>",
  ]);
  zip.end();
  fs.closeSync(out);
}

/** The rows of one sheet. Empty cells are left out, and inline text is read as text. */
function readXlsx(file, sheet = 1) {
  const [rows, strings] = [[], []];
  const unzip = new Unzip((entry) => {
    if (![`xl/worksheets/sheet${sheet}.xml`, "xl/sharedStrings.xml"].includes(entry.name)) return;
    const [parser, decoder] = [new SaxesParser(), new TextDecoder()];
    let [type, text] = ["", ""];
    parser.on("opentag", ({ name, attributes }) => {
      text = "";
      if (name === "row") rows.push([]);
      else if (name === "c") type = attributes.t ?? "n";
    });
    parser.on("text", (piece) => (text += piece));
    parser.on("closetag", ({ name }) => {
      if (name === "t") (type ? rows.at(-1) : strings).push(text);
      else if (name === "v") rows.at(-1).push(type === "s" ? [Number(text)] : type === "n" ? Number(text) : text);
    });
    entry.ondata = (_, bytes) => parser.write(decoder.decode(bytes, { stream: true }));
    entry.start();
  });
  unzip.register(UnzipInflate);
  const bytes = fs.readFileSync(file);
  for (let at = 0; at < bytes.length; at += 1 << 14)
    unzip.push(bytes.subarray(at, at + (1 << 14)), at + (1 << 14) >= bytes.length);
  return rows.map((row) => row.map((value) => (Array.isArray(value) ? strings[value[0]] : value)));
}

function copyCsv(from, to) {
  const out = fs.openSync(to, "w");
  Papa.parse(fs.createReadStream(from).pipe(iconv.decodeStream("utf8")), {
    chunk: ({ data }) => fs.writeSync(out, `${Papa.unparse(data)}\r\n`),
  });
}

module.exports = { readXlsx, writeXlsx };

if (require.main === module) {
  const [from, to] = process.argv.slice(2);
  if (from.endsWith(".csv")) copyCsv(from, to);
  else writeXlsx(to, { Copy: readXlsx(from) });
}
