import { VarsortError } from '../../errors.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../syntax.js';
import { type LevelTerms, type Term, withDirection } from '../terms.js';
import type { Bind, Parameter } from './carrier.js';
import { type Position, checksum, cursorOf, positionIn, positionOf } from './cursor.js';

const COLUMN = 'varsort_cursor';
/** What the column is called after a builder has changed the case of its name. */
const NAMES = [COLUMN, 'varsortCursor'];

export interface Condition {
  readonly sql: Sql;
  readonly params: Parameter[];
}

/** Keyset paging: a cursor holds the value of every term in a row, and the next page is what compares greater. */
export class Pager {
  readonly select: Sql;
  private readonly terms: readonly Term[];
  private readonly orderId: string;

  constructor(
    private readonly levels: readonly LevelTerms[],
    private readonly dialect: Dialect,
    private readonly firstParam: number | undefined,
  ) {
    const { carrier } = dialect;
    this.terms = levels.flatMap(({ terms, paged = terms }) => paged);
    this.orderId = checksum(dialect.name + this.terms.map(withDirection).join());
    this.select = `${carrier.list([dialect.literal(this.orderId), ...this.terms.map(carrier.save)])} AS ${COLUMN}`;
  }

  cursor(row: unknown): string {
    const selected = NAMES.map((name) => (row as Record<string, unknown> | undefined)?.[name]).find(Boolean);
    const [orderId, ...position] = positionIn(() => textOf(selected)) ?? [];
    if (orderId === this.orderId) {
      // A value that no condition can hold is better refused with its own page than with the next.
      this.conditionAfter(position);
      return cursorOf(position, orderId);
    }
    throw new VarsortError(
      'INVALID_ARGUMENT',
      orderId === undefined
        ? `cursor takes a row with the column ${COLUMN}. Add the order's select to the query.`
        : 'The row was selected for another order. Use select and cursor of the same one.',
    );
  }

  after(cursor: unknown): Condition {
    if (cursor === undefined || cursor === null) return { sql: '1 = 1', params: [] };
    return this.conditionAfter(positionOf(cursor, this.orderId, this.terms.length));
  }

  /** Each placeholder stands once and in the order of its parameter, so a builder can put its own in their place. */
  private conditionAfter(position: Position): Condition {
    const { carrier } = this.dialect;
    const { firstParam } = this;
    const params: Parameter[] = [];
    const bind: Bind = (value) =>
      carrier.placeholder((firstParam ?? 1) + params.push(value) - 1, firstParam !== undefined);
    const saved = (term: Term): string | null => position[this.terms.indexOf(term)];
    const operand = (term: Term): Sql => carrier.restore(term, saved(term) as string, bind);

    // This part says nothing new, but lets an index skip the rows before the cursor.
    const { indexed } = this.levels[0];
    const bound =
      indexed && saved(indexed.term) !== null
        ? `(${[compare(indexed.term, '=', operand), ...indexed.later].join(' OR ')}) AND `
        : '';
    const deciding = this.terms.filter((term) => saved(term) !== null);
    return { sql: `(${bound}${(carrier.comparesRows ? asRow : termByTerm)(deciding, operand)})`, params };
  }
}

type Operand = (term: Term) => Sql;

function compare(term: Term, orEqual: '=' | '', operand: Operand): Sql {
  return `(${term.sql}) ${term.descending ? '<' : '>'}${orEqual} ${operand(term)}`;
}

function termByTerm([term, ...rest]: readonly Term[], operand: Operand): Sql {
  if (rest.length === 0) return compare(term, '', operand);
  return `${compare(term, '=', operand)} AND (${compare(term, '', operand)} OR ${termByTerm(rest, operand)})`;
}

/** A descending term changes sides with its operand. */
function asRow(terms: readonly Term[], operand: Operand): Sql {
  const side = (isGreater: boolean): Sql =>
    terms.map((term) => (term.descending === isGreater ? operand(term) : term.sql)).join(', ');
  return `(${side(true)}) > (${side(false)})`;
}

/** A driver may have parsed the JSON, or left it as bytes. */
function textOf(selected: unknown): string {
  if (selected instanceof Uint8Array) return new TextDecoder().decode(selected);
  return typeof selected === 'string' ? selected : JSON.stringify(selected);
}
