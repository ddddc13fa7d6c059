CFLAGS = -std=c11 -Wall -Wextra

assembler: $(wildcard *.c *.h)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)
