import { describeEngine } from '../sql/support/suite.js';
import { startMariadb } from './support/mariadb.js';

describeEngine(await startMariadb());
