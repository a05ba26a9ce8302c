package org.bestmatch.family.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pairs of species that some hit joins. */
public final class SpeciesPairs {
    private final Genes genes;

    /** For each species, those from itself on. */
    private final BitSet[] joined;

    public SpeciesPairs(Genes genes) {
        this.genes = genes;
        joined = Stream.generate(BitSet::new).limit(genes.species().size()).toArray(BitSet[]::new);
    }

    public void add(Hit hit) {
        joined[genes.speciesOf(Math.min(hit.query(), hit.subject()))].set(
                genes.speciesOf(Math.max(hit.query(), hit.subject())));
    }

    /** Returns whether no hit joins genes of two species. */
    public boolean areNone() {
        return IntStream.range(0, joined.length).allMatch(species -> joined[species].nextSetBit(species + 1) < 0);
    }

    /** Returns the pairs that no hit joins, each as "A and B". */
    public List<String> missing() {
        List<String> pairs = new ArrayList<>();
        for (int a = 0; a < joined.length; a++) {
            for (int b = joined[a].nextClearBit(a + 1); b < joined.length; b = joined[a].nextClearBit(b + 1)) {
                pairs.add(genes.species().get(a) + " and " + genes.species().get(b));
            }
        }
        return pairs;
    }
}
