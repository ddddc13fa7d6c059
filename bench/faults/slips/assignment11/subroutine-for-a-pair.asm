.w
:size     3
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
:sum      0

.c
:main   ld r20 size
        ld r21 #0           ;; i
        or r20 r20 r20
        jmp eq done

:loop   ld r1 @sent r21
        ld r2 @received r21
        jal r31 differ
        ld r8 sum
        add r8 r8 r1
        st sum r8
        add r21 r21 #1
        sub r0 r21 r20
        jmp lt loop

:done   ld r9 sum
        trap print r9
        trap stop r0

;; r1 = the bits set in either word, less those set in both
:differ or r3 r1 r2
        and r4 r1 r2
        popc r3 r3
        popc r4 r4
        sub r1 r3 r4
        jr r31
.e
