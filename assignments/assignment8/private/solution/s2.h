#ifndef S2_H
#define S2_H

#define MAX_LINES 20000
#define LINE_SIZE 258 /* 255 characters, a line ending and the terminator */
#define MAX_TOKENS (LINE_SIZE / 2)
#define WORD_MIN (-2147483648LL)
#define WORD_MAX 4294967295LL

/* tokens.c: the tokens of the current line, taken from the left */
void start_line(int number, const char *text);
_Noreturn void refuse(const char *reason);
int tokens_left(void);
const char *take(void);
int accept(const char *token);
int accept_prefix(char prefix);
void expect_end(void);
int is_name(const char *token);
int is_number(const char *token);
int register_number(const char *token);
long long parse_number(const char *token);
long long in_range(long long value, long long lowest, long long highest);

/* symbols.c */
typedef enum { CONSTANT, LABEL } SymbolKind;

typedef struct {
    char name[LINE_SIZE];
    SymbolKind kind;
    long long value;
} Symbol;

void define_symbol(const char *name, SymbolKind kind, long long value);
const Symbol *find_symbol(const char *name);
long long value_of(const char *token);

/* instructions.c */
int is_reserved(const char *name);
void write_instruction(void);

#endif
