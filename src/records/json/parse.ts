const MAY_BE_BIG_INTEGER = /(?<![\d.])\d{16}/;
/** Commas and colons tell nothing in JSON that is known to be valid. */
const TOKEN = /[[\]{}"]|\/\/[^\n\r]*|\/\*[^]*?\*\/|[^\s,:[\]{}"/]+/g;
const QUOTE_OR_ESCAPE = /"|\\./g;

/** Parses what the scanner accepts. Integers that a double would round come as bigints. */
export function parseExactly(json: string): unknown {
  if (MAY_BE_BIG_INTEGER.test(json)) return parseByTokens(json);
  try {
    return JSON.parse(json);
  } catch {
    return parseByTokens(json);
  }
}

function parseByTokens(json: string): unknown {
  let at = 0;

  const find = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const [found] = pattern.exec(json) as RegExpExecArray;
    at = pattern.lastIndex;
    return found;
  };

  const nextToken = (): string => {
    let token = find(TOKEN);
    while (token.startsWith('/')) token = find(TOKEN);
    return token;
  };

  const string = (): string => {
    const start = at - 1;
    while (find(QUOTE_OR_ESCAPE) !== '"');
    return JSON.parse(json.slice(start, at)) as string;
  };

  const value = (token: string): unknown => {
    if (token === '"') return string();
    if (token === '[') {
      const array: unknown[] = [];
      while ((token = nextToken()) !== ']') array.push(value(token));
      return array;
    }
    if (token === '{') {
      const object = Object.create(null) as Record<string, unknown>;
      while (nextToken() !== '}') object[string()] = value(nextToken());
      return object;
    }
    if (/^(?:NaN|-?Infinity)$/.test(token)) return Number(token);
    return /^-?\d{16,}$/.test(token) ? BigInt(token) : JSON.parse(token);
  };

  return value(nextToken());
}
