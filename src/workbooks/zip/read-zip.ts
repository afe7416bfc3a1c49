import { VarsortError } from '../../errors.js';
import { damagedZip } from '../refusals.js';
import { DEFLATED, DIRECTORY_END, DIRECTORY_ENTRY, LOCAL_HEADER, STORED, type ZipEntry } from './entry.js';

// Offsets are those of PKWARE's APPNOTE.TXT, sections 4.3 and 4.5.3.
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_EXTRA = 1;
const SEE_ZIP64 = 0xffffffff;
const IS_ENCRYPTED = 1;

const MAX_ENTRIES = 65_000;
const MAX_UNPACKED_BYTES = 2 ** 31 - 1;

/** Lists a zip's entries as views of its bytes. Nothing is unpacked, so a bomb is refused at once. */
export function readZip(zip: Buffer): ZipEntry[] {
  let entries: ZipEntry[];
  try {
    entries = readDirectory(zip);
  } catch (error) {
    throw error instanceof VarsortError ? error : damagedZip('its directory points past its end', error);
  }
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
    throw new VarsortError('TOO_LARGE', 'The workbook unpacks to more than the limit of 2 GiB.');
  return entries;
}

function readDirectory(zip: Buffer): ZipEntry[] {
  const { count, start } = findDirectory(zip);
  if (count > MAX_ENTRIES)
    throw new VarsortError('TOO_LARGE', `The workbook has more than the limit of ${MAX_ENTRIES} parts.`);
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw damagedZip('its directory cannot be read');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    entries.push(readEntry(zip, zip.subarray(at, nameEnd), zip.subarray(nameEnd, extraEnd)));
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function findDirectory(zip: Buffer): { count: number; start: number } {
  let end = zip.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && zip.readUInt32LE(end) !== DIRECTORY_END) end--;
  if (end < earliest) throw damagedZip('its end is missing, as after a download that was cut short');
  if (end < 20 || zip.readUInt32LE(end - 20) !== ZIP64_LOCATOR)
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  const end64 = readUInt64(zip, end - 12);
  return { count: readUInt64(zip, end64 + 32), start: readUInt64(zip, end64 + 48) };
}

function readEntry(zip: Buffer, record: Buffer, extra: Buffer): ZipEntry {
  const name = record.toString('utf8', 46);
  const method = record.readUInt16LE(10);
  if (record.readUInt16LE(8) & IS_ENCRYPTED)
    throw new VarsortError('UNSUPPORTED', 'The input is a zip file encrypted with a password.');
  if (method !== STORED && method !== DEFLATED) {
    throw new VarsortError(
      'UNSUPPORTED',
      `The part ${name} is packed with zip method ${method}, which workbooks do not use.`,
    );
  }

  const wide = zip64Fields(extra);
  let used = 0;
  const [size, packedSize, header] = [24, 20, 42].map((at) => {
    const value = record.readUInt32LE(at);
    return value === SEE_ZIP64 ? readUInt64(wide, 8 * used++) : value;
  });
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  if (zip.readUInt32LE(header) !== LOCAL_HEADER || start + packedSize > zip.length)
    throw damagedZip(`${name} is not where the directory says`);
  const chunks = [zip.subarray(start, start + packedSize)];
  return { name, record, method, crc: record.readUInt32LE(16), size, chunks };
}

function zip64Fields(extra: Buffer): Buffer {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== ZIP64_EXTRA)
    at += 4 + extra.readUInt16LE(at + 2);
  return extra.subarray(at + 4);
}

function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
