import { VarsortError, show } from '../../errors.js';
import { parseRgb } from '../styles/rgb.js';

/** What of a cell's appearance a key can ask for, under the names of the modifiers. */
export const ASPECTS = ['color', 'font-color', 'icon'] as const;
export type Aspect = (typeof ASPECTS)[number];

/** A colour such as FFC7CE, an icon such as 3Arrows/0, or one of the words below. */
export type Look = string;

export const NONE = 'none';
/** A fill that is hatched or a gradient. Nothing matches it. */
export const PATTERN = 'pattern';
/** What text with an automatic colour shows. */
export const BLACK = '000000';

export const PLURALS: Readonly<Record<Aspect, string>> = {
  color: 'colours',
  'font-color': 'font colours',
  icon: 'icons',
};

/** The sets that every version of Excel has, and that a plain sort record can name. A name starts with the count. */
export const CLASSIC_ICON_SETS =
  `3Arrows 3ArrowsGray 3Flags 3TrafficLights1 3TrafficLights2 3Signs 3Symbols 3Symbols2
  4Arrows 4ArrowsGray 4RedToBlack 4Rating 4TrafficLights 5Arrows 5ArrowsGray 5Rating 5Quarters`.split(/\s+/);
const ICON_SETS = [...CLASSIC_ICON_SETS, '3Stars', '3Triangles', '5Boxes'];

export function iconLook(set: string | undefined, id: string | number | undefined): Look {
  return set === undefined || set === 'NoIcons' || id === undefined ? NONE : `${set}/${id}`;
}

/** Reads one value of a modifier. */
export function parseLook(aspect: Aspect, text: string): Look {
  const wanted = text.trim().toLowerCase();
  if (wanted === NONE) return aspect === 'font-color' ? BLACK : NONE;
  const look = aspect === 'icon' ? parseIcon(wanted) : parseRgb(wanted);
  if (look !== undefined) return look;
  const form =
    aspect === 'icon'
      ? `a set and an icon's number from 0, such as 3Arrows/0, or none. The sets are ${ICON_SETS.join(', ')}`
      : 'six hex digits, such as FFC7CE, or none';
  throw new VarsortError('INVALID_ORDER', `${show(text)} is no value for ${aspect}=, which takes ${form}.`);
}

function parseIcon(text: string): Look | undefined {
  const [name, id] = /^(\w+)\/(\d)$/.exec(text)?.slice(1) ?? [];
  const set = ICON_SETS.find((each) => each.toLowerCase() === name);
  return set && id < set[0] ? iconLook(set, id) : undefined;
}
