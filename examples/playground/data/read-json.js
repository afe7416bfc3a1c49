import { parseTree } from 'jsonc-parser';

const MAX_PATH_STEPS = 3;

/** The items of a JSON array, of the only array in an object, or of JSON Lines, each with its place in the text. */
export function readJson(text) {
  const nodes = itemNodes(text);
  const items = nodes.map(({ node, source }) => valueOf(node, source));
  const places = nodes.map(({ node, base }) => ({
    start: base + node.offset,
    end: base + node.offset + node.length,
  }));
  return { items, places, columns: items.every(isRecord) ? columnsOf(items, 1) : [] };
}

function itemNodes(text) {
  const fault = faultIn(text);
  if (!fault) return arrayIn(parseTree(text)).children.map((node) => ({ node, source: text, base: 0 }));
  const lines = [...text.matchAll(/[^\r\n]+/g)].filter(([line]) => line.trim() !== '');
  const broken = lines.findIndex(([line]) => faultIn(line));
  if (broken < 0)
    return lines.map(({ 0: source, index }) => ({ node: parseTree(source), source, base: index }));
  const reason = broken === 0 ? fault : `record ${broken + 1}: ${faultIn(lines[broken][0])}`;
  throw new Error(`This is not valid JSON (${reason}). If it is a table, choose its format.`);
}

/** `parseTree` tells where each value is, but it forgives mistakes. */
function faultIn(text) {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return error.message;
  }
}

function arrayIn(root) {
  const nodes = root.type === 'object' ? root.children.map(({ children }) => children[1]) : [root];
  const arrays = nodes.filter(({ type }) => type === 'array');
  if (arrays.length === 1) return arrays[0];
  throw new Error('This JSON is not an array, nor an object with one array. Put the values between [ and ].');
}

/** As `JSON.parse`, but an integer that a double would round is a bigint. */
function valueOf({ type, value, children, offset, length }, source) {
  if (type === 'array') return children.map((child) => valueOf(child, source));
  if (type === 'object')
    return Object.fromEntries(
      children.map(({ children: [name, member] }) => [name.value, valueOf(member, source)]),
    );
  if (type !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const digits = /^(-?\d+)(\.0+)?$/.exec(source.slice(offset, offset + length))?.[1];
  return digits ? BigInt(digits) : value;
}

function isRecord(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A property that holds only records becomes a column for each of theirs, such as `user.name`. */
function columnsOf(records, depth) {
  const valuesByName = new Map();
  for (const [name, value] of records.flatMap(Object.entries)) {
    if (!valuesByName.has(name)) valuesByName.set(name, []);
    if (value !== null) valuesByName.get(name).push(value);
  }
  const isStep = (name) => !name.includes('.');
  const columns = [...valuesByName].flatMap(([name, values]) => {
    const isNested =
      depth < MAX_PATH_STEPS &&
      isStep(name) &&
      values.every((value) => isRecord(value) && Object.keys(value).every(isStep));
    const inner = isNested ? columnsOf(values, depth + 1) : [];
    return inner.length > 0 ? inner.map((rest) => `${name}.${rest}`) : [name];
  });
  return [...new Set(columns)];
}
