// Reads the tokens of one source line, left to right.
#ifndef SCANNER_H
#define SCANNER_H

#include <cctype>
#include <cstdint>
#include <string>

struct AssemblyError {
    std::string reason;
};

enum class Kind { Name, Definition, Directive, Register, Decimal, Hex, Comma, Open, Close, End };

struct Token {
    Kind kind;
    std::string name;  // of a Name, Definition or Directive
    int64_t number;    // of a Register, Decimal or Hex
};

class Scanner {
public:
    explicit Scanner(const std::string &line) : text(line.substr(0, line.find(';'))) {}

    Token next() {
        while (std::isspace(peek())) position++;
        if (position == text.size()) return {Kind::End, "", 0};
        if (std::isalpha(peek())) {
            std::string name = takeWhile(std::isalnum);
            return {accept(":") ? Kind::Definition : Kind::Name, name, 0};
        }
        if (accept(".")) return {Kind::Directive, "." + takeWhile(std::isalpha), 0};
        if (accept("$")) return {Kind::Register, "", takeNumber(10)};
        if (accept("0x")) return {Kind::Hex, "", takeNumber(16)};
        if (accept("-")) return {Kind::Decimal, "", -takeNumber(10)};
        if (std::isdigit(peek())) return {Kind::Decimal, "", takeNumber(10)};
        if (accept(",")) return {Kind::Comma, "", 0};
        if (accept("(")) return {Kind::Open, "", 0};
        if (accept(")")) return {Kind::Close, "", 0};
        throw AssemblyError{"unexpected character"};
    }

    Token expect(Kind kind, const std::string &description) {
        Token token = next();
        if (token.kind != kind) throw AssemblyError{"expected " + description};
        return token;
    }

private:
    std::string text;
    size_t position = 0;

    int peek() const { return static_cast<unsigned char>(text[position]); }

    bool accept(const std::string &prefix) {
        if (text.compare(position, prefix.size(), prefix) != 0) return false;
        position += prefix.size();
        return true;
    }

    std::string takeWhile(int (*belongs)(int)) {
        size_t start = position;
        while (belongs(peek())) position++;
        return text.substr(start, position - start);
    }

    // Stops growing once it is past every range, so that a long number cannot wrap into one.
    int64_t takeNumber(int base) {
        const int64_t tooLarge = int64_t{1} << 40;
        std::string digits = base == 16 ? takeWhile(std::isxdigit) : takeWhile(std::isdigit);
        if (digits.empty()) throw AssemblyError{"expected a digit"};
        int64_t number = 0;
        for (char digit : digits) {
            int value = std::isdigit(digit) ? digit - '0' : std::tolower(digit) - 'a' + 10;
            if (number < tooLarge) number = number * base + value;
        }
        return number;
    }
};

#endif
