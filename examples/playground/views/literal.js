/** A JSON value as JavaScript source. */
export function literal(value) {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return value.includes("'") ? `"${escaped}"` : `'${escaped}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return braced(Object.entries(value).map(([name, member]) => `${propertyName(name)}: ${literal(member)}`));
}

function propertyName(name) {
  // Written plainly, this one name would set the prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[a-z_]\w*$/i.test(name) ? name : literal(name);
}

export function braced(members) {
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}
