import { show } from '../errors.js';
import type { Level } from '../order/level.js';
import { isPlaceholder } from '../readers/detection/placeholders.js';
import { Survey } from '../readers/detection/survey.js';
import type { CandidateName } from '../readers/detection/tally.js';
import { bestReader, mixedUnits } from '../readers/detection/verdict.js';
import { NAMED_READERS } from '../readers/named.js';
import { sortIndices } from '../sort/sort.js';
import { type FieldLevel, UNSAID } from './field-level.js';
import { adviceOnLookalikes } from './lookalikes.js';
import type { Sampled } from './sample.js';

/** One of what each reader reads. */
export const NOUNS: Readonly<Record<CandidateName, string>> = {
  ip: 'an IP address',
  date: 'a date',
  size: 'a size',
  duration: 'a length of time',
  number: 'a number',
  semver: 'a version',
};

const MAY_BE_MORE = /\p{Nd}| ago$/u;
const HEX_ID = /^[{]?(?:0x)?(?=.*[a-f])[\da-f-]{7,}[}]?$|^[\da-f]{8}-[\da-f]{4}-/i;
const DAY_FIRST = /(?<![\d./-])\d\d?([-/. ])(?:\d\d?|\p{L}{3,})\1(?:19|20)\d\d(?!\d)|^(?:0\d|1[0-2])\/\d\d$/u;
const DECIMAL = /^\D*\d+[.,]\d+\D*$/;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const REMARKED_NUMBER = /^-?\d+(?:\.\d+)? *[([*†]/;
const MAX_UNIT_LENGTH = 6;

/** What to do about text that looks like something else, if a column has enough of it. */
export function adviceOn(cells: readonly Sampled[], level: FieldLevel): string | undefined {
  const unread = cells.flatMap(({ text, staysText }) =>
    staysText && text && MAY_BE_MORE.test(text) ? [text] : [],
  );
  const texts = cells.flatMap(({ text }) => text ?? []);
  if (level[UNSAID] && (unread.length === 0 || level.infer)) {
    const advice = adviceOnLookalikes(texts, 'cells');
    if (advice) return advice;
  }
  if (unread.length === 0) return undefined;
  const survey = new Survey('any', level);
  for (const text of texts) survey.add(text, false);

  const { infer, natural, decimal, dates } = level;
  const order = sortIndices(texts, { infer, natural, decimal, dates });
  const changesOrder = (other: Level): boolean =>
    sortIndices(texts, other).some((index, at) => index !== order[at]);

  const { tally } = survey;
  const reader = bestReader(tally, 0.5);
  if (reader) {
    const isNeeded =
      level[UNSAID] !== undefined || changesOrder({ as: NAMED_READERS[reader], decimal, dates });
    const example = show(tally.claims[reader].sure ?? tally.claims[reader].first);
    return isNeeded
      ? `${example} is sorted as text. The modifier :${reader} sorts it as ${NOUNS[reader]}`
      : undefined;
  }

  const moments = tally.dates + tally.times;
  if (infer !== 'cells' && 2 * (moments + (infer ? 0 : tally.numbers)) > texts.length) {
    const [modifier, noun] = moments > tally.numbers ? ['cells', NOUNS.date] : ['numbers', NOUNS.number];
    const isNeeded = survey.openQuestions.length > 0 || changesOrder({ ...survey.reading(), infer: 'cells' });
    const advice = `is stored as text, and is sorted as text. The modifier :${modifier} sorts it as ${noun}`;
    return isNeeded ? `${show(unread[0])} ${advice}` : undefined;
  }

  // This is `sort -n`, which asks for the number that a cell starts with, whatever follows.
  if (natural && infer === 'numbers') return undefined;
  const remarked = unread.find((text) => REMARKED_NUMBER.test(text));
  const areNumbers = texts.every(
    (text) => REMARKED_NUMBER.test(text) || PLAIN_NUMBER.test(text) || isPlaceholder(text),
  );
  if (!natural && remarked && areNumbers && changesOrder({ natural: 'decimal' }))
    return `${show(remarked)} is sorted as text. The modifier :natural-decimal sorts it by its number`;

  const mix = mixedUnits(tally, 'duration') ?? mixedUnits(tally, 'number');
  const isMeasure = tally.claims.number.sure ?? tally.claims.duration.sure;
  if (
    mix &&
    isMeasure &&
    2 * unread.length >= cells.length &&
    mix.every(({ unit }) => unit.length <= MAX_UNIT_LENGTH)
  ) {
    return `${show(mix[0].cell)} and ${show(mix[1].cell)} are not in one unit, and are sorted as text. Convert them to one`;
  }
  return natural
    ? undefined
    : adviceOnDigits(unread, cells.length, (other) => changesOrder({ infer, decimal, dates, ...other }));
}

function adviceOnDigits(
  unread: readonly string[],
  filled: number,
  changesOrder: (other: Level) => boolean,
): string | undefined {
  const digitLed = unread.filter(isMostlyDigits);
  if (2 * digitLed.length <= filled || digitLed.some((text) => HEX_ID.test(text))) return undefined;
  const isMost = (pattern: RegExp): boolean =>
    2 * digitLed.filter((text) => pattern.test(text)).length > digitLed.length;
  const fact = `${show(digitLed[0])} is mostly digits, and is sorted as text`;
  if (isMost(DAY_FIRST)) return `${fact}. If it is a date, write it as 2024-03-05`;
  const [modifier, natural] = isMost(DECIMAL)
    ? (['natural-decimal', 'decimal'] as const)
    : (['natural', true] as const);
  // Codes of one width are in order as they are.
  return changesOrder({ natural })
    ? `${fact}. The modifier :${modifier} compares its digits by value`
    : undefined;
}

/** A word with a number, such as "item 1024", is a name. */
function isMostlyDigits(text: string): boolean {
  const [digits, letters] = [/\P{Nd}/gu, /\P{L}/gu].map((others) => text.replace(others, '').length);
  return digits >= (/^\p{L}/u.test(text) ? 2 : 1) * letters;
}
