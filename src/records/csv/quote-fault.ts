import { VarsortError } from '../../errors.js';
import { type Note, doubt } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import type { Quote } from '../options.js';

/** Quotes that cannot be read as they were taken, with the ways of reading them that are worth a try. */
export class QuoteFault extends VarsortError {
  constructor(
    message: string,
    readonly instead: readonly Quote[],
  ) {
    super('BAD_INPUT', message);
  }
}

const READ_AS: Partial<Record<Quote, string>> = {
  none: 'The quotes do not pair, so they are read as plain characters.',
  backslash: 'In quoted cells, \\" is read as a quote.',
};

/** Does `work` with the usual quotes. If those prove wrong, however late, it starts again with others. */
export async function underFittingQuotes<Result>(
  work: (quote: Quote | undefined) => Promise<Result>,
  mayStartAgain: () => boolean,
): Promise<{ result: Result; notes: Note[] }> {
  try {
    return { result: await work(undefined), notes: [] };
  } catch (fault) {
    if (!(fault instanceof QuoteFault) || fault.instead.length === 0) throw fault;
    for (const quote of fault.instead) {
      if (!mayStartAgain()) {
        fault.message += ` A stream is read once, so say how with ${option('quote', quote)}.`;
        break;
      }
      try {
        const note =
          READ_AS[quote] &&
          `${READ_AS[quote]} If that is wrong, add ${option('quote', 'double')}. If not, ${option('quote', quote)} says so.`;
        return { result: await work(quote), notes: note ? [doubt(note)] : [] };
      } catch (error) {
        if (!(error instanceof QuoteFault) || quote === 'double') throw error;
      }
    }
    throw fault;
  }
}
