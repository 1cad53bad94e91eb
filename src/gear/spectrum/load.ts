/** What a pair is rated for, whatever the standard. */
export interface RatedLoad {
  /** On the pinion, N·mm. */
  readonly torque: number;
  /** Of the pinion, rad/s. */
  readonly speed: number;
  /** Seconds. */
  readonly life: number;
  /** The highest torque over the rated one. With it, the teeth are checked against static damage too. */
  readonly peak?: number | undefined;
}
