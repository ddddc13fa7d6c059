// A MIPS assembler: source on stdin, machine code on stdout, symbol table on stderr.
#include <cstdint>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

struct Program {
    std::vector<uint32_t> words;
    std::map<std::string, uint32_t> symbols;
};

// Throw std::runtime_error to refuse the source.
static Program assemble(const std::vector<std::string> &lines) {
    // TODO: find every label's address, then encode each line.
    (void)lines;
    return Program();
}

int main() {
    std::vector<std::string> lines;
    for (std::string line; std::getline(std::cin, line);) lines.push_back(line);
    try {
        Program program = assemble(lines);
        for (uint32_t word : program.words) {
            for (int shift = 24; shift >= 0; shift -= 8) std::cout.put(static_cast<char>(word >> shift));
        }
        for (const auto &symbol : program.symbols) std::cerr << symbol.first << ' ' << symbol.second << '\n';
    } catch (const std::runtime_error &error) {
        std::cerr << "ERROR: " << error.what() << '\n';
        return 1;
    }
    return 0;
}
