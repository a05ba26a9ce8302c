package org.bestmatch.genetree.likelihood;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.topology.UnrootedTree;

/**
 * The distinct columns of an alignment, each with its count and its rate. They are grouped in categories of like rate,
 * and padded to a multiple of eight.
 */
public final class SitePatterns {
    /** With fewer residues than a quartet has, a column says nothing about the shape of a tree. */
    private static final int QUARTET = 4;

    private final byte[][] states;
    private final float[] weights;
    private final int[] repeated;
    private final int[] starts;
    private final double[] rates;
    private final double sites;

    /** Takes a column for each pattern, how often it occurs, and its rate. */
    SitePatterns(Alignment alignment, int[] columns, int[] counts, double[] ofColumn) {
        int[] level = Arrays.stream(ofColumn)
                .mapToInt(rate -> (int) Math.round(Math.log(rate) / Tuning.RATE_CATEGORY_WIDTH))
                .toArray();
        int[] levels = Arrays.stream(level).distinct().sorted().toArray();
        int padded = (columns.length + 7) / 8 * 8;
        starts = new int[levels.length + 1];
        rates = new double[levels.length];
        weights = new float[padded];
        Arrays.fill(weights, 1);
        int[] order = new int[columns.length];
        for (int c = 0, next = 0; c < levels.length; c++) {
            starts[c] = next;
            double total = 0;
            for (int i = 0; i < columns.length; i++) {
                if (level[i] == levels[c]) {
                    weights[next] = counts[i];
                    order[next++] = columns[i];
                    rates[c] += counts[i] * ofColumn[i];
                    total += counts[i];
                }
            }
            rates[c] /= total;
        }
        starts[levels.length] = padded;
        repeated = IntStream.range(0, padded).filter(i -> weights[i] > 1).toArray();
        states = new byte[alignment.size()][padded];
        int missing = alignment.alphabet().missing();
        long residues = 0;
        for (int gene = 0; gene < states.length; gene++) {
            for (int i = 0; i < padded; i++) {
                states[gene][i] = (byte) (i < order.length ? alignment.state(gene, order[i]) : missing);
                residues += states[gene][i] == missing ? 0 : (long) weights[i];
            }
        }
        sites = Math.max(1, (double) residues / states.length);
    }

    /** Takes the informative columns, and estimates their rates on a tree. */
    public static SitePatterns of(Alignment alignment, UnrootedTree tree) {
        Map<ByteBuffer, int[]> patterns = new LinkedHashMap<>();
        for (int column : informative(alignment)) {
            byte[] residues = new byte[alignment.size()];
            for (int gene = 0; gene < residues.length; gene++) {
                residues[gene] = (byte) alignment.state(gene, column);
            }
            patterns.computeIfAbsent(ByteBuffer.wrap(residues), unseen -> new int[] {column, 0})[1]++;
        }
        int[] columns = patterns.values().stream().mapToInt(found -> found[0]).toArray();
        int[] counts = patterns.values().stream().mapToInt(found -> found[1]).toArray();
        return new SitePatterns(alignment, columns, counts, SiteRates.estimate(alignment, columns, counts, tree));
    }

    /**
     * Returns the columns that most genes have, the fullest first. Sparse ones are dear and often misaligned, so they
     * are taken only for a gene that would otherwise have few.
     */
    private static int[] informative(Alignment alignment) {
        int missing = alignment.alphabet().missing();
        int[] residues = new int[alignment.columns()];
        for (int gene = 0; gene < alignment.size(); gene++) {
            for (int column = 0; column < residues.length; column++) {
                residues[column] += alignment.state(gene, column) == missing ? 0 : 1;
            }
        }
        int[] ranked = IntStream.range(0, residues.length)
                .filter(column -> residues[column] >= Math.min(QUARTET, alignment.size()))
                .boxed()
                .sorted(Comparator.comparingInt(column -> -residues[column]))
                .mapToInt(Integer::intValue)
                .toArray();
        int widest = Tuning.MOST_CELLS / alignment.alphabet().size();
        // A larger family gets fewer, down to a quarter.
        int most = Math.max(widest / 4, Math.min(widest, widest * Tuning.LARGE_FAMILY / alignment.size()));
        BitSet taken = new BitSet();
        Arrays.stream(ranked)
                .filter(column -> residues[column] >= Tuning.FULL_COLUMN * alignment.size())
                .limit(most)
                .forEach(taken::set);
        for (int gene = 0; gene < alignment.size(); gene++) {
            for (int i = 0, own = 0; i < ranked.length && own < Tuning.FEWEST_RESIDUES; i++) {
                if (alignment.state(gene, ranked[i]) != missing) {
                    taken.set(ranked[i]);
                    own++;
                }
            }
        }
        return Arrays.stream(ranked)
                .filter(taken::get)
                .limit(Math.min(2L * widest, 4L * most))
                .toArray();
    }

    public int count() {
        return weights.length;
    }

    /** Returns the number of residues that a gene has in these columns, on average. */
    double sites() {
        return sites;
    }

    byte[] states(int gene) {
        return states[gene];
    }

    float[] weights() {
        return weights;
    }

    /** Returns the sum over all columns of the logarithm of a value that is given for each pattern. */
    double logSum(float[] values) {
        return FloatRows.logSum(values, weights, repeated);
    }

    int genes() {
        return states.length;
    }

    int categories() {
        return rates.length;
    }

    /** Returns the first pattern of a category. */
    int start(int category) {
        return starts[category];
    }

    double rate(int category) {
        return rates[category];
    }
}
