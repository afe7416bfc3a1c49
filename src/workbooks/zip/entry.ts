export const STORED = 0;
export const DEFLATED = 8;

export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const DIRECTORY_END = 0x06054b50;

/** A file's content as a zip holds it. */
export interface Packed {
  readonly method: number;
  readonly crc: number;
  /** Unpacked. */
  readonly size: number;
  readonly chunks: readonly Buffer[];
}

export interface ZipEntry extends Packed {
  readonly name: string;
  /** The entry's record in the zip's directory, up to the end of its name. */
  readonly record: Buffer;
}
