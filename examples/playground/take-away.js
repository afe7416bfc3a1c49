import { encode } from './data/encoding.js';
import { element } from './dom.js';

const COPIED_MILLISECONDS = 1500;
const EXTENSIONS = { json: 'json', tab: 'tsv', lines: 'txt' };

/** `getText` may return a promise. Safari allows the clipboard only if it is asked at once, so it is handed that. */
export function enableCopying(button, getText) {
  const label = button.textContent;
  const getBlob = async () => new Blob([await getText()], { type: 'text/plain' });
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': getBlob() })]);
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Could not copy';
    }
    setTimeout(() => (button.textContent = label), COPIED_MILLISECONDS);
  });
}

/** Saves the text in the encoding of the file that it came from, if there is one. */
export function save(text, format, file) {
  // Excel reads a table as UTF-8 only if it has the mark.
  const encoding = file?.encoding ?? { name: 'utf-8', hasMark: format !== 'json' && /[^\0-\x7f]/.test(text) };
  const name = file?.name.replace(/(\.[^.]*)?$/, '-sorted$1') ?? `sorted.${EXTENSIONS[format] ?? 'csv'}`;
  const href = URL.createObjectURL(new Blob([encode(text, encoding)]));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
