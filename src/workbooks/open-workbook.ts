import { VarsortError } from '../errors.js';
import { option } from '../tables/terms.js';
import { Package, partsOfKind } from './package.js';
import { otherFormat } from './refusals.js';
import { Workbook } from './workbook.js';
import { localName } from './xml/tags.js';

const OLE_SIGNATURE = 'd0cf11e0a1b11ae1';

/** Opens an .xlsx or .xlsm file, and says of any other what it is. */
export async function openWorkbook(bytes: Buffer, signal: AbortSignal | undefined): Promise<Workbook> {
  if (bytes.toString('hex', 0, 8) === OLE_SIGNATURE) throw oleRefusal(bytes);
  if (bytes.toString('latin1', 0, 2) !== 'PK') throw nonZipRefusal(bytes);

  const parts = new Package(bytes, signal);
  const main = partsOfKind(await parts.relationships(''), 'officeDocument').at(0) ?? 'xl/workbook.xml';
  if (main.toLowerCase().endsWith('.bin')) throw otherFormat('a binary workbook (.xlsb)');
  if (!parts.has(main)) {
    if (parts.has('content.xml')) throw otherFormat('an OpenDocument file, such as .ods');
    if (parts.has('Index/Document.iwa')) throw otherFormat('an Apple Numbers file');
    throw new VarsortError('UNSUPPORTED', 'The input is a zip file that holds no workbook. Unpack it first.');
  }
  const xml = await parts.xml(main);
  if (localName(xml.root.name) !== 'workbook')
    throw new VarsortError('UNSUPPORTED', 'The input is an Office document, but not a workbook.');
  return new Workbook(parts, xml, await parts.relationships(main));
}

/** Both kinds are OLE containers, whose directory names its streams in UTF-16. */
function oleRefusal(bytes: Buffer): VarsortError {
  return bytes.includes('EncryptedPackage', 0, 'utf16le')
    ? new VarsortError('UNSUPPORTED', 'The workbook is encrypted. Save a copy without a password first.')
    : otherFormat('in the old binary Office format, such as .xls');
}

function nonZipRefusal(bytes: Buffer): VarsortError {
  if (bytes.length === 0) return new VarsortError('BAD_INPUT', 'The input is empty, and so not a workbook.');
  if (/^(?:\ufeff|\s)*</.test(bytes.toString('utf8', 0, 256)))
    return otherFormat('HTML or XML under the name of a workbook');
  return new VarsortError(
    'BAD_INPUT',
    `The input is not a workbook: it is no zip file. If it is text, add ${option('format', 'csv')} or ${option('format', 'tsv')}.`,
  );
}
