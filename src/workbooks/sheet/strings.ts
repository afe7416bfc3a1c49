import type { TagScanner } from '../xml/tag-scanner.js';
import { decodeEscapes } from '../xml/text.js';

/** The workbook's shared strings. Only those that a key or a header needs are decoded. */
export class SharedStrings {
  private readonly starts: number[] = [];
  private readonly decoded: (string | undefined)[];

  constructor(private readonly scanner: TagScanner | undefined) {
    while (scanner?.next()) {
      if (!scanner.is('si')) continue;
      this.starts.push(scanner.start);
      scanner.skipElement();
    }
    this.decoded = new Array<string | undefined>(this.starts.length);
  }

  at(index: number): string | undefined {
    if (!this.scanner || !(index in this.starts)) return undefined;
    if (this.decoded[index] === undefined) {
      this.scanner.readTagAt(this.starts[index]);
      this.decoded[index] = readRichText(this.scanner, 'si');
    }
    return this.decoded[index];
  }
}

/** The text of the element that the scanner is on, run by run. A phonetic guide (<rPh>) is no part of it. */
export function readRichText(scanner: TagScanner, element: 'si' | 'is' | 'r'): string {
  let text = '';
  if (scanner.isSelfClosing) return text;
  while (scanner.nextChild(element)) {
    if (scanner.is('t')) text += decodeEscapes(scanner.readText());
    else if (element !== 'r' && scanner.is('r')) text += readRichText(scanner, 'r');
    else scanner.skipElement();
  }
  return text;
}
