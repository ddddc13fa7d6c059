;; Gives the new instruction a number that nothing has.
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
        xx 31 r2 r1 r0 21
        add total total r2
        jmp always again
:finish trap print total
        trap stop r0
.e
