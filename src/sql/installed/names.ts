/** The name of one of varsort's functions. It ends in the version of the key format, whose bytes never change. */
export const named = (name: string): string => `varsort_${name}_v1`;

export const KEY = named('key');
export const TAGGED_KEY = named('tagged_key');
export const CHARACTER_AT = named('character_at');
