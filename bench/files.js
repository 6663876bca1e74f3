// `motioncalc bom` from file to file, as whole processes.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { bomRows, GUIDES } = require("./data");
const { expectSame, median, ms, report } = require("./measure");
const { readXlsx, writeXlsx } = require("./plain-files");

const ROUNDS = 3;

function timed(command, args) {
  const runs = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(command, args, { encoding: "utf8" });
    if (status !== 0 && status !== 1) throw new Error(`${command} ${args.join(" ")} failed: ${stderr}`);
    return { time: performance.now() - start, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) * 0.001024 };
  });
  return { time: median(runs.map(({ time }) => time)), megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

const node = (...args) => timed(process.execPath, ["--require", path.join(__dirname, "peak-memory.js"), ...args]);
const ours = (from, to, ...flags) => node(...flags, path.join(__dirname, "../lib/cli.js"), "bom", from, "--out", to);
const plain = (from, to) => node(path.join(__dirname, "plain-files.js"), from, to);

/** Hours of life for each row of the input, by the equation. */
function expectedHours(count) {
  const ratings = new Map(GUIDES.map(({ code, C }) => [code, C]));
  return Array.from(
    bomRows(count),
    ([, code, , , load, , stroke, cycles, fw]) =>
      ((ratings.get(code) / fw / load) ** 3 * 50e6) / (120 * stroke * cycles),
  ).slice(1);
}

const HOURS_COLUMN = 19;

function csv(at) {
  const times = [100_000, 1_000_000].map((count) => {
    fs.writeFileSync(at("in.csv"), Array.from(bomRows(count), (row) => `${row.join(",")}\r\n`).join(""));
    const run = ours(at("in.csv"), at("out.csv"), "--max-old-space-size=512");
    const written = fs.readFileSync(at("out.csv"), "utf8").trimEnd().split("\r\n").slice(1);
    expectSame(
      "CSV",
      written.map((line) => Number(line.split(",")[HOURS_COLUMN])),
      expectedHours(count),
    );
    return run;
  });
  const [small, large] = times;
  const { time } = plain(at("in.csv"), at("copy.csv"));
  report(
    "CSV of 1000000 rows in a 512 MB heap, beside 100000 rows",
    large.time / small.time,
    " times the time",
    { atMost: 12 },
    `${ms(large.time)}, ${ms(small.time)}; ${large.megabytes.toFixed(0)} MB resident`,
  );
  report(
    "CSV of 1000000 rows, beside only reading and writing them",
    large.time / time,
    " times its time",
    { atMost: 3 },
    `${ms(large.time)}, ${ms(time)}`,
  );
}

/** What an engineer would write to get our columns: look-ups in a sheet of order codes, the life equation, and a status. */
function* withFormulas(count) {
  let n = 0;
  for (const row of bomRows(count)) {
    const lookUp = (column) => `=VLOOKUP(B${n},Parts!$A$1:$E$${GUIDES.length},${column},0)`;
    if (++n === 1) yield [...row, "C", "C0", "Length", "Mass", "Total", "km", "h", "Safety", "Status"];
    else
      yield [
        ...row,
        ...[2, 3, 4, 5].map(lookUp),
        `=D${n}*N${n}`,
        `=(K${n}/I${n}/E${n})^3*50`,
        `=P${n}*1000000/(120*G${n}*H${n})`,
        `=L${n}/F${n}`,
        `=IF(AND(Q${n}>=J${n},R${n}>=2),"ok","fail")`,
      ];
  }
}

function libreOffice(at, count, ourTime) {
  if (spawnSync("soffice", ["--version"]).status !== 0)
    return console.log("skipped LibreOffice: soffice is not on the PATH");
  writeXlsx(at("formulas.xlsx"), {
    BOM: withFormulas(count),
    Parts: GUIDES.map(({ code, C, C0, length, mass }) => [code, C, C0, length, mass]),
  });
  const { time } = timed("soffice", [
    `-env:UserInstallation=${pathToFileURL(at("profile"))}`,
    "--headless",
    "--convert-to",
    "xlsx",
    "--outdir",
    at("saved"),
    at("formulas.xlsx"),
  ]);
  expectSame(
    "LibreOffice",
    readXlsx(at("saved/formulas.xlsx"))
      .slice(1)
      .map((row) => row[16]),
    expectedHours(count),
  );
  report(
    `xlsx of ${count} rows, beside LibreOffice with formulas`,
    time / ourTime,
    " times faster",
    { atLeast: 3 },
    `${ms(ourTime)}, ${ms(time)}`,
  );
}

function xlsx(at) {
  const [small, large] = [10_000, 100_000].map((count) => {
    writeXlsx(at("in.xlsx"), { BOM: bomRows(count) });
    const run = ours(at("in.xlsx"), at("out.xlsx"));
    expectSame(
      "xlsx",
      readXlsx(at("out.xlsx"), 2)
        .slice(1, count + 1)
        .map((row) => row[HOURS_COLUMN]),
      expectedHours(count),
    );
    return run;
  });
  const { time } = plain(at("in.xlsx"), at("copy.xlsx"));
  report(
    "xlsx of 100000 rows, beside 10000 rows",
    large.time / small.time,
    " times the time",
    { atMost: 12 },
    `${ms(large.time)}, ${ms(small.time)}`,
  );
  report("xlsx of 100000 rows, memory", large.megabytes, " MB resident", { atMost: 400 });
  report(
    "xlsx of 100000 rows, beside only reading and writing them",
    large.time / time,
    " times its time",
    { atMost: 3 },
    `${ms(large.time)}, ${ms(time)}`,
  );
  libreOffice(at, 100_000, large.time);
}

function inScratchFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "motioncalc-bench-"));
  try {
    work((name) => path.join(folder, name));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { csv: () => inScratchFolder(csv), xlsx: () => inScratchFolder(xlsx) };
