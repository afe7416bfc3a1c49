import { afterAll } from 'vitest';
import { describeExactness } from './support/exactness.js';
import { openSqlite } from './support/embedded.js';
import { describeNative } from './support/native.js';
import { describePaging } from './support/paging.js';

// The quick part, on one engine. test/servers runs all of it on every engine.
const engine = (await openSqlite()).withForms('sqlOrder', 'key');
afterAll(() => engine.close());

describeExactness(engine);
describeNative(engine);
describePaging(engine, { rowCount: 10 });
