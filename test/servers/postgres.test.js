import { afterAll } from 'vitest';
import { describeAgreement } from '../sql/support/agreement.js';
import { startPostgres } from './support/postgres.js';

const engine = await startPostgres();
afterAll(() => engine.close());

describeAgreement(engine);
