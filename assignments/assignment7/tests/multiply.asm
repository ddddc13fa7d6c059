// Multiplies two variables by adding.
.data
factor: 12
times:  0x0B
product:
.code
        ldi 0 factor
        ld 1 0
        ldi 0 times
        ld 2 0
        xor 3 3 3
again   mov 2 2         // sets the zero flag
        jz store
        add 3 3 1
        dec 2
        jmp again
store   ldi 0 product
        st 0 3
stop    jmp stop
