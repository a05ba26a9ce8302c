package org.bestmatch.genetree.reconcile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;

/**
 * The genome duplications and hybrids of a clade.
 *
 * @param events by the {@link Names#key} of their branches. A hybrid that was found has one on each of its subgenomes.
 * @param tree the species tree with the hybrids that were found standing beside each parent, if any were
 */
public record Polyploidy(Map<String, GenomeDuplication> events, Optional<SpeciesBranches> tree) {
    public static final Polyploidy NONE = new Polyploidy(Map.of(), Optional.empty());

    public Optional<GenomeDuplication> on(SpeciesBranches species, int branch) {
        return Optional.ofNullable(events.get(Names.key(species.name(branch))));
    }

    /** Returns whether the genome was duplicated or triplicated along a branch. */
    public boolean multiplies(SpeciesBranches species, int branch) {
        return !events.isEmpty()
                && on(species, branch)
                        .filter(event -> event.kind() != GenomeDuplication.Kind.HYBRID)
                        .isPresent();
    }

    /** Returns the same with an event on a branch, or with none. */
    public Polyploidy with(SpeciesBranches species, int branch, Optional<GenomeDuplication> event) {
        Map<String, GenomeDuplication> changed = new HashMap<>(events);
        changed.compute(Names.key(species.name(branch)), (name, old) -> event.orElse(null));
        return new Polyploidy(changed, tree);
    }
}
