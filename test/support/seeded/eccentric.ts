// Eccentric drives, by the names and in the units of the worksheet functions.

function drive(random) {
  const z = random.whole(7, 24);
  const radius = random.spread(25, 150);
  return {
    z,
    radius,
    throw: random.rounded(
      (radius / (z + 1)) * (random.chance(0.15) ? random.between(1.05, 1.4) : random.between(0.4, 0.9)),
    ),
    roller_radius: random.rounded((radius / (z + 1)) * random.between(0.6, 2)),
  };
}

const loaded = (random) => ({
  ...drive(random),
  width: random.whole(8, 30),
  torque: random.spread(5, 400),
  ...random.some(0.1, { E: 210_000 }),
});

export const ECCENTRIC_DESIGNS = {
  ECC_DRIVE: (random) => ({ ...loaded(random), ...random.some(0.2, { friction: 0.05 }, { flank_angle: 5 }) }),
  ECC_FORCE: (random) => ({
    torque: random.spread(5, 400),
    throw: random.between(1, 4),
    contact_radius: random.between(25, 80),
    z: random.whole(8, 40),
    flank_angle: random.between(0, 10),
    friction: random.between(0, 0.15),
    crank_angle: random.pick("max", random.whole(10, 170)),
  }),
  ECC_ROLLERS: (random) => ({ ...loaded(random), ...random.some(0.5, { crank_angle: random.whole(1, 90) }) }),
  ECC_PROFILE: (random) => ({ ...drive(random), tolerance: 0.05 }),
};
