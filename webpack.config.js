const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const webpack = require("webpack");
const { dependencies } = require("./package.json");
const { licences } = require("./scripts/licences");

const common = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      // Types are checked by `tsc`, once, and not again for each bundle.
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true, compilerOptions: { noEmit: false } } },
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
    ],
  },
  // webpack's own minifier leaves Univer a blank page.
  optimization: { minimizer: [new EsbuildPlugin({ target: "es2020", legalComments: "eof" })] },
  performance: false,
  stats: "errors-warnings",
};

const web = (name, entry) => ({
  ...common,
  entry,
  plugins: [licences(`${name}.licences.txt`)],
  output: { path: path.join(__dirname, "dist"), chunkFilename: "chunks/[id].js" },
});

const node = (entry, folder) => ({
  ...common,
  entry,
  target: "node20",
  externals: Object.keys(dependencies).map((name) => ({ [name]: `commonjs ${name}` })),
  optimization: { minimize: false },
  output: { path: path.join(__dirname, folder), library: { type: "commonjs2" } },
  plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli.js" })],
});

module.exports = [
  web("taskpane", { functions: "./functions/register.ts", taskpane: "./taskpane/main.tsx" }),
  web("workbook", { workbook: "./workbook/main.tsx" }),
  node({ cli: "./cli/main.ts", index: "./src/index.ts" }, "lib"),
  node({ tools: "./cli/tools.ts" }, "build"),
];
