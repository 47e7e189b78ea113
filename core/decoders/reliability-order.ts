import { largestMagnitude, quantiseMagnitude } from '../channel';
import { sortingNetwork } from '../sorter';

/** Orders a frame's positions, least reliable first. Positions past the received values stay last. */
export interface ReliabilityOrder {
  /** The natural position at each sorted position. */
  readonly positions: Uint8Array;
  /** The cost of one `sort`; see SoftDecoder. */
  readonly work: number;
  sort(received: Float64Array): void;
}

function naturalPositions(length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, j) => j);
}

/** For hard-decision decoding. */
export class NaturalOrder implements ReliabilityOrder {
  readonly positions: Uint8Array;
  readonly work = 0;

  constructor(length: number) {
    this.positions = naturalPositions(length);
  }

  sort(): void {}
}

/** By unquantised magnitude: a counting sort into narrow buckets leaves an insertion sort little to do. */
export class ExactOrder implements ReliabilityOrder {
  readonly positions: Uint8Array;
  /** Ascending. */
  readonly magnitudes: Float64Array;
  readonly work: number;
  private readonly buckets: Int32Array;
  private readonly starts: Int32Array;

  constructor(length: number) {
    this.positions = naturalPositions(length);
    this.magnitudes = new Float64Array(length);
    this.buckets = new Int32Array(length);
    this.starts = new Int32Array(3 * length + 2);
    this.work = 25 * length;
  }

  sort(received: Float64Array): void {
    const { positions, magnitudes, buckets, starts } = this;
    const n = received.length;
    const top = starts.length - 2;
    starts.fill(0);
    for (let j = 0; j < n; j++) {
      const bucket = Math.min(top, Math.abs(received[j]) * n) | 0;
      buckets[j] = bucket;
      starts[bucket + 1]++;
    }
    for (let bucket = 1, sum = 0; bucket <= top; bucket++) {
      sum += starts[bucket];
      starts[bucket] = sum;
    }
    for (let j = 0; j < n; j++) positions[starts[buckets[j]]++] = j;
    for (let v = 0; v < n; v++) {
      const position = positions[v];
      const magnitude = Math.abs(received[position]);
      let at = v;
      for (; at > 0 && magnitudes[at - 1] > magnitude; at--) {
        magnitudes[at] = magnitudes[at - 1];
        positions[at] = positions[at - 1];
      }
      magnitudes[at] = magnitude;
      positions[at] = position;
    }
  }
}

/** The hardware's sorter, ties included, on B-bit magnitudes or, with no B, on exact ones. */
export class NetworkOrder implements ReliabilityOrder {
  readonly positions: Uint8Array;
  readonly work: number;
  private readonly network: Uint8Array;
  /** A magnitude above its position's eight bits. */
  private readonly keys: Int32Array;
  private readonly exact: ExactOrder;

  constructor(
    n: number,
    private readonly b: number | null,
    pruned: boolean,
  ) {
    this.positions = new Uint8Array(n);
    this.network = sortingNetwork(n, pruned);
    this.keys = new Int32Array(n);
    this.exact = new ExactOrder(n);
    this.work = 2 * this.network.length + (b === null ? this.exact.work : 8 * n);
  }

  sort(received: Float64Array): void {
    const { keys, network, positions, b, exact } = this;
    if (b === null) {
      exact.sort(received);
      for (let v = 0; v < keys.length; v++) keys[exact.positions[v]] = (v << 8) | exact.positions[v];
    } else {
      for (let j = 0; j < received.length; j++) keys[j] = (quantiseMagnitude(received[j], b) << 8) | j;
      for (let j = received.length; j < keys.length; j++) keys[j] = (largestMagnitude(b) << 8) | j;
    }
    for (let i = 0; i < network.length; i += 2) {
      const lowAt = network[i];
      const highAt = network[i + 1];
      const low = keys[lowAt];
      const high = keys[highAt];
      // A branch here would be mispredicted half of the time.
      const change = (low ^ high) & (((high | 0xff) - low) >> 31);
      keys[lowAt] = low ^ change;
      keys[highAt] = high ^ change;
    }
    for (let v = 0; v < keys.length; v++) positions[v] = keys[v];
  }
}

/** The insertion sorter's order on B-bit magnitudes: equal ones keep their positions' order. */
export class StableOrder implements ReliabilityOrder {
  readonly positions: Uint8Array;
  readonly work: number;
  /** A magnitude above its position's eight bits. */
  private readonly keys: Int32Array;

  constructor(
    n: number,
    private readonly b: number,
  ) {
    this.positions = naturalPositions(n);
    this.keys = new Int32Array(n);
    this.work = 35 * n;
  }

  sort(received: Float64Array): void {
    const keys = this.keys.subarray(0, received.length);
    for (let j = 0; j < keys.length; j++) keys[j] = (quantiseMagnitude(received[j], this.b) << 8) | j;
    this.positions.set(keys.sort());
  }
}
