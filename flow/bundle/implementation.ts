import type { Files } from '../scratch';
import type { MakeTarget } from './makefile';

/** The part of a bundle that depends on the technology. Its scripts and files go in syn/. */
export interface Implementation {
  /** One of them is `synthesize`. */
  targets: MakeTarget[];
  /** Yosys's commands by file name, given the paths from there to the decoder's RTL and to the wrapper's. */
  scripts(rtl: readonly string[], axis: readonly string[]): Record<string, string[]>;
  files: Files;
  /** For the README: how the tools' figures compare with the Explorer's. */
  notes: string;
}
