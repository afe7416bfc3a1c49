import { VarsortError, show } from '../../errors.js';
import type { Scratch } from '../../io/scratch.js';
import { type Note, doubt } from '../../tables/notes.js';
import type { OrderRequest } from '../../tables/request.js';
import { either, option } from '../../tables/terms.js';
import type { Cells, KeyAdder, RecordFormat, RecordReader } from '../format.js';
import { lineEndedReader, scanLines } from '../lines/line-reader.js';
import type { Window } from '../window.js';
import { ArrayReader } from './array-reader.js';
import { JsonFields } from './json-fields.js';
import { parseExactly } from './parse.js';
import { JsonScanner, skipSpace } from './scanner.js';

const SAMPLES = 200;

/** A JSON array, or JSON Lines. A record's one cell is its JSON text. */
export function jsonFormat(
  head: Window,
  request: OrderRequest,
  name: 'json' | 'jsonl',
  scratch: Scratch,
): RecordFormat {
  if (head.encoding.reusesAscii) {
    throw new VarsortError(
      'UNSUPPORTED',
      `In ${head.encoding.name}, a backslash may be half of a character. Convert the file to UTF-8.`,
    );
  }
  const itemOf = (cells: Cells): unknown => parseExactly(cells[0] as string);
  const readerWith = (finish: () => Note[]): RecordReader =>
    name === 'json'
      ? new ArrayReader(scratch, head.encoding, finish)
      : lineEndedReader(head, scanLines(jsonLine), finish);

  const samples: unknown[] = [];
  readerWith(() => []).scan(head, (_start, _end, cells) => {
    if (cells && samples.length < SAMPLES) samples.push(itemOf(cells));
  });
  const paths = new JsonFields(request, samples);
  const isLoneArray = name === 'jsonl' && head.isLast && samples.length === 1 && Array.isArray(samples[0]);
  const finish = (): Note[] => {
    paths.checkAllFound();
    return isLoneArray
      ? [doubt(`The one line holds an array. To sort its elements, add ${option('format', 'json')}.`)]
      : [];
  };
  return {
    name,
    fields: paths.fields,
    detected: {},
    bodyStart: 0,
    rowsAbove: 0,
    itemOf,
    reader: () => readerWith(finish),
    keyAdder: (keyName) => jsonKeyAdder(head, keyName),
  };
}

function jsonLine(window: Window, start: number, stop: number): Cells {
  const scanner = new JsonScanner(window, stop);
  const end = skipSpace(window.text, scanner.endOfValue(skipSpace(window.text, start, stop)), stop);
  if (end < stop) scanner.unexpected(end, 'the end of the line');
  return [window.decode(start, stop)];
}

/** An object gets a last property. Any other value is wrapped in an object, as `value`. */
function jsonKeyAdder(head: Window, name: string): KeyAdder {
  const property = head.rawOf(JSON.stringify(name));
  return {
    inspect(window, start, end) {
      const json = window.decode(start, end).trim();
      if (json.startsWith('{') ? Object.hasOwn(JSON.parse(json) as object, name) : name === 'value') {
        throw window.error(
          start,
          `the record has a property ${show(name)} already. Choose another name with ${either('--name', 'the option keyColumn')}.`,
        );
      }
    },
    add({ text }, start, end, hex) {
      const record = text.slice(start, end);
      const value = record.trim();
      const members = value.startsWith('{') ? value.slice(0, -1).trimEnd() : `{"value":${value}`;
      const closing = value.startsWith('{') ? value.slice(members.length) : '}';
      const from = skipSpace(record, 0);
      const keyed = `${members}${members === '{' ? '' : ','}${property}:"${hex}"${closing}`;
      return record.slice(0, from) + keyed + record.slice(from + value.length);
    },
  };
}
