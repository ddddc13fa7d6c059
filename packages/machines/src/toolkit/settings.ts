import { didYouMean, listed, quoted, UsageError } from "@asmgrade/base";

export const NAME = /^[A-Za-z_]\w*$/;
const MAX_INSTRUCTIONS = 1000;

export function shown(value: unknown): string {
  if (typeof value === "string") return quoted(JSON.stringify(value));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** An object that a module handed to the toolkit. No type checker has seen it, so each read checks. */
export class Settings {
  private readonly values: Map<string, unknown>;

  /** `place` opens every message. Without `keys`, any key is allowed. */
  constructor(
    readonly place: string,
    value: unknown,
    keys?: readonly string[],
  ) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      this.refuse(`expected an object${keys ? ` with ${listed(keys, "and")}` : ""}, found ${shown(value)}`);
    }
    this.values = new Map(Object.entries(value));
    for (const key of this.values.keys()) {
      if (!keys || keys.includes(key)) continue;
      this.refuse(`there is no setting ${quoted(key)}; ${didYouMean(key, keys) ?? `use ${listed(keys, "or")}`}`);
    }
  }

  get keys(): string[] {
    return [...this.values.keys()];
  }

  refuse(problem: string): never {
    throw new UsageError(`${this.place}: ${problem}`);
  }

  has(key: string): boolean {
    return this.values.get(key) !== undefined;
  }

  text(key: string): string {
    const value = this.values.get(key);
    return typeof value === "string" ? value : this.wrong(key, "a string");
  }

  name(key: string): string {
    const text = this.text(key);
    return NAME.test(text) ? text : this.wrong(key, "a letter or `_`, then letters, digits and `_`");
  }

  names(key: string): string[] {
    const isName = (item: unknown): item is string => typeof item === "string" && NAME.test(item);
    const value = this.values.get(key);
    if (!Array.isArray(value)) return this.wrong(key, 'a list of names, such as ["r0", "r1"]');
    for (const item of value) {
      if (!isName(item))
        this.refuse(`\`${key}\` holds ${shown(item)}; a name is letters, digits and \`_\`, with no digit first`);
    }
    return value;
  }

  integer(key: string, min: number, max: number): number {
    const value = this.values.get(key);
    const fits = typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
    return fits ? value : this.wrong(key, `a whole number from ${min} to ${max}`);
  }

  choice<const Value extends string | number>(key: string, choices: readonly Value[]): Value {
    const written = choices.map((choice) => JSON.stringify(choice));
    return choices.find((choice) => choice === this.values.get(key)) ?? this.wrong(key, listed(written, "or"));
  }

  callback(key: string): (...values: unknown[]) => unknown {
    const value = this.values.get(key);
    const isPlain = typeof value === "function" && !(Symbol.toStringTag in value);
    return isPlain ? (...values) => value(...values) : this.wrong(key, "a plain function (not async)");
  }

  object(key: string): Settings {
    return new Settings(`${this.place}: ${key}`, this.values.get(key));
  }

  /** The list of `instructions`. Messages call each by its `name`, or else by its position. */
  instructions(keys: readonly string[]): Settings[] {
    const value = this.values.get("instructions");
    if (!Array.isArray(value) || value.length === 0 || value.length > MAX_INSTRUCTIONS)
      this.wrong("instructions", `a list of 1 to ${MAX_INSTRUCTIONS}`);
    return Array.from(value, (item, index) => {
      const which = typeof item?.name === "string" ? quoted(item.name) : index + 1;
      return new Settings(`${this.place}: instruction ${which}`, item, keys);
    });
  }

  private wrong(key: string, expected: string): never {
    const found = this.has(key) ? `is ${shown(this.values.get(key))}` : "is missing";
    return this.refuse(`\`${key}\` ${found}; make it ${expected}`);
  }
}

/** The first name that repeats an earlier one, in any case. */
export function repeated(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.toLowerCase())) return name;
    seen.add(name.toLowerCase());
  }
  return undefined;
}
