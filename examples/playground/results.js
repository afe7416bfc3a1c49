import { byId, counted, element, showText } from './dom.js';

const COPIED_MILLISECONDS = 1500;
const ARROWS = { asc: ' ↑', desc: ' ↓' };

export function showResults({ view, code, sql }) {
  byId('table').replaceChildren(tableOf(view));
  byId('table').hidden = byId('snippets').hidden = false;
  showText('summary', summaryOf(view));
  showText('key-refusal', view.keys.refusal);
  showText(
    'native-refusal',
    view.native.refusal && `JavaScript’s own sort throws here: ${view.native.refusal}`,
  );
  showText('code', code);
  showText('sql', sql.value);
  showText('sql-refusal', sql.refusal);
  document.querySelector('[data-copy=sql]').disabled = sql.value === undefined;
}

/** Old results would no longer belong to what the page shows. */
export function showNoResults(reason) {
  byId('table').hidden = byId('snippets').hidden = true;
  showText('summary', reason);
  showText('key-refusal');
  showText('native-refusal');
}

export function enableCopying(button) {
  const label = button.textContent;
  const source = byId(button.dataset.copy);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(source);
      button.textContent = 'Selected: press Ctrl+C';
    }
    setTimeout(() => (button.textContent = label), COPIED_MILLISECONDS);
  });
}

function summaryOf({ count, origins, hiddenColumns, native }) {
  const sentences = [
    counted(count, 'row') + (origins.length < count ? `, the first ${origins.length} shown.` : '.'),
  ];
  if (hiddenColumns > 0) sentences.push(`${counted(hiddenColumns, 'column')} not shown.`);
  if (native.value) {
    const { differences } = native.value;
    sentences.push(
      `JavaScript’s own sort ${differences > 0 ? `differs in ${counted(differences, 'place')}` : 'agrees'}.`,
    );
  }
  return sentences.join(' ');
}

function tableOf({ origins, columns, native, keys }) {
  const all = [
    originColumn(origins),
    ...columns.map(dataColumn),
    ...(native.value ? [nativeColumn(native.value)] : []),
    ...(keys.value
      ? [keyColumn('Tuple key', 'tuple', keys.value), keyColumn('Byte key', 'bytes', keys.value)]
      : []),
  ];
  const rows = origins.map((_, row) => element('tr', {}, ...all.map(({ cells }) => cells[row])));
  const headings = element('tr', {}, ...all.map(({ heading }) => heading));
  return element('table', {}, element('thead', {}, headings), element('tbody', {}, ...rows));
}

function originColumn(origins) {
  return {
    heading: element('th', { class: 'origin', title: 'The row’s place in the data' }, 'Was'),
    cells: origins.map((origin) => element('td', { class: 'origin' }, origin)),
  };
}

function dataColumn({ name, direction, priority, texts, kinds }) {
  const badge = (row) =>
    kinds ? [element('span', { class: 'kind', 'data-kind': kinds[row] }, kinds[row])] : [];
  const marks = [
    ARROWS[direction] ?? '',
    priority ? element('sup', { title: `Level ${priority}` }, priority) : '',
  ];
  return {
    heading: element('th', direction ? { class: 'sorted' } : {}, name, ...marks),
    cells: texts.map((text, row) =>
      element('td', {}, ...badge(row), element('span', { class: 'value' }, text)),
    ),
  };
}

function nativeColumn({ call, cells }) {
  return {
    heading: element('th', { class: 'native' }, element('small', {}, 'Plain JavaScript'), call),
    cells: cells.map(({ text, differs }) =>
      element('td', { class: differs ? 'native differs' : 'native' }, text),
    ),
  };
}

function keyColumn(heading, form, keys) {
  return {
    heading: element('th', {}, heading),
    cells: keys.map((key) => element('td', { class: `key ${form}` }, key[form])),
  };
}
