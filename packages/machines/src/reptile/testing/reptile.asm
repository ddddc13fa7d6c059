.data
 n: 0x10
 list: .space 3
 spare:
.code
top ldi 0, list // data
 st r0 1
 sub 1 2 3
 jz top
end: jmp end
