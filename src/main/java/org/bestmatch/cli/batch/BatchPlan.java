package org.bestmatch.cli.batch;

import java.util.stream.LongStream;

/** Cuts a list of families into runs of about equal cost. */
public final class BatchPlan {
    /** A few minutes of one processor. Each task spends some seconds compiling the same code again. */
    private static final long COST_OF_BATCH = 50_000_000;

    /** Past this, the batches grow instead, as schedulers limit the jobs of a user. */
    public static final int MOST_BATCHES = 500;

    /** Further columns add little, as the likelihood leaves them out. */
    private static final int MOST_COLUMNS = 2000;

    private BatchPlan() {}

    /** Returns the cost of a family, in the time that the matches take for a residue. Aligning takes less. */
    public static long cost(int genes, int columns) {
        long residues = (long) genes * Math.max(100, Math.min(columns, MOST_COLUMNS));
        long pairs = (long) genes * genes / 2;
        return residues + pairs;
    }

    /** Returns the number of batches that these families call for. */
    public static int countFor(long[] costs) {
        return (int) Math.min(MOST_BATCHES, LongStream.of(costs).sum() / COST_OF_BATCH + 1);
    }

    /** Returns where each batch ends. None is empty, so there may be fewer than were asked for. */
    public static int[] ends(long[] costs, int wanted) {
        int[] ends = new int[Math.min(wanted, costs.length)];
        long left = LongStream.of(costs).sum();
        for (int batch = 0, next = 0; batch < ends.length; batch++) {
            int after = ends.length - batch - 1;
            long share = left / (after + 1);
            long taken = costs[next++];
            while (next < costs.length - after && (after == 0 || taken + costs[next] / 2 <= share)) {
                taken += costs[next++];
            }
            ends[batch] = next;
            left -= taken;
        }
        return ends;
    }
}
