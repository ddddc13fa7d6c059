;; 3n + 1 is even, so the odd case runs on into the halving.
.c
        ld r1 start
        jmp always check
:again  and r0 r1 #1
        jmp eq halve
        shl r3 r1
        add r1 r1 r3
        add r1 r1 #1
        add r2 r2 #1
:halve  shr r1 r1
        add r2 r2 #1
:check  xor r0 r1 #1
        jmp neq again
        trap print r2
        trap stop r0
.w
:start 6
.e
