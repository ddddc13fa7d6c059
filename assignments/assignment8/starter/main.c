/* An S2 assembler: source on stdin, object text on stdout. */
#include <stdio.h>
#include <stdlib.h>

#define MAX_LINES 20000
#define LINE_SIZE 258 /* 255 characters, a line ending and the terminator */

/* Stdin can be read only once, so the lines are kept for both passes. */
static char lines[MAX_LINES][LINE_SIZE];
static int line_count;

/* Returns 0 to refuse the source. */
static int assemble(void) {
    /* TODO: find every name's value, then print the records of each line. */
    return 1;
}

int main(void) {
    while (line_count < MAX_LINES && fgets(lines[line_count], LINE_SIZE, stdin)) line_count++;
    return assemble() ? EXIT_SUCCESS : EXIT_FAILURE;
}
