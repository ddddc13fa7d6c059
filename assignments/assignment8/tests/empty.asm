.e
