package org.bestmatch.common;

/**
 * Input that the user has to mend. The message says what is wrong and how to fix it; each caller that knows more about
 * where it happened adds that with {@link #at}. The steps print the message alone and exit with status 2.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes what is wrong, then the fix, as sentences. */
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same error with a place before it, such as a file, a line or a family. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
