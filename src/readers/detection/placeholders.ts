const MAX_LENGTH = 16;
const WORDS =
  'n\\.?[/ ]?[ad]\\.?|nan|nat|null|nil|none|undefined|unknown|missing|empty|blank|never|pending|tb[acd]|no data|not available|k\\.? ?a\\.?|\\\\n';

let pattern: RegExp | undefined;

/** Whether the text only says that there is no value: n/a, a dash, NULL, <none>, #N/A. */
export function isPlaceholder(text: string): boolean {
  pattern ??= new RegExp(`^\\s*(?:[-–—−?.…*_]*|[(<[]?(?:${WORDS})[)>\\]]?|#N/A|#[A-Z/0]+[!?])\\s*$`, 'i');
  return text.length <= MAX_LENGTH && pattern.test(text);
}
