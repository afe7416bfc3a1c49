import { hasProperty } from '../order/accessor.js';
import { refuse } from '../order/settings.js';
import { type Path, adviceOnAbsence, adviceOnMethod } from './name-advice.js';
import type { SortLevel } from './sort-level.js';

/**
 * Watches what a level reads by name, for the mistakes that make every item tie, such as a direction written
 * into the name, or the name of a method. The first real value ends the watch.
 */
export class NameCheck {
  isOpen: boolean;
  /** What to say if no item proves the name right. */
  complaint: string | undefined;
  private readonly path: Path;
  private readonly ordersFunctions: boolean;
  private seen: 'methods' | 'gaps' | undefined;

  constructor({ settings, hasExcelKinds }: SortLevel) {
    const by = settings?.by;
    this.path = typeof by === 'string' ? [by] : typeof by === 'object' ? by : [];
    this.isOpen = this.path.length > 0;
    this.ordersFunctions = !hasExcelKinds;
  }

  see(item: unknown, value: unknown): void {
    if (!this.isOpen || item === null || item === undefined) return;
    const { path } = this;
    // A function that only some items have is data, such as a handler, and sorting by it parts them.
    if (typeof value === 'function' && !this.ordersFunctions && this.seen !== 'gaps') {
      this.seen = 'methods';
      this.complaint ??= adviceOnMethod(item, path);
    } else if (
      value === undefined &&
      this.seen !== 'methods' &&
      (path.length > 1 || !hasProperty(item, `${path[0]}`))
    ) {
      this.seen = 'gaps';
      this.complaint ??= adviceOnAbsence(item, path);
    } else {
      this.isOpen = false;
      this.complaint = undefined;
    }
  }

  finish(): void {
    if (this.complaint !== undefined) refuse(this.complaint);
  }
}
