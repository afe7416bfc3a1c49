import { describeEngine } from '../sql/support/suite.js';
import { startPostgres } from './support/postgres.js';

describeEngine(await startPostgres());
