import type { XmlElement } from '@rgrove/parse-xml';
import type { Palette } from '../styles/palette.js';
import { blended } from '../styles/rgb.js';
import { isTrue } from '../xml/text.js';
import { attribute, child, children } from '../xml/xml-part.js';
import { BLACK, type Look, iconLook } from './look.js';
import type { Rule } from './rule.js';

/** The look that a rule gives to a number. */
export type Scale = (number: number) => Look;

export function iconScale(rule: Rule, set: XmlElement): Scale {
  const name = attribute(set, 'iconSet') ?? '3TrafficLights1';
  const steps = children(set, 'cfvo').map((step, at) => ({
    // The lowest icon takes whatever is left.
    from: at === 0 ? -Infinity : threshold(rule, step),
    takesEqual: isTrue(attribute(step, 'gte') ?? '1'),
  }));
  const chosen = children(set, 'cfIcon').map((icon) =>
    iconLook(attribute(icon, 'iconSet'), attribute(icon, 'iconId')),
  );
  const isReversed = isTrue(attribute(set, 'reverse'));
  return (number) => {
    const step = steps.findLastIndex(
      ({ from, takesEqual }) => number > from || (takesEqual && number === from),
    );
    const id = isReversed ? steps.length - 1 - step : step;
    return chosen.at(id) ?? iconLook(name, id);
  };
}

export function colorScale(rule: Rule, scale: XmlElement, palette: Palette): Scale {
  const stops = children(scale, 'cfvo').map((stop) => threshold(rule, stop));
  const colors = children(scale, 'color').map((color) => palette.resolve(color) ?? BLACK);
  if (stops.length < 2 || colors.length !== stops.length) throw rule.refusal();
  return (number) => {
    const next = stops.findIndex((stop) => number < stop);
    if (next <= 0) return colors[next === 0 ? 0 : colors.length - 1];
    const share = (number - stops[next - 1]) / (stops[next] - stops[next - 1]);
    const color = blended(colors[next - 1], colors[next], share);
    palette.calculated.add(color);
    return color;
  };
}

function threshold(rule: Rule, step: XmlElement): number {
  const { numbers, areas } = rule;
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  const type = attribute(step, 'type');
  if (type === 'min' || type === 'max') return type === 'min' ? least : most;

  const source = attribute(step, 'val') ?? child(step, 'f')?.text;
  const value = Number(rule.operand(source, areas[0].top, areas[0].left));
  if (type === 'percent') return least + ((most - least) * value) / 100;
  if (type !== 'percentile') return value;
  const place = ((numbers.length - 1) * value) / 100;
  const [below, above] = [numbers[Math.floor(place)], numbers[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}
