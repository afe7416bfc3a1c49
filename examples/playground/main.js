import { DataBox } from './data-box.js';
import { button, byId, showText } from './dom.js';
import { LevelEditor } from './level-editor.js';
import { enableCopying, showNoResults, showResults } from './results.js';
import { SAMPLES } from './samples.js';

const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
const dataBox = new DataBox(dataChanged);
const editor = new LevelEditor(refresh);

/** Data that the worker has yet to read, with the levels of the sample that it came from. */
let unread;
/** What the worker last said of the data. */
let table;
let isStale = false;
let isWorking = false;

function dataChanged(sampleLevels = unread?.sampleLevels) {
  unread = { sampleLevels };
  refresh();
}

function showSample(sample) {
  dataBox.show(sample);
  dataChanged(sample.levels);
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
  const { sampleLevels } = unread;
  unread = undefined;
  const { value, refusal } = await ask('read', dataBox.input());
  table = value;
  showText('data-refusal', refusal);
  if (!table) return;
  byId('header').disabled = table.format === 'json';
  if (table.count > 0) editor.showTable(table, sampleLevels);
}

async function sortData() {
  if (!table?.count) {
    showText('order-refusal');
    return showNoResults(table ? 'Paste some data, or pick a sample.' : 'The data cannot be read yet.');
  }
  const { value, refusal } = await ask('sort', { levels: editor.levels(), dialect: byId('dialect').value });
  showText('order-refusal', refusal);
  if (value) showResults(value);
  else showNoResults('The order was refused.');
}

function ask(task, input) {
  worker.postMessage([task, input]);
  return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
}

byId('samples').append(...SAMPLES.map((sample) => button(sample.name, () => showSample(sample))));
byId('dialect').addEventListener('input', refresh);
document.querySelectorAll('[data-copy]').forEach(enableCopying);
showSample(SAMPLES[0]);
