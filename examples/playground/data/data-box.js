import { byId, showText } from '../dom.js';
import { readFile } from './read-file.js';

/** Browsers take seconds to lay out a text area with much more than this. */
const EDITABLE_CHARACTERS = 50_000;
const PREVIEW_CHARACTERS = 2_000;

/** The text that was pasted, typed or dropped, and how to read it. */
export class DataBox {
  /** The name and encoding of the file that the text came from, until it is edited. */
  file;
  #area = byId('text');
  /** The text as it came. A text area would change its line ends, and shows only the start of a big one. */
  #held;
  /** Undefined while it is left to detection. */
  #header;
  #onChange;

  /** `onChange` hears whether the data `isNew`, or was only edited. */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#area.addEventListener('input', () => {
      this.#held = this.file = undefined;
      this.#describe();
      onChange({});
    });
    this.#area.addEventListener('paste', (event) => this.#paste(event));
    byId('format').addEventListener('input', () => onChange({}));
    byId('header').addEventListener('input', ({ target }) => {
      this.#header = target.checked;
      onChange({});
    });
    byId('clear').addEventListener('click', () => {
      this.show({ text: '' });
      this.#area.focus();
    });
    this.#acceptFiles();
  }

  input() {
    const text = this.#held ?? this.#area.value;
    return { text, format: byId('format').value, header: this.#header, isFile: this.file !== undefined };
  }

  show({ text, file, levels }) {
    const isBig = text.length > EDITABLE_CHARACTERS;
    this.#area.value = isBig ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text;
    this.#area.readOnly = isBig;
    this.#held = text;
    this.#header = undefined;
    this.file = file;
    byId('format').value = '';
    this.#describe();
    this.#onChange({ isNew: true, levels });
  }

  /** Shows how the text was read. */
  showLayout({ format, header }) {
    const [detect, ...formats] = byId('format').options;
    const found = detect.selected && formats.find(({ value }) => value === format);
    detect.text = found ? `${found.text} (detected)` : 'Detect';
    byId('header').checked = header;
    byId('header').disabled = format === 'json';
  }

  #paste(event) {
    const text = event.clipboardData.getData('text/plain');
    const { value, selectionStart, selectionEnd, readOnly } = this.#area;
    const replacesAll = selectionEnd - selectionStart === value.length;
    if (!replacesAll && !readOnly && text.length <= EDITABLE_CHARACTERS) return;
    event.preventDefault();
    this.show({ text });
  }

  #acceptFiles() {
    const picker = byId('file');
    byId('open').addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => {
      this.#open([...picker.files]);
      // Or choosing the same file again would be no change.
      picker.value = '';
    });
    for (const type of ['dragover', 'dragleave', 'drop']) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer.types.includes('Files')) return;
        event.preventDefault();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') this.#open([...event.dataTransfer.files]);
      });
    }
  }

  /** A file that is refused leaves the present data in place. */
  async #open([file, ...others]) {
    if (!file) return;
    if (others.length > 0) return showText('file-refusal', 'Drop one file at a time.');
    try {
      this.show(await readFile(file));
    } catch (error) {
      showText('file-refusal', `${file.name} was not opened. ${error.message}`);
    }
  }

  #describe() {
    const { file } = this;
    const sentences = [
      file && `${file.name}, read as ${file.encoding.name.toUpperCase()}.`,
      this.#area.readOnly && 'Only the start is shown, but all of it is sorted.',
    ];
    showText('held', sentences.filter(Boolean).join(' '));
    const doubt = 'This does not look like Western text. If the letters are wrong, save the file as UTF-8.';
    showText('file-refusal', file?.isInDoubt ? doubt : '');
  }
}
