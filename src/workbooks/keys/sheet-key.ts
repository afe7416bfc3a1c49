import type { Level } from '../../order/level.js';
import type { Aspect, Look } from '../looks/look.js';

/** A column of the view to sort by. */
export interface SheetKey {
  readonly column: number;
  /** Its name for messages. */
  readonly label: string;
  readonly level: Level;
  /** For a key by colour or icon. Its level then orders the places in `wanted`. */
  readonly look?: LookKey;
  /** Whether text sorts by its characters even where it has phonetic guides. */
  readonly ignoresGuides?: boolean;
}

export interface LookKey {
  readonly aspect: Aspect;
  readonly wanted: readonly Look[];
  /** A look that the user names and no cell has is a mistake. A recorded one may just have gone. */
  readonly mustOccur: boolean;
}
