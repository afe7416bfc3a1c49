import { afterAll } from 'vitest';
import { describeAgreement } from './support/agreement.js';
import { openSqlite } from './support/embedded.js';

const engine = await openSqlite();
afterAll(() => engine.close());

describeAgreement(engine);
