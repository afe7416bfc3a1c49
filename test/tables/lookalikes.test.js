import { expect, test } from 'vitest';
import { lines, sortBytes } from '../support/sorted.js';

test.each([
  ['billions', ['900K', '1.2M', '2B'], /"2B" is read as bytes/, 'number', 'size'],
  ['versions', ['3.8', '3.9', '3.10', '3.11'], /"3.10" is read as a number/, 'semver', 'cells'],
  ['currencies', ['£3', '€4', '$5'], /not in one currency/, 'cells', 'cells'],
])('%s get a doubt, which each modifier that it names ends', async (_, meant, message, modifier, asRead) => {
  const input = lines(...meant.toReversed());
  await expect(sortBytes(input, { strict: true })).rejects.toThrow(message);
  expect((await sortBytes(input, { by: `:${modifier}`, strict: true })).text).toBe(lines(...meant));
  expect((await sortBytes(input, { by: `:${asRead}`, strict: true })).text).toBe(
    (await sortBytes(input, {})).text,
  );
});

test.each([
  [['0B', '512B', '4.0K']],
  [['2B', '4.0K', '1.1G']],
  [['3.10', '3.90']],
  [['3.11', '3.9']],
  [['$5', '4', '$3']],
])('%j is what it looks like', (cells) =>
  expect(sortBytes(lines(...cells), { strict: true })).resolves.toMatchObject({ records: cells.length }),
);

test('months with short years get a doubt, which either order of day and month ends', async () => {
  const input = lines('Dec 24', 'Jan 25', 'Mar 24');
  await expect(sortBytes(input, { strict: true })).rejects.toThrow(/"Dec 24" is read as a day.*dates: 'dmy'/);
  const under = async (dates) => (await sortBytes(input, { dates, strict: true })).text;
  expect(await under('dmy')).toBe(lines('Mar 24', 'Dec 24', 'Jan 25'));
  expect(await under('mdy')).toBe(lines('Jan 25', 'Mar 24', 'Dec 24'));
});
