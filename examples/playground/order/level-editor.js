import { button, byId, element } from '../dom.js';
import { MAIN_FIELDS, MORE_FIELDS, optionValue } from './fields.js';

const FIELDS = { ...MAIN_FIELDS, ...MORE_FIELDS };
/** These say how to read one column of one table, and would be a guess for any other. */
const READING_FIELDS = ['reading', 'decimal', 'dates'];

/** The list of levels. Its controls are the only record of what was chosen. */
export class LevelEditor {
  #list = byId('levels');
  #addButton = byId('add-level');
  #columns = [];
  #fieldsMade = 0;
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
    this.#list.addEventListener('input', ({ target }) => {
      if (target.name === 'by') forgetReading(target.closest('fieldset'));
      onChange();
    });
    this.#addButton.addEventListener('click', () => {
      const used = this.levels().map(({ by }) => by);
      const card = this.#add({ by: this.#columns.find((name) => !used.includes(name)) });
      this.#edited(card);
    });
  }

  levels() {
    return this.#cards().map((card) => {
      const chosen = [...card.querySelectorAll('[name]')].filter(({ value }) => value.trim() !== '');
      return Object.fromEntries(chosen.map(({ name, value }) => [name, optionValue(name, value)]));
    });
  }

  /** Fits the levels to data that was edited or `isNew`, or replaces them by a sample's. */
  showColumns(columns, { isNew, levels }) {
    const columnsBefore = this.levels().map(({ by }) => by);
    const isOtherTable =
      isNew && (columns.length === 0 || !columnsBefore.every((by) => columns.includes(by)));
    this.#columns = columns;
    if (levels || isOtherTable) {
      this.#list.replaceChildren();
      for (const level of levels ?? [{}]) this.#add(level);
    } else {
      this.#cards().forEach((card, index) => {
        const isOrphan = index > 0 && !columns.includes(columnsBefore[index]);
        if (isOrphan) return card.remove();
        this.#offerColumns(card, columnsBefore[index]);
        if (isNew) forgetReading(card);
      });
    }
    this.#renumber();
  }

  /** Writes what was detected into the choice that leaves a field to detection. */
  showDetected(notes) {
    this.#cards().forEach((card, index) => {
      for (const name of READING_FIELDS) {
        const found = notes[index]?.detected[name];
        card.elements[name].options[0].text = found ? `${FIELDS[name].choices[found]} (detected)` : 'Detect';
      }
    });
  }

  set(index, name, value) {
    this.#cards()[index].elements[name].value = value;
    this.#onChange();
  }

  /** As a click on a heading does: turns the first level round, or sorts by this column alone. */
  sortBy(column) {
    const [{ by, direction }] = this.levels();
    if (by === column) return this.set(0, 'direction', direction ? '' : 'desc');
    this.showColumns(this.#columns, { levels: [{ by: column }] });
    this.#onChange();
  }

  #cards() {
    return [...this.#list.children];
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
    for (const [name, value] of Object.entries(chosen)) {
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
    const options = this.#columns.map(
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

function forgetReading(card) {
  for (const name of READING_FIELDS) card.elements[name].value = '';
}
