/**
 * What a table changes in the one below it. The base lies on nothing, and every sort order on the base.
 * Its rows are the `units`, and then the contractions. All but `shapes` are packed as steps.
 */
export interface Layer {
  /** The ranks that it brings. Those of the table below fill the places between, in their order. */
  readonly newRanks: string;
  readonly units: string;
  /** A contraction is an earlier entry and one more unit. */
  readonly stems: string;
  readonly endings: string;
  readonly shapes: string;
  readonly shapeOfRow: string;
  /** For the rows that have a rank. */
  readonly rankOfRow: string;
  /** For the rows whose echo is a rank. Less the row's own rank, with which it mostly rises. */
  readonly echoAccentOfRow: string;
}

export interface PackedBase extends Layer {
  /** The units for which text must be normalized. */
  readonly unsettled: string;
}

export interface PackedOrder extends Layer {
  /** Han lies between the Hangul syllables, as in Chinese. */
  readonly longHan: boolean;
  /** Accents count from the end of the text, as in French. */
  readonly backwards: boolean;
  /** The rank of a run of digits in natural order. */
  readonly digitRun: number;
  /** The lowest rank that each first byte stands for. */
  readonly leads: string;
}
