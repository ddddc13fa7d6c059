;; Gets the right answer with a loop over the bits.
.s
left 7
total 8
.a 100
.w
:sent     0 0 0 0 0 0 0 0
:received 0 0 0 0 0 0 0 0
:size     0
.a 0
.c
        ld left size
:again  sub left left #1
        jmp lt finish
        ld r1 @sent left
        ld r2 @received left
        xor r1 r1 r2
:bit    jmp eq again
        sub r2 r1 #1
        add total total #1
        and r1 r1 r2
        jmp always bit
:finish trap print total
        trap stop r0
.e
