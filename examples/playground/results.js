import { button, byId, counted, element, showText } from './dom.js';
import { QUESTIONS } from './order/fields.js';

const ARROWS = { asc: ' ↑', desc: ' ↓' };

export function showResults({ view, code, sql }, onHeading) {
  const focused = headings().indexOf(document.activeElement);
  byId('table').replaceChildren(tableOf(view, onHeading));
  setSorted(true);
  headings()[focused]?.focus();
  showText('summary', summaryOf(view));
  showText('key-refusal', view.keys.refusal);
  showNative(view.native);
  showText('code', code || '');
  showText('sql', sql.value);
  showText('sql-refusal', sql.refusal);
  byId('copy-sql').disabled = sql.value === undefined;
}

/** Old results would no longer belong to what the page shows. */
export function showNoResults(reason) {
  setSorted(false);
  showText('summary', reason);
  showText('key-refusal');
}

export function showQuestion({ option, reason, answers: choices }, onAnswer) {
  const { text, answers } = choices ? { text: 'Which is it?', answers: choices } : QUESTIONS[option];
  showNoResults('Not sorted yet.');
  showText('question-text', `${reason} ${text}`);
  byId('answers').replaceChildren(
    ...Object.entries(answers).map(([value, label]) => button(label, () => onAnswer(value))),
  );
  byId('question').hidden = false;
}

const headings = () => [...byId('table').querySelectorAll('button')];

function setSorted(isSorted) {
  for (const id of ['table', 'actions', 'panels']) byId(id).hidden = !isSorted;
  byId('question').hidden = true;
}

function summaryOf({ count, origins, hiddenColumns, titles, hasTotals }) {
  const sentences = [
    counted(count, 'row') + (origins.length < count ? `, the first ${origins.length} shown.` : '.'),
    hiddenColumns > 0 && `${counted(hiddenColumns, 'column')} not shown.`,
    titles > 0 && `${counted(titles, 'line')} above the header kept in place.`,
    hasTotals && 'The row of totals stays last.',
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Two lists apart from the table, since a value of JavaScript's order belongs to none of its rows. */
function showNative({ value, refusal }) {
  showText('native-refusal', refusal && `JavaScript’s own sort throws here: ${refusal}`);
  byId('native').hidden = !value;
  if (!value) return;
  const { call, differences, ours, theirs } = value;
  showText(
    'native-call',
    `${call} ${differences > 0 ? `differs in ${counted(differences, 'place')}` : 'agrees'}`,
  );
  byId('ours').replaceChildren(...ours.map((text) => element('li', {}, text)));
  byId('theirs').replaceChildren(
    ...theirs.map(({ text, differs }) => element('li', differs ? { class: 'differs' } : {}, text)),
  );
}

function tableOf({ origins, columns, keys }, onHeading) {
  const all = [
    originColumn(origins),
    ...columns.map((column) => dataColumn(column, onHeading)),
    ...(keys.value
      ? [keyColumn('Tuple key', 'tuple', keys.value), keyColumn('Byte key', 'bytes', keys.value)]
      : []),
  ];
  const rows = origins.map((_, row) => element('tr', {}, ...all.map(({ cells }) => cells[row])));
  const head = element('tr', {}, ...all.map(({ heading }) => heading));
  return element('table', {}, element('thead', {}, head), element('tbody', {}, ...rows));
}

function originColumn(origins) {
  return {
    heading: element('th', { class: 'origin', title: 'The row’s place in the data' }, 'Was'),
    cells: origins.map((origin) => element('td', { class: 'origin' }, origin)),
  };
}

function dataColumn({ by, name, direction, priority, texts, kinds }, onHeading) {
  const badge = (row) =>
    kinds ? [element('span', { class: 'kind', 'data-kind': kinds[row] }, kinds[row])] : [];
  const heading = button(name, () => onHeading(by));
  heading.append(
    ARROWS[direction] ?? '',
    priority ? element('sup', { title: `Level ${priority}` }, priority) : '',
  );
  return {
    heading: element('th', direction ? { class: 'sorted' } : {}, heading),
    cells: texts.map((text, row) =>
      element('td', {}, ...badge(row), element('span', { class: 'value' }, text)),
    ),
  };
}

function keyColumn(heading, form, keys) {
  return {
    heading: element('th', {}, heading),
    cells: keys.map((key) => element('td', { class: `key ${form}` }, key[form])),
  };
}
