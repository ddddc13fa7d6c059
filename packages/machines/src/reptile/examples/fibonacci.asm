// Fills a table with the first ten Fibonacci numbers.
.data
table:  .space 10
.code
        ldi 4 table     // r4 walks along the table
        ldi 5 10        // r5 counts down
        ldi 1 1         // r1 is this number
        ldi 2 0         // r2 is the one before
next    st 4 1
        add 1 1 2
        sub 2 1 2       // what r1 was
        inc 4
        dec 5
        jz end
        jmp next
end     jmp end
