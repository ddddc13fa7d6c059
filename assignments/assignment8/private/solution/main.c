/* A two-pass S2 assembler: source on stdin, object text on stdout. */
#include <stdio.h>

#include "s2.h"

#define MEMORY_WORDS 4194304

typedef enum { NO_SECTION, SYMBOLS, CODE, DATA, ENDED } Section;

static char lines[MAX_LINES][LINE_SIZE];
static int line_count;

static Section section;
static long long address;
static char filled[MEMORY_WORDS];

/* Takes .s, .c, .w or .e if the line has one next. */
static void read_section(void) {
    if (accept(".s")) {
        section = SYMBOLS;
    } else if (accept(".c")) {
        section = CODE;
    } else if (accept(".w")) {
        section = DATA;
    } else if (accept(".e")) {
        section = ENDED;
        expect_end();
    }
}

static long long read_origin(void) {
    long long origin = in_range(parse_number(take()), 0, MEMORY_WORDS - 1);
    expect_end();
    return origin;
}

static void read_symbol(void) {
    const char *name = take();
    define_symbol(name, CONSTANT, in_range(parse_number(take()), WORD_MIN, WORD_MAX));
    expect_end();
}

static void claim_words(int count) {
    for (int i = 0; i < count; i++) {
        if (address >= MEMORY_WORDS) refuse("the program runs past the end of memory");
        if (filled[address]) refuse("two words at one address");
        filled[address++] = 1;
    }
}

/* Pass 1: defines the line's names and counts its words. */
static void measure_line(void) {
    if (section == ENDED) refuse("text after .e");
    if (accept_prefix(':')) define_symbol(take(), LABEL, address);
    if (accept(".a")) address = read_origin();
    read_section();
    if (!tokens_left()) return;
    if (accept_prefix('.')) refuse("unknown meta command");
    if (section == NO_SECTION) refuse("expected .s, .c or .w first");
    if (section == SYMBOLS) read_symbol();
    if (section == CODE) claim_words(1);
    if (section == DATA) claim_words(tokens_left());
}

static void write_word(void) {
    long long value = in_range(value_of(take()), WORD_MIN, WORD_MAX);
    printf("w %lld\n", value > 2147483647 ? value - 4294967296LL : value);
}

/* Pass 2: prints the line's records. */
static void write_line(void) {
    if (accept_prefix(':')) take();
    if (accept(".a")) printf("a %lld\n", read_origin());
    read_section();
    if (section == CODE && tokens_left()) write_instruction();
    while (section == DATA && tokens_left()) write_word();
}

static void run_pass(void (*visit_line)(void)) {
    section = NO_SECTION;
    for (int i = 0; i < line_count; i++) {
        start_line(i + 1, lines[i]);
        if (tokens_left()) visit_line();
    }
}

int main(void) {
    while (line_count < MAX_LINES && fgets(lines[line_count], LINE_SIZE, stdin)) line_count++;
    run_pass(measure_line);
    if (section != ENDED) refuse(".e is missing");
    run_pass(write_line);
    printf("e\n");
    return 0;
}
