#!/usr/bin/env node
import { enableTypeScript, installMissingPackages } from './bootstrap.js';

installMissingPackages();
await enableTypeScript();
await import('#cli/main');
