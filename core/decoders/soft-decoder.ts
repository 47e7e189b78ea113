/** A decoder for simulation. It keeps its buffers, so a frame allocates nothing and overwrites the last. */
export interface SoftDecoder {
  /** The codeword found, in natural order; the hard decision when there is none. */
  readonly word: Uint8Array;
  /** 1 for the hard decision, plus the patterns tried. Decoders that do not guess leave it at 1. */
  queries: number;
  /** The frame's cost from its operation counts, in about nanoseconds. Budgets count it, not the clock. */
  work: number;
  /** Takes the code's n received values, with bit 0 sent as +1. False when the frame is abandoned. */
  decode(received: Float64Array): boolean;
}
