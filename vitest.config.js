import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { poModule } from "./scripts/translations/compile.ts";

/** It replaces a module, so it can't share them with other files. */
const MOCKS = "test/functions/languages/made-up.test.ts";

/** Vitest takes a long file for a slow one, so a short one that opens every job would run last, beside an idle core. */
class BrowsersFirst extends BaseSequencer {
  async sort(files) {
    const weight = ({ moduleId }) => {
      const source = readFileSync(moduleId, "utf8");
      return source.includes("openSite") ? 1 + Number(source.includes("JOBS")) : 0;
    };
    return (await super.sort(files)).sort((p, q) => weight(q) - weight(p));
  }
}

export default defineConfig({
  plugins: [{ name: "po", transform: (source, id) => (id.endsWith(".po") ? poModule(source) : undefined) }],
  test: {
    projects: [
      { extends: true, test: { name: "product", include: ["test/**/*.test.ts"], exclude: ["test/package/**", MOCKS] } },
      { extends: true, test: { name: "isolated", include: [MOCKS], pool: "threads" } },
      // It installs the package twice, once building it from git, which takes minutes.
      { extends: true, test: { name: "package", include: ["test/package/*.test.ts"], hookTimeout: 1_200_000 } },
    ],
    // Vitest leaves a core for itself, which on a two-core machine would halve the speed.
    maxWorkers: availableParallelism(),
    // Loading the catalogue anew for each file would double the run.
    poolOptions: { forks: { isolate: false } },
    sequence: { sequencer: BrowsersFirst },
    setupFiles: ["test/support/seed.ts", "test/support/breathe.ts"],
    // Generous, since these only catch a hang: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
});
