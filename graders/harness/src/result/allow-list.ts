type Plain = string | number | boolean | null | undefined | readonly Plain[];

/** The fields of `T` to keep. A field that holds records must name theirs too; a list takes its items' allow-list. */
export type AllowList<T> = [T] extends [Plain]
  ? true
  : T extends readonly (infer Item)[]
    ? AllowList<Item>
    : { readonly [Key in keyof T]?: AllowList<NonNullable<T[Key]>> };

type Fields = true | { readonly [key: string]: Fields | undefined };

function kept(value: unknown, fields: Fields): unknown {
  if (fields === true || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => kept(item, fields));
  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    const inner = Object.hasOwn(fields, key) && fields[key];
    if (inner && field !== undefined) copy[key] = kept(field, inner);
  }
  return copy;
}

/** A copy with only the allowed fields, in their own order. */
export function keepAllowed<T>(value: T, allowed: AllowList<T>): T {
  return kept(value, allowed as Fields) as T;
}
