package org.bestmatch.io.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * The syntax of the NHX that the steps write: one line, with a comment of tags after every node. Unlike in a user's
 * tree, two leaves may have one name, since their tags tell the species.
 *
 * @param comments of each node, with their brackets
 */
record TaggedTree(Tree tree, List<String> comments) {
    static final String OPENING = "[&&NHX";

    private static final Pattern NODE =
            Pattern.compile("(?:'((?:[^']++|'')*+)'|([^()\\[\\]':;,]*+))(?::([-+.\\w]++))?(\\[&&NHX[^\\]]*+\\])");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** Adds a tag to a comment. */
    static void add(StringBuilder comment, String tag, String value) {
        comment.append(':').append(tag).append('=').append(escaped(value));
    }

    /** NHX has no quotes, so the characters that would end a tag are written as in a URL. */
    static String escaped(String value) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c <= ' ' || "%[]():;,='\"".indexOf(c) >= 0) {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    static TaggedTree parse(String text) {
        TreeBuilder builder = new TreeBuilder();
        List<String> comments = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        Matcher node = NODE.matcher(text);
        int at = 0;
        do {
            int v = builder.add(open.isEmpty() ? Tree.NONE : open.get(open.size() - 1), "", Double.NaN);
            comments.add("");
            if (text.startsWith("(", at)) {
                open.add(v);
                at++;
                continue;
            }
            at = fill(builder, comments, v, node.region(at, text.length()));
            while (!open.isEmpty() && text.startsWith(")", at)) {
                at = fill(builder, comments, open.remove(open.size() - 1), node.region(at + 1, text.length()));
            }
            if (!text.startsWith(open.isEmpty() ? ";" : ",", at++)) {
                throw broken(at - 1);
            }
        } while (!open.isEmpty());
        return new TaggedTree(builder.build(), comments);
    }

    /** Reads a node's label, length and comment, and returns the position after them. */
    private static int fill(TreeBuilder builder, List<String> comments, int v, Matcher node) {
        if (!node.lookingAt()) {
            throw broken(node.regionStart());
        }
        builder.setLabel(
                v, node.group(1) == null ? node.group(2) : node.group(1).replace("''", "'"));
        builder.setLength(v, node.group(3) == null ? Double.NaN : Numbers.parse(node.group(3)));
        comments.set(v, node.group(4));
        return node.end();
    }

    private static InputException broken(int at) {
        return new InputException("The reconciled tree breaks off at its character " + (at + 1)
                + ". Give the table as best-matches wrote it; a spreadsheet cuts long cells.");
    }

    Map<String, String> tags(int v) {
        String comment = comments.get(v);
        Map<String, String> tags = new HashMap<>();
        for (String tag :
                comment.substring(OPENING.length(), comment.length() - 1).split(":", -1)) {
            int equals = tag.indexOf('=');
            if (equals > 0) {
                tags.put(tag.substring(0, equals), unescaped(tag.substring(equals + 1)));
            }
        }
        return tags;
    }

    private static String unescaped(String value) {
        return value.indexOf('%') < 0
                ? value
                : ESCAPE.matcher(value)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
