// Serves the add-in over HTTPS and loads it into desktop Excel. Usage: npm run excel [-- --namespace NAME]
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const certificates = require("office-addin-dev-certs");
const { DEVELOPMENT_URL, serveFolder } = require("../build/tools.js");

const root = path.join(__dirname, "..");
const site = path.join(root, "build", "excel");
const manifest = path.join(site, "manifest.xml");
const hasDesktopExcel = ["win32", "darwin"].includes(process.platform);

/** On Linux, trusting a certificate takes root and differs by browser, so there it is only made. */
async function linuxCertificate() {
  const folder = path.join(os.homedir(), ".office-addin-dev-certs");
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  const { X509Certificate } = require("node:crypto");
  const isValid =
    [authority, cert, key].every(fs.existsSync) &&
    new Date(new X509Certificate(fs.readFileSync(cert)).validTo) > new Date();
  if (!isValid) await certificates.generateCertificates(authority, cert, key);
  return { tls: { cert: fs.readFileSync(cert), key: fs.readFileSync(key) }, authority };
}

/** Microsoft's sideloading tool is several hundred MB, so it is fetched only when it is needed. */
function sideloading(command) {
  const line = `npx --yes office-addin-debugging@7 ${command}`;
  return new Promise((resolve) => spawn(line, { cwd: site, shell: true, stdio: "inherit" }).on("close", resolve));
}

async function main() {
  const write = [
    path.join(root, "lib", "cli.js"),
    "site",
    "--url",
    DEVELOPMENT_URL,
    "--out",
    site,
    ...process.argv.slice(2),
  ];
  if (spawnSync(process.execPath, write, { stdio: ["ignore", "ignore", "inherit"] }).status !== 0) process.exit(2);
  const { tls, authority } = hasDesktopExcel
    ? { tls: await certificates.getHttpsServerOptions() }
    : await linuxCertificate();
  await serveFolder(site, Number(new URL(DEVELOPMENT_URL).port), tls);
  console.log(`The add-in is served at ${DEVELOPMENT_URL}. Press Ctrl+C to stop.`);

  if (!hasDesktopExcel) {
    console.log(`
There is no desktop Excel for Linux. To use Excel on the web:
  1. Import ${authority} as a trusted authority in your browser's certificate settings.
  2. Check that ${DEVELOPMENT_URL}functions.json opens without a warning.
  3. In a workbook on the web, choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  4. Upload the manifest, ${manifest}`);
    return;
  }
  process.once("SIGINT", () => sideloading("stop manifest.xml").then(() => process.exit(0)));
  if ((await sideloading("start manifest.xml desktop --app excel --no-debug")) !== 0) {
    console.error(`Excel could not be started. Sideload ${manifest} by hand, as docs/deploy.md describes.`);
  }
}

main().catch((error) => {
  console.error(
    error.code === "EADDRINUSE"
      ? `The port of ${DEVELOPMENT_URL} is in use. Stop the program that holds it.`
      : error.message,
  );
  process.exit(1);
});
