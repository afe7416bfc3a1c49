import { show } from '../../errors.js';
import type { Scratch } from '../../io/scratch.js';
import { doubt } from '../../tables/notes.js';
import { either, option } from '../../tables/terms.js';
import type { Cells, KeyAdder, RecordFormat, RecordReader } from '../format.js';
import { CommentScanner } from '../lines/comment-scanner.js';
import { LineScanner } from '../lines/line-scanner.js';
import type { RecordOptions } from '../options.js';
import { givenSign, leadingComments, notesOnComments } from '../rows/comments.js';
import { rowReader } from '../rows/row-reader.js';
import type { Window } from '../window.js';
import { ArrayReader } from './array-reader.js';
import { skipBlanks } from './blanks.js';
import { JsonFields } from './json-fields.js';
import { MemberPicker } from './member-picker.js';
import { parseExactly } from './parse.js';
import { JsonScanner } from './scanner.js';

const SAMPLES = 200;

/** A JSON array, or JSON Lines. */
export function jsonFormat(
  head: Window,
  { layout, request }: RecordOptions,
  name: 'json' | 'jsonl',
  scratch: Scratch,
): RecordFormat {
  const sign = givenSign(head, layout) ?? '//';
  const readerWith = (picker: MemberPicker): RecordReader =>
    name === 'json'
      ? new ArrayReader(scratch, head.encoding)
      : rowReader(head, (window) => {
          const flat = picker.flatLinesOf(window);
          const lines = new LineScanner(
            window,
            (start, stop) => flat?.cellsOf(start, stop) ?? jsonLine(window, start, stop, picker),
          );
          return window.text.includes(sign) ? new CommentScanner(window, sign, lines) : lines;
        });
  const comments = leadingComments(
    head,
    0,
    name === 'json' ? { comment: 'none' } : { ...layout, isForKeys: false },
  );

  const samples: unknown[] = [];
  const whole = new MemberPicker(undefined);
  readerWith(whole).scan(head.from(comments.end), (_start, _end, cells) => {
    if (cells && samples.length < SAMPLES) samples.push(whole.itemOf(cells));
  });
  const paths = new JsonFields(request, samples);
  const picker = new MemberPicker(paths.members);
  const isLoneArray = name === 'jsonl' && head.isLast && samples.length === 1 && Array.isArray(samples[0]);
  const onArray = doubt(
    `The one line holds an array. To sort its elements, add ${option('format', 'json')}.`,
  );
  return {
    name,
    fields: paths.fields,
    detected: {},
    notes: [...notesOnComments(head, comments, layout), ...(isLoneArray ? [onArray] : [])],
    bodyStart: comments.end,
    rowsAbove: comments.lineCount,
    itemOf: picker.itemOf,
    reader: () => readerWith(picker),
    checkFields: () => paths.checkAllFound(),
    keyAdder: (keyName) => jsonKeyAdder(head, keyName, sign),
  };
}

function jsonLine(window: Window, start: number, stop: number, picker: MemberPicker): Cells {
  const scanner = new JsonScanner(window, stop, picker);
  const value = skipBlanks(window.text, start, stop);
  picker.start(window.text[value] === '{');
  const end = skipBlanks(window.text, scanner.endOfValue(value), stop);
  if (end < stop) scanner.unexpected(end, 'the end of the line');
  return picker.cellsOf(window, start, stop);
}

/** An object gets a last property. Any other value is wrapped in an object, as `value`. */
function jsonKeyAdder(head: Window, name: string, commentSign: string): KeyAdder {
  const property = head.rawOf(JSON.stringify(name));
  const valueIn = (
    window: Window,
    start: number,
    end: number,
  ): { from: number; to: number; membersEnd?: number } => {
    const { text } = window;
    let from = skipBlanks(text, start, end);
    while (text.startsWith(commentSign, from))
      from = skipBlanks(text, from + text.slice(from, end).search(/[\n\r]/), end);
    const scanner = new JsonScanner(window, end);
    const to = scanner.endOfValue(from);
    return { from, to, membersEnd: text[from] === '{' ? scanner.lastMemberEnd : undefined };
  };
  return {
    inspect(window, start, end) {
      const { from, to, membersEnd } = valueIn(window, start, end);
      if (
        membersEnd === undefined
          ? name === 'value'
          : Object.hasOwn(parseExactly(window.decode(from, to)) as object, name)
      ) {
        throw window.error(
          from,
          `the record has a property ${show(name)} already. Choose another name with ${either('--name', 'the option keyColumn')}.`,
        );
      }
    },
    add(window, start, end, hex) {
      const { text } = window;
      const { from, to, membersEnd } = valueIn(window, start, end);
      const member = `${property}:"${hex}"`;
      if (membersEnd === undefined)
        return `${text.slice(start, from)}{"value":${text.slice(from, to)},${member}}${text.slice(to, end)}`;
      return (
        text.slice(start, membersEnd) +
        (membersEnd === from + 1 ? '' : ',') +
        member +
        text.slice(membersEnd, end)
      );
    },
  };
}
