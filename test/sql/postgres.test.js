import { afterAll } from 'vitest';
import { describeAgreement } from './support/agreement.js';
import { openPglite } from './support/embedded.js';

const engine = await openPglite();
afterAll(() => engine.close());

describeAgreement(engine);
