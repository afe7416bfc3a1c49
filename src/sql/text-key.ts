import type { TextOptions } from '../text/text-order.js';
import { AlphabetKey } from './alphabets/alphabet-key.js';
import type { Dialect, Namer } from './dialects/dialect.js';
import { INLINE, type Substitution, complement, inSteps, pairs, substitute } from './substitute.js';
import { type Sql, call } from './syntax.js';
import { unsupported } from './unsupported.js';

// The first edition's tables are the Latin-1 part of text/excel-alphabet.ts. They are spelt out because users index the SQL
// that they make, so it must not move when that alphabet grows.

const SPELLINGS = Object.entries({ ß: 'ss', æ: 'ae', þ: 'th', ª: 'a', º: 'o' });
const CAPITAL_SPELLINGS = Object.entries({ Æ: 'AE', Þ: 'TH' });
const ACCENTED = 'àáâãäåçèéêëìíîïðñòóôõöøùúûüý';
const CAPITALS = pairs(`${ACCENTED}æþ`.toUpperCase(), `${ACCENTED}æþ`);
const UNACCENTED = pairs(`${ACCENTED}ÿ`, 'aaaaaaceeeeiiiidnoooooouuuuyy');
/** Spaces go below the tab. What belongs between `@` and `a` goes where the capitals were. */
const MOVED = pairs(' \u00a0[\\]^_`{|}~+<=>µ0123456789', '\x07\x08ABCDEFGHIJKLMNOPQRSTUVWXY');
/** Code points already order the accents of a letter, but for the acute, which is first, and the tilde. */
const MOVED_ACCENTS = pairs('áéíóúåãõ', '´´´´´æå÷');
const SKIPPED = "'-";

const LOWEST = '\x01';
const HIGHEST = '\u{10ffff}';
const NEXT_HIGHEST = '\u{10fffe}';

/** Text whose bytes order as the level orders `value`. `finish` may add steps of its own. */
export function textKey(
  value: Sql,
  options: TextOptions,
  dialect: Dialect,
  finish: (key: Sql, name: Namer) => Sql = (key) => key,
): Sql {
  const isAsItIs = options.collation === 'codePoint' && options.caseSensitive && !options.natural;
  if (isAsItIs) return finish(value, INLINE);
  const keyIn = (name: Namer): Sql => new TextKey(options, dialect, name).of(name(value));
  // The first edition finishes outside its steps, where older versions of SQLite find it nested too deeply.
  if (dialect.edition === 1) return finish(inSteps(dialect, keyIn), INLINE);
  return inSteps(dialect, (name) => finish(keyIn(name), name));
}

/** Ends a text key, so that more can follow it. A raw collation leaves no character free for that, but hex does. */
export function terminated(key: Sql, { collation }: TextOptions, dialect: Dialect): Sql {
  return dialect.concat(collation === 'excel' ? [key, dialect.literal(LOWEST)] : [dialect.hex(key), "'.'"]);
}

/** A key is a row of tiers. Each only has to order the texts that tie on all before it. */
class TextKey {
  constructor(
    private readonly options: TextOptions,
    private readonly dialect: Dialect,
    private readonly name: Namer,
  ) {}

  of(value: Sql): Sql {
    const { dialect, options, name } = this;
    if (options.collation !== 'excel') return this.raw(value);
    return dialect.edition === 1 ? this.latin1(value) : new AlphabetKey(dialect, name).excel(value, options);
  }

  private latin1(value: Sql): Sql {
    const { dialect, options } = this;
    const dropped = pairs(SKIPPED, '');
    const folded = this.fold(value, SPELLINGS);
    const padded = this.orderDigitRuns(folded);

    // Equal bases are equally long, so the accents and the cases need no terminator.
    const tiers = [
      terminated(this.substitute(padded, [...UNACCENTED, ...MOVED, ...dropped]), options, dialect),
      this.substitute(padded, [...MOVED_ACCENTS, ...dropped]),
    ];
    if (options.caseSensitive) {
      // Capitals have the lower code points, and come last.
      const spelt = this.substitute(value, [...SPELLINGS, ...CAPITAL_SPELLINGS]);
      const cased = this.substitute(this.orderDigitRuns(spelt), dropped);
      tiers.push(complement(dialect.hex(cased), dialect, this.name));
    }
    tiers.push(this.substitute(padded, pairs(SKIPPED, NEXT_HIGHEST + HIGHEST)));
    return this.withLeadingZeros(dialect.concat(tiers), folded);
  }

  private raw(value: Sql): Sql {
    const { collation, caseSensitive } = this.options;
    const folded = caseSensitive ? value : this.fold(value);
    const units = collation === 'codeUnit' ? this.asCodeUnits(folded) : folded;
    return this.withLeadingZeros(this.orderDigitRuns(units), folded);
  }

  /** UTF-16 differs from code points in one way: U+E000 to U+FFFF follow all the rest. */
  private asCodeUnits(value: Sql): Sql {
    const { replacePattern, name } = this.dialect;
    if (!replacePattern) unsupported(`${name} cannot order text by UTF-16 code units.`);
    const escaped = this.substitute(value, [[HIGHEST, `${HIGHEST} `]]);
    return replacePattern(escaped, '([\ue000-\uffff])', `${HIGHEST}\\1`);
  }

  private fold(value: Sql, spellings: readonly Substitution[] = []): Sql {
    if (this.dialect.edition > 1) return this.name(new AlphabetKey(this.dialect, this.name).fold(value));
    const capitals = this.dialect.lowersAllScripts ? [] : CAPITALS;
    return this.substitute(call('lower', value), [...capitals, ...spellings]);
  }

  private orderDigitRuns(value: Sql): Sql {
    return this.options.natural ? this.name(this.dialect.orderDigitRuns(value)) : value;
  }

  /** The last tier of natural order. Of two runs with one value, the longer has more zeros. */
  private withLeadingZeros(key: Sql, folded: Sql): Sql {
    const { options, dialect } = this;
    if (!options.natural) return key;
    const runLengths =
      dialect.replacePattern?.(folded, '[0-9]', HIGHEST) ??
      this.substitute(folded, pairs('0123456789', HIGHEST.repeat(10)));
    return dialect.concat([terminated(key, options, dialect), runLengths]);
  }

  private substitute(value: Sql, substitutions: readonly Substitution[]): Sql {
    return this.name(substitute(value, substitutions, this.dialect, this.name));
  }
}
