; Two branches to each other are no branch to itself.
ENTER:  buc BACK
BACK:   buc ENTER
        .end
