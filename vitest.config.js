import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { poModule } from "./scripts/translations/compile.ts";

/** It replaces a module, so it can't share them with other files. */
const MOCKS = "test/functions/languages/made-up.test.ts";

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
    setupFiles: ["test/support/seed.ts", "test/support/breathe.ts"],
    // Generous, since these only catch a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
});
