package org.bestmatch.orthology.match;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.bestmatch.data.family.GeneFamily;

/** How many orthologs each gene of a pair has in the other's species. A pair has no order, so neither has this. */
public enum Multiplicity {
    ONE_TO_ONE,
    ONE_TO_MANY,
    MANY_TO_MANY;

    /** Returns the multiplicity of each of a family's pairs, given all of them and the pieces of genes not to count. */
    public static Function<Ortholog, Multiplicity> among(GeneFamily family, List<Ortholog> pairs, BitSet uncounted) {
        int[][] partners = new int[family.size()][family.species().size()];
        for (Ortholog pair : pairs) {
            partners[pair.gene()][family.speciesOf(pair.ortholog())] += uncounted.get(pair.ortholog()) ? 0 : 1;
            partners[pair.ortholog()][family.speciesOf(pair.gene())] += uncounted.get(pair.gene()) ? 0 : 1;
        }
        return pair -> {
            boolean forth = partners[pair.gene()][family.speciesOf(pair.ortholog())] > 1;
            boolean back = partners[pair.ortholog()][family.speciesOf(pair.gene())] > 1;
            return forth && back ? MANY_TO_MANY : forth || back ? ONE_TO_MANY : ONE_TO_ONE;
        };
    }
}
