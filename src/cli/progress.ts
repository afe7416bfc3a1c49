import type { Progress } from '../io/watch.js';

/** Work that ends sooner needs no word. */
const QUIET_MS = 700;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal's stderr that is redrawn, and erased at the end. */
export class ProgressLine {
  private nextDraw = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly recordsGoToTerminal: boolean) {}

  readonly update = ({ phase, fraction, records }: Progress): void => {
    if (phase === 'writing' && this.recordsGoToTerminal) return this.erase();
    if (performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW_MS;
    this.isShown = true;
    const percent = fraction === undefined ? '' : `${Math.floor(100 * fraction)}%, `;
    process.stderr.write(`${ERASE_LINE}varsort: ${phase}, ${percent}${records.toLocaleString('en')} records`);
  };

  erase(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}
