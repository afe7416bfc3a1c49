import type { Reader } from '../infer/reader.js';
import { MAX_LENGTH } from './plain-text.js';

type Address = (number | Uint8Array | string)[];

const V4 = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/;
const V4_ENDPOINT = /^([\d.]{7,15})(?:\/(\d\d?)|:(\d{1,5}))?$/;
const V6_ENDPOINT = /^(\[?)([\da-f:.]{2,45})(?:%([\w.-]+))?(\]?)(?:\/(\d{1,3})|(?<=\]):(\d{1,5}))?$/i;
const MAX_PORT = 65_535;
/** An address alone comes first, then with a prefix length, then with a port. */
const ALONE = -1;
const FIRST_PORT = 1000;

/** The family, the address, and what follows it. */
export function readAddress(text: string): Address | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const trimmed = text.trim();
  let match = V4_ENDPOINT.exec(trimmed);
  if (match) return addressOf(4, readV4(match[1]), suffixOf(match[2], 32, match[3]));
  match = V6_ENDPOINT.exec(trimmed);
  if (!match || match[1].length !== match[4].length) return undefined;
  const address = addressOf(6, readV6(match[2]), suffixOf(match[5], 128, match[6]));
  return address && match[3] ? [...address, match[3]] : address;
}

function addressOf(
  family: number,
  address: number | Uint8Array | undefined,
  suffix: number | undefined,
): Address | undefined {
  return address === undefined || suffix === undefined ? undefined : [family, address, suffix];
}

function suffixOf(prefix: string | undefined, bits: number, port: string | undefined): number | undefined {
  if (prefix !== undefined) return +prefix <= bits ? +prefix : undefined;
  if (port !== undefined) return +port <= MAX_PORT ? FIRST_PORT + +port : undefined;
  return ALONE;
}

/** Leading zeros are padding, not octal. */
function readV4(text: string): number | undefined {
  const match = V4.exec(text);
  if (!match) return undefined;
  let address = 0;
  for (let index = 1; index <= 4; index++) {
    if (+match[index] > 255) return undefined;
    address = address * 256 + +match[index];
  }
  return address;
}

function readV6(text: string): Uint8Array | undefined {
  const lastGroup = text.lastIndexOf(':') + 1;
  const v4 = readV4(text.slice(lastGroup));
  const hex =
    v4 === undefined
      ? text
      : `${text.slice(0, lastGroup)}${(v4 >>> 16).toString(16)}:${(v4 & 0xffff).toString(16)}`;
  const halves = hex.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const [head, tail = []] = halves;
  const zeros = 8 - head.length - tail.length;
  if (halves.length > 2 || (halves.length === 2 ? zeros < 1 : zeros !== 0)) return undefined;

  const bytes = new Uint8Array(16);
  for (const [index, group] of [...head, ...Array<string>(zeros).fill('0'), ...tail].entries()) {
    if (!/^[\da-f]{1,4}$/i.test(group)) return undefined;
    const value = parseInt(group, 16);
    bytes[2 * index] = value >> 8;
    bytes[2 * index + 1] = value;
  }
  return bytes;
}

/**
 * IPv4 addresses and then IPv6 ones, each with an optional prefix length or port.
 *
 * @example
 * sort(['::1', '10.0.0.10', '10.0.0.9:80'], { as: ip }); // ['10.0.0.9:80', '10.0.0.10', '::1']
 */
export const ip: Reader = { name: 'ip', read: readAddress };
