;; Fills peaks from the back, searching the front of data afresh for each one.
.s
    i 10
    j 11
    best 12
    src 13
    dst 14
.c
    ld src #data
    ld dst #peaks
    ld i n

:outer
    sub i i #1
    jmp lt finish
    ld best +src i
    ld j #0

:inner
    sub r0 j i
    jmp eq store
    ld r1 +src j
    sub r2 best r1
    jmp ge skip
    or best r1 #0
:skip
    add j j #1
    jmp always inner

:store
    st +dst i best
    jmp always outer

:finish
    trap stop r0

.w
:data  3 1 4 1 5 0 0 0
:peaks 0 0 0 0 0 0 0 0
:n     5
.e
