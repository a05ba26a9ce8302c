package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.tree.Tree;

/** Where a family's first gene arises: the species node below that branch, and the time before the present. */
record Origin(int branch, double age) {

    /** Returns the origin of the species tree, or for a share of the families any point below its root, all alike. */
    static Origin draw(DatedTree species, double youngFamilies, UniformRandomProvider random) {
        Origin origin = new Origin(Tree.ROOT, species.origin());
        if (random.nextDouble() >= youngFamilies) {
            return origin;
        }
        // Reservoir sampling, in which a branch weighs as much as it lasts.
        double passed = 0;
        for (int v = 1; v < species.tree().size(); v++) {
            double duration = species.age(species.tree().parent(v)) - species.age(v);
            passed += duration;
            if (random.nextDouble() * passed < duration) {
                origin = new Origin(v, species.age(v) + random.nextDouble() * duration);
            }
        }
        return origin;
    }
}
