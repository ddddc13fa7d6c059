/* The symbol table: a hash table that is never more than half full. */
#include <string.h>

#include "s2.h"

#define MAX_SYMBOLS (2 * MAX_LINES) /* a line can hold a label and a constant */
#define SLOTS (2 * MAX_SYMBOLS + 1)

static Symbol symbols[MAX_SYMBOLS];
static int symbol_count;
static Symbol *slots[SLOTS];

/* The slot that holds the name, or the empty one where it belongs. */
static unsigned find_slot(const char *name) {
    unsigned slot = 0;
    for (const char *c = name; *c; c++) slot = (slot * 131 + (unsigned char)*c) % SLOTS;
    while (slots[slot] && strcmp(slots[slot]->name, name) != 0) slot = (slot + 1) % SLOTS;
    return slot;
}

const Symbol *find_symbol(const char *name) {
    return slots[find_slot(name)];
}

void define_symbol(const char *name, SymbolKind kind, long long value) {
    if (!is_name(name)) refuse("expected a name");
    if (is_reserved(name)) refuse("the name is a reserved word");
    if (find_symbol(name)) refuse("the name is defined twice");
    Symbol *symbol = &symbols[symbol_count++];
    strcpy(symbol->name, name);
    symbol->kind = kind;
    symbol->value = value;
    slots[find_slot(name)] = symbol;
}

long long value_of(const char *token) {
    if (register_number(token) >= 0) refuse("expected a value, not a register");
    if (!is_name(token)) return parse_number(token);
    const Symbol *symbol = find_symbol(token);
    if (!symbol) refuse("the name is not defined");
    return symbol->value;
}
