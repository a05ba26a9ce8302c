package org.bestmatch.paper.quartet;

import java.util.Arrays;
import java.util.List;

/**
 * The last step of the paper's Algorithm 1. The graph Γ has an arc from a candidate to each that is at least as close,
 * and the best matches are its strongly connected components that no arc leaves.
 */
final class SinkComponents {
    private SinkComponents() {}

    /**
     * Finds the sink when every pair has a verdict, from O(candidates × matches) of them. Following arcs through the
     * candidates once ends at one that all others reach. So it lies in the only sink, which is all that it reaches.
     */
    static int[] of(RoundRobin contest) {
        int[] order = contest.candidates();
        for (int i = 1; i < order.length; i++) {
            if (contest.judge(order[0], order[i]) != Closer.Y1) {
                swap(order, 0, i);
            }
        }
        int reached = 1;
        for (int from = 0; from < reached; from++) {
            for (int to = reached; to < order.length; to++) {
                if (contest.judge(order[from], order[to]) != Closer.Y1) {
                    swap(order, reached++, to);
                }
            }
        }
        Arrays.sort(order, 0, reached);
        return Arrays.copyOf(order, reached);
    }

    /**
     * Finds the sinks of any verdicts, in linear time.
     *
     * @param candidates in ascending order; those in no verdict are ignored
     */
    static int[] of(List<Quartet> quartets, int[] candidates) {
        Arcs forward = new Arcs(candidates.length, 2 * quartets.size());
        Arcs backward = new Arcs(candidates.length, 2 * quartets.size());
        for (Quartet quartet : quartets) {
            int y1 = Arrays.binarySearch(candidates, quartet.y1());
            int y2 = Arrays.binarySearch(candidates, quartet.y2());
            if (quartet.closer() != Closer.Y2) {
                forward.add(y2, y1);
                backward.add(y1, y2);
            }
            if (quartet.closer() != Closer.Y1) {
                forward.add(y1, y2);
                backward.add(y2, y1);
            }
        }
        // Each search marks what leads to its start. A start that no later search's start is reached from lies in a
        // sink, so the starts are tried again from the last to the first.
        int[] stack = new int[candidates.length];
        int[] starts = new int[candidates.length];
        int count = 0;
        boolean[] seen = new boolean[candidates.length];
        for (int y = 0; y < candidates.length; y++) {
            if (!seen[y] && backward.first[y] != Arcs.END) {
                starts[count++] = y;
                backward.mark(y, seen, stack);
            }
        }
        boolean[] leadsToSink = new boolean[candidates.length];
        boolean[] inSink = new boolean[candidates.length];
        while (count > 0) {
            int start = starts[--count];
            if (!leadsToSink[start]) {
                forward.mark(start, inSink, stack);
                backward.mark(start, leadsToSink, stack);
            }
        }
        for (int y = 0; y < candidates.length; y++) {
            if (inSink[y]) {
                stack[count++] = candidates[y];
            }
        }
        return Arrays.copyOf(stack, count);
    }

    private static void swap(int[] values, int i, int j) {
        int value = values[i];
        values[i] = values[j];
        values[j] = value;
    }

    /** Adjacency lists in flat arrays. Arcs are numbered from 1. */
    private static final class Arcs {
        static final int END = 0;

        final int[] first;
        final int[] next;
        final int[] head;
        int count;

        Arcs(int vertices, int capacity) {
            first = new int[vertices];
            next = new int[capacity + 1];
            head = new int[capacity + 1];
        }

        void add(int from, int to) {
            head[++count] = to;
            next[count] = first[from];
            first[from] = count;
        }

        /** Marks all that an unmarked vertex reaches through unmarked vertices. */
        void mark(int start, boolean[] marked, int[] stack) {
            int top = 0;
            stack[top++] = start;
            marked[start] = true;
            while (top > 0) {
                for (int arc = first[stack[--top]]; arc != END; arc = next[arc]) {
                    if (!marked[head[arc]]) {
                        marked[head[arc]] = true;
                        stack[top++] = head[arc];
                    }
                }
            }
        }
    }
}
