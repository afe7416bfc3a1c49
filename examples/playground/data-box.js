import { byId, showText } from './dom.js';

/** Browsers take seconds to lay out a text area with much more than this. */
const EDITABLE_CHARACTERS = 50_000;
const PREVIEW_CHARACTERS = 2_000;

/** The pasted text and how to read it. A big paste is held aside, and only its start is shown. */
export class DataBox {
  #area = byId('text');
  #held;

  constructor(onChange) {
    for (const id of ['text', 'format', 'header']) byId(id).addEventListener('input', () => onChange());
    this.#area.addEventListener('paste', (event) => {
      const text = event.clipboardData.getData('text/plain');
      if (this.#held === undefined && text.length <= EDITABLE_CHARACTERS) return;
      event.preventDefault();
      this.#setText(text);
      onChange();
    });
    byId('clear').addEventListener('click', () => {
      this.show({ text: '' });
      this.#area.focus();
      onChange();
    });
  }

  input() {
    return {
      text: this.#held ?? this.#area.value,
      format: byId('format').value,
      header: byId('header').checked,
    };
  }

  show({ text, header = false }) {
    this.#setText(text);
    byId('format').value = '';
    byId('header').checked = header;
  }

  #setText(text) {
    const isBig = text.length > EDITABLE_CHARACTERS;
    this.#held = isBig ? text : undefined;
    this.#area.value = isBig ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text;
    this.#area.readOnly = isBig;
    showText(
      'held',
      isBig ? 'Only the start is shown, but all of it is sorted. Paste again or clear to change it.' : '',
    );
  }
}
