// Counts the items that differ.
.data
        length: 6
        key: 7
        found: 0
        items: .space 16
.code
        ldi 0 items
        ldi 1 length
        ld 1 1
        ldi 2 key
        ld 2 2
        ldi 3 0
next    mov 1 1
        jz store
        ld 4 0
        inc 0
        dec 1
        xor 4 4 2
        jz next
match   inc 3
        jmp next
store   ldi 5 found
        st 5 3
end     jmp end
