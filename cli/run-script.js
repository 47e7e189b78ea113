// `node cli/run-script.js FILE [ARGUMENT...]` runs a TypeScript file, which sees itself as the main script.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { enableTypeScript, installMissingPackages } from './bootstrap.js';

installMissingPackages();
await enableTypeScript();
process.argv.splice(1, 2, path.resolve(process.argv[2]));
await import(pathToFileURL(process.argv[1]).href);
