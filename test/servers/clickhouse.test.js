import { afterAll } from 'vitest';
import { describeSecondEdition } from '../sql/support/suite.js';
import { openChdb } from './support/chdb.js';

const engine = await openChdb();
afterAll(() => engine.close());

describeSecondEdition(engine);
