import { isSorted, sort } from 'varsort';
import { printTable, race } from './measure.js';

/** Races each kind of work against its peers, and prints the table. The arguments choose rows by words of their names. */
export async function raceRows(kindsOfWork, usualRounds) {
  const wanted = process.argv.slice(2).map((word) => word.toLowerCase());
  const rows = [['Work', 'varsort', 'Against', 'Its time', 'Ratio']];
  for (const [name, { data, order, peers, rounds = usualRounds, ...work }] of Object.entries(kindsOfWork)) {
    if (wanted.length > 0 && !wanted.some((word) => name.toLowerCase().includes(word))) continue;
    const items = data();
    const {
      ours = (list) => sort(list, order),
      isRight = (sorted) => sorted.length === items.length && isSorted(sorted, order),
    } = work;
    if (!isRight(ours(items), items)) throw new Error(`Wrong result for: ${name}`);
    const contenders = Object.entries({ ours, ...peers }).map(([who, run]) => [who, () => run(items)]);
    const times = await race(Object.fromEntries(contenders), rounds);
    Object.keys(peers).forEach((peer, at) => {
      const ourCells = at === 0 ? [name, `${times.ours.toFixed(times.ours < 50 ? 1 : 0)} ms`] : ['', ''];
      rows.push([
        ...ourCells,
        peer,
        `${times[peer].toFixed(times.ours < 50 ? 1 : 0)} ms`,
        `${(times[peer] / times.ours).toFixed(2)}x`,
      ]);
    });
  }
  printTable(rows);
}
