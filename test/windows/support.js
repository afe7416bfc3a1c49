import { ByteWriter } from '../../src/bytes/writer.js';
import { TEXT_ORDER } from '../../src/text/collation.js';
import { DigitRuns } from '../../src/text/natural.js';

/** A collation's order of text alone, with keys as strings of one character a byte. */
export function textOrderOf(collation, { caseSensitive = false, natural = false } = {}) {
  const order = collation[TEXT_ORDER](caseSensitive, natural ? new DigitRuns(natural, '.') : undefined);
  const out = new ByteWriter();
  return {
    compare: (a, b) => order.compare(a, b),
    key(text) {
      out.clear();
      order.write(out, text);
      return Buffer.from(out.bytes.buffer).latin1Slice(0, out.length);
    },
  };
}

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
