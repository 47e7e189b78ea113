import type { Metrics } from '../metrics';
import type { DesignPoint } from '../parameters';
import type { PaperCode } from './paper';

/** One column of the paper's implementation tables, exactly as printed. */
export interface PublishedDesign {
  /** Safe in a URL. */
  id: string;
  /** What follows `_` is a subscript. */
  label: string;
  description: string;
  /** The code whose table holds the column. A rival may decode another, which `codeName` gives. */
  table: PaperCode;
  codeName: string;
  resultType: 'synthesis' | 'layout' | 'fabricated';
  technologyNm: number;
  supplyV: number;
  /** The best case. Null where the paper gives no figure. */
  metrics: Metrics;
  /** Null for a decoder whose latency and throughput are fixed. */
  worstCase: Pick<Metrics, 'latencyCycles' | 'latencyNs' | 'bitsPerCycle' | 'throughputGbps'> | null;
  /** The paper's own scaling, which it offers as an order of magnitude only. */
  scaledTo20Nm: { areaMm2: number; areaEfficiencyGbpsPerMm2: number };
  /** Where a printed figure does not follow from the others. */
  notes: readonly string[];
}

export interface PaperDesign extends PublishedDesign {
  /** What `parseDesignPoint` takes to build this design here. */
  input: Pick<
    DesignPoint,
    'n' | 'qMax' | 'qS' | 'rMin' | 'b' | 'schedule' | 'qLut' | 'architecture' | 'code'
  >;
  /** The paper's T. */
  stageCount: number;
  /** The Eb/N0 at which its power is given. */
  operatingSnrDb: number;
}
