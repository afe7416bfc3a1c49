import { ListMember } from '../text/custom-list.js';

/**
 * An array from a reader, such as the numbers of a version. It ranks behind the members of a list, and not
 * with arrays, so that what was read comes before the text that was not.
 */
export class Parts extends ListMember {
  constructor(readonly parts: unknown[]) {
    super(Infinity);
  }
}
