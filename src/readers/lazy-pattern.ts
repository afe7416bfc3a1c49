/**
 * A Unicode pattern that is made on first use. The engine checks a literal as the module loads, and for each
 * class of letters that takes as long as reading a hundred cells.
 */
export function lazyPattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
