// Compares with the address of key, not its value.
.data
        items: .space 16
        found:
        key: 1
        length: 0
.code
        ldi 7 found
        sub 6 6 6
        st 7 6
        ldi 0 length
        ld 0 0
        ldi 1 key
        ldi 2 items
again   or 0 0 0
        jz stop
        dec 0
        add 3 2 0
        ld 3 3
        sub 3 3 1
        jz hit
        jmp again
hit     ld 6 7
        inc 6
        st 7 6
        jmp again
stop    jmp stop
