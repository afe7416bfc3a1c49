const QUOTED_ITEMS = 50;

/** A module that runs as it is and prints the sorted items. */
export function codeFor({ items }, levels) {
  const registries = new Set(levels.flatMap(({ registry }) => registry ?? []));
  const imported = registries.delete('excelFormula') ? 'excelFormula, sort' : 'sort';
  const leftOut = items.length - QUOTED_ITEMS;
  return [
    `import { ${imported} } from 'varsort';`,
    ...(registries.size > 0 ? [`import { ${[...registries].join(', ')} } from 'varsort/presets';`] : []),
    '',
    'const order = [',
    ...levels.map((level) => `  ${levelLiteral(level)},`),
    '];',
    '',
    'const items = [',
    ...items.slice(0, QUOTED_ITEMS).map((item) => `  ${literal(item)},`),
    ...(leftOut > 0 ? [`  // and ${leftOut} more`] : []),
    '];',
    '',
    'console.log(sort(items, order));',
  ].join('\n');
}

function levelLiteral(level) {
  return braced(
    Object.entries(level).map(([name, value]) => `${name}: ${name === 'registry' ? value : literal(value)}`),
  );
}

function literal(value) {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return value.includes("'") ? `"${escaped}"` : `'${escaped}'`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return braced(Object.entries(value).map(([name, member]) => `${propertyName(name)}: ${literal(member)}`));
}

function propertyName(name) {
  // Written plainly, this one name would set the prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[a-z_]\w*$/i.test(name) ? name : literal(name);
}

function braced(members) {
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

