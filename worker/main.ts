import { completeOlderPoints } from '#server/queries/point-requests';
import { runService } from '#server/service-process';
import { runWorker } from './worker';

await runService(async (stopping, onReady) => {
  await completeOlderPoints();
  await runWorker(stopping, onReady);
});
