import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { VarsortError } from '../../errors.js';
import { damagedZip } from '../refusals.js';
import { DEFLATED, type Packed, STORED, type ZipEntry } from './entry.js';

// Gzip is a deflate stream between a header and the same CRC and size that a zip records. Going through it
// lets zlib do the checksums, off the main thread; zlib.crc32 is missing from early versions of Node 20.
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0]);
const GZIP_TRAILER_BYTES = 8;

const CHUNK_BYTES = 1 << 18;
/** On a sheet's XML, higher levels take several times as long and save a tenth. */
const LEVEL = 3;
const MAX_PART_BYTES = 2 ** 32 - 2;

export async function unpack(entry: ZipEntry, signal: AbortSignal | undefined): Promise<Buffer> {
  const content = Buffer.allocUnsafe(entry.size);
  await verify(entry, signal, (chunk, offset) => chunk.copy(content, offset));
  return content;
}

/** Checks an entry's content against its CRC and size, and holds none of it. */
export async function verify(
  entry: ZipEntry,
  signal: AbortSignal | undefined,
  onChunk?: (chunk: Buffer, offset: number) => void,
): Promise<void> {
  if (entry.size === 0) return;
  let offset = 0;
  try {
    const gunzip = createGunzip({ chunkSize: Math.min(entry.size + 64, CHUNK_BYTES) });
    await pipeline(asGzip(entry), gunzip, async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) {
        signal?.throwIfAborted();
        if (offset + chunk.length > entry.size) throw new RangeError('More bytes than were declared.');
        onChunk?.(chunk, offset);
        offset += chunk.length;
      }
    });
    if (offset < entry.size) throw new RangeError('Fewer bytes than were declared.');
  } catch (error) {
    signal?.throwIfAborted();
    throw damagedZip(`${entry.name} does not match its checksum and size`, error);
  }
}

function* asGzip({ method, chunks, crc, size }: Packed): Generator<Buffer> {
  yield GZIP_HEADER;
  yield* method === STORED ? storedBlocks(chunks) : chunks;
  const trailer = Buffer.alloc(GZIP_TRAILER_BYTES);
  trailer.writeUInt32LE(crc);
  trailer.writeUInt32LE(size, 4);
  yield trailer;
}

/** Plain bytes as a deflate stream: RFC 1951, section 3.2.4. */
function* storedBlocks(chunks: readonly Buffer[]): Generator<Buffer> {
  const header = (isLast: boolean, length: number): Buffer =>
    Buffer.from([Number(isLast), length, length >> 8, ~length, ~length >> 8]);
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += 0xffff) {
      const block = chunk.subarray(at, at + 0xffff);
      yield header(false, block.length);
      yield block;
    }
  }
  yield header(true, 0);
}

/** Deflates one chunk while the next is being made. */
export async function pack(content: Iterable<Buffer>, signal: AbortSignal | undefined): Promise<Packed> {
  const chunks: Buffer[] = [];
  await pipeline(
    Readable.from(withinLimit(content, signal)),
    createGzip({ level: LEVEL, chunkSize: CHUNK_BYTES }),
    async (packed: AsyncIterable<Buffer>) => {
      for await (const chunk of packed) chunks.push(chunk);
    },
  );
  const gzip = Buffer.concat(chunks);
  const trailer = gzip.length - GZIP_TRAILER_BYTES;
  return {
    method: DEFLATED,
    crc: gzip.readUInt32LE(trailer),
    size: gzip.readUInt32LE(trailer + 4),
    chunks: [gzip.subarray(GZIP_HEADER.length, trailer)],
  };
}

function* withinLimit(content: Iterable<Buffer>, signal: AbortSignal | undefined): Generator<Buffer> {
  let size = 0;
  for (const chunk of content) {
    signal?.throwIfAborted();
    size += chunk.length;
    if (size > MAX_PART_BYTES)
      throw new VarsortError('TOO_LARGE', 'The sorted sheet would take more than the limit of 4 GiB.');
    yield chunk;
  }
}
