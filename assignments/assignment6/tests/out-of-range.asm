        sw $1, 0xffff000c($0)
