/** A column and its direction, as people write them in a URL or in SQL. */
export interface Term {
  readonly name: string;
  readonly direction?: 'asc' | 'desc';
}

const DIRECTION_WORD = /[:\s](asc|desc)(?:ending)?$/i;

/** Reads `-age,name`, `age:desc` and `age desc`. A text for which `isName` holds is a name, however it looks. */
export function readTerms(text: string, isName: (name: string) => boolean): Term[] {
  const whole = readTerm(text, isName);
  if (isName(whole.name)) return [whole];
  return text.split(',').flatMap((part) => (part.trim() === '' ? [] : [readTerm(part, isName)]));
}

function readTerm(text: string, isName: (name: string) => boolean): Term {
  if (isName(text)) return { name: text };
  const name = text.trim();
  if (isName(name)) return { name };
  const word = DIRECTION_WORD.exec(name);
  if (word)
    return {
      name: name.slice(0, word.index).trimEnd(),
      direction: word[1].toLowerCase() as Term['direction'],
    };
  if (/^[-+]/.test(name))
    return { name: name.slice(1).trimStart(), direction: name[0] === '-' ? 'desc' : 'asc' };
  return { name };
}
