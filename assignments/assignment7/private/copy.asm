// Copies three words, each with its bits flipped.
.data
copy:   .space 3
source: -2
second: 0x7fff
third:  300
.code
        ldi 4 source
        ldi 5 copy
        ldi 6 source    // where the copy ends
next
        ld 7 4
        not 7 7
        st 5 7
        inc 4
        inc 5
        sub 0 6 5
        jz stop
        jmp next
stop    jmp stop
