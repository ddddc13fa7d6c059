import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A two-pass Reptile assembler: reads program.asm and writes RAM. */
public class Main {
    public static void main(String[] args) throws IOException {
        Path image = Path.of("RAM");
        // An image from an earlier run must not pass for this source's.
        Files.deleteIfExists(image);
        List<String> lines = Files.readAllLines(Path.of("program.asm"));
        try {
            List<Integer> words = new Assembler().assemble(lines);
            Files.writeString(image, logisimText(words));
        } catch (AssemblyException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }

    private static String logisimText(List<Integer> words) {
        StringBuilder text = new StringBuilder("v2.0 raw\n");
        for (int word : words) {
            String digits = Integer.toHexString(word);
            text.append("0".repeat(4 - digits.length())).append(digits).append('\n');
        }
        return text.toString();
    }
}
