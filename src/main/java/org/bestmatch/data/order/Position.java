package org.bestmatch.data.order;

import java.util.Comparator;

/**
 * A stretch of a chromosome or a scaffold.
 *
 * @param start its first base, counting from 1
 * @param strand {@code +}, {@code -}, or {@code .} if it is not known
 */
public record Position(String sequence, long start, long end, char strand) implements Comparable<Position> {
    private static final Comparator<Position> ORDER = Comparator.comparing(Position::sequence)
            .thenComparingLong(Position::start)
            .thenComparingLong(Position::end)
            .thenComparing(Position::strand);

    /** Returns the stretch that holds both. Of two on different sequences, this one stands. */
    public Position hull(Position other) {
        return sequence.equals(other.sequence)
                ? new Position(sequence, Math.min(start, other.start), Math.max(end, other.end), strand)
                : this;
    }

    public boolean overlaps(Position other) {
        return sequence.equals(other.sequence) && start <= other.end && other.start <= end;
    }

    @Override
    public int compareTo(Position other) {
        return ORDER.compare(this, other);
    }
}
