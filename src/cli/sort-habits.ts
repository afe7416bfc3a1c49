import { type Command, InvalidArgumentError, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { ASKS_FOR_WORDS } from '../tables/request.js';

const KEY = /^(\d+)([a-zA-Z]*)(?:,(\d+)([a-zA-Z]*))?$/;
const MAX_COLUMNS_A_KEY = 1000;

/** The letters of a key of `sort`. Case is ignored anyway, and `n` reads as `-n` does. */
const LETTERS: Readonly<Record<string, readonly string[]>> = {
  b: ['trim'],
  f: [],
  g: ['numbers'],
  h: ['size'],
  M: ['months'],
  n: ['numbers', 'natural-decimal', 'trim'],
  r: ['desc'],
  V: ['version'],
};

/** Adds the flags that people bring from `sort`. `-k` and `-t` are other spellings of `--by` and `--delimiter`. */
export function withSortHabits(command: Command): Command {
  const addKey = (key: string, earlierKeys: readonly string[] = []): string[] => {
    const earlier = (command.getOptionValue('by') ?? []) as string[];
    command.setOptionValue('by', [...earlier, ...specsOf(key)]);
    return [...earlierKeys, key];
  };
  return command
    .optionsGroup('As in sort:')
    .option('-r, --reverse', 'flip the direction of every key; blanks stay last')
    .option('-n, --numeric', 'order by the number that a cell or line starts with')
    .addOption(new Option('-k <key>', 'as --by: 2, 2,3 or 2,2nr').argParser(addKey).conflicts('order'))
    .option('-t <sign>', 'as --delimiter', (sign) => void command.setOptionValue('delimiter', sign))
    .option('-f', 'accepted: case is ignored anyway')
    .option('-s', 'accepted: ties keep their order anyway');
}

/** `sort -rh` would print the help in place of the records. */
export function refuseHumanSizes(args: readonly string[]): void {
  const isJoined = args.some((arg) => /^-(?:[rnfsu]+h[rnfsu]*|h[rnfsu]+)$/.test(arg));
  if (!isJoined && !(args.includes('-h') && args.some((arg) => /^-[rk]/.test(arg)))) return;
  throw new VarsortError(
    'INVALID_ARGUMENT',
    '-h shows the help here. Sizes such as 4.0K are detected without it. To ask for them, write -k 1h or --by 1:size.',
  );
}

/** The flags without those that only stand for others. */
export function withoutSortHabits<Flags extends object>(flags: Flags): Flags {
  const { k: keys = [] } = flags as { k?: string[] };
  return {
    ...(Object.fromEntries(Object.entries(flags).filter(([name]) => name.length > 1)) as Flags),
    ...(keys.some((key) => key.includes(',')) && { [ASKS_FOR_WORDS]: true }),
  };
}

function specsOf(key: string): string[] {
  if (key === '' || /^\d+[a-z]*(?:,\d+)?\.\d/i.test(key))
    throw new InvalidArgumentError('A key is whole columns, as in: -k 2 or -k 2,3');
  const parts = KEY.exec(key) as (string | undefined)[] | null;
  if (!parts) return [key];
  const [first, last] = [Number(parts[1]), Number(parts[3] ?? parts[1])];
  if (first < 1 || last < first || last - first >= MAX_COLUMNS_A_KEY)
    throw new InvalidArgumentError(
      'Columns count from 1, and from left to right. For a second key, repeat -k.',
    );
  const modifiers = [...`${parts[2]}${parts[4] ?? ''}`].flatMap((letter) => {
    if (Object.hasOwn(LETTERS, letter)) return LETTERS[letter];
    throw new InvalidArgumentError(`The letters of a key are ${Object.keys(LETTERS).join(', ')}.`);
  });
  const suffix = modifiers.length > 0 ? `:${[...new Set(modifiers)].join()}` : '';
  return Array.from({ length: last - first + 1 }, (_, offset) => `${first + offset}${suffix}`);
}
