// A two-pass MIPS assembler: source on stdin, machine code on stdout, symbol table on stderr.
#include <cstdio>
#include <map>
#include <vector>

#include "instructions.h"

struct Statement {
    int lineNumber;
    int64_t address;
    Instruction instruction;
};

static std::vector<Statement> program;
static std::map<std::string, int64_t> symbols;
static int lineNumber = 0;

static bool readLine(std::string &line) {
    line.clear();
    int character;
    while ((character = std::getchar()) != EOF && character != '\n') line += static_cast<char>(character);
    return character != EOF || !line.empty();
}

static void define(const std::string &label, int64_t address) {
    if (symbols.count(label)) throw AssemblyError{label + " is defined twice"};
    symbols[label] = address;
}

static int64_t addressOf(const std::string &label) {
    if (!symbols.count(label)) throw AssemblyError{label + " is not defined"};
    return symbols[label];
}

// Records the labels and encodes everything that does not depend on one.
static void firstPass() {
    int64_t address = 0;
    for (std::string line; readLine(line);) {
        lineNumber++;
        Scanner scanner(line);
        Token token = scanner.next();
        for (; token.kind == Kind::Definition; token = scanner.next()) define(token.name, address);
        if (token.kind == Kind::End) continue;
        program.push_back({lineNumber, address, readInstruction(token, scanner)});
        address += 4;
    }
}

static uint32_t labelField(const Statement &statement) {
    int64_t target = addressOf(statement.instruction.label);
    if (statement.instruction.form == Form::Word) return target;
    int64_t distance = (target - statement.address - 4) / 4;
    return inRange(distance, -32768, 32767) & 0xffff;
}

static void secondPass() {
    for (Statement &statement : program) {
        lineNumber = statement.lineNumber;
        if (!statement.instruction.label.empty()) statement.instruction.word |= labelField(statement);
    }
}

static void writeWord(uint32_t word) {
    for (int shift = 24; shift >= 0; shift -= 8) std::putchar(word >> shift & 0xff);
}

int main() {
    try {
        firstPass();
        secondPass();
    } catch (const AssemblyError &error) {
        std::fprintf(stderr, "ERROR on line %d: %s\n", lineNumber, error.reason.c_str());
        return 1;
    }
    for (const Statement &statement : program) writeWord(statement.instruction.word);
    for (const auto &symbol : symbols) {
        std::fprintf(stderr, "%s %lld\n", symbol.first.c_str(), static_cast<long long>(symbol.second));
    }
    return 0;
}
