const SHOWN_LENGTH = 240;

/** The released cases whose lines are not the same today, each with the first line that differs. */
export function differences(released, present) {
  return Object.entries(released).flatMap(([name, was]) => {
    const is = present[name] ?? [];
    for (let at = 0; at < Math.max(was.length, is.length); at++) {
      if (was[at] !== is[at]) return { name, line: at + 1, ...excerpts(was[at], is[at]) };
    }
    return [];
  });
}

function excerpts(was = '(nothing)', is = '(nothing)') {
  let same = 0;
  while (same < was.length && was[same] === is[same]) same++;
  const start = Math.max(0, same - SHOWN_LENGTH / 2);
  return { was: was.slice(start, start + SHOWN_LENGTH), is: is.slice(start, start + SHOWN_LENGTH) };
}

const matches = (pattern, name) =>
  typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0;

export function unexcused(found, exceptions) {
  const patterns = exceptions.flatMap(({ cases }) => cases);
  return found.filter(({ name }) => !patterns.some((pattern) => matches(pattern, name)));
}

/** What is wrong with the exceptions themselves. */
export function faultsOf(exceptions, found) {
  return exceptions.flatMap(({ name, reason, cases }) => {
    if (!name || !reason || !cases?.length) return `${name}: an exception needs a name, a reason and cases`;
    return cases
      .filter((pattern) => !found.some((difference) => matches(pattern, difference.name)))
      .map((pattern) => `${name}: ${pattern} does not differ from the release`);
  });
}
