import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { workingGeometry } from "../../../../src/gear/faults.js";
import { bestModification } from "../../../../src/gear/mesh/best-modification.js";
import { faceLoadAt, flankPressure, meanMeshStiffness, meshFaceLoadFactor } from "../../../../src/gear/mesh/flank.js";
import { loadedMesh } from "../../../../src/gear/mesh/loaded-mesh.js";
import { gearPair, STANDARD_RACK } from "../../../../src/gear/pair.js";
import { normalForce, peakPressure } from "../../../../src/gear/pressure.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { expectNear } from "../../../support/call.js";
import { between, workingPairs } from "../../../support/pairs.js";

const STIFFNESS = 14;
const LINE_LOAD = 280;
/** Of one pair that carries the whole load, µm. */
const DEFLECTION = LINE_LOAD / STIFFNESS;

function meshCase(pair, modified = {}) {
  const geometry = workingGeometry(pair);
  const torque = LINE_LOAD * geometry.b * geometry.pinion.rb;
  const loaded = { geometry, torque, loadFactor: 1, compliance: 8.8e-6 };
  return {
    loaded,
    stiffness: STIFFNESS,
    relief: 0,
    reliefLength: 1,
    crowning: 0,
    misalignment: 0,
    slices: 40,
    ...modified,
  };
}

const SPUR = gearPair({ z1: 25, z2: 60, module: 4, width: 40 });
const HELICAL = gearPair({ z1: 23, z2: 88, module: 10, helix: 24.517 * DEGREE, width: 100 });
const modifications = fc.record({ relief: between(0, 30), crowning: between(0, 20), misalignment: between(-40, 40) });
const relievable = workingPairs.filter((pair) => workingGeometry(pair).epsAlpha > 1);

test("with no gaps, and no slight helix, the pressure is that of rigid teeth", () => {
  fc.assert(
    fc.property(workingPairs, (pair) => {
      const given = meshCase(pair);
      const { epsBeta } = given.loaded.geometry;
      fc.pre(epsBeta === 0 || epsBeta >= 0.1);
      expectNear(loadedMesh(given).pressure, peakPressure(given.loaded).pressure, 1e-6);
    }),
  );
});

test.each([1, 2, 3])("with an overlap of %i and no gaps the approach and the face load are even", (overlap) => {
  const mesh = loadedMesh(meshCase({ ...HELICAL, width: (overlap * Math.PI * 10) / Math.sin(HELICAL.helix) }));
  expect(mesh.swing).toBe(0);
  expectNear(meshFaceLoadFactor(mesh), 1, 1e-6);
  expectNear(meanMeshStiffness(mesh), STIFFNESS * mesh.given.loaded.geometry.epsAlpha, 1e-6);
});

describe("one spur pair in contact", () => {
  const { pinion, wheel, lineOfAction, pb } = workingGeometry(SPUR);
  const entry = lineOfAction - Math.sqrt(wheel.ra ** 2 - wheel.rb ** 2);
  const single = { ...SPUR, da1: 2 * Math.hypot(pinion.rb, entry + pb * (1 + 1e-7)) };

  test.each([5, 20, -39, 41, 150, -900])("tilted by %d µm has the textbook KHβ", (misalignment) => {
    const tilt = Math.abs(misalignment) / (2 * DEFLECTION);
    const want = tilt < 1 ? 1 + tilt : Math.sqrt(4 * tilt);
    expectNear(meshFaceLoadFactor(loadedMesh(meshCase(single, { misalignment }))), want, 1e-5);
  });

  test.each([6, 25, 120])("crowned by %d µm carries a parabola of load", (crowning) => {
    const depth = crowning / DEFLECTION;
    const want = depth < 1.5 ? 1 + depth / 3 : Math.cbrt(2.25 * depth);
    expectNear(meshFaceLoadFactor(loadedMesh(meshCase(single, { crowning }))), want, 2e-3);
  });
});

