import { isAscii } from 'node:buffer';
import { VarsortError } from '../errors.js';
import type { Encoding } from '../io/encoding.js';

export const MAX_RECORD_BYTES = 64 << 20;

export const LF = 0x0a;
export const CR = 0x0d;

/** A stretch of a file that starts at a record, as bytes and as raw text. Offsets count in the text. */
export class Window {
  readonly text: string;
  /** Whether the raw text is the decoded text too. */
  private readonly isDecoded: boolean;

  constructor(
    readonly bytes: Buffer,
    readonly encoding: Encoding,
    /** Whether the file ends here. If not, the last record may be cut short. */
    readonly isLast: boolean,
    private readonly firstLine = 1,
  ) {
    this.text = encoding.toRaw(bytes);
    this.isDecoded = encoding.unit === 2 || isAscii(bytes);
  }

  decode(start: number, end: number): string {
    return this.isDecoded || this.isAscii(start, end)
      ? this.text.slice(start, end)
      : this.encoding.decode(this.bytes, start, end);
  }

  /** How `text` would look in this window's raw text. */
  rawOf(text: string): string {
    return this.encoding.toRaw(this.encoding.encode(text));
  }

  /** The file's first line end. */
  get newline(): string {
    return /\r\n|[\n\r]/.exec(this.text)?.[0] ?? '\n';
  }

  /** A copy for a look at cells that no key reads, which must cast no doubt on the encoding. */
  aside(): Window {
    return new Window(this.bytes, { ...this.encoding }, this.isLast, this.firstLine);
  }

  /** The rest from `start`. */
  from(start: number): Window {
    return new Window(
      this.bytes.subarray(start * this.encoding.unit),
      this.encoding,
      this.isLast,
      this.lineAt(start),
    );
  }

  /** A stretch as if it were a whole file, and aside. */
  part(start: number, end: number): Window {
    const { unit } = this.encoding;
    return new Window(this.bytes.subarray(start * unit, end * unit), { ...this.encoding }, true);
  }

  lineAt(offset: number): number {
    const { text } = this;
    let line = this.firstLine;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    for (let at = text.indexOf('\r'); at >= 0 && at < offset; at = text.indexOf('\r', at + 1)) {
      if (text[at + 1] !== '\n') line++;
    }
    return line;
  }

  error(
    offset: number,
    problem: string,
    code: 'BAD_INPUT' | 'TOO_DEEP' | 'TOO_LARGE' = 'BAD_INPUT',
  ): VarsortError {
    return new VarsortError(code, `On line ${this.lineAt(offset)}: ${problem}`);
  }

  private isAscii(start: number, end: number): boolean {
    const { bytes } = this;
    for (let at = start; at < end; at++) if (bytes[at] >= 0x80) return false;
    return true;
  }
}

/** Finds one character again and again. It remembers, so a character that the text lacks is looked for once. */
export class Finder {
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly wanted: string,
  ) {}

  /** The text's length if there is none. `from` may never go back. */
  next(from: number): number {
    if (this.found < from) {
      const found = this.text.indexOf(this.wanted, from);
      this.found = found < 0 ? this.text.length : found;
    }
    return this.found;
  }
}
