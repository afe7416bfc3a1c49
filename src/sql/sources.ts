import { ERROR_CODES, cellError } from '../infer/cell-error.js';
import type { Settings } from '../order/settings.js';
import type { Column } from './column.js';
import { listedOr } from './custom-list.js';
import {
  type Case,
  type Decision,
  bytes,
  constant,
  lookup,
  mapOutcomes,
  number,
  parsed,
  text,
  when,
} from './decision.js';
import type { Dialect, JsonType } from './dialects/dialect.js';
import { jsonAt } from './json-path.js';
import type { Source } from './level.js';
import { missingTextOr, missingValueOr } from './missing.js';
import { type Sql, call } from './syntax.js';

const BLANK = constant(null);
const TRUE = constant(true);
const FALSE = constant(false);
const ERROR = constant(NaN);
const ARRAY = constant([]);
const OBJECT = constant({});
const OTHER = constant(Symbol('other'));

type ReadSource = Exclude<Source, 'native'>;

/** Has a method for each source, which tells what a cell of the column is. */
export class CellReader implements Record<ReadSource, () => Decision> {
  constructor(
    private readonly column: Column,
    private readonly settings: Settings,
    private readonly dialect: Dialect,
  ) {}

  read(): Decision {
    return mapOutcomes(this[this.column.source as ReadSource](), (outcome) => {
      const { sample } = outcome;
      const counted = typeof sample === 'boolean' ? this.asNumberIfOne(sample, outcome) : outcome;
      return missingValueOr(outcome, counted, this.settings);
    });
  }

  number(): Decision {
    const { name } = this.column;
    return this.unlessNull(this.unlessNaN(name, number(name, this.dialect.toDouble(name))));
  }

  string(): Decision {
    return this.unlessNull(this.listedOrText(this.dialect.toText(this.column.name)));
  }

  /** The part of `infer: 'cells'` that needs no parser. As there, a custom list has the first say. */
  text(): Decision {
    const { dialect } = this;
    const cell = dialect.toText(this.column.name);
    const trimmed = dialect.trim(cell);
    const keywords = this.cases({ true: TRUE, false: FALSE, ...errorsByCode() });
    const lowered = call('lower', trimmed);
    const isKeyword = `${lowered} IN (${keywords.map(([literal]) => literal).join(', ')})`;
    const word =
      dialect.edition === 1 || dialect.isTerse
        ? lookup(lowered, keywords, text(cell))
        : when(
            `CASE WHEN ${this.mayBeValue(cell, 'tTfF')} THEN ${isKeyword} END`,
            lookup(lowered, keywords, ERROR),
            text(cell),
          );
    const inferred = when(`${cell} = ${dialect.literal('')}`, BLANK, this.numberOr(cell, word));
    return this.unlessNull(this.listedOr(cell, inferred));
  }

  protected numberOr(cell: Sql, otherwise: Decision): Decision {
    const { dialect } = this;
    const trimmed = dialect.trim(cell);
    const isShort = dialect.isShortNumeral?.(cell);
    const shortcuts = `WHEN NOT ${this.mayBeValue(cell)} THEN NULL ${isShort ? `WHEN ${isShort} THEN 1 = 1 ` : ''}`;
    const inFull = `WHEN ${dialect.isNumeral(trimmed)} THEN NOT ${dialect.overflows(trimmed)}`;
    const isNumber = `CASE ${dialect.edition === 1 || dialect.isTerse ? '' : shortcuts}${inFull} END`;
    const value = (dialect.edition > 1 && dialect.parsePadded?.(cell)) || dialect.parseDouble(trimmed);
    return when(isNumber, parsed(value, trimmed), otherwise);
  }

  /** Rules out most words by their first character, which is far cheaper than trimming and matching them. */
  private mayBeValue(cell: Sql, initials = ''): Sql {
    const { literal, characterAt } = this.dialect;
    return `(${cell} < 'A' OR ${characterAt(cell, 1)} IN (${[...initials, '\u00a0'].map(literal).join(', ')}))`;
  }

  dynamic(): Decision {
    const { name } = this.column;
    const value = number(name, this.dialect.toDouble(name));
    const types = this.cases({
      integer: value,
      real: value,
      text: this.listedOrText(this.dialect.toText(name)),
      blob: bytes(this.dialect.hex(name)),
    });
    return lookup(call('typeof', name), types, BLANK);
  }

