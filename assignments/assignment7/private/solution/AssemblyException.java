/** The source is invalid. */
class AssemblyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    AssemblyException(int lineNumber, String reason) {
        super("line " + lineNumber + ": " + reason);
    }
}
