import { VarsortError } from '../errors.js';
import { extensionOf } from '../io/extension.js';
import type { Opened } from '../records/text-file.js';
import { type Note, doubt } from '../tables/notes.js';
import type { Format } from './options.js';

/** A zip, and the container of .xls and of encrypted workbooks. */
const WORKBOOK_SIGNATURE = /^(?:504b0304|504b0506|d0cf11e0a1b11ae1)/;
const OTHER_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^1f8b08/, 'compressed with gzip twice. Unpack it once first'],
  [/^(?:425a68..314159|fd377a585a00|28b52ffd)/, 'compressed. Unpack it first'],
  [
    /^(?:255044462d3[12]2e|89504e47|ffd8ff|7f454c46|5041523115|53514c69746520666f726d6174203300)/,
    'not text, and not a workbook',
  ],
];

const FAMILIES = [/^\.[ct]sv$/, /^\.(?:json[lc]?|ndjson|geojson)$/, /^\.xls[xm]?$/, /^\.(?:md|markdown)$/];

/** Throws if a workbook is one of several inputs. */
export function holdsWorkbook(inputs: readonly Opened[], format: Format | undefined): boolean {
  const workbook = inputs.find(({ start, path }) => isWorkbook(start, path, format));
  if (workbook && inputs.length > 1)
    throw new VarsortError(
      'UNSUPPORTED',
      `${workbook.name} is a workbook, and those are sorted one at a time.`,
    );
  return workbook !== undefined;
}

/** Goes by the content first: exports are often CSV under the name .xls, and the other way round. */
function isWorkbook(start: Buffer, path: string | undefined, format: Format | undefined): boolean {
  const signature = start.toString('hex', 0, 16);
  const other = OTHER_SIGNATURES.find(([pattern]) => pattern.test(signature));
  if (other) throw new VarsortError('UNSUPPORTED', `The input is ${other[1]}.`);
  if (WORKBOOK_SIGNATURE.test(signature)) return true;
  return format === undefined ? /^\.(?:xls[xmb]?|ods)$/.test(extensionOf(path)) : format === 'xlsx';
}

/** People expect `-o out.xlsx` to convert. */
export function notesOnOutputName(output: unknown, input: string | undefined, format: Format): Note[] {
  const extension = typeof output === 'string' ? extensionOf(output) : '';
  const named = FAMILIES.find((family) => family.test(extension));
  if (!named || named.test(`.${format}`) || format === 'text' || extension === extensionOf(input)) return [];
  return [
    doubt(
      `The output is ${format}, as the input is, although it is named ${extension}. varsort does not convert.`,
    ),
  ];
}
