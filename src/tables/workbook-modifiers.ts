/** The modifiers for what only a workbook's cells have. */
export const WORKBOOK_MODIFIERS = ['color=…', 'font-color=…', 'icon=…', 'no-phonetic'];

/** The name and the value, if the word is one of them. */
export function workbookModifier(word: string): { name: string; value: string } | undefined {
  const [first, ...rest] = word.split('=');
  const name = first.trim().toLowerCase();
  return WORKBOOK_MODIFIERS.includes(rest.length > 0 ? `${name}=…` : name)
    ? { name, value: rest.join('=') }
    : undefined;
}
