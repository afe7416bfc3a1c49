import type { TagScanner } from '../xml/tag-scanner.js';
import { decodeEscapes } from '../xml/text.js';

/** How the characters from `start` up to `end` are read aloud: the furigana of Japanese. */
interface Guide {
  readonly start: number;
  readonly end: number;
  readonly reading: string;
}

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

  get mayHaveGuides(): boolean {
    return this.scanner?.bytes.includes('rPh') ?? false;
  }

  spokenAt(index: number): string | undefined {
    if (!this.scanner || !(index in this.starts)) return undefined;
    this.scanner.readTagAt(this.starts[index]);
    return readSpokenText(this.scanner, 'si');
  }
}

/** The text of the element that the scanner is on, run by run. Its phonetic guides are no part of it, and go to `guides`. */
export function readRichText(
  scanner: TagScanner,
  element: 'si' | 'is' | 'r' | 'rPh',
  guides?: Guide[],
): string {
  let text = '';
  if (scanner.isSelfClosing) return text;
  while (scanner.nextChild(element)) {
    if (scanner.is('t')) text += decodeEscapes(scanner.readText());
    else if (element !== 'r' && scanner.is('r')) text += readRichText(scanner, 'r');
    else if (guides && scanner.is('rPh')) {
      const [start, end] = [scanner.wholeNumber('sb') ?? 0, scanner.wholeNumber('eb') ?? Infinity];
      guides.push({ start, end, reading: readRichText(scanner, 'rPh') });
    } else scanner.skipElement();
  }
  return text;
}

/** The text with each phonetic guide in place of the characters under it. Nothing if it has no guide. */
export function readSpokenText(scanner: TagScanner, element: 'si' | 'is'): string | undefined {
  const guides: Guide[] = [];
  const text = readRichText(scanner, element, guides);
  let spoken = '';
  let copied = 0;
  for (const { start, end, reading } of guides.sort((a, b) => a.start - b.start)) {
    if (reading === '') continue;
    spoken += text.slice(copied, start) + reading;
    copied = Math.max(copied, end);
  }
  return spoken === '' ? undefined : spoken + text.slice(copied);
}
