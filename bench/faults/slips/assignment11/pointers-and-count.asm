;; walk both arrays with a pointer each
.s  left 1
    p 2
    q 3
    total 8
.c
        ld left size
        ld p #sent
        ld q #received
        ld total #0

:loop
        sub r0 left #0
        jmp eq done
        ld r4 @0 p
        ld r5 @0 q
        xor r6 r4 r5      ;; bits that differ
        popc r7 r6
        add total total r7
        add p p #1
        add q q #1
        sub left left #1
        jmp always loop

:done
        trap print total
        trap stop r0
.w
:size     3
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
.e
