import { ERROR_CODES, cellError } from '../infer/cell-error.js';
import type { Settings } from '../order/settings.js';
import type { Column } from './column.js';
import { listedOr } from './custom-list.js';
import { type Case, type Decision, bytes, constant, lookup, number, text, when } from './decision.js';
import type { Dialect, JsonType } from './dialects/dialect.js';
import type { Source } from './level.js';
import { type Sql, call } from './syntax.js';

const BLANK = constant(null);
const ERROR = constant(NaN);
const ARRAY = constant([]);
const OBJECT = constant({});
const OTHER = constant(Symbol('other'));

/** Has a method for each source, which tells what a cell of the column is. */
export class CellReader implements Record<Source, () => Decision> {
  constructor(
    private readonly column: Column,
    private readonly settings: Settings,
    private readonly dialect: Dialect,
  ) {}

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
    const keywords = this.cases({ true: this.boolean(true), false: this.boolean(false), ...errorsByCode() });
    const isNumber = `CASE WHEN ${dialect.isNumeral(trimmed)} THEN NOT ${dialect.overflows(trimmed)} END`;
    const word = lookup(call('lower', trimmed), keywords, text(cell));
    const inferred = when(`${cell} = ''`, BLANK, when(isNumber, number(dialect.parseDouble(trimmed)), word));
    return this.unlessNull(listedOr(cell, inferred, this.settings, dialect));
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
    const json = this.dialect.json(this.column.name, this.column.path);
    const decisions: Record<JsonType, Decision> = {
      number: json.double ? this.unlessNaN(json.scalar, number(json.double)) : this.numeral(json.scalar),
      string: this.listedOrText(json.text),
      boolean: when(`${json.scalar} = 'true'`, this.boolean(true), this.boolean(false)),
      true: this.boolean(true),
      false: this.boolean(false),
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
    const [plus, minus, yes] = [constant(Infinity), constant(-Infinity), this.boolean(true)];
    const infinities = this.cases({ infinity: plus, inf: plus, '-infinity': minus, '-inf': minus });
    // SQLite may hold a double here, and would round it on the way to text.
    const numeral = this.numeral(dialect.hasDynamicTypes ? name : cell);
    const kinds = this.withRegistryNames({
      number: [
        0,
        this.unlessNull(when(dialect.isNumeral(cell), numeral, lookup(lowered, infinities, ERROR))),
      ],
      text: ['', this.unlessNull(this.listedOrText(cell))],
      boolean: [
        true,
        this.unlessNull(lookup(lowered, this.cases({ true: yes, 1: yes }), this.boolean(false))),
      ],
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
  private boolean(value: boolean): Decision {
    const { registry } = this.settings;
    const isNumber = registry.kindOf(value) === registry.kindOf(0) && registry.kindOf(0) !== 'other';
    return isNumber ? number(this.dialect.toDouble(value ? '1' : '0')) : constant(value);
  }

  private listedOrText(value: Sql): Decision {
    return listedOr(value, text(value), this.settings, this.dialect);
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
