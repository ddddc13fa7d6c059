        set a, 3
        set b, -1
again:  show a
        add a, b
        bnz a, again
        halt
