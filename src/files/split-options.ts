import { VarsortError, show } from '../errors.js';
import type { RecordOptions } from '../records/options.js';
import { ASKS_FOR_WORDS, type OrderRequest } from '../tables/request.js';
import { type Margins, rowSpan } from '../tables/rows.js';
import { option } from '../tables/terms.js';
import type { WorkbookOptions } from '../workbooks/options.js';
import type { SortFileOptions } from './options.js';

export function recordOptions(options: SortFileOptions): RecordOptions {
  const { format, delimiter, encoding, quote, comment, at, table } = options;
  const { top, unique, check, merge, keyColumn, explain = false, signal, onProgress } = options;
  return {
    request: orderRequest(options),
    layout: {
      format: format === 'xlsx' ? undefined : format,
      delimiter,
      encoding,
      quote,
      comment,
      at,
      table,
      isForKeys: keyColumn !== undefined,
      ...margins(options),
    },
    task: { top, unique, check, merge, keyName: keyColumn, explain },
    memory: memoryBytes(options),
    jobs: options.jobs,
    watch: { signal, onProgress },
  };
}

export function workbookOptions(options: SortFileOptions): WorkbookOptions {
  const { sheet, table, range, check = false, explain = false, signal, onProgress } = options;
  return {
    request: orderRequest(options),
    place: { sheet, table: table?.toString(), range, ...margins(options) },
    leftToRight: options.leftToRight ?? false,
    reapply: options.reapply ?? false,
    check,
    explain,
    watch: { signal, onProgress },
  };
}

export function orderRequest({
  by = [],
  order,
  decimal,
  dates,
  locale,
  collation,
  reverse,
  numeric,
  ...others
}: SortFileOptions): OrderRequest {
  return {
    specs: [by].flat(),
    order,
    defaults: { decimal, dates, locale, collation },
    reverse,
    numeric,
    asksForWords: ASKS_FOR_WORDS in others,
  };
}

function margins({ header, footer }: SortFileOptions): Margins {
  const span = typeof header === 'string' ? rowSpan(header) : undefined;
  return {
    header: span?.first ?? (header as Margins['header']),
    headerEnd: span?.last,
    footer: footer === 'none' ? 0 : footer,
  };
}

const DEFAULT_MEMORY = '1G';

export function memoryBytes({ memory = DEFAULT_MEMORY }: SortFileOptions): number {
  const size = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(?:i?b)?|b)?$/i.exec(String(memory).trim()) as
    (string | undefined)[] | null;
  const bytes = size
    ? Math.floor(Number(size[1]) * 1024 ** ' kmgt'.indexOf(size[2]?.toLowerCase() ?? ' '))
    : 0;
  if (bytes > 0) return bytes;
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `${option('memory')} must be a size such as 64M or 2G, not ${show(memory)}.`,
  );
}
