import { strToU8, zipSync } from 'fflate';

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const SHEET = 'xl/worksheets/sheet1.xml';

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A value, or `{ f, v, attributes, xml }` for a formula or for exact content. Null leaves the cell out. */
function cellXml(cell, address) {
  if (cell === null) return '';
  const open = `<c r="${address}"`;
  if (typeof cell === 'string') return `${open} t="inlineStr"><is><t>${escape(cell)}</t></is></c>`;
  if (typeof cell === 'boolean') return `${open} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number') return `${open}><v>${cell}</v></c>`;
  const { f, v, attributes, xml = '' } = cell;
  const content =
    xml + (f === undefined ? '' : `<f>${escape(f)}</f>`) + (v === undefined ? '' : `<v>${v}</v>`);
  return `${open}${attributes ? ` ${attributes}` : ''}>${content}</c>`;
}

function rowsXml(rows, rowAttributes) {
  const rowXml = (cells, number) => {
    const attributes = number in rowAttributes ? ` ${rowAttributes[number]}` : '';
    const content = cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + number)).join('');
    return content || attributes ? `<row r="${number}"${attributes}>${content}</row>` : '';
  };
  return rows.map((cells, at) => rowXml(cells, at + 1)).join('');
}

function relationships(links) {
  const list = links.map(
    ([kind, target], at) => `<Relationship Id="rId${at + 1}" Type="${OFFICE}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join('')}</Relationships>`;
}

/**
 * The parts of a workbook, by name. A sheet has `rows` of cells or raw `data`, XML `before` and `after` those,
 * and `linked` parts as [kind, name, content].
 */
export function partsOf(sheets, { before = '', after = '', strings, linked = [] } = {}) {
  const list = [sheets].flat();
  const parts = {};
  const link = (entries) =>
    entries.map(([kind, name, content]) => {
      parts[`xl/${name}`] = content;
      return [kind, `/xl/${name}`];
    });
  list.forEach(({ rows = [], rowAttributes = {}, data, before = '', after = '', linked = [] }, at) => {
    parts[`xl/worksheets/sheet${at + 1}.xml`] =
      `<?xml version="1.0" encoding="UTF-8"?>\n<worksheet xmlns="${MAIN}" xmlns:r="${OFFICE}">${before}<sheetData>${data ?? rowsXml(rows, rowAttributes)}</sheetData>${after}</worksheet>`;
    if (linked.length > 0) parts[`xl/worksheets/_rels/sheet${at + 1}.xml.rels`] = relationships(link(linked));
  });

  const tabs = list.map(
    ({ name }, at) =>
      `<sheet name="${escape(name ?? `Sheet${at + 1}`)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const items = strings?.map((item) => `<si>${item}</si>`).join('');
  parts['xl/_rels/workbook.xml.rels'] = relationships([
    ...list.map(({ kind = 'worksheet' }, at) => [kind, `worksheets/sheet${at + 1}.xml`]),
    ...link(strings ? [['sharedStrings', 'sharedStrings.xml', `<sst xmlns="${MAIN}">${items}</sst>`]] : []),
    ...link(linked),
  ]);
  return {
    '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}">${before}<sheets>${tabs.join('')}</sheets>${after}</workbook>`,
    ...parts,
  };
}

export function zipOf(parts, options) {
  const entries = Object.entries(parts).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

export const workbook = (sheets, options) => zipOf(partsOf(sheets, options));

/** An entry of a sheet's `linked`. */
export function table(name, ref, columns, attributes = '', content = '') {
  const list = columns.map((column, at) => `<tableColumn id="${at + 1}" name="${column}"/>`).join('');
  const xml = `<table xmlns="${MAIN}" displayName="${name}" ref="${ref}" ${attributes}>${content}<tableColumns>${list}</tableColumns></table>`;
  return ['table', `tables/${name}.xml`, xml];
}

/** Sorting by Name takes rows 2, 3 and 4 to 4, 2 and 3. */
export const PEOPLE = [
  ['Name', 'Amount'],
  ['Cy', 2],
  ['Al', 3],
  ['Bo', 1],
];

/** PEOPLE with more columns, given as rows from the second on. */
export const peopleWith = (...rows) =>
  PEOPLE.map((row, at) => [...row, ...(at ? (rows[at - 1] ?? []) : ['More'])]);
