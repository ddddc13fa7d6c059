ENTER: movi 5, r1
STOP: buc STOP
