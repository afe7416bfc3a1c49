// Derives src/windows/tables from the oracle's answers, in some ten minutes. Usage: node scripts/windows/generate.js
// Stored keys depend on every number in those tables: a change needs a new version, beside the old one.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { findContractions } from './contractions.js';
import { JAMO, afterSyllables, withJamo } from './jamo.js';
import { startOracle } from './oracle.js';
import { EAST_ASIAN, isLeftOut, listOrders } from './orders.js';
import { packLayer, packSteps } from './pack.js';
import { hasLongHan, probe, readsBackwards } from './probe.js';
import { DIGIT_RUN, RESERVED, chooseLeads, primariesOf } from './ranks.js';
import { UNITS, unsettledUnits } from './units.js';

const ranked = (primaries) => new Map(primaries.map((primary, rank) => [primary, rank]));

async function writeTable(file, name, type, value) {
  const path = resolve(import.meta.dirname, `../../src/windows/tables/${file}.ts`);
  const imported = /Packed\w+/.exec(type)?.[0];
  const source = [
    '// Written by scripts/windows/generate.js.',
    imported ? `import type { ${imported} } from '../layer.js';\n` : '',
    `export const ${name}: ${type} = ${JSON.stringify(value)};`,
  ];
  writeFileSync(path, await format(source.join('\n'), { ...(await resolveConfig(path)), filepath: path }));
}

function packOrder(oracle, { name, tags }, base, basePrimaries) {
  // Text is normalized before it is weighed, so the others never occur.
  const contractions = findContractions(oracle, tags).filter((text) => text === text.normalize());
  const entries = probe(
    oracle,
    name,
    [...UNITS.filter((unit) => !JAMO.includes(unit)), ...contractions],
    base,
  );
  const changed = new Map(
    [...entries].filter(([text, entry]) => JSON.stringify(entry) !== JSON.stringify(base.get(text))),
  );
  const primaries = primariesOf(changed, basePrimaries);
  const inherited = new Set(basePrimaries);
  const newRanks = primaries.flatMap((primary, rank) => (inherited.has(primary) ? [] : [rank]));
  const ownLetters = [...changed.keys()].filter((text) => /^\p{Ll}+$/u.test(text));
  return {
    ...packLayer(changed, ranked(primaries), newRanks),
    longHan: hasLongHan(oracle, name),
    backwards: readsBackwards(oracle, name),
    digitRun: primaries.indexOf(DIGIT_RUN),
    leads: packSteps(chooseLeads(primaries, entries, ownLetters)),
  };
}

const oracle = startOracle();
try {
  const base = withJamo(oracle, probe(oracle, 'en', UNITS));
  const primaries = primariesOf(base, [...RESERVED, ...afterSyllables(base)]);
  await writeTable('base', 'base', 'PackedBase', {
    ...packLayer(base, ranked(primaries), [...primaries.keys()]),
    unsettled: packSteps(unsettledUnits()),
  });

  const orders = listOrders(oracle);
  const tags = orders.map(({ name, tags }) => [name, tags.join(' ')]);
  await writeTable('tags', 'tagsOfOrder', 'Readonly<Record<string, string>>', Object.fromEntries(tags));

  const small = {};
  for (const order of orders.filter((order) => !isLeftOut(order))) {
    console.log(order.name);
    const packed = packOrder(oracle, order, base, primaries);
    if (EAST_ASIAN.includes(order.name)) await writeTable(order.name, 'order', 'PackedOrder', packed);
    else small[order.name] = packed;
  }
  await writeTable('orders', 'orders', 'Readonly<Record<string, PackedOrder>>', small);
} finally {
  oracle.stop();
}
