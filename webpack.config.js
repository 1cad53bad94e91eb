import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import webpack from "webpack";
import "./scripts/register.js";

const DIST = resolve("dist");
const TARGET = "es2022";
const CACHE = {
  type: "filesystem",
  cacheDirectory: resolve(".cache"),
  buildDependencies: { config: [resolve("webpack.config.js")] },
};

/** Loads the project's own TypeScript. A literal import would have webpack trace it for its cache, which it can't. */
const load = (path) => import(pathToFileURL(resolve(path)));

/** One part of the build. `webpack --config-name NAME` builds it alone. */
function part(name, { output, textsOf, rules = [], plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    output: { path: DIST, ...output },
    resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"] } },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.po$/, loader: resolve("scripts/translations/webpack-loader.js"), options: { inCellsOf: textsOf } },
        ...rules,
      ],
    },
    optimization: {
      minimizer: [new EsbuildPlugin({ target: TARGET, css: true, charset: "utf8", legalComments: "none" })],
    },
    plugins: [...plugins, writeNotices],
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

function emitSiteFiles(compiler) {
  compiler.hooks.thisCompilation.tap("site files", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
    compilation.hooks.processAssets.tapPromise({ name: "site files", stage }, async () => {
      const { siteFiles } = await load("scripts/site-files.ts");
      // Marked so, they are left as written.
      for (const [path, content] of await siteFiles())
        compilation.emitAsset(path, new webpack.sources.RawSource(content), { minimized: true });
    });
  });
}

const bundledFiles = new Set();

/** Each part adds what it bundled, so the last to finish leaves the whole list. */
function writeNotices(compiler) {
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    compilation.hooks.afterChunks.tap("notices", () => {
      for (const module of compilation.modules) {
        const path = module.nameForCondition();
        if (path && compilation.chunkGraph.getNumberOfModuleChunks(module) > 0) bundledFiles.add(path);
      }
    });
  });
  compiler.hooks.afterEmit.tapPromise("notices", async () => {
    const { thirdPartyNotices } = await load("scripts/notices.ts");
    mkdirSync(DIST, { recursive: true });
    writeFileSync(resolve(DIST, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(bundledFiles));
  });
}

function makeExecutable(compiler) {
  compiler.hooks.afterEmit.tap("executable", () => chmodSync(resolve(DIST, "cli.js"), 0o755));
}

/** For Excel, which insists on HTTPS and fetches the metadata across origins. */
async function devServer() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return {
    host: "localhost",
    port: 3000,
    server: { type: "https", options: await getHttpsServerOptions() },
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    client: false,
    hot: false,
    liveReload: false,
  };
}

export default async (env) => [
  part("functions", {
    entry: { functions: "./functions/excel.ts" },
    // A plain script: it may not look for a document, or load chunks.
    output: { publicPath: "", chunkLoading: false },
    // A cell never shows the pane's words, nor the working's, nor any help.
    textsOf: /^(?:src|functions)\/(?!.*working)/,
    rules: [{ test: (path) => relative(".", path).includes("working"), sideEffects: false }],
    plugins: [emitSiteFiles],
    ...(env.WEBPACK_SERVE && { devServer: await devServer() }),
  }),
  part("web", {
    entry: { taskpane: "./taskpane/main.ts", preview: "./preview/main.ts", save: "./taskpane/saving/page.ts" },
    output: { filename: "web/[name].[contenthash:8].js", assetModuleFilename: "web/[name].[contenthash:8][ext]" },
    rules: [{ test: /\.css$/, use: [CssPlugin.loader, "css-loader"], sideEffects: true }],
    cache: CACHE,
    plugins: [
      new CssPlugin({ filename: "web/[name].[contenthash:8].css" }),
      new HtmlPlugin({
        template: "taskpane/taskpane.html",
        filename: "taskpane.html",
        chunks: ["taskpane"],
        templateParameters: { notices: (await load("taskpane/page-notices.ts")).pageNotices() },
      }),
      new HtmlPlugin({ template: "preview/index.html", chunks: ["preview"] }),
      new HtmlPlugin({ template: "taskpane/saving/save.html", filename: "save.html", chunks: ["save"] }),
    ],
  }),
  part("cli", {
    target: "node20",
    entry: { cli: "./cli/main.ts" },
    experiments: { outputModule: true },
    output: { module: true, filename: "[name].js", chunkFilename: "cli/[name].js" },
    // It finds a helper script beside its own files, so it is installed rather than bundled.
    externals: { open: "open" },
    cache: CACHE,
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }), makeExecutable],
  }),
  part("library", {
    entry: { index: "./src/index.ts" },
    experiments: { outputModule: true },
    output: { module: true, library: { type: "module" }, filename: "lib/[name].js", publicPath: "" },
    optimization: { minimize: false },
  }),
];
