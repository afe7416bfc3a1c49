import { MAIN } from './make.js';

export const solid = (color) => `<patternFill patternType="solid"><fgColor ${color}/></patternFill>`;

/**
 * An entry of a workbook's `linked`. Style 0 is plain, and the others follow as `{ fill, font, border }`, each the
 * content of that element. `formats` are those of the <dxf> elements.
 */
export function styles(list, { formats = [], after = '' } = {}) {
  const all = [{}, ...list];
  const group = (name) => {
    const contents = [...new Set(all.map((style) => style[name] ?? ''))];
    return {
      xml: `<${name}s>${contents.map((content) => `<${name}>${content}</${name}>`).join('')}</${name}s>`,
      id: (style) => `${name}Id="${contents.indexOf(style[name] ?? '')}"`,
    };
  };
  const groups = ['font', 'fill', 'border'].map(group);
  const cellStyles = all.map((style) => `<xf ${groups.map(({ id }) => id(style)).join(' ')}/>`).join('');
  const dxfs = formats.length > 0 ? `<dxfs>${formats.map((xml) => `<dxf>${xml}</dxf>`).join('')}</dxfs>` : '';
  const content = `${groups.map(({ xml }) => xml).join('')}<cellXfs count="${all.length}">${cellStyles}</cellXfs>${dxfs}${after}`;
  return ['styles', 'styles.xml', `<styleSheet xmlns="${MAIN}">${content}</styleSheet>`];
}

/** A cell with a style. */
export const styled = (value, style) =>
  typeof value === 'string'
    ? { attributes: `s="${style}" t="inlineStr"`, xml: `<is><t>${value}</t></is>` }
    : { attributes: `s="${style}"`, v: value };
