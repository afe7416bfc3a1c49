import { DIRECTORY_END, LOCAL_HEADER, type ZipEntry } from './entry.js';

const VERSION_WITH_DEFLATE = 20;
const HAS_UTF8_NAME = 0x800;

/** Writes entries as they are packed. The limits on reading keep a workbook within a zip without extensions. */
export function* writeZip(entries: readonly ZipEntry[]): Generator<Uint8Array> {
  const records: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const packedSize = entry.chunks.reduce((sum, { length }) => sum + length, 0);
    const record = directoryRecord(entry, packedSize, offset);
    const header = localHeader(record);
    records.push(record);
    offset += header.length + packedSize;
    yield header;
    yield* entry.chunks;
  }
  const directory = Buffer.concat(records);
  yield directory;
  yield directoryEnd(entries.length, directory.length, offset);
}

/** Keeps the name, time and attributes, so that the same input always gives the same bytes. */
function directoryRecord(entry: ZipEntry, packedSize: number, offset: number): Buffer {
  const record = Buffer.from(entry.record);
  record.writeUInt16LE(VERSION_WITH_DEFLATE, 6);
  record.writeUInt16LE(record.readUInt16LE(8) & HAS_UTF8_NAME, 8);
  record.writeUInt16LE(entry.method, 10);
  record.writeUInt32LE(entry.crc, 16);
  record.writeUInt32LE(packedSize, 20);
  record.writeUInt32LE(entry.size, 24);
  // No extra field, no comment, and the first disk.
  record.fill(0, 30, 36);
  record.writeUInt32LE(offset, 42);
  return record;
}

/** A local header repeats the middle of the directory's record, and the name. */
function localHeader(record: Buffer): Buffer {
  const header = Buffer.concat([Buffer.alloc(4), record.subarray(6, 32), record.subarray(46)]);
  header.writeUInt32LE(LOCAL_HEADER);
  return header;
}

function directoryEnd(count: number, size: number, offset: number): Buffer {
  const end = Buffer.alloc(22);
  end.writeUInt32LE(DIRECTORY_END);
  end.writeUInt16LE(count, 8);
  end.writeUInt16LE(count, 10);
  end.writeUInt32LE(size, 12);
  end.writeUInt32LE(offset, 16);
  return end;
}
