// Multiplies by adding again and again.
.data
width:  6
height: 7
area:
.code
        ldi 0 width
        ld 1 0          // r1 = width
        ldi 0 height
        ld 2 0          // r2 = height, which counts down
        ldi 3 0         // r3 = the sum so far
        or 2 2 2        // sets Z when r2 is 0
again   jz store
        add 3 3 1
        dec 2
        jmp again
store   ldi 0 area
        st 0 3
end     jmp end         // a jump to itself halts
