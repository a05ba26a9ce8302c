package org.bestmatch.data.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.bestmatch.common.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable multiple alignment, with its rows in the order of their gene names. */
public final class Alignment {
    private final Alphabet alphabet;
    private final List<String> genes;
    private final byte[][] states;
    private final int[] lengths;
    private volatile @Nullable BitAlignment bits;

    private Alignment(Alphabet alphabet, List<String> genes, byte[][] states) {
        this.alphabet = alphabet;
        this.genes = genes;
        this.states = states;
        lengths = new int[states.length];
        byte missing = (byte) alphabet.missing();
        for (int gene = 0; gene < lengths.length; gene++) {
            int length = 0;
            for (byte state : states[gene]) {
                length += state == missing ? 0 : 1;
            }
            lengths[gene] = length;
        }
    }

    /** Makes an alignment from each gene's row of ASCII letters. Gaps and ambiguity codes become missing data. */
    public static Alignment of(Alphabet alphabet, Map<String, byte[]> rows) {
        TreeMap<String, byte[]> sorted = new TreeMap<>();
        sorted.putAll(rows);
        byte[][] states = new byte[sorted.size()][];
        int gene = 0;
        for (Map.Entry<String, byte[]> row : sorted.entrySet()) {
            byte[] letters = row.getValue();
            if (gene > 0 && letters.length != states[0].length) {
                throw new InputException("'" + row.getKey() + "' has " + letters.length + " columns but '"
                        + sorted.firstKey() + "' has " + states[0].length + ". Align the sequences first.");
            }
            states[gene] = new byte[letters.length];
            for (int column = 0; column < letters.length; column++) {
                states[gene][column] = alphabet.state(letters[column]);
            }
            gene++;
        }
        return new Alignment(alphabet, List.copyOf(sorted.keySet()), states);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Returns the most memory that an alignment takes, with its {@link #bits}. */
    public static long bytesFor(int genes, int columns) {
        return 2L * genes * columns;
    }

    /** Returns the gene names in ascending order. A gene's index here is its row. */
    public List<String> genes() {
        return genes;
    }

    public int size() {
        return genes.size();
    }

    public int columns() {
        return states.length == 0 ? 0 : states[0].length;
    }

    /** Returns the state of a gene in a column; see {@link Alphabet}. */
    public int state(int gene, int column) {
        return states[gene][column];
    }

    /** Returns whether a gene has a residue in a column. */
    public boolean has(int gene, int column) {
        return states[gene][column] != alphabet.missing();
    }

    /** Returns the rows in the form that compares them quickly. It is made once. */
    public BitAlignment bits() {
        BitAlignment made = bits;
        if (made == null) {
            made = new BitAlignment(this);
            bits = made;
        }
        return made;
    }

    /** Returns a copy of a gene's row of states. */
    public byte[] states(int gene) {
        return states[gene].clone();
    }

    /** Returns some of the rows and columns, each given in ascending order. */
    public Alignment part(int[] rows, int[] columns) {
        byte[][] part = new byte[rows.length][columns.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                part[row][column] = states[rows[row]][columns[column]];
            }
        }
        return new Alignment(alphabet, Arrays.stream(rows).mapToObj(genes::get).toList(), part);
    }

    /** Replaces each row by the residues of some rows together. Where those disagree, it has none. */
    public Alignment merged(IntFunction<int[]> rowsOf) {
        byte[][] merged = states.clone();
        for (int gene = 0; gene < merged.length; gene++) {
            int[] rows = rowsOf.apply(gene);
            if (rows.length > 1) {
                merged[gene] = new byte[columns()];
                for (int column = 0; column < columns(); column++) {
                    merged[gene][column] = agreed(rows, column);
                }
            }
        }
        return new Alignment(alphabet, genes, merged);
    }

    private byte agreed(int[] rows, int column) {
        int[] seen = Arrays.stream(rows)
                .filter(row -> has(row, column))
                .map(row -> states[row][column])
                .distinct()
                .toArray();
        return (byte) (seen.length == 1 ? seen[0] : alphabet.missing());
    }

    /** Returns the share of each state among the residues, counting each once more so that none is 0. */
    public double[] frequencies() {
        long[] counts = new long[alphabet.size() + 1];
        for (byte[] row : states) {
            for (byte state : row) {
                counts[state]++;
            }
        }
        double total = (double) size() * columns() - counts[alphabet.missing()] + alphabet.size();
        return Arrays.stream(counts, 0, alphabet.size())
                .mapToDouble(count -> (count + 1) / total)
                .toArray();
    }

    /** Returns the number of residues of each gene. */
    public int[] lengths() {
        return lengths.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alignment alignment
                && alphabet == alignment.alphabet
                && genes.equals(alignment.genes)
                && Arrays.deepEquals(states, alignment.states);
    }

    @Override
    public int hashCode() {
        return genes.hashCode();
    }
}
