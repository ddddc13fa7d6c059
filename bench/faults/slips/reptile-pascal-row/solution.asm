// n passes from right to left, each adding an entry's left neighbour to it.
.data
n: 4
row: .space 13
.code
      ldi 0 row
      ldi 1 1
      st 0 1
      ldi 1 n
      ld 1 1
      add 2 0 1
      mov 1 1
pass  jz end
      mov 3 2
cell  ld 4 3
      mov 6 3
      dec 3
      ld 5 3
      add 4 4 5
      st 6 4
      sub 4 3 0
      jz next
      jmp cell
next  dec 1
      jmp pass
end   jmp end
