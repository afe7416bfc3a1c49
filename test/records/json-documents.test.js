import fc from 'fast-check';
import iconv from 'iconv-lite';
import { parse as parseJsonc } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedText } from '../support/sorted.js';

describe('an array inside an object', () => {
  const page = (...items) =>
    `{"bbox": [9, 1],\n"data": {"items": [\n${items.map((n) => `{"p":{"n":${n}},"t":[2,1]}`).join(',\n')}\n]}, "n": 2}\n`;

  test.each([{ by: 'p.n' }, { at: 'data.items' }, { at: '.data.items', memory: 10 }])(
    'is sorted where it stands: %j',
    async (options) => {
      expect(await sortedText(page(12, 3), options)).toBe(page(3, 12));
    },
  );

  test('may be far longer than the head', async () => {
    const numbers = Array.from({ length: 15_000 }, (_, at) => at);
    expect(await sortedText(page(...numbers.toReversed()), { by: 'p.n', memory: '200k' })).toBe(
      page(...numbers),
    );
  });

  test('may lie in another array', async () => {
    expect(await sortedText('[{"t":[2,1]},{"t":[4,3]}]', { at: '1.t' })).toBe('[{"t":[2,1]},{"t":[3,4]}]');
  });

  test('on one line is sorted, unless the line has the key itself', async () => {
    const line = '{"id":1,"rows":[{"id":9,"n":9},{"id":2,"n":2}]}\n';
    expect(await sortedText(line, { by: 'n', top: 1 })).toBe('{"id":1,"rows":[{"id":2,"n":2}]}\n');
    expect(await sortBytes(line, { by: 'id' })).toMatchObject({ format: 'jsonl', text: line });
  });

  test.each([
    [page(1), {}, 'AMBIGUOUS', /option at: "bbox", "data.items"/],
    [page(1), { at: 'items' }, 'UNKNOWN_COLUMN', /"bbox", "data.items"/],
    [page(1).slice(0, -3), { by: 'p.n' }, 'BAD_INPUT', /line 4/],
  ])('that is not clear is refused: %#', async (input, options, code, message) => {
    await expect(sortedText(input, options)).rejects.toMatchObject(refusal(code, message));
  });
});

describe('comments', () => {
  test.each([
    [
      'above an element',
      '// list\n[\n  // b\n  2,\n  /* a */ 1,\n]',
      '// list\n[\n  /* a */ 1,\n  // b\n  2,\n]',
    ],
    ['after an element', '[ // all\n  2, // b\n  1 // a\n]', '[ // all\n  1, // a\n  2 // b\n]'],
    ['that would hide the bracket', '[2, // b\n1]', '[1,\n2 // b\n]'],
    ['inside an element', '[{"a": 2, /* x */}, {"a": // y\n1}]', '[{"a": // y\n1}, {"a": 2, /* x */}]'],
    ['in JSON Lines', '{"a":2} // b\n// a\n{"a":1}\n', '// a\n{"a":1}\n{"a":2} // b\n'],
  ])('move with it: %s', async (_, input, expected) => {
    expect(await sortedText(input)).toBe(expected);
  });

  const blank = fc
    .array(fc.constantFrom(' ', '\n', '// c, ]\n', '/* , */', '/*\n*/'), { maxLength: 2 })
    .map((parts) => parts.join(''));
  const elements = fc.array(fc.tuple(blank, fc.nat(20), blank), { minLength: 1, maxLength: 5 });
  test('are all kept, and the array stays valid, wherever they stand', () =>
    fc.assert(
      fc.asyncProperty(
        elements,
        fc.option(blank),
        fc.integer({ min: 1, max: 99 }),
        async (parts, trailing, memory) => {
          const input = `[${parts.map((part) => part.join('')).join(',')}${trailing === null ? '' : `,${trailing}`}]`;
          const text = await sortedText(input, { format: 'json', memory });
          const errors = [];
          expect(parseJsonc(text, errors, { allowTrailingComma: true })).toEqual(
            parts.map(([, n]) => n).sort((a, b) => a - b),
          );
          expect(errors).toEqual([]);
          expect([...text.replaceAll('\n', '')].sort()).toEqual([...input.replaceAll('\n', '')].sort());
          expect(await sortedText(input, { format: 'json' })).toBe(text);
        },
      ),
      { numRuns: 60 },
    ));

  test('leave room for a key', async () => {
    expect(await sortedText('[{"a":true, // x\n}]', { by: 'a', keyColumn: 'k' })).toBe(
      '[{"a":true,"k":"1301", // x\n}]',
    );
  });
});

test("Python's NaN and Infinity are numbers and errors", async () => {
  expect(await sortedText('[NaN, Infinity, "a", 1, -Infinity]')).toBe('[-Infinity, 1, Infinity, "a", NaN]');
});

test('JSON in another code page names the option, which then reads it', async () => {
  const file = (...names) => iconv.encode(lines(...names.map((name) => `{"n":"${name}"}`)), 'shift_jis');
  await expect(sortedText(file('表', 'ソ'), { by: 'n' })).rejects.toThrow(/the option encoding/);
  expect((await sortBytes(file('表', 'ソ'), { by: 'n', encoding: 'shift_jis' })).bytes).toEqual(
    file('ソ', '表'),
  );
});
