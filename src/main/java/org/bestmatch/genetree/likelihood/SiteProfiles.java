package org.bestmatch.genetree.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.Tuning;

/**
 * The frequencies of the residues in each column: those that it has, blended with what a substitution model makes of
 * them. Row 0 stands for all the residues that a column lacks, and each further row for one that it has. The columns with
 * the most residues come first, so each row ends where no column needs it.
 */
final class SiteProfiles {
    static final byte MISSING = -1;

    /** Rates of events are rounded to steps of this in their logarithm, which saves exponentials. */
    private static final double RATE_STEP = Tuning.RATE_CATEGORY_WIDTH / 2;

    private final float[][] frequencies;
    private final byte[][] rows;
    private final float[] weights;
    private final int[] repeated;
    private final float[] rates;
    private final byte[] classOf;
    private final double[] rateOfClass;

    /** One pattern, with its residues, the frequency of each row, and the level of its rate of events. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Column(int pattern, int[] residues, double[] frequencies, int level) {}

    SiteProfiles(SitePatterns patterns, SubstitutionModel model) {
        double[][] related = model.transitions(Tuning.PROFILE_TIME);
        List<Column> columns = IntStream.range(0, patterns.categories())
                .boxed()
                .flatMap(c -> IntStream.range(patterns.start(c), patterns.start(c + 1))
                        .mapToObj(i -> column(patterns, i, patterns.rate(c), related)))
                .sorted(Comparator.comparingInt(column -> -column.residues().length))
                .toList();
        int count = columns.size();
        int[] levels =
                columns.stream().mapToInt(Column::level).distinct().sorted().toArray();
        rateOfClass = Arrays.stream(levels)
                .mapToDouble(level -> Math.exp(level * RATE_STEP))
                .toArray();
        frequencies = new float[count == 0 ? 1 : columns.get(0).frequencies().length][];
        Arrays.setAll(
                frequencies,
                row -> new float
                        [(int) columns.stream()
                                .filter(c -> c.frequencies().length > row)
                                .count()]);
        rows = new byte[patterns.genes()][count];
        weights = new float[count];
        rates = new float[count];
        classOf = new byte[count];
        byte[] rowOf = new byte[related.length + 1];
        rowOf[related.length] = MISSING;
        for (int i = 0; i < count; i++) {
            Column column = columns.get(i);
            weights[i] = patterns.weights()[column.pattern()];
            classOf[i] = (byte) Arrays.binarySearch(levels, column.level());
            rates[i] = (float) rateOfClass[classOf[i]];
            for (int row = 0; row < column.frequencies().length; row++) {
                frequencies[row][i] = (float) column.frequencies()[row];
            }
            for (int r = 0; r < column.residues().length; r++) {
                rowOf[column.residues()[r]] = (byte) (r + 1);
            }
            for (int gene = 0; gene < rows.length; gene++) {
                rows[gene][i] = rowOf[patterns.states(gene)[column.pattern()]];
            }
        }
        repeated = IntStream.range(0, count).filter(i -> weights[i] > 1).toArray();
    }

    private static Column column(SitePatterns patterns, int pattern, double rate, double[][] related) {
        boolean[] seen = new boolean[related.length + 1];
        for (int gene = 0; gene < patterns.genes(); gene++) {
            seen[patterns.states(gene)[pattern]] = true;
        }
        int[] residues = IntStream.range(0, related.length).filter(a -> seen[a]).toArray();
        if (residues.length == 0) {
            return new Column(pattern, residues, new double[] {1}, 0);
        }
        double[] profile = profile(residues, related);
        double[] frequencies = new double[residues.length + 1];
        frequencies[0] = 1;
        for (int r = 0; r < residues.length; r++) {
            frequencies[r + 1] = profile[residues[r]];
            frequencies[0] = Math.max(0, frequencies[0] - profile[residues[r]]);
        }
        // An event that draws the old residue again is no substitution.
        double changes = 1;
        for (double share : profile) {
            changes -= share * share;
        }
        return new Column(pattern, residues, frequencies, (int) Math.round(Math.log(rate / changes) / RATE_STEP));
    }

    /** Each residue counts once. How many genes have it tells more of the tree than of the column. */
    private static double[] profile(int[] residues, double[][] related) {
        double own = residues.length / (residues.length + Tuning.PROFILE_PRIOR);
        double[] profile = new double[related.length];
        for (int a : residues) {
            profile[a] += own / residues.length;
            for (int b = 0; b < profile.length; b++) {
                profile[b] += (1 - own) / residues.length * related[a][b];
            }
        }
        return profile;
    }

    int count() {
        return weights.length;
    }

    /** Returns the number of columns in each row. */
    int[] widths() {
        return Arrays.stream(frequencies).mapToInt(row -> row.length).toArray();
    }

    float[] frequencies(int row) {
        return frequencies[row];
    }

    /** Returns the row of a gene's residue in each column, or {@link #MISSING}. */
    byte[] rowsOf(int gene) {
        return rows[gene];
    }

    float[] weights() {
        return weights;
    }

    /** Returns each column's rate of events. */
    float[] rates() {
        return rates;
    }

    /** Returns the number of distinct rates. */
    int classes() {
        return rateOfClass.length;
    }

    byte[] classOf() {
        return classOf;
    }

    double rateOfClass(int rateClass) {
        return rateOfClass[rateClass];
    }

    /** Returns the sum over all columns of the logarithm of a value that is given for each pattern. */
    double logSum(float[] values) {
        return FloatRows.logSum(values, weights, repeated);
    }
}
