/* A SIC assembler. Usage: assembler SOURCE */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LINE_SIZE 258 /* 255 characters, a line ending and the terminator */

static void refuse(const char *reason) {
    fprintf(stderr, "ERROR: %s\n", reason);
    exit(1);
}

static void first_pass(const char *line) {
    /* TODO: split the line into fields, record its label and advance the location counter. */
    (void)line;
}

static void second_pass(const char *line) {
    /* TODO: encode the line, and print records on stdout. */
    (void)line;
}

static void for_each_line(FILE *source, void (*visit)(const char *line)) {
    char line[LINE_SIZE];
    rewind(source);
    while (fgets(line, sizeof line, source)) {
        line[strcspn(line, "\r\n")] = '\0';
        visit(line);
    }
}

int main(int argc, char **argv) {
    if (argc != 2) refuse("usage: assembler SOURCE");
    FILE *source = fopen(argv[1], "r");
    if (!source) refuse("cannot open the source");
    for_each_line(source, first_pass);
    for_each_line(source, second_pass);
    fclose(source);
    return 0;
}
