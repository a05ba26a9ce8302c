package org.bestmatch.paper.quartet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.data.family.GeneFamily;

/**
 * Verdicts that were reached earlier, in any order. It keeps only what decides the matches, in eight bytes each,
 * because a large family has millions. Fill it on one thread.
 */
@SuppressWarnings("EnumOrdinal") // The bits never leave this class.
public final class RecordedContests implements Contests {
    // From the top down: the verdict, the two genes, and their probabilities in ten-thousandths.
    private static final int GENE_BITS = 16;
    private static final int PROBABILITY_BITS = 14;
    private static final int NO_PROBABILITY = (1 << PROBABILITY_BITS) - 1;
    private static final double SCALE = 10_000;
    private static final Closer[] VERDICTS = Closer.values();
    private static final long[] NONE = {};

    private final GeneFamily family;
    private final long[][] verdicts;
    private final int[] counts;

    public RecordedContests(GeneFamily family) {
        this.family = family;
        verdicts = new long[family.size() * family.species().size()][];
        counts = new int[verdicts.length];
        Arrays.fill(verdicts, NONE);
    }

    /** Adds a verdict on two genes of one species. The probabilities that they are best matches may be NaN. */
    public void add(int gene, int y1, int y2, Closer closer, double y1Match, double y2Match) {
        int slot = slot(gene, family.speciesOf(y1));
        if (counts[slot] == verdicts[slot].length) {
            verdicts[slot] = Arrays.copyOf(verdicts[slot], counts[slot] + counts[slot] / 2 + 1);
        }
        long packed = ((long) closer.ordinal() << GENE_BITS | y1) << GENE_BITS | y2;
        packed = (packed << PROBABILITY_BITS | encode(y1Match)) << PROBABILITY_BITS | encode(y2Match);
        verdicts[slot][counts[slot]++] = packed;
    }

    @Override
    public Contest of(int gene, int species) {
        int slot = slot(gene, species);
        List<Quartet> quartets = new ArrayList<>(counts[slot]);
        for (int i = 0; i < counts[slot]; i++) {
            long packed = verdicts[slot][i];
            long genes = packed >>> (2 * PROBABILITY_BITS);
            quartets.add(new Quartet(
                    lowest(genes >>> GENE_BITS, GENE_BITS),
                    lowest(genes, GENE_BITS),
                    VERDICTS[(int) (genes >>> (2 * GENE_BITS))],
                    Double.NaN,
                    List.of(),
                    decode(lowest(packed >>> PROBABILITY_BITS, PROBABILITY_BITS)),
                    decode(lowest(packed, PROBABILITY_BITS))));
        }
        return new Contest.Listed(quartets);
    }

    private int slot(int gene, int species) {
        return gene * family.species().size() + species;
    }

    private static int lowest(long packed, int bits) {
        return (int) packed & ((1 << bits) - 1);
    }

    private static int encode(double probability) {
        return Double.isNaN(probability) ? NO_PROBABILITY : (int) Math.rint(probability * SCALE);
    }

    private static double decode(int field) {
        return field == NO_PROBABILITY ? Double.NaN : field / SCALE;
    }
}
