package org.bestmatch.simulation.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.data.tree.TreeBuilder;

/**
 * The shapes of species trees after Keller-Schmidt and Klemm (2012), which are as unbalanced as real ones. A species is
 * a set of features. While some species can drop a feature and become a set that does not exist, such a loss founds the
 * next species. Otherwise a random species founds it by gaining a new feature.
 */
final class InnovationModel {
    /** A species that could be founded by dropping a feature of another. */
    private record Loss(int founder, List<Integer> features) {}

    private final UniformRandomProvider random;
    private final TreeBuilder builder = new TreeBuilder();
    private final List<List<Integer>> featuresOf = new ArrayList<>();
    private final List<Integer> leafOf = new ArrayList<>();
    private final Set<List<Integer>> existing = new HashSet<>();
    private final List<Loss> losses = new ArrayList<>();

    private InnovationModel(UniformRandomProvider random) {
        this.random = random;
    }

    /** Returns a binary tree without lengths on the species s01, s02 and so on, in the order of their founding. */
    static Tree draw(int species, UniformRandomProvider random) {
        InnovationModel model = new InnovationModel(random);
        model.add(List.of(0), Tree.NONE);
        while (model.leafOf.size() < species) {
            if (model.losses.isEmpty()) {
                model.innovate();
            } else {
                model.tryLoss();
            }
        }
        int digits = Math.max(2, Integer.toString(species).length());
        for (int s = 0; s < species; s++) {
            model.builder.setLabel(model.leafOf.get(s), PaddedNames.numbered("s", s + 1, digits));
        }
        return model.builder.build();
    }

    private void innovate() {
        int founder = random.nextInt(leafOf.size());
        List<Integer> features = new ArrayList<>(featuresOf.get(founder));
        // The number of species so far serves as a feature that none has had.
        features.add(leafOf.size());
        found(founder, features);
    }

    private void tryLoss() {
        int index = random.nextInt(losses.size());
        Loss loss = losses.get(index);
        if (existing.contains(loss.features())) {
            losses.set(index, losses.get(losses.size() - 1));
            losses.remove(losses.size() - 1);
        } else if (random.nextInt(loss.features().size() + 1) == 0) {
            // Each species tries equally often, so it tries a given one of its k features at the rate 1/k.
            found(loss.founder(), loss.features());
        }
    }

    private void found(int founder, List<Integer> features) {
        int speciation = leafOf.get(founder);
        leafOf.set(founder, builder.add(speciation, "", Double.NaN));
        add(features, speciation);
    }

    private void add(List<Integer> features, int parent) {
        for (int dropped = 0; dropped < features.size(); dropped++) {
            List<Integer> rest = new ArrayList<>(features);
            rest.remove(dropped);
            losses.add(new Loss(leafOf.size(), rest));
        }
        existing.add(features);
        featuresOf.add(features);
        leafOf.add(builder.add(parent, "", Double.NaN));
    }
}
