;; Hamming distance, with a pointer into each array
.s
        left 5
        ps 6
        pr 7
        total 10
.c
        ld left size
        ld ps #sent
        ld pr #received
        ld total #0

:test
        sub r0 left #0
        jmp le show
        ld r1 @0 ps
        ld r2 @0 pr
        xor r3 r1 r2
        popc r4 r3
        add total total r4
        add ps ps #1
        add pr pr #1
        sub left left #1
        jmp always test

:show
        trap print total
        trap stop r0
.w
:size     3
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
.e
