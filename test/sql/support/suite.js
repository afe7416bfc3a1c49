import { afterAll, describe } from 'vitest';
import { describeAgreement } from './agreement.js';
import { describeAlphabets } from './alphabets.js';
import { describeExactness } from './exactness.js';
import { describeIndexes } from './indexes.js';
import { describeInstalled } from './installed.js';
import { describeLimits } from './limits.js';
import { describeNative } from './native.js';
import { describeOddCells } from './odd-cells.js';
import { describePaging } from './paging.js';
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

/** Everything that is promised of `sqlOrder` without installed functions. */
export function describeSecondEdition(firstEdition) {
  const engine = firstEdition.withForms('sqlOrder', 'key');
  describe('the second edition', () => {
    describeAgreement(engine);
    describeAlphabets(engine);
    describeExactness(engine);
    describeQuoting(engine);
    describeOddCells(engine);
    describeNative(engine);
    describePaging(engine);
  });
}

/** For an engine that has varsort's functions. */
export function describeFunctions(engine) {
  describe('with installed functions', () => {
    describeInstalled(engine);
    describeExactness(engine.withForms('installed'));
    describePaging(engine, { installed: true, rowCount: 10 });
  });
}
