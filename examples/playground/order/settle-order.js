import { parseOrder } from 'varsort';
import * as readers from 'varsort/readers';
import { valueAt } from '../data/values.js';
import { isWindows, loadWindows } from './collations.js';
import { detection } from './detection.js';

/** The readings that depend on each option. */
const USERS = {
  decimal: ['numbers', 'cells', 'size', 'duration', 'number'],
  dates: ['cells', 'date'],
};
const PLAIN = { options: {}, questions: {} };

/** By table and column, since a long column takes longer to survey than to sort. */
const detections = new WeakMap();

/**
 * Turns what was chosen in the page into an order. For each level, `notes` has what was `detected` in place
 * of a choice, and the `question` that only the user can answer. While one is open, there is no order.
 */
export async function settleOrder(table, choices) {
  const levels = choices.map((chosen) => settleLevel(chosen, detectedFor(table, chosen)));
  const notes = levels.map(({ note }) => note);
  if (notes.some(({ question }) => question)) return { notes };

  const collations = {};
  for (const { collation } of choices) {
    if (isWindows(collation)) collations[collation] = await loadWindows(collation);
  }
  const parse = ({ json, reading }) => ({ ...parseOrder(json, { collations }), ...reading });
  return { notes, order: levels.map(parse) };
}

function settleLevel({ reading: chosenReading, decimal, dates, ...json }, { options, questions }) {
  // Whoever chose how digits compare wants 1.10 to stay text.
  const isText = json.natural === 'version' || json.natural === 'decimal';
  const found = isText ? 'text' : (options.as?.name.replace('date-hr', 'date') ?? options.infer ?? 'text');
  const name = chosenReading ?? found;
  const as = chosenReading || isText ? readers[name] : options.as;
  const reading = as ? { as } : name === 'text' ? {} : { infer: name };
  const note = { detected: { reading: found } };

  for (const [option, answer] of Object.entries({ decimal, dates })) {
    if (!USERS[option].includes(name) && !(option === 'decimal' && json.natural === 'decimal')) continue;
    note.detected[option] = options[option];
    if (answer ?? options[option]) reading[option] = answer ?? options[option];
    else if (questions[option]) note.question ??= { option, ...questions[option] };
  }
  if (questions.reading && !chosenReading && !isText)
    note.question ??= { option: 'reading', ...questions.reading };
  return { json, reading, note };
}

function detectedFor(table, { by }) {
  if (!detections.has(table)) detections.set(table, new Map());
  const known = detections.get(table);
  if (!known.has(by)) {
    const values = table.items.map((item) => valueAt(item, by));
    // JSON that mixes "2" with real numbers means it as text.
    const isAllText = values.every((value) => typeof (value ?? '') === 'string');
    known.set(by, isAllText ? detection(values) : PLAIN);
  }
  return known.get(by);
}
