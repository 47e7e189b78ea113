import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { FlowContext } from '#flow/context';
import { FolderCache } from '#flow/folder-cache';
import { dataFolder } from '#server/data-folder';
import { stopSignal } from './stop-signal';

/** The context of a command that runs the flow by itself, with no server. */
export function localContext(): FlowContext {
  return {
    cache: new FolderCache(path.join(dataFolder(), 'cache')),
    signal: stopSignal(),
    cores: availableParallelism(),
    log: (line) => console.error(line),
  };
}
