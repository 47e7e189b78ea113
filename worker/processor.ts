import type { FlowContext } from '#flow/context';
import type { Attempt, Outcome } from '#server/queries/job-attempts';

/** What a processor gets beside the flow's context. */
export interface JobContext extends FlowContext {
  job: Attempt;
  /** Stores a file. The job's artifacts are replaced by those saved, together with its outcome. */
  saveArtifact(name: string, text: string): Promise<void>;
  /** Runs a write of progress after those before it. The job waits for them all before it ends. */
  inOrder(write: () => Promise<void>): void;
}

/**
 * Does one kind of job. It may run more than once for the same job, so whatever must happen only once
 * belongs in the outcome's `store`. An error fails the job with its message.
 */
export type Processor = (context: JobContext) => Promise<Outcome>;
