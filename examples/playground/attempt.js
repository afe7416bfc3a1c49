/** `{ value }`, or else `{ refusal }`: one form may refuse an order that the others still show. */
export function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { refusal: error.message };
  }
}
