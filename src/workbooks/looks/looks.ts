import type { XmlElement } from '@rgrove/parse-xml';
import { type Area, intersection } from '../area.js';
import { type Sheet, calculatedValue, shownStyle } from '../sheet/sheet.js';
import type { Palette } from '../styles/palette.js';
import type { Styles } from '../styles/styles.js';
import { isTrue } from '../xml/text.js';
import { attribute, child } from '../xml/xml-part.js';
import { type Condition, conditionOf } from './conditions.js';
import { type Aspect, BLACK, type Look, NONE, PATTERN } from './look.js';
import { type Rule, covers, readRules } from './rule.js';
import { type Scale, colorScale, iconScale } from './scales.js';

/** What a rule does to a cell: it gives a look, stops the rules after it, or does nothing. */
type Effect = (row: number, column: number) => Look | typeof STOP | undefined;
const STOP = Symbol('stop');

/** The colours and icons that a sheet's cells show, from their styles and from conditional formats. */
export class Looks {
  private readonly rules: readonly Rule[];

  constructor(
    private readonly sheet: Sheet,
    readonly styles: Styles,
    readonly palette: Palette,
  ) {
    this.rules = readRules(sheet);
  }

  /** Reads cells within an area. A rule is refused only once a cell's look depends on it. */
  reader(aspect: Aspect, within: Area): (row: number, column: number) => Look {
    const effects = this.rules.flatMap((rule) => {
      const areas = rule.areas.filter((area) => intersection(area, within));
      const effect = areas.length > 0 && this.effectOf(rule, aspect);
      return effect ? [{ areas, ...effect }] : [];
    });
    // Stopping matters only before a rule that gives a look.
    effects.length = effects.findLastIndex(({ givesLook }) => givesLook) + 1;
    const ofStyles = new Map<number, Look>();
    return (row, column) => {
      for (const { areas, effect } of effects) {
        const look = covers(areas, row, column) ? effect(row, column) : undefined;
        if (look === STOP) break;
        if (look !== undefined) return look;
      }
      const style = shownStyle(this.sheet, row, column);
      const look = ofStyles.get(style) ?? this.ofStyle(aspect, style);
      ofStyles.set(style, look);
      return look;
    };
  }

  /** What a <dxf> sets. A conditional format holds its fill in `bgColor`, and a sort record in `fgColor`. */
  ofFormat(aspect: Aspect, format: XmlElement | undefined, holder: 'bgColor' | 'fgColor'): Look | undefined {
    if (!format || aspect === 'icon') return undefined;
    if (aspect === 'font-color') {
      const color = child(format, 'font', 'color');
      return color && (this.palette.resolve(color) ?? BLACK);
    }
    if (child(format, 'fill', 'gradientFill')) return PATTERN;
    const fill = child(format, 'fill', 'patternFill');
    const type = attribute(fill, 'patternType') ?? 'solid';
    if (type !== 'solid') return type === NONE ? NONE : PATTERN;
    return fill && this.palette.resolve(child(fill, holder) ?? child(fill));
  }

  private ofStyle(aspect: Aspect, style: number): Look {
    const { styles, palette } = this;
    if (aspect === 'icon') return NONE;
    const part = styles.partOf(style, aspect === 'color' ? 'fill' : 'font');
    if (aspect === 'font-color') return palette.resolve(part && child(part, 'color')) ?? BLACK;
    if (part && child(part, 'gradientFill')) return PATTERN;
    const fill = part && child(part, 'patternFill');
    const type = attribute(fill, 'patternType') ?? NONE;
    if (type !== 'solid') return type === NONE ? NONE : PATTERN;
    return palette.resolve(fill && child(fill, 'fgColor')) ?? BLACK;
  }

  private effectOf(rule: Rule, aspect: Aspect): { effect: Effect; givesLook: boolean } | undefined {
    const { element, type } = rule;
    if (type === 'iconSet' || type === 'colorScale' || type === 'dataBar') {
      const applies =
        (type === 'iconSet' && aspect === 'icon') || (type === 'colorScale' && aspect === 'color');
      return applies ? { effect: this.scaleEffect(rule), givesLook: true } : undefined;
    }
    const format = child(element, 'dxf') ?? this.styles.format(attribute(element, 'dxfId'));
    const look = this.ofFormat(aspect, format, 'bgColor');
    if (look === undefined && !isTrue(attribute(element, 'stopIfTrue'))) return undefined;
    let holds: Condition | undefined;
    const effect: Effect = (row, column) => {
      holds ??= conditionOf(rule);
      return holds(calculatedValue(this.sheet, row, column), row, column) ? (look ?? STOP) : undefined;
    };
    return { effect, givesLook: look !== undefined };
  }

  private scaleEffect(rule: Rule): Effect {
    const settings = child(rule.element, rule.type);
    let scale: Scale | undefined;
    return (row, column) => {
      const value = calculatedValue(this.sheet, row, column);
      if (typeof value !== 'number' || !settings) return undefined;
      scale ??=
        rule.type === 'iconSet' ? iconScale(rule, settings) : colorScale(rule, settings, this.palette);
      return scale(value);
    };
  }
}
