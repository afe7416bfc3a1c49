import type { Settings } from '../order/settings.js';
import { isRaw } from '../text/collation.js';
import { ListMember, listEntries } from '../text/custom-list.js';
import { foldCase } from '../text/fold-case.js';
import { type Decision, constant, lookup } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import { type Substitution, inSteps, substitute } from './substitute.js';
import { type Sql, call } from './syntax.js';

/** Looks text up in the level's custom list, if it has one. An entry that is listed twice keeps its first place. */
export function listedOr(value: Sql, unlisted: Decision, settings: Settings, dialect: Dialect): Decision {
  const { list, caseSensitive, collation } = settings;
  if (list === undefined) return unlisted;

  const entries = listEntries(list).flatMap((spellings, position) =>
    spellings.map((entry) => [entry, constant(new ListMember(position))] as const),
  );
  return lookUpText(value, entries, unlisted, { caseSensitive, normalizes: !isRaw(collation) }, dialect);
}

/** Decides by the first of `entries` that the text equals. */
export function lookUpText(
  value: Sql,
  entries: readonly (readonly [text: string, Decision])[],
  otherwise: Decision,
  { caseSensitive, normalizes }: { caseSensitive: boolean; normalizes: boolean },
  dialect: Dialect,
): Decision {
  const members = new Map<string, Decision>();
  for (const [entry, decision] of entries) {
    // SQL does not normalize, so it looks for both forms.
    const forms = normalizes ? [entry.normalize('NFC'), entry.normalize('NFD')] : [entry];
    for (const form of caseSensitive ? forms : forms.map(foldCase)) {
      if (!members.has(form)) members.set(form, decision);
    }
  }

  const folds = foldsInto([...members.keys()], dialect);
  const subject = caseSensitive
    ? value
    : inSteps(dialect, (name) => substitute(call('lower', value), folds, dialect, name));
  const cases = [...members].map(([form, member]) => [dialect.literal(form), member] as const);
  return lookup(subject, cases, otherwise);
}

/** Only the letters of the list need folding, so a list in any script matches on any engine. */
function foldsInto(entries: readonly string[], dialect: Dialect): Substitution[] {
  const letters = [...new Set(entries.join(''))].filter((char) => char > '\x7f');
  const capitals = letters
    .map((letter): Substitution => [letter.toUpperCase(), letter])
    .filter(([capital, letter]) => capital !== letter && foldCase(capital) === letter);
  const finalSigma: Substitution[] = letters.includes('σ') ? [['ς', 'σ']] : [];
  const dottedI: Substitution[] = dialect.edition > 1 && entries.join('').includes('i') ? [['İ', 'i']] : [];
  return dialect.lowersAllScripts ? finalSigma : [...capitals, ...finalSigma, ...dottedI];
}
