// Goes through the array from the last word to the first.
.data
        items: .space 16
        length: 6
        key: 7
        found: 0
.code
        ldi 7 key
        ld 6 7          // r6 = key
        ldi 7 length
        ld 5 7          // r5 = index
        ldi 4 items
        ldi 3 0         // r3 = matches

check
        mov 5 5
        jz finish
        dec 5
        add 2 4 5
        ld 1 2
        xor 1 1 6
        jz same
        jmp check

same
        inc 3
        jmp check

finish
        ldi 7 found
        st 7 3
end     jmp end
