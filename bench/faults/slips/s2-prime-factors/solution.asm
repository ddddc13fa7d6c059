.c
        ld r1 number
        ld r2 #1
        ld r5 #32
:next   add r2 r2 #1
:again  div r3 r1 r2
        jmp eq done
        mul r4 r3 r2
        sub r0 r4 r1
        jmp neq next
        trap print r2
        trap printc r5
        add r1 r3 #0
        jmp always again
:done   trap stop r0
.w
:number 60
.e
