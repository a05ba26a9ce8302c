package org.bestmatch.io.tree;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.common.InputException;
import org.bestmatch.io.source.LineReader;

/** The punctuation and the labels of Newick and NEXUS text, across lines and without the comments. */
final class NewickScanner {
    static final int END = -1;

    /** What PAML's programs put beside a node: {@code #1}, {@code $2}, {@code '>.06<.08'} or {@code B(0.5,0.7)}. */
    private static final String MARK =
            "(?:[#$@<>] *+[\\d.]++(?:[eE][-+]?\\d++)?+(?![\\w/])" + "|(?:[BLUG]|S[NT]|S2N)[({][-+\\d.,eE ]++[)}])";

    private static final Pattern MARKS = Pattern.compile(MARK + "|'(?: *+" + MARK + "){1,5} *+'");

    private static final Pattern MARKS_ONLY = Pattern.compile("(?: *+" + MARK + "){1,5} *+");

    private final LineReader lines;
    private String line = "";
    private int at;
    private boolean ended;
    private char rootMark;

    NewickScanner(LineReader lines) {
        this.lines = lines;
    }

    /** Returns the next character that is not space or comment, without taking it. */
    int peek() {
        int depth = 0;
        long opened = 0;
        while (at < line.length() || nextLine()) {
            char c = line.charAt(at);
            if (c == '[') {
                if (depth == 0 && line.regionMatches(true, at, "[&U]", 0, 4)) {
                    rootMark = 'U';
                } else if (depth == 0 && line.regionMatches(true, at, "[&R]", 0, 4)) {
                    rootMark = 'R';
                } else if (depth == 0 && line.startsWith("[&95%", at)) {
                    rootMark = 'R'; // The interval of a node's age, in a tree that MCMCtree calls a UTREE.
                }
                opened = depth++ == 0 ? lines.number() : opened;
            } else if (c == ']' && depth > 0) {
                depth--;
            } else if (depth == 0 && c > ' ') {
                return c;
            }
            at++;
        }
        if (depth > 0) {
            throw lines.error(opened, "A comment opens with '[' and never closes. Add the ']'.");
        }
        return END;
    }

    /** Returns U or R if the last comment on the root so far said that there is none or one, and else 0. */
    char rootMark() {
        return rootMark;
    }

    /** Takes a character if it comes next. */
    boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Takes a label, which may be empty. Without quotes it may hold spaces, but it ends with its line. */
    String label() {
        return text("()[]:;,");
    }

    /** Takes a branch length, which may be empty. */
    String number() {
        return text("()[]:;,#$");
    }

    /** Returns whether a label that stood in quotes is only a calibration or the like. */
    static boolean isMark(String label) {
        return MARKS_ONLY.matcher(label).matches();
    }

    /** Takes the labels of branches and the calibrations that come next. One in quotes may be left for a label. */
    void skipMarks(boolean quotedToo) {
        while (peek() != END && (quotedToo || peek() != '\'') && markEnd(at) > at) {
            at = markEnd(at);
        }
    }

    /** Returns where a mark ends that starts at a position, or that position if none does. */
    private int markEnd(int from) {
        if ("#$@<>'BLUGS".indexOf(line.charAt(from)) < 0) {
            return from;
        }
        Matcher mark = MARKS.matcher(line).region(from, line.length());
        return mark.lookingAt() ? mark.end() : from;
    }

    /** Takes a word of a NEXUS command, which may be empty. */
    String word() {
        return text("()[]:;,= \t");
    }

    /** Takes everything up to and with the next semicolon. */
    void skipCommand() {
        while (peek() != END && !take(';')) {
            int before = at;
            word();
            at += at == before ? 1 : 0;
        }
    }

    InputException error(String message) {
        String place = ended ? ", at its end" : ", line " + lines.number() + ", character " + (at + 1);
        return new InputException(message).at(lines.source().name() + place);
    }

    private String text(String stops) {
        int first = peek();
        if (first == '\'' || first == '"') {
            return quoted((char) first);
        }
        int from = at;
        while (at < line.length()
                && stops.indexOf(line.charAt(at)) < 0
                && !(at > from && line.charAt(at - 1) <= ' ' && markEnd(at) > at)) {
            at++;
        }
        return line.substring(from, at).trim();
    }

    private String quoted(char quote) {
        StringBuilder text = new StringBuilder();
        for (int i = at + 1; i < line.length(); i++) {
            if (line.charAt(i) == quote && (++i == line.length() || line.charAt(i) != quote)) {
                at = i;
                return text.toString();
            }
            text.append(line.charAt(i));
        }
        throw error("A quote opens and does not close on its line. Add the closing " + quote + ".");
    }

    private boolean nextLine() {
        ended = ended || !lines.next();
        line = ended ? "" : lines.text();
        at = 0;
        return !ended;
    }
}
