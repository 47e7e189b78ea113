// A worker thread does not inherit its parent's TypeScript loader, so it registers its own.
import { register } from 'tsx/esm/api';

register({ tsconfig: false });
await import(new URL('./thread.ts', import.meta.url).href);
