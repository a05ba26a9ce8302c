package org.bestmatch.cli.sample;

import static org.bestmatch.speciestree.SpeciesPhylogeny.SURE;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.common.Log;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.speciestree.BranchEvidence;
import org.bestmatch.speciestree.SpeciesPhylogeny.Rooted;

/** What the user is told of a species tree. A branch is named by the species on its smaller side. */
public final class TreeRemarks {
    private static final int NAMES_SHOWN = 8;
    /** On a longer branch the average site has changed, so that chance makes as many likenesses as descent does. */
    private static final double SATURATED = 1;

    private static final String FIX = " If you know the outgroup, name it with --root-with.";

    private TreeRemarks() {}

    /** Says that an unrooted tree was rooted, unless the families have so few species that it makes no difference. */
    public static Optional<String> ofRooting(SpeciesTreeFile given, Rooted rooted) {
        return given.whyUnrooted()
                .filter(reason -> !Double.isNaN(rooted.rootSupport().applyAsDouble(1)))
                .map(reason -> given.name() + ": The species tree is unrooted, as " + reason + ". The families put "
                        + root(rooted) + FIX);
    }

    public static String ofWrongRoot(SpeciesTreeFile given, Rooted best) {
        return given.name() + ": The families contradict the root, on the branch to " + side(given.tree(), 1)
                + ". They put " + root(best)
                + " The tree is used as it is. Trust an outgroup that you know; otherwise see --root-with.";
    }

    /** Tells where the root of an inferred tree is, as a warning if it is unsure. */
    public static void logRoot(Rooted rooted) {
        double support = rooted.rootSupport().applyAsDouble(1);
        if (support >= SURE) {
            Log.info("The families put " + root(rooted));
        } else if (!Double.isNaN(support)) {
            Log.warn("The root of the species tree is unsure. The families put " + root(rooted) + FIX);
        }
    }

    /** Tells how many branches of an inferred tree are unsure, and the least sure of them. */
    public static void logDoubts(Tree tree, List<Optional<BranchEvidence>> evidence) {
        List<String> unsure = IntStream.range(1, tree.size())
                .filter(v -> evidence.get(v).filter(own -> own.support() < SURE).isPresent())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        v -> evidence.get(v).orElseThrow().support()))
                .map(v -> side(tree, v))
                .distinct()
                .toList();
        if (!unsure.isEmpty()) {
            Log.info(Log.count(unsure.size(), "branch has", "branches have") + " support below " + SURE
                    + ". The least sure leads to " + unsure.get(0) + ". See species-tree.tsv.");
        }
    }

    /** Takes a tree whose lengths are substitutions a site, and warns if one is so long that its supports mislead. */
    public static void logLongBranches(Tree tree) {
        IntStream.range(1, tree.size())
                .filter(v -> tree.length(v) > SATURATED)
                .boxed()
                .max(Comparator.comparingDouble(tree::length))
                .ifPresent(
                        v -> Log.warn(
                                "The species are too distant for a reliable tree: the branch to " + side(tree, v)
                                        + " has " + rounded(tree.length(v))
                                        + " substitutions a site. Such branches attract each other and the root,"
                                        + " whatever the supports say. Check species-tree.nwk, and give --species-tree if you know better."));
    }

    private static String root(Rooted rooted) {
        Tree tree = rooted.tree();
        double support = rooted.rootSupport().applyAsDouble(1);
        String next = IntStream.range(1, tree.size())
                .filter(v -> support < SURE && tree.parent(v) != Tree.ROOT)
                .boxed()
                .max(Comparator.comparingDouble(rooted.rootSupport()::applyAsDouble))
                .map(v -> "; next comes " + side(tree, v) + ", with "
                        + rounded(rooted.rootSupport().applyAsDouble(v)))
                .orElse("");
        return "the root on the branch to " + side(tree, 1) + ", with support " + rounded(support) + next + ".";
    }

    public static String ofConflict(
            SpeciesTreeFile given, String name, Tree tree, int branch, BranchEvidence evidence) {
        return given.name() + ": The families contradict the branch " + name + ", to "
                + listed(species(tree, branch, true)) + ". It has " + Math.round(100 * evidence.votes())
                + "% of the votes of " + Log.count(evidence.families(), "family", "families") + ", and a branch to "
                + listed(evidence.rival()) + " has " + Math.round(100 * evidence.rivalVotes())
                + "%. The tree is used as it is: check it, or make that branch a polytomy.";
    }

    private static String side(Tree tree, int branch) {
        List<String> below = species(tree, branch, true);
        List<String> above = species(tree, branch, false);
        return listed(below.size() <= above.size() ? below : above);
    }

    private static List<String> species(Tree tree, int branch, boolean below) {
        return IntStream.of(tree.leaves())
                .filter(leaf -> tree.contains(branch, leaf) == below)
                .mapToObj(tree::label)
                .sorted()
                .toList();
    }

    private static String listed(List<String> species) {
        String shown = String.join(", ", species.stream().limit(NAMES_SHOWN).toList());
        return species.size() == 1
                ? shown
                : "(" + shown
                        + (species.size() > NAMES_SHOWN ? " and " + (species.size() - NAMES_SHOWN) + " more)" : ")");
    }

    private static String rounded(double support) {
        return String.format(Locale.ROOT, "%.2f", support);
    }
}
