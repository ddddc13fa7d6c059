import type { Assembler, Section, SymbolDefinition, Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";

/** SIC's rules for names: a section's name yields to a label, and a use in the wrong case is forgiven. */
export class Names {
  /** For each section, its symbols' spellings by their upper-case form; undefined where there are several. */
  private readonly spellings = new Map<Section, Map<string, string | undefined>>();
  private readonly guesses = new Map<Token, Section>();

  constructor(private readonly asm: Assembler) {}

  defineSectionName(token: Token): void {
    this.defineLabel(token);
    const symbol = this.asm.section.symbols.get(token.text);
    if (symbol) symbol.namesSection = true;
  }

  defineLabel(token: Token): void {
    this.prepareToDefine(token);
    this.asm.defineLabel(token);
  }

  /** With no value as yet. Undefined when the name is taken. */
  defineConstant(token: Token): SymbolDefinition | undefined {
    this.prepareToDefine(token);
    this.asm.defineConstant(token, undefined);
    const symbol = this.asm.section.symbols.get(token.text);
    return symbol?.span === token ? symbol : undefined;
  }

  defineImport(token: Token): void {
    this.prepareToDefine(token);
    this.asm.define({ name: token.text, kind: "import", span: token, value: 0 });
  }

  /** The use, spelled as its definition is. */
  spelled(token: Token): Token {
    const { section } = this.asm;
    const text = section.symbols.has(token.text) ? undefined : this.onlyMatch(token, section);
    if (text === undefined) return token;
    this.guesses.set(token, section);
    return { ...token, text };
  }

  /** Once every symbol is defined and every use is read. */
  reportGuesses(): void {
    for (const [token, section] of this.guesses) {
      const name = this.onlyMatch(token, section);
      if (name === undefined) {
        const message = `${quoted(token.text)} is not defined yet, and several symbols differ from it only in case`;
        this.asm.error(token, "ambiguous-symbol", message, "define it on an earlier line, with just this spelling");
      } else {
        const message = `${quoted(token.text)} is taken to mean ${quoted(name)}`;
        this.asm.warning(token, "letter-case", message, "spell both alike");
      }
    }
  }

  private onlyMatch({ text }: Token, section: Section): string | undefined {
    return this.spellings.get(section)?.get(text.toUpperCase());
  }

  private prepareToDefine({ text }: Token): void {
    const { section } = this.asm;
    if (section.symbols.get(text)?.namesSection) section.symbols.delete(text);
    const spellings = this.spellings.get(section) ?? new Map<string, string | undefined>();
    this.spellings.set(section, spellings);
    const key = text.toUpperCase();
    spellings.set(key, spellings.has(key) && spellings.get(key) !== text ? undefined : text);
  }
}
