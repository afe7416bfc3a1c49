import type { Watch } from '../io/watch.js';
import type { NameTest, OrderRequest } from '../tables/request.js';
import type { Margins } from '../tables/rows.js';

/** Where in a workbook the rows to sort are, as far as the user has said. */
export interface Place extends Margins {
  readonly sheet?: string | number;
  readonly table?: string;
  readonly range?: string;
}

/** What finding the header and the footer goes by. */
export interface HeaderClues extends Margins {
  /** Whether a row holds any of the names that were asked for. */
  readonly holdsNames: NameTest;
  /** The same for each key. Here a single letter counts as a name too. */
  readonly nameTests: readonly NameTest[];
}

export interface WorkbookOptions {
  readonly request: OrderRequest;
  readonly place: Place;
  readonly leftToRight: boolean;
  readonly reapply: boolean;
  readonly check: boolean;
  readonly explain: boolean;
  readonly watch: Watch;
}
