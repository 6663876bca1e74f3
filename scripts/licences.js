// A webpack plugin that writes out the licence of each package in a bundle, as those licences ask of whoever passes them on.
const fs = require("node:fs");
const path = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [
    `== ${name} ${version} (${license})`,
    ...files.map((file) => fs.readFileSync(path.join(folder, file), "utf8")),
  ].join("\n\n");
}

const licences = (fileName) => (compiler) =>
  compiler.hooks.thisCompilation.tap("licences", (compilation) =>
    compilation.hooks.finishModules.tap("licences", (modules) => {
      const folders = new Set([...modules].flatMap(({ resource = "" }) => PACKAGE_FOLDER.exec(resource) ?? []));
      const text = [...folders].map(noticeOf).sort().join("\n\n");
      compilation.emitAsset(fileName, new compiler.webpack.sources.RawSource(text));
    }),
  );

module.exports = { licences };
