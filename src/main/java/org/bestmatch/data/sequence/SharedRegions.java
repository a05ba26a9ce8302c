package org.bestmatch.data.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which genes of an alignment have a homologous region in common. The two sides of a fused gene do not, nor do the
 * fragments of one gene, although an aligner lets their ends overlap wherever a few residues happen to agree.
 */
public final class SharedRegions {
    /** Shorter than the smallest domains, and longer than the overlaps that aligners make by chance. */
    private static final int FEWEST_COLUMNS = 30;

    /** A smaller share of a large family is some genes that aligned badly, and does not misplace its root. */
    private static final double LEAST_SIDE = 0.02;

    private final BitAlignment bits;
    private final int[] lengths;

    /** For each gene that was asked about, those that it shares no region with. Only {@link #share} is for any thread. */
    private final @Nullable BitSet[] strangers;

    public SharedRegions(Alignment alignment) {
        bits = alignment.bits();
        lengths = alignment.lengths();
        strangers = new BitSet[lengths.length];
    }

    /** Returns whether two rows have residues in the same 30 columns, or in half of those of a shorter gene. */
    public boolean share(int x, int y) {
        return x == y
                ? lengths[x] > 0
                : bits.overlap(x, y, Math.min(FEWEST_COLUMNS, Math.min(lengths[x], lengths[y]) / 2 + 1));
    }

    /**
     * Returns whether two genes have a homologous region, even if their rows lack it. They do if most genes that share a
     * region with either share one with both: the two are then fragments, and not the sides of a rare fusion.
     */
    public boolean areHomologous(int x, int y) {
        if (share(x, y)) {
            return true;
        }
        BitSet either = (BitSet) strangers(x).clone();
        either.or(strangers(y));
        int toEither = either.cardinality();
        int toOneAlone =
                2 * toEither - strangers(x).cardinality() - strangers(y).cardinality();
        return lengths.length - toEither > toOneAlone;
    }

    /** Returns for each gene those before it that it is not homologous to. */
    public List<BitSet> unrelated() {
        return IntStream.range(0, lengths.length)
                .mapToObj(x -> strangers(x).stream()
                        .filter(y -> y < x && !areHomologous(x, y))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    /**
     * Returns the sets of genes that only fused genes hold together, without those. There are none unless the fused genes
     * are homologous to all others, and two of the sets are more than strays.
     */
    public List<BitSet> sidesOfFusion() {
        BitSet left = new BitSet();
        IntStream.range(0, lengths.length)
                .filter(x -> strangers(x).stream().anyMatch(y -> !areHomologous(x, y)))
                .forEach(left::set);
        List<BitSet> sides = new ArrayList<>();
        while (!left.isEmpty()) {
            BitSet side = new BitSet();
            Deque<Integer> pending = new ArrayDeque<>(List.of(left.nextSetBit(0)));
            side.set(pending.element());
            while (!pending.isEmpty()) {
                int x = pending.pop();
                left.andNot(side);
                left.stream().filter(y -> areHomologous(x, y)).forEach(y -> {
                    side.set(y);
                    pending.push(y);
                });
            }
            sides.add(side);
        }
        return sides.stream()
                                .filter(side -> side.cardinality() > Math.max(1, LEAST_SIDE * lengths.length))
                                .count()
                        < 2
                ? List.of()
                : sides;
    }

    private BitSet strangers(int x) {
        BitSet known = strangers[x];
        if (known == null) {
            known = new BitSet();
            for (int y = 0; y < lengths.length; y++) {
                known.set(y, !share(x, y));
            }
            strangers[x] = known;
        }
        return known;
    }
}
