// The English sets the keys and the values that each wording takes. These types hold the rest to it.

export type Wording = string | ((...values: never[]) => string);
export type Sections = Record<string, Record<string, Wording>>;
export type Values<W> = W extends (...values: infer V) => string ? V : [];

/** Exactly the English keys. A translation may leave a wording's values unused. */
export type Translation<English> = {
  [S in keyof English]: { [K in keyof English[S]]: Translated<English[S][K]> };
};
type Translated<W> = string | (W extends string ? never : W);

/** A wording for every kind of a cause that Rust reports. */
export type ByKind<Cause extends { kind: string }> = {
  [C in Cause as C["kind"]]: string | ((cause: C) => string);
};
