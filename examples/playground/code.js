import { braced, literal } from './literal.js';

const QUOTED_ITEMS = 50;

/** A module that runs as it is and prints the sorted items. */
export function codeFor({ items }, levels) {
  const registries = new Set(levels.flatMap(({ registry }) => registry ?? []));
  const imported = registries.delete('excelFormula') ? 'excelFormula, sort' : 'sort';
  const leftOut = items.length - QUOTED_ITEMS;
  const isDefault = levels.every((level) => Object.keys(level).length === 0);
  return [
    `import { ${imported} } from 'varsort';`,
    ...(registries.size > 0 ? [`import { ${[...registries].join(', ')} } from 'varsort/presets';`] : []),
    '',
    ...(isDefault
      ? []
      : ['const order = [', ...levels.map((level) => `  ${levelLiteral(level)},`), '];', '']),
    'const items = [',
    ...items.slice(0, QUOTED_ITEMS).map((item) => `  ${literal(item)},`),
    ...(leftOut > 0 ? [`  // and ${leftOut} more`] : []),
    '];',
    '',
    `console.log(sort(items${isDefault ? '' : ', order'}));`,
  ].join('\n');
}

function levelLiteral(level) {
  return braced(
    Object.entries(level).map(([name, value]) => `${name}: ${name === 'registry' ? value : literal(value)}`),
  );
}
