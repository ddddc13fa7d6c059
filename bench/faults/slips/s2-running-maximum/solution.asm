.c
        ld r1 #0
        ld r2 n
        ld r3 data
:loop   sub r0 r1 r2
        jmp ge done
        ld r4 @data r1
        sub r0 r4 r3
        jmp le keep
        add r3 r4 r0
:keep   st @peaks r1 r3
        add r1 r1 #1
        jmp always loop
:done   trap stop r0
.w
:n      5
:data   3 1 4 1 5 0 0 0
:peaks  0 0 0 0 0 0 0 0
.e
