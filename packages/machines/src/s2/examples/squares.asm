;; Prints the squares of 1 to 8.
.s  n 1  square 2  space 3      ;; names for r1, r2 and r3
.c
        ld n #1
        ld space #32
:next   mul square n n
        trap print square
        trap printc space
        add n n #1
        sub r0 n #8             ;; compares n with 8
        jmp le next
        trap stop r0
.e
