        movi 1000, r1
        .end
