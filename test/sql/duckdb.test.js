import { afterAll } from 'vitest';
import { describeAgreement } from './support/agreement.js';
import { openDuckdb } from './support/embedded.js';

const engine = await openDuckdb();
afterAll(() => engine.close());

describeAgreement(engine);
