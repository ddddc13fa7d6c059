/* Prints H, T and E records. */
#include <stdio.h>

#include "sic.h"

#define RECORD_BYTES 30

/* The T record that is being filled. */
static unsigned char record[RECORD_BYTES];
static int record_length;
static long record_address;

void write_header(const char *name, long start, long length) {
    printf("H%-6.6s%06lX%06lX\n", name, start, length);
}

void flush_text(void) {
    if (record_length == 0) return;
    printf("T%06lX%02X", record_address, record_length);
    for (int i = 0; i < record_length; i++) printf("%02X", record[i]);
    printf("\n");
    record_length = 0;
}

/* Adds one statement's bytes. Only a constant too long for any record is split. */
void write_text(long address, const unsigned char *bytes, int count) {
    if (record_length + count > RECORD_BYTES) flush_text();
    for (int i = 0; i < count; i++) {
        if (record_length == RECORD_BYTES) flush_text();
        if (record_length == 0) record_address = address + i;
        record[record_length++] = bytes[i];
    }
}

void write_end(long entry) {
    flush_text();
    printf("E%06lX\n", entry);
}
