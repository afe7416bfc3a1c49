// Usage: node observe.js PACKAGE_FOLDER import|require|command INPUT_FOLDER
// Prints what a build gives in each case, as JSON. It is a process of its own, so that Node itself loads the build.
import '../support/seed.js';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandCases, sortFileCases } from './cases/files.js';
import { comparatorCases, exportCases, orderCases } from './cases/library.js';
import { sqlCases } from './cases/sql.js';

const ENTRIES = ['.', './comparators', './presets', './sql', './files'];

const [folder, way, inputs] = process.argv.slice(2);
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

async function load(entry) {
  const path = join(folder, manifest.exports[entry][way]);
  return way === 'import' ? import(pathToFileURL(path)) : createRequire(import.meta.url)(path);
}

/** Each case is a name and a function that returns lines of text. */
async function* cases() {
  if (way === 'command') return yield* commandCases(join(folder, manifest.bin.varsort), inputs);
  const entries = {};
  for (const entry of ENTRIES) entries[entry.replace('.', 'varsort')] = await load(entry);
  const library = Object.assign({}, ...Object.values(entries));
  yield* exportCases(entries);
  yield* orderCases(library);
  yield* comparatorCases(library);
  yield* sqlCases(library);
  yield* sortFileCases(library, inputs);
}

const outcomes = {};
for await (const [name, observe] of cases()) {
  if (name in outcomes) throw new Error(`Two cases are named "${name}".`);
  try {
    outcomes[name] = await observe();
  } catch (error) {
    // The code of a refusal is stable, and its message is not.
    outcomes[name] = [error.name === 'VarsortError' ? `refused: ${error.code}` : `crashed: ${error}`];
  }
}
process.stdout.write(JSON.stringify(outcomes));
