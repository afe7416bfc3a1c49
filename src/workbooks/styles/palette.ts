import type { XmlElement } from '@rgrove/parse-xml';
import { type XmlPart, attribute, child, children } from '../xml/xml-part.js';
import { type Rgb, parseRgb, tinted } from './rgb.js';

/** A style's numbers for a theme's colours. The theme itself lists dark before light. */
const THEME_NAMES = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(
  ' ',
);
/** For a workbook without a theme, the one of Office 2007. */
const DEFAULT_THEME =
  'FFFFFF 000000 EEECE1 1F497D 4F81BD C0504D 9BBB59 8064A2 4BACC6 F79646 0000FF 800080'.split(' ');

/** The colours of Excel 97, by index, and then the system's text and background. */
const INDEXED = `
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333
  000000 FFFFFF`
  .trim()
  .split(/\s+/);

/** Resolves the ways in which a workbook names a colour. */
export class Palette {
  /** Colours that were calculated. Programs round them differently, so they match what is very near too. */
  readonly calculated = new Set<Rgb>();
  private readonly theme: readonly Rgb[];
  private readonly indexed: readonly Rgb[];

  constructor(styles: XmlPart | undefined, theme: XmlPart | undefined) {
    const own = styles ? children(styles.root, 'colors', 'indexedColors', 'rgbColor') : [];
    this.indexed = INDEXED.map((color, at) => parseRgb(attribute(own.at(at), 'rgb') ?? '') ?? color);
    this.theme = THEME_NAMES.map((name, at) => {
      const entry = theme && child(theme.root, 'themeElements', 'clrScheme', name);
      const color = entry && child(entry);
      return parseRgb(attribute(color, 'lastClr') ?? attribute(color, 'val') ?? '') ?? DEFAULT_THEME[at];
    });
  }

  /** Nothing for an automatic colour. */
  resolve(element: XmlElement | undefined): Rgb | undefined {
    const color =
      (this.theme[Number(attribute(element, 'theme'))] as Rgb | undefined) ??
      parseRgb(attribute(element, 'rgb') ?? '') ??
      this.indexed.at(Number(attribute(element, 'indexed') ?? Infinity));
    const tint = Number(attribute(element, 'tint'));
    if (color === undefined || !tint) return color;
    const result = tinted(color, Math.max(-1, Math.min(tint, 1)));
    this.calculated.add(result);
    return result;
  }
}
