import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Reptile assembler: reads program.asm and writes RAM. */
public class Main {
    /** Throw this to refuse the source. */
    static class AssemblyException extends Exception {
        AssemblyException(String reason) {
            super(reason);
        }
    }

    /** Returns the text of the RAM file. */
    static String assemble(List<String> lines) throws AssemblyException {
        // TODO: find the address of every label and variable, then encode each line.
        return "";
    }

    public static void main(String[] args) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("program.asm"));
        try {
            Files.writeString(Path.of("RAM"), assemble(lines));
        } catch (AssemblyException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }
}
