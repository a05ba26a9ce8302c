package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.List;
import org.bestmatch.common.Faults;

/** What a folder holds, as far as it has been looked through. */
record Found(List<FoundGenome> genomes, List<Unread> unread, Faults faults) {
    /**
     * A file or a folder that gives no proteome.
     *
     * @param expected whether it needs no word, unless the tree has a species of its name
     */
    record Unread(String name, String place, Why why, boolean expected) {
        Unread asExpected() {
            return new Unread(name, place, why, true);
        }
    }

    enum Why {
        EMPTY("it has no FASTA file"),
        STRAY("no FASTA file is named like it"),
        RESULTS("it has a program's results"),
        COPIES("it has only copies, or DNA without an annotation"),
        GENBANK("the GenBank copy of a RefSeq assembly");

        final String text;

        Why(String text) {
            this.text = text;
        }
    }

    Found() {
        this(new ArrayList<>(), new ArrayList<>(), new Faults());
    }

    void add(Found other) {
        genomes.addAll(other.genomes);
        unread.addAll(other.unread);
        faults.addAll(other.faults);
    }
}
