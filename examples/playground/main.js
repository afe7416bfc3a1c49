import { DataBox } from './data/data-box.js';
import { button, byId, showText } from './dom.js';
import { LevelEditor } from './order/level-editor.js';
import { showNoResults, showQuestion, showResults } from './results.js';
import { SAMPLES } from './samples.js';
import { enableCopying, save } from './take-away.js';

const PANELS = ['code', 'sql', 'native'];

const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
const dataBox = new DataBox(dataChanged);
const editor = new LevelEditor(refresh);

/** What has changed in the data that the worker has yet to read. */
let unread;
/** What the worker last said of the data. */
let table;
let isStale = false;
let isWorking = false;

function dataChanged(change) {
  unread = { ...unread, ...change };
  refresh();
}

/** Changes made while the worker is busy are taken up together when it is done. */
async function refresh() {
  isStale = true;
  if (isWorking) return;
  isWorking = byId('results').ariaBusy = true;
  while (isStale) {
    isStale = false;
    if (unread) await readData();
    await sortData();
  }
  isWorking = byId('results').ariaBusy = false;
}

async function readData() {
  const change = unread;
  unread = undefined;
  const { value, refusal } = await ask('read', dataBox.input());
  table = value;
  showText('data-refusal', refusal);
  if (table && !unread) dataBox.showLayout(table);
  if (table?.count > 0) editor.showColumns(table.columns, change);
  // Data stays new until it has rows for the levels to fit.
  else unread = { ...change, ...unread };
}

async function sortData() {
  if (!table?.count) {
    showText('order-refusal');
    return showNoResults(
      table ? 'Paste some rows, drop a file, or pick a sample.' : 'The data cannot be read yet.',
    );
  }
  const wanted = Object.fromEntries(PANELS.map((name) => [name, byId(`${name}-panel`).open]));
  const { value, refusal } = await ask('sort', {
    levels: editor.levels(),
    dialect: byId('dialect').value,
    wanted: { ...wanted, keys: byId('keys').checked },
  });
  showText('order-refusal', refusal);
  if (!value) return showNoResults('The order was refused.');
  editor.showDetected(value.notes);
  if (value.view) return showResults(value, (column) => editor.sortBy(column));
  const index = value.notes.findIndex(({ question }) => question);
  const { question } = value.notes[index];
  showQuestion(question, (answer) => editor.set(index, question.option, answer));
}

async function sortedText() {
  const { value, refusal } = await ask('write', { levels: editor.levels() });
  showText('order-refusal', refusal);
  if (refusal) throw new Error(refusal);
  return value;
}

function ask(task, input) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage([task, input], [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

byId('samples').append(...SAMPLES.map((sample) => button(sample.name, () => dataBox.show(sample))));
for (const id of ['dialect', 'keys']) byId(id).addEventListener('input', refresh);
for (const name of PANELS) byId(`${name}-panel`).addEventListener('toggle', refresh);
for (const id of ['code', 'sql']) enableCopying(byId(`copy-${id}`), () => byId(id).textContent);
enableCopying(byId('copy-table'), sortedText);
byId('save').addEventListener('click', async () => save(await sortedText(), table.format, dataBox.file));
dataBox.show(SAMPLES[0]);
