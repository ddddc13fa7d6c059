// The instruction table, and the encoding of operands.
#ifndef INSTRUCTIONS_H
#define INSTRUCTIONS_H

#include "scanner.h"

enum class Form { Arithmetic, Multiply, Move, Jump, Branch, Memory, Word };

struct Operation {
    const char *mnemonic;
    Form form;
    uint32_t opcode;
    uint32_t function;
};

const Operation OPERATIONS[] = {
    {"add", Form::Arithmetic, 0, 0x20},
    {"sub", Form::Arithmetic, 0, 0x22},
    {"slt", Form::Arithmetic, 0, 0x2a},
    {"sltu", Form::Arithmetic, 0, 0x2b},
    {"mult", Form::Multiply, 0, 0x18},
    {"multu", Form::Multiply, 0, 0x19},
    {"div", Form::Multiply, 0, 0x1a},
    {"divu", Form::Multiply, 0, 0x1b},
    {"mfhi", Form::Move, 0, 0x10},
    {"mflo", Form::Move, 0, 0x12},
    {"lis", Form::Move, 0, 0x14},
    {"jr", Form::Jump, 0, 0x08},
    {"jalr", Form::Jump, 0, 0x09},
    {"beq", Form::Branch, 0x04, 0},
    {"bne", Form::Branch, 0x05, 0},
    {"lw", Form::Memory, 0x23, 0},
    {"sw", Form::Memory, 0x2b, 0},
    {".word", Form::Word, 0, 0},
};

const int S_FIELD = 21;
const int T_FIELD = 16;
const int D_FIELD = 11;

// A word that is complete except for the label it names, if any.
struct Instruction {
    Form form;
    uint32_t word;
    std::string label;
};

inline int64_t inRange(int64_t value, int64_t lowest, int64_t highest) {
    if (value < lowest || value > highest) throw AssemblyError{"a value is out of range"};
    return value;
}

inline uint32_t readRegister(Scanner &scanner) {
    return inRange(scanner.expect(Kind::Register, "a register").number, 0, 31);
}

inline uint32_t readRegisterAndComma(Scanner &scanner) {
    uint32_t number = readRegister(scanner);
    scanner.expect(Kind::Comma, "a comma");
    return number;
}

inline uint32_t halfWord(const Token &token) {
    if (token.kind == Kind::Decimal) return inRange(token.number, -32768, 32767) & 0xffff;
    if (token.kind == Kind::Hex) return inRange(token.number, 0, 0xffff);
    throw AssemblyError{"expected a number"};
}

inline uint32_t fullWord(const Token &token) {
    if (token.kind != Kind::Decimal && token.kind != Kind::Hex) throw AssemblyError{"expected a number"};
    return inRange(token.number, -2147483648LL, 4294967295LL) & 0xffffffff;
}

inline void readNumberOrLabel(Scanner &scanner, Instruction &instruction, uint32_t (*encode)(const Token &)) {
    Token token = scanner.next();
    if (token.kind == Kind::Name) {
        instruction.label = token.name;
    } else {
        instruction.word |= encode(token);
    }
}

inline void readOperands(Scanner &scanner, Instruction &instruction) {
    uint32_t &word = instruction.word;
    switch (instruction.form) {
    case Form::Arithmetic:
        word |= readRegisterAndComma(scanner) << D_FIELD;
        word |= readRegisterAndComma(scanner) << S_FIELD;
        word |= readRegister(scanner) << T_FIELD;
        break;
    case Form::Multiply:
        word |= readRegisterAndComma(scanner) << S_FIELD;
        word |= readRegister(scanner) << T_FIELD;
        break;
    case Form::Move:
        word |= readRegister(scanner) << D_FIELD;
        break;
    case Form::Jump:
        word |= readRegister(scanner) << S_FIELD;
        break;
    case Form::Branch:
        word |= readRegisterAndComma(scanner) << S_FIELD;
        word |= readRegisterAndComma(scanner) << T_FIELD;
        readNumberOrLabel(scanner, instruction, halfWord);
        break;
    case Form::Memory:
        word |= readRegisterAndComma(scanner) << T_FIELD;
        word |= halfWord(scanner.next());
        scanner.expect(Kind::Open, "(");
        word |= readRegister(scanner) << S_FIELD;
        scanner.expect(Kind::Close, ")");
        break;
    case Form::Word:
        readNumberOrLabel(scanner, instruction, fullWord);
        break;
    }
}

inline Instruction readInstruction(const Token &mnemonic, Scanner &scanner) {
    for (const Operation &operation : OPERATIONS) {
        if (mnemonic.name != operation.mnemonic) continue;
        Instruction instruction{operation.form, operation.opcode << 26 | operation.function, ""};
        readOperands(scanner, instruction);
        scanner.expect(Kind::End, "the end of the line");
        return instruction;
    }
    throw AssemblyError{"expected a mnemonic or .word"};
}

#endif
