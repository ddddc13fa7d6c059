/* The opcode table and the symbol table. */
#include <string.h>

#include "sic.h"

#define SYMBOL_SLOTS (2 * MAX_STATEMENTS + 1)

static const struct {
    const char *mnemonic;
    int opcode;
} OPCODES[] = {
    {"LDA", 0x00},  {"LDX", 0x04},  {"LDL", 0x08}, {"LDCH", 0x50},
    {"STA", 0x0C},  {"STX", 0x10},  {"STL", 0x14}, {"STCH", 0x54}, {"STSW", 0xE8},
    {"ADD", 0x18},  {"SUB", 0x1C},  {"MUL", 0x20}, {"DIV", 0x24},
    {"AND", 0x40},  {"OR", 0x44},
    {"COMP", 0x28}, {"TIX", 0x2C},
    {"JEQ", 0x30},  {"JGT", 0x34},  {"JLT", 0x38}, {"J", 0x3C},
    {"JSUB", 0x48}, {"RSUB", 0x4C},
    {"RD", 0xD8},   {"WD", 0xDC},   {"TD", 0xE0},
};

/* A hash table of the statements that have labels. It is never more than half full. */
static const Statement *symbols[SYMBOL_SLOTS];

/* Returns -1 if there is no such instruction. */
int find_opcode(const char *mnemonic) {
    for (size_t i = 0; i < sizeof OPCODES / sizeof OPCODES[0]; i++) {
        if (strcmp(OPCODES[i].mnemonic, mnemonic) == 0) return OPCODES[i].opcode;
    }
    return -1;
}

/* The slot that holds the label, or the empty one where it belongs. */
static unsigned find_slot(const char *label) {
    unsigned slot = 0;
    for (const char *c = label; *c; c++) slot = (slot * 131 + (unsigned char)*c) % SYMBOL_SLOTS;
    while (symbols[slot] && strcmp(symbols[slot]->label, label) != 0) slot = (slot + 1) % SYMBOL_SLOTS;
    return slot;
}

void define_label(const Statement *statement) {
    unsigned slot = find_slot(statement->label);
    if (symbols[slot]) refuse(statement, "the label is defined twice");
    symbols[slot] = statement;
}

long address_of(const Statement *statement, const char *label) {
    const Statement *definition = symbols[find_slot(label)];
    if (!definition) refuse(statement, "the operand is not a defined label");
    return definition->address;
}
