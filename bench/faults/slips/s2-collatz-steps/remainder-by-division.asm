;; counts the steps from start down to 1
.s  n 5
    steps 6
    link 31
.c
        ld n start
        ld steps #0
:test
        sub r0 n #1
        jmp eq finish
        jal link next
        add steps steps #1
        jmp always test

:finish
        trap print steps
        trap stop r0

;; replaces n by the next number
:next
        div r2 n #2
        mul r3 r2 #2
        sub r4 n r3       ;; remainder
        jmp neq odd
        add n r2 r0
        jr link
:odd
        mul n n #3
        add n n #1
        jr link
.w
:start 6
.e
