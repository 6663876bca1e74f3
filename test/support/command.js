const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const CLI = path.join(ROOT, "lib/cli.js");

/** Runs the built command. */
function motioncalc(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", timeout: 60_000 });
  return { status, stdout, stderr };
}

/** A folder that lasts for one test file. Returns a function that gives a path in it, and writes the file if given content. */
function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "motioncalc-test-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    const file = path.join(folder, name);
    if (content !== undefined) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
    return file;
  };
}

const example = (extension) => path.join(ROOT, `examples/palletiser-bom.${extension}`);

module.exports = { CLI, example, motioncalc, ROOT, scratchFolder };
