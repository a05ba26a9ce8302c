package org.bestmatch.quartet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bestmatch.family.GeneFamily;

/**
 * Verdicts that were reached earlier, in any order. It keeps only what decides the matches, in eight bytes each,
 * because a large family has millions. Fill it on one thread.
 */
@SuppressWarnings("EnumOrdinal") // The bits never leave this class.
public final class RecordedContests implements Contests {
    /** A gene's number takes a field, and so does a probability in ten-thousandths. */
    private static final int FIELD = 15;

    private static final int MASK = (1 << FIELD) - 1;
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
        long packed = closer.ordinal();
        for (int field : new int[] {y1, y2, encode(y1Match), encode(y2Match)}) {
            packed = packed << FIELD | field;
        }
        verdicts[slot][counts[slot]++] = packed;
    }

    @Override
    public Contest of(int gene, int species) {
        int slot = slot(gene, species);
        List<Quartet> quartets = new ArrayList<>(counts[slot]);
        for (int i = 0; i < counts[slot]; i++) {
            long packed = verdicts[slot][i];
            quartets.add(new Quartet(
                    field(packed, 3),
                    field(packed, 2),
                    VERDICTS[field(packed, 4)],
                    Double.NaN,
                    List.of(),
                    decode(field(packed, 1)),
                    decode(field(packed, 0))));
        }
        return new Contest.Listed(quartets);
    }

    private int slot(int gene, int species) {
        return gene * family.species().size() + species;
    }

    private static int field(long packed, int position) {
        return (int) (packed >>> (FIELD * position)) & MASK;
    }

    private static int encode(double probability) {
        return Double.isNaN(probability) ? MASK : (int) Math.rint(probability * SCALE);
    }

    private static double decode(int field) {
        return field == MASK ? Double.NaN : field / SCALE;
    }
}
