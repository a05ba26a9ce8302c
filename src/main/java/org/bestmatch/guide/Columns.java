package org.bestmatch.guide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bestmatch.sequence.Alignment;

/** The columns of an alignment that the likelihood uses, grouped by their rate, and padded to a multiple of eight. */
final class Columns {
    /** The most columns times states. Past it, the fullest columns are used. */
    static final int MOST_CELLS = 40_000;

    /** With fewer residues than a quartet has, a column says nothing about the shape of a tree. */
    private static final int FEWEST = 4;

    /** The width of a category, in the logarithm of the rate. */
    private static final double STEP = 0.5;

    private final byte[][] states;
    private final int[] starts;
    private final double[] rates;

    Columns(Alignment alignment, Topology tree) {
        int[] used = informative(alignment);
        double[] ofColumn = SiteRates.estimate(alignment, used, tree);
        int[] level = Arrays.stream(ofColumn)
                .mapToInt(rate -> (int) Math.round(Math.log(rate) / STEP))
                .toArray();
        int[] levels = Arrays.stream(level).distinct().sorted().toArray();
        int padded = (used.length + 7) / 8 * 8;
        starts = new int[levels.length + 1];
        rates = new double[levels.length];
        int[] order = new int[used.length];
        for (int c = 0, next = 0; c < levels.length; c++) {
            starts[c] = next;
            for (int i = 0; i < used.length; i++) {
                if (level[i] == levels[c]) {
                    order[next++] = used[i];
                    rates[c] += ofColumn[i];
                }
            }
            rates[c] /= next - starts[c];
        }
        starts[levels.length] = padded;
        states = new byte[alignment.size()][padded];
        for (int gene = 0; gene < states.length; gene++) {
            for (int i = 0; i < padded; i++) {
                states[gene][i] = (byte)
                        (i < order.length
                                ? alignment.state(gene, order[i])
                                : alignment.alphabet().missing());
            }
        }
    }

    private static int[] informative(Alignment alignment) {
        int missing = alignment.alphabet().missing();
        int[] residues = new int[alignment.columns()];
        for (int gene = 0; gene < alignment.size(); gene++) {
            for (int column = 0; column < residues.length; column++) {
                residues[column] += alignment.state(gene, column) == missing ? 0 : 1;
            }
        }
        return IntStream.range(0, residues.length)
                .filter(column -> residues[column] >= FEWEST)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -residues[column]))
                .limit(MOST_CELLS / alignment.alphabet().size())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int count() {
        return starts[rates.length];
    }

    byte[] states(int gene) {
        return states[gene];
    }

    int categories() {
        return rates.length;
    }

    /** Returns the first column of a category. */
    int start(int category) {
        return starts[category];
    }

    double rate(int category) {
        return rates[category];
    }
}
