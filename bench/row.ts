/** One line of the benchmark's table: our figure beside a peer's from the same run. */
export interface Row {
  name: string;
  ours: number;
  peerName: string;
  peer: number;
  unit: string;
  /** The highest ratio of ours to the peer's that meets the target. */
  target?: number;
  /** More is better, so the target is the lowest ratio. */
  isScore?: boolean;
}
