// What `forkScript` starts: it runs the TypeScript file that its first argument names.
import { pathToFileURL } from 'node:url';
import { register } from 'tsx/esm/api';

register({ tsconfig: false });
process.argv.splice(1, 1);
await import(pathToFileURL(process.argv[1]).href);
