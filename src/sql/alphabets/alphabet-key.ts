import type { TextOptions } from '../../text/text-order.js';
import type { Dialect, Namer } from '../dialects/dialect.js';
import { type Substitution, pairs, substitute } from '../substitute.js';
import type { Sql } from '../syntax.js';
import { type Shortcut, shortcutOf } from './shortcut.js';
import { ASCII_SKIPPED, COMPOSED, FILLER, STAND_INS, type TierName, tierMap } from './tier-maps.js';

/** Lower than any character of a tier. */
export const END_OF_TIER = '\x01';

const PRINTABLE_ASCII = ' -~';
const UNACCENTED = `${PRINTABLE_ASCII}А-я`;
/** None of these stands for two letters, as ß does. */
const ONE_BASE_EACH = `${UNACCENTED}À-ÅÇ-Ýà-åç-ýÿ-ıŃ-ňŔ-ž`;
const SKIPPED = "'\x7f\u2010-\u2015\u2212-";

interface Tables {
  readonly mappers: Partial<Record<TierName, (text: Sql) => Sql>>;
  shortcut?: Shortcut;
}

/** Building the tables takes far longer than a request may. */
const tablesByEngine = new Map<string, Tables>();

/**
 * Excel's text order for Latin, Greek and Cyrillic. Each tier of the key is the text with every character
 * replaced, and is worked out only for text that has something to say in it.
 */
export class AlphabetKey {
  private readonly tables: Tables;

  constructor(
    private readonly dialect: Dialect,
    private readonly name: Namer,
  ) {
    this.tables = tablesByEngine.get(dialect.name) ?? { mappers: {} };
    tablesByEngine.set(dialect.name, this.tables);
  }

  excel(value: Sql, { natural, caseSensitive }: TextOptions): Sql {
    const { dialect } = this;
    const { contains, withoutAsciiEnd } = dialect.characters;
    const padded = natural ? this.name(dialect.orderDigitRuns(value)) : value;
    const where = (condition: Sql, tier: Sql): Sql =>
      `CASE WHEN ${condition} THEN ${tier} ELSE ${dialect.literal('')} END`;

    const tiers = [
      this.base(value, padded),
      where(contains(value, `^${UNACCENTED}`), this.notes('accents', withoutAsciiEnd?.(padded) ?? padded)),
      ...(caseSensitive ? [this.notes('cases', padded)] : []),
      where(contains(value, SKIPPED), this.skipped(value, padded)),
      ...(natural ? [where(contains(value, '0-9'), this.notes('zeros', value))] : []),
    ];
    const end = dialect.literal(END_OF_TIER);
    return dialect.concat(tiers.flatMap((tier, index) => (index === 0 ? [tier] : [end, tier])));
  }

  /** Lower case, for the raw collations. */
  fold(value: Sql): Sql {
    const isBeyondAscii = this.dialect.characters.contains(value, `^${PRINTABLE_ASCII}`);
    return `CASE WHEN ${isBeyondAscii} THEN ${this.map('folded', value)} ELSE lower(${value}) END`;
  }

  private base(value: Sql, padded: Sql): Sql {
    const { contains, decomposes, dense, normalize } = this.dialect.characters;
    const { characters, write } = (this.tables.shortcut ??= shortcutOf(this.dialect));
    const mapped = this.map('base', this.normalized(padded));
    // Hangul has been split along with the accents, and would come before Chinese.
    const whole = decomposes && normalize ? normalize(mapped, 'NFC') : mapped;
    if (dense && this.dialect.isTerse) return whole;
    return `CASE WHEN ${contains(value, `^${characters}`)} THEN ${whole} ELSE ${write(padded)} END`;
  }

  /** For most text, one pattern and two replacements do it far quicker than visiting each character. */
  private skipped(value: Sql, padded: Sql): Sql {
    const { dialect } = this;
    const { contains, dense, trimEnd } = dialect.characters;
    const inFull = this.notes('skipped', padded);
    if (dense || !dialect.replacePattern) return inFull;
    const filled = dialect.replacePattern(padded, "[^'-]", FILLER);
    const quick = trimEnd(substitute(filled, ASCII_SKIPPED, { ...dialect, hasTranslate: false }), FILLER);
    return `CASE WHEN ${contains(value, `^${ONE_BASE_EACH}`)} THEN ${inFull} ELSE ${quick} END`;
  }

  /** Without fillers at its end, a tier that notes nothing is empty, as it is where it was not worked out. */
  private notes(name: TierName, value: Sql): Sql {
    return this.dialect.characters.trimEnd(this.map(name, this.normalized(value)), FILLER);
  }

  private normalized(value: Sql): Sql {
    const { dialect } = this;
    const { normalize, decomposes } = dialect.characters;
    if (!normalize) {
      const compositions = [...COMPOSED].map((char): Substitution => [char.normalize('NFD'), char]);
      return this.name(substitute(value, compositions, dialect));
    }
    const composed = normalize(value, 'NFC');
    return decomposes
      ? normalize(substitute(composed, pairs(COMPOSED, STAND_INS), dialect), 'NFD')
      : composed;
  }

  private map(name: TierName, value: Sql): Sql {
    const { characters } = this.dialect;
    return (this.tables.mappers[name] ??= characters.compile(tierMap(name, characters)))(value);
  }
}
