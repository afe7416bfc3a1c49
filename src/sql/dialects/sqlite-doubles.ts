import { type Sql, cast } from '../syntax.js';
import { bitsFromRatio } from './common.js';
import type { Namer } from './dialect.js';

/** As a product of integers, since older versions misread numerals with large exponents. */
function powerOfTwo(exponent: number): Sql {
  const factors = [...Array<number>(Math.floor(exponent / 62)).fill(62), exponent % 62];
  return `1.0 * ${factors.map((shift) => `(1 << ${shift})`).join(' * ')}`;
}

/** The bits of a double that is not negative, with no math functions, which libsql lacks. */
export function bitsWithoutMath(double: Sql, name: Namer): Sql {
  const size = name(double);
  const printed = `printf('%.1e', min(max(${size}, 4.5e-308), 1e308))`;
  // From 1 to 10, this fraction is within 0.3 of log2.
  const logarithm = `3.321928 * substr(${printed}, 5) + 4.06 - 12 / (substr(${printed}, 1, 3) + 2.0)`;
  const exponent = name(cast(`round(${logarithm})`, 'INTEGER'));

  // The ten low bits of the complement count down from 1023, and the last factor makes up the difference.
  const factors = [32, 64, 128, 256, 512].map((bit) => `iif(${exponent} & ${bit}, 1, ${powerOfTwo(bit)})`);
  const last = `iif(${exponent} < 0, 2, 1 / (${powerOfTwo(1023)}))`;
  const scale = `1.0 * (1 << (~${exponent} & 31)) * ${factors.join(' * ')} * ${last}`;
  return bitsFromRatio(exponent, name(`${size} * (${scale})`), 'min', 'INTEGER');
}
