/** A colour as six hex digits in upper case. */
export type Rgb = string;

/** Excel keeps hue, lightness and saturation as whole numbers up to this, and its tints show the rounding. */
const SCALE = 240;

/** Reads FFC7CE or #ffc7ce, or FFFFC7CE with the alpha that files hold and Excel ignores. */
export function parseRgb(text: string): Rgb | undefined {
  return /^#?(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text.trim())?.[1].toUpperCase();
}

function channelsOf(color: Rgb): number[] {
  return [...Buffer.from(color, 'hex')];
}

function fromChannels(channels: readonly number[]): Rgb {
  return Buffer.from(channels.map(Math.round)).toString('hex').toUpperCase();
}

/** The greatest difference in one channel. */
export function distance(a: Rgb, b: Rgb): number {
  const other = channelsOf(b);
  return Math.max(...channelsOf(a).map((channel, at) => Math.abs(channel - other[at])));
}

export function blended(from: Rgb, to: Rgb, share: number): Rgb {
  const end = channelsOf(to);
  return fromChannels(channelsOf(from).map((start, at) => start + (end[at] - start) * share));
}

/** Darker for a tint down to -1, and lighter for one up to 1. */
export function tinted(color: Rgb, tint: number): Rgb {
  const [hue, old, saturation] = toHls(color).map((part) => Math.round(part * SCALE));
  const kept = 1 - Math.abs(tint);
  const lightness = Math.floor(old * kept) + (tint > 0 ? SCALE - Math.floor(SCALE * kept) : 0);
  const share = Math.round((lightness * saturation) / SCALE);
  const high = lightness <= SCALE / 2 ? lightness + share : lightness + saturation - share;
  const low = 2 * lightness - high;
  // Around the circle of hues, a channel rises for a sixth, stays for two, falls for one and rests for two.
  const channel = (thirds: number): number => {
    const sixths = (6 * ((hue + (thirds * SCALE) / 3) % SCALE)) / SCALE;
    return (255 * (low + Math.round((high - low) * Math.max(0, Math.min(sixths, 4 - sixths, 1))))) / SCALE;
  };
  return fromChannels([1, 0, 2].map(channel));
}

/** Each from 0 to 1. */
function toHls(color: Rgb): number[] {
  const channels = channelsOf(color).map((channel) => channel / 255);
  const [max, min] = [Math.max(...channels), Math.min(...channels)];
  const lightness = (max + min) / 2;
  if (max === min) return [0, lightness, 0];
  const main = channels.indexOf(max);
  const sixth = 2 * main + (channels[(main + 1) % 3] - channels[(main + 2) % 3]) / (max - min);
  return [((sixth + 6) % 6) / 6, lightness, (max - min) / (1 - Math.abs(2 * lightness - 1))];
}
