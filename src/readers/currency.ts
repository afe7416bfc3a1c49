import { lazyPattern } from './lazy-pattern.js';
import { CURRENCIES } from './words/currencies.js';

/** Codes that have lapsed, coins that have none, and what people write by hand. */
const OTHER_CODES =
  'ATS|BEF|BTC|CNH|DEM|ESP|ETH|FIM|FRF|ITL|LTC|LTL|LVL|NLG|NTD|RMB|RUR|SKK|USDC|USDT|VEF|XAG|XAU|XBT';
const OTHER_SYMBOLS = 'DM|Dh|Dhs|Euro|Fr|SFr|TL|din|ден|дин|грн|руб|сом|тг|円|圆|圓|원|đ|रु|บาท|تومان|ש"ח|ש״ח';
const SIGN_WITH_COUNTRY = lazyPattern(String.raw`^(?:[A-Za-z]{0,3} ?\p{Sc}|\p{Sc} ?[A-Z]{1,3})$`);

let known: Set<string> | undefined;

const keyOf = (symbol: string): string => symbol.toLowerCase().replace(/\.$/, '');

/** Whether this is a currency's code, its sign, or the letters that stand for it. */
export function isCurrency(text: string): boolean {
  known ??= new Set(
    [CURRENCIES.codes, CURRENCIES.symbols, OTHER_CODES, OTHER_SYMBOLS].join('|').split('|').map(keyOf),
  );
  return known.has(keyOf(text)) || SIGN_WITH_COUNTRY().test(text);
}
