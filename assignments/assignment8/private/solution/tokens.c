/* Splits the current line into tokens, and tells what kind each is. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "s2.h"

#define BLANKS " \t\r\n"

static int line_number;
static char buffer[LINE_SIZE];
static const char *tokens[MAX_TOKENS];
static int token_count;
static int next;

void start_line(int number, const char *text) {
    line_number = number;
    strcpy(buffer, text);
    char *comment = strstr(buffer, ";;");
    if (comment) *comment = '\0';
    token_count = next = 0;
    for (char *token = strtok(buffer, BLANKS); token; token = strtok(NULL, BLANKS)) tokens[token_count++] = token;
}

_Noreturn void refuse(const char *reason) {
    fprintf(stderr, "line %d: %s\n", line_number, reason);
    exit(EXIT_FAILURE);
}

int tokens_left(void) {
    return token_count - next;
}

const char *take(void) {
    if (!tokens_left()) refuse("the line ends too soon");
    return tokens[next++];
}

/* Takes the next token if it is this one. */
int accept(const char *token) {
    if (!tokens_left() || strcmp(tokens[next], token) != 0) return 0;
    next++;
    return 1;
}

/* Takes the first character of the next token if it is this one. */
int accept_prefix(char prefix) {
    if (!tokens_left() || tokens[next][0] != prefix) return 0;
    tokens[next]++;
    return 1;
}

void expect_end(void) {
    if (tokens_left()) refuse("too much on the line");
}

int is_name(const char *token) {
    if (!*token || isdigit((unsigned char)*token)) return 0;
    while (isalnum((unsigned char)*token) || *token == '_') token++;
    return *token == '\0';
}

static int is_digits(const char *text) {
    return *text && text[strspn(text, "0123456789")] == '\0';
}

int is_number(const char *token) {
    return is_digits(*token == '-' ? token + 1 : token);
}

/* Returns -1 unless the token is r0 to r31. */
int register_number(const char *token) {
    if (token[0] != 'r' || !is_digits(token + 1)) return -1;
    long long number = parse_number(token + 1);
    return number <= 31 ? (int)number : -1;
}

/* strtoll saturates, so a huge number still fails its range check. */
long long parse_number(const char *token) {
    if (!is_number(token)) refuse("expected a number");
    return strtoll(token, NULL, 10);
}

long long in_range(long long value, long long lowest, long long highest) {
    if (value < lowest || value > highest) refuse("a value is out of range");
    return value;
}
