/* Reads one instruction from the current line and prints its record. */
#include <stdio.h>
#include <string.h>

#include "s2.h"

enum { LD_ABSOLUTE = 0, LD_DISPLACED = 1, LD_IMMEDIATE = 2, ST_ABSOLUTE = 3, ST_DISPLACED = 4 };
enum { JMP = 5, JAL = 6, FIRST_ALU_OPCODE = 7, EXTENDED = 31 };
enum { SHL = 7, SHR = 8, LD_INDEXED = 9, ST_INDEXED = 10, JR = 11, TRAP = 12 };

/* In each list, a word's position is its number. */
static const char *const ALU_OPERATIONS[] = {"add", "sub", "mul", "div", "and", "or", "xor", NULL};
static const char *const CONDITIONS[] = {"always", "eq", "neq", "lt", "le", "ge", "gt", NULL};
static const char *const TRAPS[] = {"stop", "print", "printc", NULL};

static int position_in(const char *const *list, const char *word) {
    for (int i = 0; list[i]; i++) {
        if (strcmp(list[i], word) == 0) return i;
    }
    return -1;
}

static void write_l(int op, int r1, long long address) {
    printf("l %d %d %lld\n", op, r1, in_range(address, -2097152, 2097151));
}

static void write_d(int op, int r1, int r2, long long displacement) {
    printf("d %d %d %d %lld\n", op, r1, r2, in_range(displacement, -65536, 65535));
}

static void write_x(int op, int r1, int r2, int r3, long long xop) {
    printf("x %d %d %d %d %lld\n", op, r1, r2, r3, in_range(xop, 0, 4095));
}

static int five_bits(long long value) {
    return (int)in_range(value, 0, 31);
}

static int register_of(const char *token) {
    int number = register_number(token);
    if (number >= 0) return number;
    const Symbol *symbol = find_symbol(token);
    if (!symbol || symbol->kind != CONSTANT) refuse("expected a register");
    return five_bits(symbol->value);
}

static int take_register(void) {
    return register_of(take());
}

static int take_register_or_number(void) {
    const char *token = take();
    return is_number(token) ? five_bits(parse_number(token)) : register_of(token);
}

static long long take_value(void) {
    return value_of(take());
}

static void load(void) {
    int target = take_register();
    if (accept_prefix('@')) {
        long long displacement = take_value();
        write_d(LD_DISPLACED, target, take_register(), displacement);
    } else if (accept_prefix('+')) {
        int base = take_register();
        write_x(EXTENDED, target, base, take_register(), LD_INDEXED);
    } else if (accept_prefix('#')) {
        write_l(LD_IMMEDIATE, target, take_value());
    } else {
        write_l(LD_ABSOLUTE, target, take_value());
    }
}

/* The stored register comes last in the source, but first in the record. */
static void store(void) {
    if (accept_prefix('@')) {
        long long displacement = take_value();
        int base = take_register();
        write_d(ST_DISPLACED, take_register(), base, displacement);
    } else if (accept_prefix('+')) {
        int base = take_register();
        int index = take_register();
        write_x(EXTENDED, take_register(), base, index, ST_INDEXED);
    } else {
        long long address = take_value();
        write_l(ST_ABSOLUTE, take_register(), address);
    }
}

static void arithmetic(int operation) {
    int target = take_register();
    int left = take_register();
    if (accept_prefix('#')) {
        write_d(FIRST_ALU_OPCODE + operation, target, left, take_value());
    } else {
        write_x(EXTENDED, target, left, take_register(), operation);
    }
}

static void shift(int xop) {
    int target = take_register();
    write_x(EXTENDED, target, take_register(), 0, xop);
}

static void shift_left(void) {
    shift(SHL);
}

static void shift_right(void) {
    shift(SHR);
}

static void jump(void) {
    int condition = position_in(CONDITIONS, take());
    if (condition < 0) refuse("unknown condition");
    write_l(JMP, condition, take_value());
}

static void jump_and_link(void) {
    int link = take_register();
    write_l(JAL, link, take_value());
}

static void jump_to_register(void) {
    write_x(EXTENDED, take_register(), 0, 0, JR);
}

static void trap(void) {
    const char *token = take();
    int number = position_in(TRAPS, token);
    if (number < 0) number = five_bits(value_of(token));
    write_x(EXTENDED, number, take_register(), 0, TRAP);
}

static void raw_l(void) {
    int op = five_bits(take_value());
    int r1 = take_register_or_number();
    write_l(op, r1, take_value());
}

static void raw_d(void) {
    int op = five_bits(take_value());
    int r1 = take_register_or_number();
    int r2 = take_register_or_number();
    write_d(op, r1, r2, take_value());
}

static void raw_x(void) {
    int op = five_bits(take_value());
    int r1 = take_register_or_number();
    int r2 = take_register_or_number();
    int r3 = take_register_or_number();
    write_x(op, r1, r2, r3, take_value());
}

typedef struct {
    const char *mnemonic;
    void (*write)(void);
} Instruction;

/* Everything but the ALU operations. */
static const Instruction INSTRUCTIONS[] = {
    {"ld", load},
    {"st", store},
    {"shl", shift_left},
    {"shr", shift_right},
    {"jmp", jump},
    {"jal", jump_and_link},
    {"jr", jump_to_register},
    {"trap", trap},
    {"xl", raw_l},
    {"xd", raw_d},
    {"xx", raw_x},
};

static const Instruction *find_instruction(const char *mnemonic) {
    for (size_t i = 0; i < sizeof INSTRUCTIONS / sizeof INSTRUCTIONS[0]; i++) {
        if (strcmp(INSTRUCTIONS[i].mnemonic, mnemonic) == 0) return &INSTRUCTIONS[i];
    }
    return NULL;
}

int is_reserved(const char *name) {
    return find_instruction(name) || position_in(ALU_OPERATIONS, name) >= 0 || position_in(CONDITIONS, name) >= 0 ||
           register_number(name) >= 0;
}

void write_instruction(void) {
    const char *mnemonic = take();
    const Instruction *instruction = find_instruction(mnemonic);
    int operation = position_in(ALU_OPERATIONS, mnemonic);
    if (instruction) {
        instruction->write();
    } else if (operation >= 0) {
        arithmetic(operation);
    } else {
        refuse("unknown mnemonic");
    }
    expect_end();
}
