// Stores the sweep in its argument as the web server would, and dies before anything is queued.
import { writeSync } from 'node:fs';
import { createSweep } from '#server/queries/sweep-changes';

const { parameters, synthesisOnly } = JSON.parse(process.argv[2]);
writeSync(1, (await createSweep({ grids: [parameters], synthesisOnly })).id);
process.kill(process.pid, 'SIGKILL');
