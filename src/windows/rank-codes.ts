import type { ByteWriter } from '../bytes/writer.js';
import { TextByte } from '../text/weights.js';

/** The low bits of a code count its bytes, which stand at the top. */
export const CODE_LENGTH = 3;

/** The bytes of each rank: the number of its group, and its place there in as few bytes as the whole group needs. */
export class RankCodes {
  /** The end of the text has a rank too. A few ligatures of Arabic marks come before it. */
  readonly endOfText: number;
  private readonly codes: Int32Array;

  constructor(leads: readonly number[], rankCount: number) {
    this.endOfText = leads[TextByte.EndOfBase];
    this.codes = new Int32Array(rankCount);
    leads.forEach((first, lead) => {
      const size = (leads[lead + 1] ?? rankCount) - first;
      const length = size === 1 ? 1 : size <= 0x100 ? 2 : 3;
      for (let place = 0; place < size; place++) {
        this.codes[first + place] = (lead << 24) | (place << (32 - 8 * length)) | length;
      }
    });
  }

  of(rank: number): number {
    return this.codes[rank];
  }

  write(out: ByteWriter, rank: number): void {
    const code = this.codes[rank];
    out.reserve(CODE_LENGTH);
    out.view.setInt32(out.length, code);
    out.length += code & CODE_LENGTH;
  }
}
