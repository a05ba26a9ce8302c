package org.bestmatch.io.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;
import org.bestmatch.io.source.LineReader;

/** Parses one tree, bare, under the header of PAML, or in the TREES block of a NEXUS file. */
final class NewickParser {
    /** Far above an age in years, and low enough that no sum of lengths overflows. */
    private static final double MAX_LENGTH = 1e15;

    /** The most nodes in a tree, and so its greatest depth. */
    static final int MAX_NODES = 1_000_000;

    /** PAML's files begin with the number of species, which may be left out, and that of the trees. */
    private static final Pattern COUNTS = Pattern.compile("(\\d++\\s++(?=\\d))?(\\d++)\\s*+(?:\\(|$)");

    private final NewickScanner scanner;
    private final Matcher counts;
    private final boolean nexus;
    private final Map<String, String> translation = new HashMap<>();

    private boolean utree;

    NewickParser(LineReader lines) {
        nexus = lines.peek().strip().toUpperCase(Locale.ROOT).startsWith("#NEXUS");
        counts = COUNTS.matcher(lines.peek().strip());
        scanner = new NewickScanner(lines);
    }

    WrittenTree parseFile() {
        boolean counted = counts.lookingAt();
        if (nexus || counted) {
            scanner.word();
        }
        if (counted && counts.group(1) != null) {
            scanner.word();
        }
        if (counted && scanner.peek() != '(') {
            throw scanner.error("No tree follows the numbers. Give a tree in Newick format, such as ((a,b),c);");
        }
        if (!findTree()) {
            throw scanner.error("The file holds no tree. Give a tree in Newick format, such as ((a,b),c);");
        }
        if (scanner.peek() == '>') {
            throw scanner.error("This looks like FASTA. Give a tree in Newick format, such as ((a,b),c);");
        }
        Tree tree = parseTree();
        char mark = utree && scanner.rootMark() == 0 ? 'U' : scanner.rootMark();
        // PAML reads no further than it is told to, and its users keep notes there.
        boolean notesFollow = counted ? counts.group(2).equals("1") : scanner.take('/');
        if (!notesFollow && findTree()) {
            throw scanner.error("More follows the end of the tree. Keep one tree in a file.");
        }
        return new WrittenTree(tree, mark == 'R', mark == 'U');
    }

    /** Moves to the start of the next tree, and returns whether there is one. */
    private boolean findTree() {
        while (nexus && scanner.peek() != NewickScanner.END) {
            String command = scanner.word().toLowerCase(Locale.ROOT);
            if (command.equals("tree") || command.equals("utree")) {
                utree = command.equals("utree");
                while (!scanner.take('=')) {
                    if (scanner.word().isEmpty()) {
                        throw scanner.error("A NEXUS tree needs '=' after its name. Add it.");
                    }
                }
                return true;
            }
            if (command.equals("translate")) {
                do {
                    translation.put(scanner.word(), scanner.label());
                } while (scanner.take(','));
            }
            scanner.skipCommand();
        }
        return scanner.peek() != NewickScanner.END;
    }

    private Tree parseTree() {
        TreeBuilder builder = new TreeBuilder();
        int[] open = new int[16];
        int depth = 0;
        do {
            int node = builder.add(depth == 0 ? Tree.NONE : open[depth - 1], "", Double.NaN);
            if (node == MAX_NODES) {
                throw scanner.error("The tree has more than the limit of " + MAX_NODES + " nodes. Prune it.");
            }
            if (scanner.take('(')) {
                open = depth < open.length ? open : Arrays.copyOf(open, 2 * depth);
                open[depth++] = node;
                continue;
            }
            String leaf = scanner.label();
            if (leaf.isEmpty()) {
                throw scanner.peek() == NewickScanner.END
                        ? unexpected(depth)
                        : scanner.error("A leaf has no name. Name it, or remove the comma that is too many.");
            }
            builder.setLabel(node, translation.getOrDefault(leaf, leaf));
            builder.setLength(node, length());
            while (depth > 0 && scanner.take(')')) {
                depth--;
                scanner.skipMarks(false);
                builder.setLabel(open[depth], scanner.label());
                builder.setLength(open[depth], length());
            }
            if (depth > 0 && !scanner.take(',')) {
                throw unexpected(depth);
            }
        } while (depth > 0);
        if (!scanner.take(';') && scanner.peek() != NewickScanner.END) {
            throw unexpected(0);
        }
        return builder.build();
    }

    private double length() {
        scanner.skipMarks(true);
        if (!scanner.take(':')) {
            return Double.NaN;
        }
        String text = scanner.number();
        double length = Numbers.parse(text);
        if (Double.isNaN(length) && !text.isEmpty()) {
            throw scanner.error("The branch length " + Names.quote(text)
                    + " is not a number. Correct it, or put a name that holds ':' in single quotes.");
        }
        if (Math.abs(length) > MAX_LENGTH) {
            throw scanner.error("The branch length " + Names.quote(text) + " is past the limit of 1e15. Correct it.");
        }
        scanner.skipMarks(true);
        return length;
    }

    private InputException unexpected(int depth) {
        int c = scanner.peek();
        if (c == NewickScanner.END || c == ';') {
            return scanner.error("The tree ends with " + depth + " '(' still open. Check that the file is whole.");
        }
        return scanner.error(Names.quote(Character.toString(c))
                + " is out of place in a Newick tree. Check the parentheses and commas, and put names that hold"
                + " punctuation in single quotes.");
    }
}
