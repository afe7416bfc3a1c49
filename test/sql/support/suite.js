import { afterAll } from 'vitest';
import { describeAgreement } from './agreement.js';
import { describeIndexes } from './indexes.js';
import { describeLimits } from './limits.js';
import { describeOddCells } from './odd-cells.js';
import { describeQuoting } from './quoting.js';
import { describeStoredKey } from './stored-key.js';

/** Everything that is promised of a dialect, on one engine that speaks it. */
export function describeEngine(engine) {
  afterAll(() => engine.close());
  describeAgreement(engine);
  describeQuoting(engine);
  describeOddCells(engine);
  describeLimits(engine);
  describeIndexes(engine);
  describeStoredKey(engine);
}
