package org.bestmatch.common;

import java.util.List;
import java.util.Locale;

/** Progress, warnings and errors, which all go to standard error. */
public final class Log {
    private static final int MOST_LISTED = 10;

    private Log() {}

    public static void info(String message) {
        System.err.println(message);
    }

    public static void warn(String message) {
        info("Warning: " + message);
    }

    public static void error(String message) {
        info("Error: " + message);
    }

    /** Returns a number with its noun, as in "1 family" and "2,000 families". */
    public static String count(long number, String one, String many) {
        return number == 1 ? "1 " + one : grouped(number) + " " + many;
    }

    /** Returns a list for a message: its first ten items, and how many more there are. */
    public static String some(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + grouped(items.size() - MOST_LISTED)
                        + " more";
    }

    /** Avoids String.format, which takes a noticeable part of a small run to load. */
    public static String grouped(long number) {
        return number < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
    }
}
