package org.bestmatch.simulation.history;

import org.apache.commons.rng.UniformRandomProvider;

/** Where the species tree of a family comes from. */
public sealed interface SpeciesModel {
    /** The most species in a drawn tree. */
    int MAX_SPECIES = 10_000;

    /** Returns whether all families have one tree with one set of lineage rates, so that they make up genomes. */
    boolean shared();

    DatedTree draw(UniformRandomProvider random);

    /** Trees from the innovation model, with a number of species drawn uniformly between two inclusive bounds. */
    record Innovation(int fewest, int most, boolean shared) implements SpeciesModel {
        /** The settings of Stadler et al. */
        public static final Innovation PAPER = new Innovation(3, 50, false);

        @Override
        public DatedTree draw(UniformRandomProvider random) {
            return DatedTree.draw(InnovationModel.draw(random.nextInt(fewest, most + 1), random), random);
        }
    }

    /** The user's own tree. */
    record Given(DatedTree tree) implements SpeciesModel {
        @Override
        public boolean shared() {
            return true;
        }

        @Override
        public DatedTree draw(UniformRandomProvider random) {
            return tree;
        }
    }
}
