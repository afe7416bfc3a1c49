/** Whom a message is for: the command has flags, and `sortFile` has options. */
export type Terms = 'flags' | 'options';

// A message holds both wordings until it leaves. `show` escapes these marks in users' text.
const [OPEN, OR, CLOSE] = ['\x1c', '\x1d', '\x1e'];
const BOTH = new RegExp(`${OPEN}([^${OR}]*)${OR}([^${CLOSE}]*)${CLOSE}`, 'g');

/** A part of a message that differs between the command and `sortFile`. */
export function either(forCommand: string, forCode: string): string {
  return OPEN + forCommand + OR + forCode + CLOSE;
}

/** Names an option in a message: `--temp-dir /tmp` or `tempDir: '/tmp'`. */
export function option(name: string, value?: string | number): string {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (value === undefined) return either(flag, `the option ${name}`);
  if (typeof value === 'number') return either(`${flag} ${value}`, `${name}: ${value}`);
  return either(`${flag} ${value}`, `${name}: '${value.replace(/['\\]/g, '\\$&')}'`);
}

export function inTerms(message: string, terms: Terms): string {
  return message
    .replace(BOTH, terms === 'flags' ? '$1' : '$2')
    .replace(/(?<=^|\. )the option /g, 'The option ');
}
