        movi 100, r1
        .end
