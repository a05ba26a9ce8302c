package org.bestmatch.io.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the files of a folder or an archive should hold, and what their names tell of that. */
public enum FileKind {
    SEQUENCES(
            "fa fas fasta faa fna ffn fsa fst mfa afa aln msa ali pep aa cds phy phylip clw clustal sto stk stockholm"),
    TREES("nwk newick nw nh nhx tre tree trees treefile contree nex nexus"),
    MATRICES("tsv csv tab dist mldist mat matrix dm dst phy phylip"),
    TABLES("tsv csv tab m8 blast");

    /** The table of the families that a step left out. */
    public static final String SKIPPED = "skipped.tsv";

    /** The table that 'proteomes align' may leave beside its alignments. */
    public static final String GAPS = "aligned-gaps.tsv";

    /** Marks a folder while several results move into it, which cannot happen in one step. */
    public static final String UNFINISHED = ".bestmatch-unfinished";

    private static final List<String> COMPRESSIONS = List.of("gz", "bgz", "bz2", "xz");
    /** What programs leave beside their results. */
    private static final List<String> BYPRODUCTS =
            List.of("log iqtree bionj ckp md html pdf png dmnd rates".split(" "));

    private static final List<String> INDEXES = List.of("fai", "gzi", "md5");

    private final String extensions;

    FileKind(String extensions) {
        this.extensions = " " + extensions + " ";
    }

    /** Returns a file's name without the endings of formats and compressions: OG1.aln.fa.gz gives OG1. */
    public static String stem(String fileName) {
        String stem = fileName;
        while (isKnown(extension(stem))
                || COMPRESSIONS.contains(extension(stem))
                || extension(stem).equals("txt")) {
            stem = stem.substring(0, stem.lastIndexOf('.'));
        }
        return stem;
    }

    /** Returns whether a file or a folder is one that systems, editors and steps leave, and that is never input. */
    public static boolean isClutter(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.startsWith(".")
                || name.endsWith("~")
                || name.matches("(readme|license|licence|md5sums?)([._-].*)?")
                || List.of("__macosx", "thumbs.db", "desktop.ini", SKIPPED, GAPS)
                        .contains(name)
                || INDEXES.contains(extension(name));
    }

    /** Returns whether a file's name says that it holds something else. */
    boolean excludes(String fileName) {
        String extension = extension(fileName);
        if (fileName.endsWith("SpeciesTreeAlignment.fa")) {
            return true; // OrthoFinder leaves it among the alignments of its families.
        }
        if (COMPRESSIONS.contains(extension)) {
            return excludes(fileName.substring(0, fileName.lastIndexOf('.')));
        }
        return !has(extension) && (isKnown(extension) || BYPRODUCTS.contains(extension));
    }

    /** Returns whether a file's name ends like one of this kind, compressed or not. */
    public boolean fits(String fileName) {
        return has(format(fileName));
    }

    /** Returns the last ending of a file's name but those of compression, in lower case: fa for OG1.aln.FA.gz. */
    public static String format(String fileName) {
        String extension = extension(fileName);
        return COMPRESSIONS.contains(extension) ? format(fileName.substring(0, fileName.lastIndexOf('.'))) : extension;
    }

    private boolean has(String extension) {
        return !extension.contains(" ") && extensions.contains(" " + extension + " ");
    }

    private static boolean isKnown(String extension) {
        return Arrays.stream(values()).anyMatch(kind -> kind.has(extension));
    }

    private static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot <= 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
