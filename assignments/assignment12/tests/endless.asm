ENTER:  movi 7, r1
        mov r1, r2
        buc ENTER
        .end
