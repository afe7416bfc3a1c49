import { afterAll } from 'vitest';
import { describeSecondEdition } from '../sql/support/suite.js';
import { startWorkerd } from './support/workerd.js';

const engine = await startWorkerd();
afterAll(() => engine.close());

describeSecondEdition(engine);
