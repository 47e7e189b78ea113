// `npm run build` does ahead of time what the first start would. With --client it only generates the Prisma client.
import { dataFolder } from '#server/data-folder';
import { buildDashboard, prepareApplication } from './application';

const root = await prepareApplication(dataFolder());
if (!process.argv.includes('--client')) await buildDashboard(root);
