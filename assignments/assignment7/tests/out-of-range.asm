.code
        ldi 1 70000
