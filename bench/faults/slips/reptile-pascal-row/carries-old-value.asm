// Row n of Pascal's triangle, built in place from left to right.
// r5 remembers what the entry on the left was before it changed.
.data
n: 4
row: .space 13
.code
        ldi 0 n
        ld 1 0          // rows still to do
        ldi 7 1
        ldi 0 row
        st 0 7          // row 0
        ldi 2 0         // entries in the row

newrow
        mov 1 1
        jz stop
        inc 2
        mov 3 2         // entries left
        ldi 4 row
        ldi 5 0

entry
        ld 6 4
        add 0 6 5
        st 4 0
        mov 5 6
        inc 4
        dec 3
        jz endrow
        jmp entry

endrow
        st 4 7          // every row ends in 1
        dec 1
        jmp newrow

stop    jmp stop
