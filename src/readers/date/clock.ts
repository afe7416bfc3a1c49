import { lazyPattern } from '../lazy-pattern.js';
import { zoneOffset } from './zones.js';

/** A time of day that was taken out of a text. */
export interface Clock {
  /** Since midnight, UTC. */
  readonly milliseconds: number;
  /** The text without the time and its zone. */
  readonly rest: string;
}

type Groups = (string | undefined)[];

/** Each has the hours, minutes, seconds and fraction as its groups. Text comes folded, so without accents. */
const CLOCKS = [
  /(?<!\d)(\d\d?):([0-5]\d)(?::([0-5]\d|60)(?:[.,:](\d+))?)?(?!\d)/,
  // 15 h 04 min 09 s, 15時4分9秒
  /(?<!\d\.?)(\d\d?) ?(?:h(?![a-z])|uhr|[時时点點시]|นาฬิกา)(?: ?([0-5]?\d)(?!\d) ?(?:min|m|[分분]|นาที)?(?: ?([0-5]?\d) ?(?:s|[秒초]|วินาที))?)?/,
  // 15.04.09 is a time only after a date.
  /(?<=(?:\d{4}|[a-z\xc0-\uffff]{3}(?:[- ]\d\d)?|\d[-/.]\d+[-/.]\d\d)\D*[ t_])(\d\d?)\.([0-5]\d)(?:\.([0-5]\d)(?:[.,](\d+))?)?(?![\d.])/,
  /(?<![\d.])(\d\d?)(?= ?[ap]\.? ?m(?![a-z]))/,
  // 20240305T150409, and 2024-03-05_15-04-09 as in the name of a file
  /(?<=^\d{4}-?\d\d-?\d\d[-t_ ])(\d\d)-?([0-5]\d)(?:-?([0-5]\d)(?:[.,](\d+))?)?(?!\d)/,
];

/** One quick test, which most dates without a time fail. */
const SIGN_OF_TIME = /:|\d\.\d\d|^\d{4}-?\d\d-?\d\d.|\d ?(?:[hu時时点點시น]|[ap]\.? ?m)|noon|midnight/;

const HALF_AFTER =
  /^ ?(?:(a\.? ?m|π\.? ?μ|ص|pg|oo|sa|fm|vorm|dop|ق\.ظ)|(p\.? ?m|μ\.? ?μ|م|ptg|os|ch|em|nachm|odp|ب\.ظ))\.?(?![a-zα-ω\u0620-\u064a])/;
const HALF_BEFORE = lazyPattern(
  String.raw`(?:(午前|上午|凌晨|清晨|早上|오전)|(午後|下午|中午|晚上|傍晚|오후)|(?<!\p{L})(?:(am|oo)|(pm|os))) ?$`,
);
const OCLOCK = lazyPattern(String.raw`^ ?(?:uhr|uur|hrs?|hs|h|ч|น)\.?(?!\p{L})`);

const OFFSET = '(?:utc|gmt)? ?[-+]\\d\\d?(?::?\\d\\d)?(?![\\d/.-])';
const NAME = '[a-z -]+ time|[a-z]+|мск';
/** What may follow an offset and only repeats it: (Central European Time), [Europe/Paris], CET. */
const REPEAT = '(?: ?\\(.*\\)| ?\\[.*\\]| [a-z]{3,5}$| [-+]\\d{2,4}$)?';
let zonePatterns: RegExp[] | undefined;

/** Finds the time of day in folded text. Undefined if there is none, and null if it is no real time. */
export function takeClock(text: string): Clock | undefined | null {
  if (!SIGN_OF_TIME.test(text)) return undefined;
  const named = /\b(?:noon|midnight)\b/.exec(text);
  if (named && !/\d:/.test(text))
    return takeClock(text.replace(/(?:\b12 )?(?:noon|midnight)\b/, named[0] === 'noon' ? '12:00' : '0:00'));
  let match: RegExpExecArray | null = null;
  for (const pattern of CLOCKS) if ((match = pattern.exec(text))) break;
  if (!match) return undefined;
  const [whole, hourDigits, minutes = 0, seconds = 0, fraction = 0] = match as Groups;
  let before = text.slice(0, match.index).replace(/(?<=\d)t$/, '');
  let after = text.slice(match.index + (whole as string).length).replace(OCLOCK(), '');

  let hours = Number(hourDigits);
  const half = (HALF_AFTER.exec(after) ?? HALF_BEFORE().exec(before)) as Groups | null;
  if (half) {
    if (hours <= 12) hours = (hours % 12) + ((half[2] ?? half[4]) ? 12 : 0);
    [before, after] = [before.replace(HALF_BEFORE(), ''), after.replace(HALF_AFTER, '')];
  }
  if (hours > 24 || (hours === 24 && +minutes + +seconds > 0)) return null;

  const { offset, rest } = takeZone(before, after);
  return {
    milliseconds: ((hours * 60 + +minutes - offset) * 60 + +seconds) * 1000 + Number(`.${fraction}e3`),
    rest,
  };
}

function takeZone(before: string, after: string): { offset: number; rest: string } {
  // Straight after the time, or after the year that follows it, as git has it.
  zonePatterns ??= [
    new RegExp(`^( \\d{4})? ?[([]?(${OFFSET}|z(?=\\[))[)\\]]?${REPEAT}`, 'u'),
    new RegExp(`^( \\d{4})? ?[([]?(${NAME})[)\\]]?`, 'u'),
  ];
  for (const pattern of zonePatterns) {
    const match = pattern.exec(after);
    const offset = match ? zoneOffset(match[2].trim()) : undefined;
    if (match && offset !== undefined) {
      return { offset, rest: `${before} ${match[1] ?? ''} ${after.slice(match[0].length)}` };
    }
  }
  // Chinese puts it in front.
  const leading = /(?:utc|gmt)(?:[-+][\d:]+)?(?= ?$)/.exec(before);
  const offset = leading ? zoneOffset(leading[0]) : undefined;
  return {
    offset: offset ?? 0,
    rest: `${offset === undefined ? before : before.slice(0, leading?.index)} ${after}`,
  };
}
