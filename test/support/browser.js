// Starts a real Chromium: one that is installed, else the one in @sparticuz/chromium.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const zlib = require("node:zlib");
const { execFileSync } = require("node:child_process");
const { chromium } = require("playwright-core");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const USUAL = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  ...[process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"]]
    .filter(Boolean)
    .flatMap((folder) =>
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((file) =>
        path.join(folder, file),
      ),
    ),
];
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--disable-gpu",
];

function installed() {
  if (process.env.MOTIONCALC_BROWSER)
    return process.env.MOTIONCALC_BROWSER === "bundled" ? undefined : process.env.MOTIONCALC_BROWSER;
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return [...onPath, ...USUAL].find((file) => fs.existsSync(file));
}

/** The package brings the libraries and fonts that a bare Linux lacks, but unpacks them only on AWS. */
function bundled() {
  const folder = path.join(os.tmpdir(), `motioncalc-chromium-${os.userInfo().uid}`);
  const packed = path.join(__dirname, "../../node_modules/@sparticuz/chromium/bin");
  const unpack = (name) => zlib.brotliDecompressSync(fs.readFileSync(path.join(packed, name)));
  if (!fs.existsSync(folder)) {
    const draft = fs.mkdtempSync(`${folder}-`);
    for (const name of ["al2023", "fonts", "swiftshader"])
      execFileSync("tar", ["-x", "-C", draft], { input: unpack(`${name}.tar.br`) });
    fs.writeFileSync(path.join(draft, "chromium"), unpack("chromium.br"), { mode: 0o755 });
    fs.writeFileSync(
      path.join(draft, "fonts.conf"),
      `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
    );
    try {
      fs.renameSync(draft, folder);
    } catch {
      // Another test file was quicker.
      fs.rmSync(draft, { recursive: true });
    }
  }
  return {
    executablePath: path.join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

function launch() {
  const executablePath = installed();
  return chromium.launch({ args: QUIET, ...(executablePath ? { executablePath } : bundled()) });
}

module.exports = { launch };
