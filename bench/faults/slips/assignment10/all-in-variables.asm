// count the key
.data
length: 6
key: 7
found: 0
i: 0
items: .space 16
.code
ldi 0 found
ldi 1 0
st 0 1 // found = 0

loop
ldi 0 i
ld 1 0
ldi 0 length
ld 2 0
sub 2 2 1
jz end // i == length

ldi 0 items
add 0 0 1
ld 3 0
ldi 0 key
ld 4 0
sub 3 3 4
jz same
jmp next

same
ldi 0 found
ld 5 0
inc 5
st 0 5

next
inc 1
ldi 0 i
st 0 1
jmp loop

end jmp end
