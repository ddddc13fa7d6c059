#ifndef SIC_H
#define SIC_H

#define LINE_SIZE 258 /* 255 characters, a line ending and the terminator */
#define MAX_STATEMENTS 20000
#define MEMORY_SIZE 0x8000

/* A field that the line lacks is the empty string. */
typedef struct {
    int line_number;
    long address;
    char label[LINE_SIZE];
    char operation[LINE_SIZE];
    char operand[LINE_SIZE];
} Statement;

/* parser.c */
_Noreturn void refuse(const Statement *statement, const char *reason);
int parse_statement(const char *line, Statement *statement);
long parse_number(const Statement *statement, int base);
int parse_constant(const Statement *statement, unsigned char *bytes);

/* tables.c */
int find_opcode(const char *mnemonic);
void define_label(const Statement *statement);
long address_of(const Statement *statement, const char *label);

/* records.c */
void write_header(const char *name, long start, long length);
void write_text(long address, const unsigned char *bytes, int count);
void flush_text(void);
void write_end(long entry);

#endif
