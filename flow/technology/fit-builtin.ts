// `npm run fit-technology -- FILE...` rewrites builtin-cells.json from ASAP7's five RVT TT Liberty files.
import { readFileSync, writeFileSync } from 'node:fs';
import { fitCells } from './fit-cells';

const CREDIT =
  'Fitted by fit-builtin.ts to the ASAP7 predictive 7 nm library, RVT, typical corner (Arizona State University, BSD-3-Clause).';

const { voltageV, cells } = await fitCells(
  process.argv.slice(2).map((name) => ({ name, bytes: readFileSync(name) })),
);
const rows = cells.map((cell) => `    ${JSON.stringify(cell)}`).join(',\n');
const text = `{\n  "credit": "${CREDIT}",\n  "voltageV": ${voltageV},\n  "cells": [\n${rows}\n  ]\n}\n`;
writeFileSync(new URL('builtin-cells.json', import.meta.url), text);
console.log(`Fitted ${cells.length} cells.`);
