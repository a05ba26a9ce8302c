package org.bestmatch.report;

import java.util.Locale;

/** Numbers as the run report prints them, in any locale. */
final class Figures {
    private Figures() {}

    static String count(long n) {
        return String.format(Locale.ROOT, "%,d", n);
    }

    /** Returns a count with its noun, as in "1 family" and "2 families". */
    static String count(long n, String one, String many) {
        return count(n) + " " + (n == 1 ? one : many);
    }

    static String share(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", whole == 0 ? 0 : 100.0 * part / whole);
    }
}
