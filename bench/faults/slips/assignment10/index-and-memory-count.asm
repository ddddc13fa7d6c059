// for (i = 0; i != length; i++) if (items[i] == key) found++
.data
        length: 6
        key: 7
        found: 0
        items: .space 16
.code
        ldi 6 found
        ldi 0 0          // i
        st 6 0
        ldi 1 length
        ld 1 1
        ldi 2 key
        ld 2 2

loop    sub 3 1 0
        jz end
        ldi 4 items
        add 4 4 0
        ld 5 4
        sub 5 5 2
        jz match
        jmp next

match   ld 7 6
        inc 7
        st 6 7

next    inc 0
        jmp loop

end     jmp end
