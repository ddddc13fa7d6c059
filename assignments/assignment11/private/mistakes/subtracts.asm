;; Subtracts the words.
.c
        ld r1 #0
        ld r2 size
        ld r3 #0
:next   sub r0 r1 r2
        jmp ge done
        ld r4 @sent r1
        ld r5 @received r1
        sub r4 r4 r5
        popc r4 r4
        add r3 r3 r4
        add r1 r1 #1
        jmp always next
:done   trap print r3
        trap stop r0
.w
:size     3
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
.e
