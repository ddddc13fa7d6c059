import java.util.Locale;

/** The instruction table. */
enum Operation {
    LDI(0x1000, 2),
    LD(0x2000, 2),
    ST(0x3000, 2),
    JZ(0x4000, 1),
    JMP(0x5000, 1),
    ADD(0x7000, 3),
    SUB(0x7200, 3),
    AND(0x7400, 3),
    OR(0x7600, 3),
    XOR(0x7800, 3),
    NOT(0x7E00, 2),
    MOV(0x7E40, 2),
    INC(0x7E80, 1),
    DEC(0x7EC0, 1);

    final String mnemonic = name().toLowerCase(Locale.ROOT);
    final int bits;
    final int operandCount;

    Operation(int bits, int operandCount) {
        this.bits = bits;
        this.operandCount = operandCount;
    }

    /** Returns null if the word is not a mnemonic. */
    static Operation find(String word) {
        for (Operation operation : values()) {
            if (operation.mnemonic.equals(word)) return operation;
        }
        return null;
    }

    int size() {
        return this == LDI ? 2 : 1;
    }
}
