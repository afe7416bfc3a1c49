// The names and paths that the types allow in `by`.

type Nameless = number | bigint | boolean | symbol | null | undefined;
type Method = (...parameters: never[]) => unknown;

/** `keyof` serves where `T` is generic. A name says nothing of what the items are, so `T` is not inferred from it. */
export type NameIn<T> = NoInfer<([T] extends [infer Item] ? NamesOf<Item> : never) | (keyof T & string)>;

// Going through `infer` spares the compiler from proving that these vary with `T` as `Level` says.
type NamesOf<T> = [T] extends [never] ? string : Dotted<Paths<T>>;
type PathsOf<T> = [T] extends [never] ? AnyPath : Paths<T>;

/** A `string` that is no literal was made at run time, and cannot be checked. */
export type Unchecked<Name extends string> = string extends Name ? Name : never;

export type PathIn<T, Name extends string> =
  | ([T] extends [infer Item] ? PathsOf<Item> : never)
  | readonly [NoInfer<keyof T & (string | number)>]
  | (string extends Name ? readonly (Name | number)[] : never)
  // An array that is no literal.
  | (AnyPath & { readonly 0?: never });

type AnyPath = readonly (string | number)[];

/**
 * Every path into `T`. Large or circular types have too many, so what follows the fifth step, a type that was
 * met before, or an object with methods inside another is not checked.
 */
type Paths<T, Above extends unknown[] = []> = unknown extends T
  ? readonly [string | number, ...AnyPath]
  : T extends Nameless
    ? never
    : T extends string
      ? readonly ['length' | number]
      : T extends readonly unknown[]
        ? readonly ['length'] | Through<number | `${number}`, T[number], T, Above>
        : keyof T extends never
          ? readonly [string | number, ...AnyPath]
          : { [Key in keyof T & (string | number)]: Through<StepOf<Key>, T[Key], T, Above> }[keyof T &
              (string | number)];

/** A number names a property as its digits do. */
type StepOf<Key> = Key extends number ? Key | `${Key}` : string extends Key ? string | number : Key;

type Through<Step, Value, Owner, Above extends unknown[]> =
  | readonly [Step]
  | (0 extends 1 & Value
      ? readonly [Step, ...AnyPath]
      : Value extends Nameless | Method
        ? never
        : Value extends string
          ? readonly [Step, 'length' | number]
          : IsUnchecked<Value, Owner, Above> extends true
            ? readonly [Step, ...AnyPath]
            : readonly [Step, ...Paths<Value, [...Above, Owner]>]);

type IsUnchecked<Value, Owner, Above extends unknown[]> = Above['length'] extends 4
  ? true
  : Owner extends Above[number]
    ? true
    : HasMethods<Owner> extends true
      ? HasMethods<Value>
      : false;

type HasMethods<T> = T extends readonly unknown[]
  ? false
  : [Extract<T[keyof T], Method>] extends [never]
    ? false
    : true;

type Dotted<Path> = Path extends readonly [infer Step extends string | number, ...infer Rest]
  ? Rest extends []
    ? `${Step}`
    : Rest extends readonly [unknown, ...unknown[]]
      ? `${Step}.${Dotted<Rest>}`
      : `${Step}` | `${Step}.${string}`
  : never;
