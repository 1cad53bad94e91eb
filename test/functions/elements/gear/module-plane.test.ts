import { expect, test } from "vitest";
import { CATALOGUE } from "../../../../functions/catalogue.js";
import { call, expectNear } from "../../../support/call.js";

// A function that took the option and ignored it would rate a pair some per cent too large.

const has = (quantities, wanted) => quantities.some(({ name }) => name === wanted);
const TAKERS = CATALOGUE.filter(
  ({ options, ignoredOptions = [], parameters }) =>
    has([...options, ...ignoredOptions], "module_plane") && has(parameters, "module"),
);

test.each(TAKERS)(
  "$name gives the same for a transverse module as for its normal one",
  ({ name, signature, example }) => {
    const place = (wanted) => signature.findIndex((each) => each.name === wanted);
    const given = signature.map((_, i) => example[i] ?? null);
    const module = typeof given[place("module")] === "number" ? given[place("module")] : 25.4 / 8;
    const helix = given[place("helix")] || 12;
    const normal = given.with(place("module"), module).with(place("helix"), helix);
    const transverse = normal
      .with(place("module"), module / Math.cos((helix * Math.PI) / 180))
      .with(place("options"), `${given[place("options")] ?? ""}; module_plane=transverse`);
    const [expected, got] = [normal, transverse].map((args) => call(name, ...args).flat());
    expect(expected.filter((cell) => typeof cell === "object")).toEqual([]);
    expected.forEach((cell, i) =>
      typeof cell === "number" ? expectNear(got[i], cell, 1e-6) : expect(got[i]).toBe(cell),
    );
  },
);
