import { afterEach, expect, test, vi } from "vitest";
import { JOBS } from "../../taskpane/elements/index.js";
import { fieldsOf, toTyped, typedGivens } from "../../taskpane/model/fields.js";
import { inPieces } from "../../taskpane/model/in-pieces.js";
import { solvingJob } from "../../taskpane/model/solve.js";

afterEach(() => vi.restoreAllMocks());

/** A search that isn't among the kept answers, on a clock by which each of its pieces is too long. */
function search(power) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
  const job = JOBS.find(({ id }) => id === "gearbox");
  return solvingJob(job, typedGivens(fieldsOf(job), toTyped({ ...job.example, power }, "en"), "en"), "en");
}

const turn = () => new Promise((resolve) => setTimeout(resolve));

test("other work has its turns during a gearbox's search", async () => {
  let solved;
  let turns = 0;
  inPieces(search(7.3), 0, (result) => (solved = result));
  for (; !solved; turns++) await turn();
  expect(turns).toBeGreaterThan(10);
  expect(solved.steps.map(({ problem }) => problem).filter(Boolean)).toEqual([]);
  expect(solved.steps[0].table.rows.length).toBeGreaterThan(0);
});

test("a search that is abandoned does no more", async () => {
  const work = search(7.4);
  const next = vi.spyOn(work, "next");
  const abandon = inPieces(work, 0, () => undefined);
  await turn();
  abandon();
  await turn();
  await turn();
  expect(next).toHaveBeenCalledTimes(1);
});
