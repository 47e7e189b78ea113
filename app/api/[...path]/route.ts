import { offerDirectReads } from '#server/web/direct-reads';
import { answer } from '../router';

// The development server must see every request, to reload what was edited.
if (process.env.NODE_ENV === 'production') offerDirectReads(answer);

export const dynamic = 'force-dynamic';

export { answer as DELETE, answer as GET, answer as PATCH, answer as POST, answer as PUT };
