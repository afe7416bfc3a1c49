/** Lower case, one character for one, whatever its neighbours: `toLowerCase` alone treats İ and a final Σ specially. */
export function foldCase(text: string): string {
  return /[İΣς]/.test(text)
    ? text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ')
    : text.toLowerCase();
}