test("a spur pair's approach halves in double contact, and a long relief of one deflection evens it", () => {
  expectNear(loadedMesh(meshCase(SPUR)).swing, DEFLECTION / 2);
  expect(loadedMesh(meshCase(SPUR, { relief: DEFLECTION })).swing).toBeLessThan(1e-6);
  const quiet = bestModification(meshCase(SPUR), "swing");
  expectNear(quiet.given.relief, DEFLECTION, 0.01);
  expect(quiet.given.crowning).toBe(0);
});

test("the load across the face adds up to the force, and the flank's map peaks at the peak", () => {
  fc.assert(
    fc.property(relievable, modifications, (pair, modified) => {
      const mesh = loadedMesh(meshCase(pair, modified));
      const shares = Array.from({ length: 100 }, (_, i) => faceLoadAt(mesh, (i + 0.5) / 100));
      expectNear(shares.reduce((sum, share) => sum + share) / 100, 1, 5e-3);
      expectNear(flankPressure(mesh, mesh.peak.path, mesh.peak.face), mesh.pressure, 1e-4);
    }),
    { numRuns: 40 },
  );
});

test("the results settle as the slices are doubled", () => {
  fc.assert(
    fc.property(relievable, modifications, (pair, modified) => {
      const [finest, ...coarser] = [160, 80, 40].map((slices) => loadedMesh(meshCase(pair, { ...modified, slices })));
      coarser.forEach((mesh, doublings) => {
        const tolerance = 1.5e-3 * 2 ** doublings;
        expectNear(mesh.pressure, finest.pressure, tolerance);
        expectNear(meshFaceLoadFactor(mesh), meshFaceLoadFactor(finest), tolerance);
        expect(Math.abs(mesh.swing - finest.swing)).toBeLessThan(tolerance * DEFLECTION);
      });
    }),
    { numRuns: 30 },
  );
});

test("evenly spaced springs, summed by brute force, carry the force at each approach found", () => {
  const given = meshCase(HELICAL, { relief: 18, reliefLength: 0.6, crowning: 7, misalignment: 25 });
  const { entry, exit, pb, b, betaB } = given.loaded.geometry;
  const reach = 0.6 * (exit - pb - entry);
  for (const { phase, approach } of loadedMesh(given).phases) {
    let force = 0;
    for (let tooth = 0; tooth < 4; tooth++) {
      for (let y = b / 4000; y < b; y += b / 2000) {
        const s = entry + (phase + tooth) * pb - y * Math.tan(betaB);
        if (s < entry || s > exit) continue;
        const tips = Math.max(0, entry + reach - s, s - exit + reach) / reach;
        const gap = 18 * tips + 7 * ((2 * y) / b - 1) ** 2 + (25 * y) / b;
        force += (STIFFNESS * Math.max(0, approach - gap) * b) / 2000 / Math.cos(betaB);
      }
    }
    expectNear(force, normalForce(given.loaded), 2e-3);
  }
});

describe.each([
  ["a spur pair", SPUR, 25],
  ["a helical pair", HELICAL, 0],
  ["a misaligned helical pair", HELICAL, 30],
  ["a long-toothed ring", { ...SPUR, z1: 40, z2: -120, helix: 0.15, rack: { ...STANDARD_RACK, addendum: 1.2 } }, -15],
])("for %s", (_, pair, misalignment) => {
  test.each(["pressure", "swing"])("no relief and crowning on a fine grid give less %s than the best", (goal) => {
    const given = meshCase(pair, { misalignment, slices: 16 });
    const margin = 0.005 * loadedMesh(given)[goal];
    let least = Infinity;
    for (let relief = 0; relief < 42; relief += 2.1) {
      for (let crowning = 0; crowning < 20; crowning += 1.3) {
        least = Math.min(least, loadedMesh({ ...given, relief, crowning })[goal]);
      }
    }
    expect(bestModification(given, goal)[goal]).toBeLessThan(least + margin);
  });
});
