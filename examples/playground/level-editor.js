import { button, byId, element } from './dom.js';

// Each field is named for an option of a level. Its empty value leaves the option out.
const MAIN_FIELDS = {
  by: { label: 'Column', choices: {} },
  direction: { label: 'Direction', choices: { '': 'Ascending', desc: 'Descending' } },
  infer: { label: 'Read text as', choices: { '': 'Text', numbers: 'Numbers', cells: 'Cell values' } },
  natural: {
    label: 'Digits in text',
    choices: { '': 'One by one', true: 'Whole numbers', decimal: 'Decimals', version: 'Versions' },
  },
};
const MORE_FIELDS = {
  blanks: { label: 'Blanks', choices: { '': 'Last', first: 'First' } },
  caseSensitive: { label: 'Case', choices: { '': 'Default', true: 'Matters', false: 'Ignored' } },
  collation: {
    label: 'Collation',
    choices: { '': 'Default', excel: 'Excel', codePoint: 'Code points', codeUnit: 'UTF-16 units' },
  },
  locale: { label: 'Locale', example: 'sv, de-CH…' },
  decimal: { label: 'Decimal mark', choices: { '': 'Point', ',': 'Comma' } },
  dates: {
    label: 'Dates like 01/02/2024',
    choices: { '': 'Stay text', dmy: 'Day first', mdy: 'Month first' },
  },
  list: { label: 'Custom list', example: 'months, or S, M, L' },
  registry: {
    label: 'Kinds as in',
    choices: {
      '': 'Excel',
      excelFormula: 'Excel’s SORT()',
      jq: 'jq',
      postgresJsonb: 'PostgreSQL jsonb',
      sqlite: 'SQLite',
      indexedDb: 'IndexedDB',
    },
  },
};

/** The list of levels. Its controls are the only record of what was chosen. */
export class LevelEditor {
  #list = byId('levels');
  #addButton = byId('add-level');
  #table = { format: undefined, columns: [] };
  #fieldsMade = 0;
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
    this.#list.addEventListener('input', onChange);
    this.#addButton.addEventListener('click', () => {
      const used = this.levels().map(({ by }) => by);
      const card = this.#add({ by: this.#table.columns.find((name) => !used.includes(name)) });
      this.#edited(card);
    });
  }

  levels() {
    return this.#cards().map((card) => {
      const chosen = [...card.querySelectorAll('[name]')].filter(({ value }) => value.trim() !== '');
      return Object.fromEntries(chosen.map(({ name, value }) => [name, optionValue(name, value)]));
    });
  }

  /** Fits the levels to new data, or replaces them by a sample's. */
  showTable(table, sampleLevels) {
    const formatChanged = table.format !== this.#table.format;
    const columnsBefore = this.levels().map(({ by }) => by);
    this.#table = table;
    if (sampleLevels) {
      this.#list.replaceChildren();
      for (const level of sampleLevels) this.#add(level);
    } else {
      this.#cards().forEach((card, index) => {
        const isOrphan = index > 0 && !table.columns.includes(columnsBefore[index]);
        if (isOrphan) return card.remove();
        this.#offerColumns(card, columnsBefore[index]);
        if (formatChanged) card.elements.infer.value = this.#usualInfer();
      });
    }
    this.#renumber();
  }

  #cards() {
    return [...this.#list.children];
  }

  /** Copied cells are all text, but JSON says what its values are. */
  #usualInfer() {
    return this.#table.format === 'cells' ? 'cells' : '';
  }

  #add({ by, ...chosen }) {
    const moveUp = button('Move up', () => {
      card.previousElementSibling.before(card);
      this.#edited(card);
    });
    const remove = button('Remove', () => {
      const neighbour = card.nextElementSibling ?? card.previousElementSibling;
      card.remove();
      this.#edited(neighbour);
    });
    const more = element('details', {}, element('summary', {}, 'More options'), this.#fields(MORE_FIELDS));
    more.open = Object.keys(chosen).some((name) => name in MORE_FIELDS);
    const bar = element(
      'div',
      { class: 'bar' },
      element('strong', {}),
      element('div', { class: 'group' }, moveUp, remove),
    );
    const card = element('fieldset', { class: 'level' }, bar, this.#fields(MAIN_FIELDS), more);

    this.#offerColumns(card, by);
    for (const [name, value] of Object.entries({ infer: this.#usualInfer(), ...chosen })) {
      card.elements[name].value = value;
    }
    this.#list.append(card);
    return card;
  }

  #fields(fields) {
    const labelled = Object.entries(fields).map(([name, { label, choices, example }]) => {
      const id = `field-${this.#fieldsMade++}`;
      const control = choices
        ? element(
            'select',
            { id, name },
            ...Object.entries(choices).map(([value, text]) => new Option(text, value)),
          )
        : element('input', { id, name, type: 'text', placeholder: example, spellcheck: false });
      return element('div', {}, element('label', { for: id }, label), control);
    });
    return element('div', { class: 'fields' }, ...labelled);
  }

  /** Names are held as JSON, since a column may be named by the empty text. */
  #offerColumns(card, chosen) {
    const options = this.#table.columns.map(
      (name) => new Option(name, JSON.stringify(name), false, name === chosen),
    );
    card.elements.by.replaceChildren(...(options.length > 0 ? options : [new Option('Value', '')]));
  }

  /** The button that was pressed may be gone, so the keyboard carries on from a level's first field. */
  #edited(card) {
    this.#renumber();
    card.elements.by.focus();
    this.#onChange();
  }

  #renumber() {
    const cards = this.#cards();
    cards.forEach((card, index) => {
      const [moveUp, remove] = card.querySelectorAll('button');
      card.setAttribute('aria-label', `Level ${index + 1}`);
      card.querySelector('strong').textContent = index === 0 ? 'Sort by' : 'Then by';
      moveUp.hidden = index === 0;
      remove.hidden = cards.length === 1;
    });
  }
}

function optionValue(name, text) {
  if (name === 'by') return JSON.parse(text);
  const trimmed = text.trim();
  if (name === 'list' && trimmed !== 'days' && trimmed !== 'months') return trimmed.split(/\s*,\s*/);
  return name !== 'locale' && (text === 'true' || text === 'false') ? text === 'true' : trimmed;
}
