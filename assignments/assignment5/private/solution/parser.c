/* Splits a line into fields, and reads numbers and constants. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sic.h"

_Noreturn void refuse(const Statement *statement, const char *reason) {
    fprintf(stderr, "ERROR on line %d: %s\n", statement->line_number, reason);
    exit(1);
}

/* Copies the field at `text`, and returns where the next one starts. A comment counts as no field. */
static const char *read_field(const char *text, char *field) {
    int quoted = 0;
    if (*text != '.') {
        while (*text && (quoted || !isspace((unsigned char)*text))) {
            if (*text == '\'') quoted = !quoted;
            *field++ = *text++;
        }
    }
    *field = '\0';
    return text + strspn(text, " \t");
}

/* Returns 0 for a blank line or a comment. */
int parse_statement(const char *line, Statement *statement) {
    line = read_field(line, statement->label);
    line = read_field(line, statement->operation);
    read_field(line, statement->operand);
    return statement->label[0] || statement->operation[0];
}

/* strtol saturates, so a huge number still fails its range check. */
long parse_number(const Statement *statement, int base) {
    char *end;
    long number = strtol(statement->operand, &end, base);
    if (end == statement->operand || *end) refuse(statement, "expected a number");
    return number;
}

static int hex_digit(const Statement *statement, char digit) {
    if (!isxdigit((unsigned char)digit)) refuse(statement, "expected a hex digit");
    return isdigit((unsigned char)digit) ? digit - '0' : toupper(digit) - 'A' + 10;
}

/* Reads the operand of BYTE into `bytes`, and returns how many there are. */
int parse_constant(const Statement *statement, unsigned char *bytes) {
    const char *operand = statement->operand;
    char kind = operand[0];
    if ((kind != 'C' && kind != 'X') || operand[1] != '\'') refuse(statement, "expected C'...' or X'...'");

    const char *text = operand + 2;
    int length = (int)strcspn(text, "'");
    if (strcmp(text + length, "'") != 0) refuse(statement, "the constant must end with a quote");
    if (kind == 'C') {
        memcpy(bytes, text, length);
        return length;
    }

    if (length % 2 != 0) refuse(statement, "odd number of hex digits");
    for (int i = 0; i < length / 2; i++) {
        bytes[i] = hex_digit(statement, text[2 * i]) << 4 | hex_digit(statement, text[2 * i + 1]);
    }
    return length / 2;
}
