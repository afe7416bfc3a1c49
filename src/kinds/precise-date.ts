/** A Date that keeps what lies below a millisecond, as Temporal and Firestore do. */
export class PreciseDate extends Date {
  constructor(
    time: number,
    /** Of a millisecond, from 0 to below 1. */
    readonly fraction: number,
  ) {
    super(time);
  }
}
