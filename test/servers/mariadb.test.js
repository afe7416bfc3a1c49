import { afterAll } from 'vitest';
import { describeAgreement } from '../sql/support/agreement.js';
import { startMariadb } from './support/mariadb.js';

const engine = await startMariadb();
afterAll(() => engine.close());

describeAgreement(engine);
