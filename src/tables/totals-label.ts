const WORDS = '(?:grand |sub-?)?total(?:s|e|es)?|totaal|(?:gesamt|zwischen)?summe|gesamt|итого|合計|合计';

/** The whole of a cell that labels a row of totals. */
export const TOTALS_LABEL = new RegExp(`^\\s*(?:${WORDS}):?\\s*$`, 'i');

/** Such as "Total sales". A record may start so too, as "Total Recall" does, so this is no proof alone. */
export const TOTALS_PHRASE = new RegExp(`^\\s*(?:${WORDS})\\s`, 'i');
