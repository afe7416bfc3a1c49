import type { Reader } from '../infer/reader.js';

type Part = number | bigint | Uint8Array;

/** As in node-semver. */
const MAX_LENGTH = 256;

/** What follows the numbers of a version. All are below 0, and so below any further number or name. */
const enum Stage {
  Development = -4,
  PreRelease = -3,
  End = -2,
  PostRelease = -1,
}

const VERSION = /^(?:=? ?v\.?|=)? ?(?:(\d+)!)?(\d+(?:\.\d+)*)([^+]*)(?:\+[\w.+-]+)?$/i;
const SEMVER_SUFFIX = /^-[\w-]+(?:\.[\w-]+)*$/;
/** PEP 440, whose spellings take in those of Maven and RubyGems. */
const PYTHON_SUFFIX =
  /^(?:[._~-]?(alpha|a|beta|b|preview|pre|rc|c)[._-]?(\d*))?(?:[._-]?(post|rev|r)[._-]?(\d*))?(?:[._-]?(dev)[._-]?(\d*))?$|^\.(?:final|release|ga)$/;

/** The parts of a version, which order as versions do when they are compared one by one. */
export function readVersion(text: string): Part[] | undefined {
  const match = text.length > MAX_LENGTH ? null : VERSION.exec(text.trim());
  if (!match) return undefined;
  const [, epoch = '0', release, suffix] = match;
  const stages =
    suffix === '' ? [] : SEMVER_SUFFIX.test(suffix) ? semverStages(suffix) : pythonStages(suffix);
  if (!stages) return undefined;
  const parts: Part[] = release.split('.').map(integerOf);
  // 1.2 is 1.2.0.
  while (parts.at(-1) === 0) parts.pop();
  if (+epoch > 0) parts.unshift(Infinity, integerOf(epoch));
  parts.push(...stages, Stage.End);
  return parts;
}

function semverStages(suffix: string): Part[] {
  const identifiers = suffix.slice(1).split('.');
  return [
    Stage.PreRelease,
    ...identifiers.map((name) => (/\D/.test(name) ? asciiOf(name) : integerOf(name))),
  ];
}

/** 1.0a1 gets the parts of 1.0-alpha.1, so that the two schemes can share a column. */
function pythonStages(suffix: string): Part[] | undefined {
  const match = PYTHON_SUFFIX.exec(suffix.toLowerCase());
  if (!match) return undefined;
  const [, phase, phaseNumber, post, postNumber, development, developmentNumber] = match;
  const name = phase?.startsWith('a') ? 'alpha' : phase?.startsWith('b') ? 'beta' : 'rc';
  return [
    ...(phase ? [Stage.PreRelease, asciiOf(name), integerOf(phaseNumber)] : []),
    ...(post ? [Stage.PostRelease, integerOf(postNumber)] : []),
    ...(development ? [Stage.Development, integerOf(developmentNumber)] : []),
  ];
}

function integerOf(digits: string): number | bigint {
  return Number.isSafeInteger(+digits) ? +digits : BigInt(digits);
}

/** As bytes, since semver orders names by ASCII whatever the level's collation. */
function asciiOf(name: string): Uint8Array {
  const bytes = new Uint8Array(name.length);
  for (let at = 0; at < name.length; at++) bytes[at] = name.charCodeAt(at);
  return bytes;
}

/**
 * Versions by the precedence of semver 2, with any number of parts, and Python's as in PEP 440.
 *
 * @example
 * sort(['1.10.0', 'v1.2.0', '1.10.0-rc.1'], { as: semver }); // ['v1.2.0', '1.10.0-rc.1', '1.10.0']
 */
export const semver: Reader = { name: 'semver', read: readVersion };
