import type { VarsortError } from '../../errors.js';
import { ZERO, isDigit } from '../../text/digits.js';
import { damagedPart, hasDoctype } from '../refusals.js';
import { decodeText } from './text.js';

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, LESS, EQUALS, GREATER, QUESTION] =
  Buffer.from(` !"'/:<=>?`);

const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

/**
 * Steps from tag to tag through the parts that can be huge: cells, shared strings and the calculation chain.
 * It works on bytes and makes no string until asked, which is where a general parser spends its time.
 */
export class TagScanner {
  /** Where the current tag starts and ends. */
  start = 0;
  end = 0;
  nameEnd = 0;
  isClosing = false;
  isSelfClosing = false;
  /** Where the value lies of the attribute that was last found. */
  valueStart = 0;
  valueEnd = 0;
  private localStart = 0;

  constructor(
    readonly bytes: Buffer,
    readonly part: string,
  ) {}

  /** Goes to the next tag, if there is one. */
  next(): boolean {
    const { bytes } = this;
    let at = this.end;
    for (;;) {
      while (at < bytes.length && bytes[at] !== LESS) at++;
      if (at >= bytes.length) return false;
      if (bytes[at + 1] !== BANG && bytes[at + 1] !== QUESTION) break;
      at = this.endOfAside(at);
    }
    this.readTagAt(at);
    return true;
  }

  readTagAt(start: number): void {
    const { bytes } = this;
    this.start = start;
    this.isClosing = bytes[start + 1] === SLASH;
    let at = (this.localStart = start + (this.isClosing ? 2 : 1));
    for (let byte = bytes[at]; byte > SPACE && byte !== GREATER && byte !== SLASH; byte = bytes[++at]) {
      if (byte === COLON) this.localStart = at + 1;
    }
    this.nameEnd = at;
    for (let byte = bytes[at]; byte !== GREATER; byte = bytes[++at]) {
      if (byte === QUOTE || byte === APOSTROPHE) at = this.closingQuote(at);
      else if (byte === LESS || at >= bytes.length) throw this.damaged('a tag is never closed');
    }
    this.isSelfClosing = bytes[at - 1] === SLASH;
    this.end = at + 1;
  }

  /** Goes to the next child of an element, or else to the element's closing tag. Each child must be read to its end. */
  nextChild(parent: string): boolean {
    if (!this.next() || (this.isClosing && !this.is(parent)))
      throw this.damaged(`a <${parent}> is never closed`);
    return !this.isClosing;
  }

  /** Goes from an opening tag to the end of its element. */
  skipElement(): void {
    for (let depth = this.isSelfClosing ? 0 : 1; depth > 0;) {
      if (!this.next()) throw this.damaged('the XML is cut short');
      if (!this.isSelfClosing) depth += this.isClosing ? -1 : 1;
    }
  }

  /** Goes from an opening tag to the end of its element, and returns the text between. */
  readText(): string {
    if (this.isSelfClosing) return '';
    const start = this.end;
    this.skipElement();
    return decodeText(this.bytes.toString('utf8', start, this.start));
  }

  /** Whether the tag has this name, under any prefix. */
  is(name: string): boolean {
    return this.spells(name, this.localStart, this.nameEnd);
  }

  /** Whether the tag has this attribute. */
  find(name: string): boolean {
    const { bytes, end } = this;
    for (let at = this.nameEnd; at < end; at = this.valueEnd + 1) {
      while (bytes[at] <= SPACE) at++;
      const start = at;
      while (at < end && bytes[at] > SPACE && bytes[at] !== EQUALS) at++;
      const isWanted = this.spells(name, start, at);
      while (at < end && bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE) at++;
      if (at >= end) break;
      this.valueStart = at + 1;
      this.valueEnd = this.closingQuote(at);
      if (isWanted) return true;
    }
    return false;
  }

  attribute(name: string): string | undefined {
    return this.find(name) ? decodeText(this.source(this.valueStart, this.valueEnd)) : undefined;
  }

  /** Reads an attribute's digits without making a string. */
  wholeNumber(name: string): number | undefined {
    if (!this.find(name)) return undefined;
    let number = 0;
    for (let at = this.valueStart; at < this.valueEnd; at++)
      if (isDigit(this.bytes[at])) number = number * 10 + this.bytes[at] - ZERO;
    return number;
  }

  /** By default, of the current tag. */
  source(start = this.start, end = this.end): string {
    return this.bytes.toString('utf8', start, end);
  }

  damaged(problem: string): VarsortError {
    return damagedPart(this.part, problem);
  }

  private spells(name: string, start: number, end: number): boolean {
    if (end - start !== name.length) return false;
    for (let at = 0; at < name.length; at++) if (this.bytes[start + at] !== name.charCodeAt(at)) return false;
    return true;
  }

  private closingQuote(opening: number): number {
    const { bytes } = this;
    const quote = bytes[opening];
    let at = opening + 1;
    while (at < bytes.length && bytes[at] !== quote) at++;
    return at;
  }

  private endOfAside(start: number): number {
    const opening = this.bytes.toString('latin1', start, start + 9);
    if (opening === '<!DOCTYPE') throw hasDoctype(this.part);
    const aside = ASIDES.find(([open]) => opening.startsWith(open));
    const close = aside ? this.bytes.indexOf(aside[1], start + aside[0].length) : -1;
    if (close < 0) throw this.damaged('a comment or a CDATA section is never closed');
    return close;
  }
}
