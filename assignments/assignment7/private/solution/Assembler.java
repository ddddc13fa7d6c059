import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the lines of a source into the words of memory. */
class Assembler {
    private static final int MEMORY_WORDS = 4096;

    /** Lines that hold an instruction, with their labels already taken. */
    private final List<Line> instructions = new ArrayList<>();
    private final List<Integer> data = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    /** Offsets into the data, whose address is not known until all the code is counted. */
    private final Map<String, Integer> variables = new HashMap<>();
    private int codeSize = 0;

    List<Integer> assemble(List<String> source) {
        firstPass(source);
        List<Integer> words = new ArrayList<>();
        for (Line line : instructions) {
            Operation operation = Operation.find(line.take());
            if (line.remaining() != operation.operandCount) throw line.error("wrong number of operands");
            words.add(operation.bits | operandFields(operation, line, words.size()));
            if (operation == Operation.LDI) words.add(constant(line));
        }
        words.addAll(data);
        return words;
    }

    private void firstPass(List<String> source) {
        String section = "";
        for (int index = 0; index < source.size(); index++) {
            Line line = new Line(index + 1, source.get(index));
            if (line.remaining() == 0) continue;
            if (line.peek().equals(".data") || line.peek().equals(".code")) {
                section = line.take();
                line.expectEnd();
            } else if (section.equals(".data")) {
                readVariable(line);
            } else if (section.equals(".code")) {
                readCode(line);
            } else {
                throw line.error("expected .data or .code");
            }
            if (codeSize + data.size() > MEMORY_WORDS) throw line.error("the program does not fit in memory");
        }
    }

    private void readVariable(Line line) {
        String heading = line.take();
        if (!heading.endsWith(":")) throw line.error("expected a name and a colon");
        define(variables, heading.substring(0, heading.length() - 1), data.size(), line);
        if (line.peek().equals(".space")) {
            line.take();
            int count = line.takeNumber(1, MEMORY_WORDS);
            data.addAll(Collections.nCopies(count, 0));
        } else {
            data.add(line.remaining() == 0 ? 0 : line.takeWord());
        }
        line.expectEnd();
    }

    private void readCode(Line line) {
        if (Operation.find(line.peek()) == null) define(labels, line.take(), codeSize, line);
        if (line.remaining() == 0) return;
        Operation operation = Operation.find(line.peek());
        if (operation == null) throw line.error("expected a mnemonic");
        instructions.add(line);
        codeSize += operation.size();
    }

    private void define(Map<String, Integer> table, String name, int value, Line line) {
        if (!Line.isName(name)) throw line.error(name + " cannot be a name");
        if (labels.containsKey(name) || variables.containsKey(name)) throw line.error(name + " is defined twice");
        table.put(name, value);
    }

    /** Java evaluates left to right, so each expression takes its registers in source order. */
    private int operandFields(Operation operation, Line line, int address) {
        switch (operation) {
            case LDI:
                return line.takeRegister();
            case LD:
            case NOT:
            case MOV:
                return line.takeRegister() | line.takeRegister() << 3;
            case ST:
                return line.takeRegister() << 3 | line.takeRegister() << 6;
            case JZ:
            case JMP:
                return (jumpTarget(line) - address - 1) & 0xFFF;
            case INC:
            case DEC:
                int register = line.takeRegister();
                return register << 3 | register;
            default:
                return line.takeRegister() | line.takeRegister() << 6 | line.takeRegister() << 3;
        }
    }

    private int jumpTarget(Line line) {
        String name = line.take();
        if (!labels.containsKey(name)) throw line.error(name + " is not a label");
        return labels.get(name);
    }

    /** The second word of ldi. */
    private int constant(Line line) {
        if (!Line.isName(line.peek())) return line.takeWord();
        String name = line.take();
        if (labels.containsKey(name)) return labels.get(name);
        if (variables.containsKey(name)) return codeSize + variables.get(name);
        throw line.error(name + " is not defined");
    }
}
