package org.bestmatch.io.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** Trees in Newick format. Nothing here recurses, so a tree may be as deep as it is large. */
public final class Newick {
    private Newick() {}

    /**
     * Reads the one tree of a Newick or NEXUS file. Its leaves have distinct names. Underscores stay as they are, and
     * comments are dropped.
     */
    public static Tree read(Source source) {
        return readAsWritten(source).tree();
    }

    /** The same, with what the file says of the root. */
    public static WrittenTree readAsWritten(Source source) {
        WrittenTree tree = readWithRepeats(source);
        Set<String> seen = new HashSet<>();
        for (String leaf : leafNames(tree.tree())) {
            if (!seen.add(leaf)) {
                throw source.error("The leaf " + Names.quote(leaf) + " occurs twice. Remove or rename one.");
            }
        }
        return tree;
    }

    /** The same, but several leaves may have one name, as those of a hybrid do. */
    public static WrittenTree readWithRepeats(Source source) {
        try (LineReader lines = source.lines()) {
            return new NewickParser(lines).parseFile();
        }
    }

    /** Returns the labels of the leaves, in preorder. */
    public static List<String> leafNames(Tree tree) {
        return IntStream.of(tree.leaves()).mapToObj(tree::label).toList();
    }

    /** Returns a tree as one line without a line end. Its lengths read back equal. */
    public static String format(Tree tree) {
        return format(tree, node -> "");
    }

    /** Returns a tree with a comment after each node, such as {@code [&&NHX:S=human]}, which is written as it is. */
    public static String format(Tree tree, IntFunction<String> comment) {
        StringBuilder text = new StringBuilder();
        for (int v = 0; v < tree.size(); v++) {
            if (v != Tree.ROOT) {
                text.append(tree.parent(v) == v - 1 ? '(' : ',');
            }
            // A leaf also ends every subtree that it is the last node of.
            for (int u = v; u != Tree.NONE && tree.end(u) == v + 1; u = tree.parent(u)) {
                text.append(u == v ? "" : ")").append(quoted(tree.label(u)));
                if (!Double.isNaN(tree.length(u))) {
                    text.append(':').append(Numbers.text(tree.length(u)));
                }
                text.append(comment.apply(u));
            }
        }
        return text.append(';').toString();
    }

    private static String quoted(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (label.charAt(i) <= ' ' || "()[]':;,\"#$@<>{".indexOf(label.charAt(i)) >= 0) {
                return "'" + label.replace("'", "''") + "'";
            }
        }
        return label;
    }
}
