import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** The words of one source line, which are taken from the left. */
class Line {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final Pattern REGISTER = Pattern.compile("[0-7]");
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+");
    private static final Pattern HEX = Pattern.compile("0x[0-9A-Fa-f]+");

    private final int lineNumber;
    private final Deque<String> words = new ArrayDeque<>();

    Line(int lineNumber, String text) {
        this.lineNumber = lineNumber;
        int comment = text.indexOf("//");
        StringTokenizer tokens = new StringTokenizer(comment < 0 ? text : text.substring(0, comment));
        while (tokens.hasMoreTokens()) words.add(tokens.nextToken());
    }

    static boolean isName(String word) {
        return NAME.matcher(word).matches() && Operation.find(word) == null;
    }

    AssemblyException error(String reason) {
        return new AssemblyException(lineNumber, reason);
    }

    int remaining() {
        return words.size();
    }

    /** The next word, or the empty string at the end of the line. */
    String peek() {
        return words.isEmpty() ? "" : words.peek();
    }

    String take() {
        if (words.isEmpty()) throw error("the line ends too soon");
        return words.remove();
    }

    void expectEnd() {
        if (!words.isEmpty()) throw error("unexpected " + peek());
    }

    int takeRegister() {
        String word = take();
        if (!REGISTER.matcher(word).matches()) throw error(word + " is not a register");
        return Integer.parseInt(word);
    }

    int takeNumber(int lowest, int highest) {
        String word = take();
        BigInteger number = parseNumber(word);
        if (number.compareTo(BigInteger.valueOf(lowest)) < 0 || number.compareTo(BigInteger.valueOf(highest)) > 0) {
            throw error(word + " is outside " + lowest + " to " + highest);
        }
        return number.intValue();
    }

    /** Takes a number, and returns its 16 bits. */
    int takeWord() {
        return takeNumber(-32768, 65535) & 0xFFFF;
    }

    private BigInteger parseNumber(String word) {
        if (DECIMAL.matcher(word).matches()) return new BigInteger(word, 10);
        if (HEX.matcher(word).matches()) return new BigInteger(word.substring(2), 16);
        throw error(word + " is not a number");
    }
}
