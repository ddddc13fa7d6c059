import { type Assembler, lineName, type Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Image, ObjectFile, Relocation } from "@asmgrade/formats";
import { type AssembledModule, wordRelocation } from "@asmgrade/formats/binary";

/** What a source says to a linker and a loader: its imports, its exports and the words that hold addresses. */
export class Linkage {
  private readonly imports = new Map<string, Token>();
  private readonly exports = new Map<string, Token>();
  private readonly exported: { name: string; address: number }[] = [];
  private readonly relocations: Relocation[] = [];
  private firstDirective: Token | undefined;

  constructor(private readonly asm: Assembler) {}

  declare(directive: Token, name: Token): void {
    const names = directive.text === ".import" ? this.imports : this.exports;
    if (!names.has(name.text)) names.set(name.text, name);
    this.firstDirective ??= directive;
  }

  /** Once every label is known, as the directive may stand before or after one of the same name. */
  defineImports(): void {
    for (const [name, token] of this.imports) {
      const label = this.asm.section.symbols.get(name);
      if (!label) this.asm.define({ name, kind: "import", span: token, value: 0 });
      else {
        const message = `${quoted(name)} is a label on ${lineName(label.span, token)}, so it cannot be imported`;
        this.asm.error(token, "import-conflict", message, "remove the `.import`, or rename the label");
      }
    }
  }

  resolveExports(): void {
    for (const [name, token] of this.exports) {
      const symbol = this.asm.lookUp(token);
      if (symbol?.kind === "import") {
        const message = `${quoted(name)} is imported, so it cannot be exported`;
        this.asm.error(token, "import-conflict", message, "export only this file's own labels");
      } else if (symbol?.value !== undefined) this.exported.push({ name, address: symbol.value });
    }
  }

  /** For pass 2: the value of the `.word name` at `at`. */
  addressWord(token: Token, at: number): number | undefined {
    const symbol = this.asm.lookUp(token);
    if (symbol) this.relocations.push(wordRelocation(at, symbol.kind === "import" ? symbol.name : undefined));
    return symbol?.value;
  }

  object(image: Image): ObjectFile {
    const { firstDirective: directive, relocations } = this;
    const module: AssembledModule = {
      segments: [...image],
      relocations,
      exports: this.exported,
      imports: [...this.imports.keys()],
    };
    if (directive) module.linkingDirective = { text: directive.text, line: directive.line };
    return { modules: [module] };
  }
}
