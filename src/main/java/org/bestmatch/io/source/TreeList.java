package org.bestmatch.io.source;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.common.Names;

/** One file with the trees of many families, each on a line as {@code FAMILY: tree}. OrthoFinder 3.1 writes them so. */
final class TreeList {
    private static final Pattern START = Pattern.compile("\\s*+([^\\s(\\[#:;,]++)\\s*+:\\s*+(?=\\()");

    private TreeList() {}

    /** Returns the trees by family, or none if the file is not such a list. */
    static Map<String, Source> read(Source file, StreamCache spool) {
        Map<String, Source> trees = new TreeMap<>();
        try (LineReader lines = file.lines()) {
            while (lines.next()) {
                String line = lines.text();
                Matcher start = START.matcher(line);
                if (start.lookingAt()) {
                    byte[] tree = line.substring(start.end()).getBytes(StandardCharsets.UTF_8);
                    spool.append(tree, tree.length);
                    Source source = new Source(
                            file.name() + ", the tree on line " + lines.number(),
                            spool.range(spool.size() - tree.length, spool.size()));
                    if (trees.put(start.group(1), source) != null) {
                        throw lines.error(
                                "The family " + Names.quote(start.group(1)) + " has a second tree here. Remove one.");
                    }
                } else if (trees.isEmpty() && !line.startsWith("#")) {
                    break;
                } else if (!line.startsWith("#")) {
                    throw lines.error("This line is unlike those above. Write each as 'FAMILY: tree'.");
                }
            }
        }
        return trees;
    }
}
