import { excel, excelFormula } from './excel.js';
import { indexedDb, jq, postgresJsonb, sqlite } from './presets.js';
import type { Registry } from './registry.js';

/** The registries that JSON and the command line can name. */
export const NAMED_REGISTRIES: Readonly<Record<string, Registry>> = {
  excel,
  excelFormula,
  jq,
  postgresJsonb,
  sqlite,
  indexedDb,
};
