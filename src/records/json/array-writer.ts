import { append, appendRange } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import type { Encoding } from '../../io/encoding.js';
import type { RecordWriter } from '../format.js';
import { Window } from '../window.js';
import { skipBlanks, withoutComma } from './blanks.js';
import type { Gaps } from './gaps.js';
import { JsonScanner } from './scanner.js';

/** What lies around and between an array's elements, as raw text. */
export interface ArrayFrame {
  readonly opening: string;
  readonly gaps: Gaps;
  readonly closing: string;
  readonly encoding: Encoding;
  /** Whether a record may end in comments. */
  readonly mayHaveTails: boolean;
}

export function arrayWriter(out: ByteWriter, frame: ArrayFrame): RecordWriter {
  const { opening, gaps, closing, encoding } = frame;
  append(out, encoding.fromRaw(opening));
  const usualGap = `,${opening.slice(opening.trimEnd().length)}`;
  if (frame.mayHaveTails) return writerOfTails(out, frame, usualGap);
  const writeGap = gaps.replay(out, usualGap);
  let isFirst = true;
  return {
    record(source, start, end) {
      if (!isFirst) writeGap();
      isFirst = false;
      appendRange(out, source, start, end);
    },
    finish: () => append(out, encoding.fromRaw(isFirst ? withoutComma(closing) : closing)),
  };
}

/** Commas stay and comments move, so a comment after an element is put after the comma of its new place. */
function writerOfTails(
  out: ByteWriter,
  { gaps, closing, encoding }: ArrayFrame,
  usualGap: string,
): RecordWriter {
  const gap = new ByteWriter();
  const writeGap = gaps.replay(gap, usualGap);
  let tail: string | undefined;
  return {
    record(source, start, end) {
      if (tail !== undefined) {
        gap.length = 0;
        writeGap();
        append(
          out,
          tail === ''
            ? gap.written()
            : encoding.fromRaw(withTail(encoding.toRaw(Buffer.from(gap.written())), tail)),
        );
      }
      const window = new Window(Buffer.from(source.bytes.buffer, start, end - start), encoding, true);
      const { text } = window;
      const valueEnd = text.includes('/')
        ? new JsonScanner(window).endOfValue(skipBlanks(text, 0))
        : text.length;
      appendRange(out, source, start, start + valueEnd * encoding.unit);
      tail = withoutComma(text.slice(valueEnd));
    },
    finish: () =>
      append(out, encoding.fromRaw(tail === undefined ? withoutComma(closing) : withTail(closing, tail))),
  };
}

function withTail(gap: string, tail: string): string {
  const comma = /^[ \t]*,/.exec(gap)?.[0] ?? '';
  const rest = gap.slice(comma.length);
  const runsOn = skipBlanks(`${tail}x`, 0) > tail.length && !/^[ \t]*[\n\r]/.test(rest);
  return comma + tail + (runsOn ? '\n' : '') + rest;
}
