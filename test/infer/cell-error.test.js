import { expect, test } from 'vitest';
import { CellError, cellError } from '../../src/index.js';
import { inferValue } from '../../src/infer/infer.js';
import { expectRefusal } from '../support/chains.js';

const cell = (text) => inferValue(text, { infer: 'cells', decimal: '.' });
const CODES =
  '#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #GETTING_DATA #SPILL! #CONNECT! #BLOCKED! #UNKNOWN! #FIELD! #CALC! #BUSY! #EXTERNAL! #PYTHON! #TIMEOUT!';

test.each(CODES.split(' '))('%s is read as an error, in any case and between spaces', (code) => {
  for (const text of [code, ` ${code.toLowerCase()} `]) expect(cell(text)).toBe(cellError(code));
});

// Upper-casing would turn ı into I, and ſ into S.
test.each(['#NEW!', '#REF', '#REF!!', '#N/A x', '#dıv/0!', '#ſpill!', 'truer', 'untrue', 'falſe'])(
  '%j is read as text',
  (text) => expect(cell(text)).toBe(text),
);

test('a code of the right shape need not be known', () => expect(new CellError('#new?').code).toBe('#NEW?'));

test.each([['N/A'], ['x#N/A'], ['#N/A x'], ['#'], [['#N/A']]])('%j is refused as a code', (code) =>
  expectRefusal(() => cellError(code), 'INVALID_ARGUMENT', /not an error code/),
);
