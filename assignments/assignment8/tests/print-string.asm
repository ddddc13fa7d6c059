;; Prints the characters of a string, up to its 0.
.s
index 1
letter 2
.a 8
.c
        ld index #0
:next   ld letter @text index
        or r0 letter letter
        jmp eq done
        trap printc letter
        add index index #1
        jmp always next
:done   trap stop r0
:text   .w 83 50 10 0
.e
