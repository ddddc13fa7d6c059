;; Bits that differ = bits set in either word - bits set in both.
;; dist(n) = that for pair n-1, plus dist(n-1).
.s  n 1
    answer 2
    left 10
    right 11
    either 12
    both 13
    sp 29
    link 31
.c
        ld sp #4000
        ld n size
        jal link dist
        trap print answer
        trap stop r0

:dist   sub n n #1
        jmp ge pair
        ld answer #0
        jr link

:pair   ld left @sent n
        ld right @received n
        or either left right
        and both left right
        popc either either
        popc both both
        sub either either both

        sub sp sp #2
        st @0 sp link
        st @1 sp either
        jal link dist
        ld either @1 sp
        ld link @0 sp
        add sp sp #2
        add answer answer either
        jr link
.w
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
:size     3
.e
