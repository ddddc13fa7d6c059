// Store in found how many of the first length words of items equal key.
.data
        length: 6
        key: 7
        found: 0
        items: .space 16
.code
        // your code goes here
end     jmp end
