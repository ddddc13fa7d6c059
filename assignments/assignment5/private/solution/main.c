/* A two-pass SIC assembler. Usage: assembler SOURCE */
#include <stdio.h>
#include <string.h>

#include "sic.h"

#define WORD_BYTES 3
#define INDEX_BIT 0x8000

static Statement program[MAX_STATEMENTS + 1];
static int statement_count;

static int is(const Statement *statement, const char *operation) {
    return strcmp(statement->operation, operation) == 0;
}

/* Reads up to END, and checks that the program starts with START. */
static void read_program(FILE *source) {
    char line[LINE_SIZE];
    int line_number = 0;
    while (statement_count < MAX_STATEMENTS && fgets(line, sizeof line, source)) {
        Statement *statement = &program[statement_count];
        statement->line_number = ++line_number;
        line[strcspn(line, "\r\n")] = '\0';
        if (!parse_statement(line, statement)) continue;
        if (is(statement, "START") != (statement_count == 0)) refuse(statement, "START must come first, and once");
        statement_count++;
        if (is(statement, "END")) return;
    }
    program[statement_count].line_number = line_number;
    refuse(&program[statement_count], "END is missing");
}

static long reserved_count(const Statement *statement) {
    long count = parse_number(statement, 10);
    if (count < 0) refuse(statement, "the count is negative");
    if (count > MEMORY_SIZE) refuse(statement, "the count is larger than memory");
    return count;
}

static long size_of(const Statement *statement) {
    unsigned char bytes[LINE_SIZE];
    if (is(statement, "WORD")) return WORD_BYTES;
    if (is(statement, "BYTE")) return parse_constant(statement, bytes);
    if (is(statement, "RESB")) return reserved_count(statement);
    if (is(statement, "RESW")) return WORD_BYTES * reserved_count(statement);
    if (find_opcode(statement->operation) < 0) refuse(statement, "unknown or missing operation");
    return WORD_BYTES;
}

/* Gives every statement its address. That of END is the first one past the program. */
static void first_pass(Statement *start, Statement *end) {
    long counter = parse_number(start, 16);
    if (counter < 0 || counter >= MEMORY_SIZE) refuse(start, "the start address is outside memory");
    start->address = counter;
    for (Statement *statement = start + 1; statement < end; statement++) {
        statement->address = counter;
        if (statement->label[0]) define_label(statement);
        counter += size_of(statement);
        if (counter > MEMORY_SIZE) refuse(statement, "the program runs past the end of memory");
    }
    end->address = counter;
}

static long encode_word(const Statement *statement) {
    long value = parse_number(statement, 10);
    if (value < -8388608 || value > 16777215) refuse(statement, "the value does not fit in a word");
    return value & 0xFFFFFF;
}

static long encode_instruction(const Statement *statement) {
    long word = (long)find_opcode(statement->operation) << 16;
    if (is(statement, "RSUB")) return word;
    if (!statement->operand[0]) refuse(statement, "the operand is missing");

    char label[LINE_SIZE];
    strcpy(label, statement->operand);
    char *comma = strchr(label, ',');
    if (comma) {
        if (strcmp(comma, ",X") != 0) refuse(statement, "the index must be X");
        *comma = '\0';
        word |= INDEX_BIT;
    }
    return word | address_of(statement, label);
}

/* Puts the statement's object code in `bytes`, and returns its length. */
static int encode(const Statement *statement, unsigned char *bytes) {
    if (is(statement, "BYTE")) return parse_constant(statement, bytes);
    long word = is(statement, "WORD") ? encode_word(statement) : encode_instruction(statement);
    bytes[0] = word >> 16;
    bytes[1] = word >> 8 & 0xFF;
    bytes[2] = word & 0xFF;
    return WORD_BYTES;
}

static void second_pass(const Statement *start, const Statement *end) {
    write_header(start->label, start->address, end->address - start->address);
    for (const Statement *statement = start + 1; statement < end; statement++) {
        if (is(statement, "RESB") || is(statement, "RESW")) {
            flush_text();
        } else {
            unsigned char bytes[LINE_SIZE];
            int count = encode(statement, bytes);
            write_text(statement->address, bytes, count);
        }
    }
    write_end(end->operand[0] ? address_of(end, end->operand) : start->address);
}

int main(int argc, char **argv) {
    FILE *source = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!source) {
        fprintf(stderr, "ERROR: give the path of a readable source\n");
        return 1;
    }
    read_program(source);
    fclose(source);

    Statement *start = &program[0];
    Statement *end = &program[statement_count - 1];
    first_pass(start, end);
    second_pass(start, end);
    return 0;
}
