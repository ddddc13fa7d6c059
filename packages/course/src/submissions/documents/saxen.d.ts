/** The library ships no types. */
declare module "saxen" {
  export class Parser {
    on(event: "openTag", handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag", handler: (name: string) => void): this;
    on(event: "text", handler: (text: string, decodeEntities: (text: string) => string) => void): this;
    on(event: "cdata", handler: (text: string) => void): this;
    /** Throws at a fault in the markup. */
    parse(xml: string): void;
  }
}