  json(): Decision {
    const json = jsonAt(this.column, this.dialect);
    const decisions: Record<JsonType, Decision> = {
      number: json.double ? this.unlessNaN(json.scalar, number(json.double)) : this.numeral(json.scalar),
      string: this.listedOrText(json.text),
      boolean: when(`${json.scalar} = 'true'`, TRUE, FALSE),
      true: TRUE,
      false: FALSE,
      array: ARRAY,
      object: OBJECT,
      invalid: OTHER,
    };
    const cases = Object.entries(json.typeNames).flatMap(([type, names]) =>
      names.map((name): Case => [this.dialect.literal(name), decisions[type as JsonType]]),
    );
    return lookup(json.type, cases, BLANK);
  }

  tagged(): Decision {
    const { dialect } = this;
    const { name, typeColumn } = this.column;
    const cell = dialect.toText(name);
    const lowered = call('lower', cell);
    const [plus, minus] = [constant(Infinity), constant(-Infinity)];
    const infinities = this.cases({ infinity: plus, inf: plus, '-infinity': minus, '-inf': minus });
    // SQLite may hold a double here, and would round it on the way to text.
    const numeral = this.numeral(dialect.hasDynamicTypes ? name : cell);
    const kinds = this.withRegistryNames({
      number: [
        0,
        this.unlessNull(when(dialect.isNumeral(cell), numeral, lookup(lowered, infinities, ERROR))),
      ],
      text: ['', this.unlessNull(this.listedOrText(cell))],
      boolean: [true, this.unlessNull(lookup(lowered, this.cases({ true: TRUE, 1: TRUE }), FALSE))],
      error: [NaN, lookup(lowered, this.cases(errorsByCode()), ERROR)],
      binary: [new Uint8Array(), constant(new Uint8Array())],
      array: [[], ARRAY],
      object: [{}, OBJECT],
      blank: [null, BLANK],
    });
    const tag = typeColumn as Sql;
    return when(`${tag} IS NULL`, BLANK, lookup(dialect.toText(tag), this.cases(kinds), OTHER));
  }

  /** A built-in kind answers to its usual name, and to the one that the registry gave it. */
  private withRegistryNames(kinds: Record<string, [sample: unknown, Decision]>): Record<string, Decision> {
    const names = new Map(Object.entries(kinds).map(([name, [, decision]]) => [name, decision]));
    for (const [sample, decision] of Object.values(kinds)) {
      const name = this.settings.registry.kindOf(sample);
      if (name !== 'other' && !names.has(name)) names.set(name, decision);
    }
    return Object.fromEntries(names);
  }

  /** Beyond the range of a double a numeral is infinite, as it is to `JSON.parse`. */
  private numeral(value: Sql): Decision {
    const infinite = when(`substr(${value}, 1, 1) = '-'`, constant(-Infinity), constant(Infinity));
    return when(this.dialect.overflows(value), infinite, number(this.dialect.parseDouble(value)));
  }

  /** The `sqlite` preset counts booleans among the numbers. */
  private asNumberIfOne(value: boolean, otherwise: Decision): Decision {
    const { registry } = this.settings;
    const isNumber = registry.kindOf(value) === registry.kindOf(0) && registry.kindOf(0) !== 'other';
    return isNumber ? number(this.dialect.toDouble(value ? '1' : '0')) : otherwise;
  }

  private listedOrText(value: Sql): Decision {
    return this.listedOr(value, text(value));
  }

  private listedOr(value: Sql, unlisted: Decision): Decision {
    const { settings, dialect } = this;
    return missingTextOr(value, listedOr(value, unlisted, settings, dialect), settings, dialect);
  }

  private unlessNull(decision: Decision): Decision {
    return when(`${this.column.name} IS NULL`, BLANK, decision);
  }

  private unlessNaN(value: Sql, decision: Decision): Decision {
    const { isNaN } = this.dialect;
    return isNaN ? when(isNaN(value), ERROR, decision) : decision;
  }

  private cases(decisions: Record<string, Decision>): Case[] {
    return Object.entries(decisions).map(([match, decision]) => [this.dialect.literal(match), decision]);
  }
}

function errorsByCode(): Record<string, Decision> {
  return Object.fromEntries(ERROR_CODES.map((code) => [code.toLowerCase(), constant(cellError(code))]));
}
