package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.synteny.EventOdds;
import org.bestmatch.genetree.synteny.Synteny;

/**
 * The undated model of duplication, transfer and loss (after Szöllősi et al. 2013), written for the lineages that
 * survive, so that it needs no probability of extinction and no iteration. On its branch a lineage duplicates, or else
 * sends a transfer, or else reaches the end. There it is lost in each child with that child's probability, but not in all.
 *
 * <p>A clade's {@link PartialLikelihood} follows from those of its two children, in time linear in their {@link CollapsedTree}s.
 * One model serves all families and threads.
 */
public final class DtlModel {
    private static final int NONE = -1;
    private static final int[] NO_COUNTS = {};

    /** However many losses a lineage needs, it keeps this share, so that a product of two does not underflow. */
    private static final double FAINTEST = 1e-100;

    private final SpeciesBranches species;
    private final Recipients recipients;

    private final BranchOdds anywhere;

    final CollapsedTree whole;
    final int size;
    final int[] polytomies;
    private final double[] origin;
    /** The way to each species, by its first leaf. */
    private final Map<Integer, CollapsedTree> ways = new ConcurrentHashMap<>();

    final double[] duplication;
    final double[] repeat;

    /** Unless it duplicates: the probability of a transfer, for each unit of weight of the recipients. */
    final double[] transfer;

    /** Unless it duplicates: the probability of reaching the end and being lost in every child, were that possible. */
    final double[] ending;

    /** The factor for being kept in a branch instead of lost. */
    final double[] kept;

    /** The weight of a speciation at a node. The resolutions of a polytomy share 1 among them. */
    final double[] parting;

    /** {@link #kept} over the parent's {@link #parting}. */
    final double[] passing;

    final boolean hasTransfers;

    /** The branches on which the whole genome was duplicated. */
    final int[] multiplied;

    /** For each branch, its place among those, or {@link #NONE}. */
    final int[] eventOn;

    /** For each of those, 1 if a copy may divide again by the same event, as in a triplication, and else 0. */
    final double[] again;

    public DtlModel(SpeciesBranches species, Rates rates) {
        this(species, rates, rates.on(species));
    }

    /** Takes the rates of each branch from elsewhere. */
    public DtlModel(SpeciesBranches species, Rates rates, List<BranchRates> own) {
        this.species = species;
        origin = rates.originsOn(species);
        recipients = new Recipients(species.tree(), rates.shared().transferReach());
        hasTransfers = own.stream().anyMatch(branch -> branch.transfer() > 0);
        Tree tree = species.tree();
        size = tree.size();
        whole = CollapsedTree.of(tree);
        anywhere = BranchOdds.even(size);
        polytomies = IntStream.range(0, size)
                .filter(v -> tree.children(v).length > 2)
                .toArray();
        duplication = own.stream().mapToDouble(BranchRates::duplication).toArray();
        repeat = own.stream().mapToDouble(BranchRates::repeat).toArray();
        multiplied = IntStream.range(0, size)
                .filter(v -> rates.polyploidy().multiplies(species, v))
                .toArray();
        eventOn = IntStream.range(0, size)
                .map(v -> Math.max(NONE, Arrays.binarySearch(multiplied, v)))
                .toArray();
        again = IntStream.of(multiplied)
                .mapToDouble(v ->
                        rates.polyploidy().on(species, v).orElseThrow().kind() == GenomeDuplication.Kind.TRIPLICATION
                                ? 1
                                : 0)
                .toArray();

        transfer = new double[size];
        ending = new double[size];
        kept = new double[size];
        parting = new double[size];

        Arrays.fill(parting, 1);
        for (int v = 0; v < size; v++) {
            double sends = recipients.total(v) == 0 ? 0 : own.get(v).transfer();
            transfer[v] = sends == 0 ? 0 : sends / recipients.total(v);
            ending[v] = (1 - sends) * (tree.isLeaf(v) ? 1 : share(v, tree.children(v), own));
        }
        passing = new double[size];
        Arrays.setAll(passing, v -> v == Tree.ROOT ? 0 : kept[v] / parting[tree.parent(v)]);
    }

    /** Prepares the sharing of a lineage among the children of a node, and returns the weight of keeping it in none. */
    private double share(int node, int[] children, List<BranchRates> own) {
        double power = Math.min(1, (double) Tuning.WIDEST_POLYTOMY / children.length);
        double none = 1;
        double resolutions = 0;
        for (int i = 0; i < children.length; i++) {
            double loss = own.get(children[i]).loss();
            kept[children[i]] = Math.pow((1 - loss) / loss, power);
            none *= Math.pow(loss, power);
            resolutions += i == 0 ? 0 : Math.log(2.0 * i - 1);
        }
        parting[node] = children.length == 2
                ? kept[children[0]] * kept[children[1]]
                : Math.exp(-resolutions / (children.length - 1));
        return none / (1 - none);
    }

    /** Returns about the most branches of a species tree that a lineage is reconciled with. */
    public static int branchesInView(Tree species) {
        return CollapsedTree.mostShown(species);
    }

    public SpeciesBranches species() {
        return species;
    }

    /** Returns odds that favour no place. */
    public BranchOdds anywhere() {
        return anywhere;
    }

    /** Returns whether the species are so many that gene trees are searched sparingly. */
    public boolean hasManySpecies() {
        return size > 2 * Tuning.MANY_SPECIES;
    }

    public Recipients recipients() {
        return recipients;
    }

    /** Returns the probability that a lineage which enters the parent of a branch goes on into that branch alone. */
    public double passesInto(int branch) {
        int parent = whole.parent[branch];
        return (1 - duplication[parent]) * ending[parent] * kept[branch];
    }

    /** Returns the share of each branch as a family's origin. If only one species has it, it begins there: its genes tell of nothing older. */
    public double[] origins(Leaves leaves) {
        int leaf = leaves.branches()[0];
        if (species.isSubgenome(leaf) || IntStream.of(leaves.branches()).anyMatch(other -> other != leaf)) {
            return origin;
        }
        double[] only = new double[size];
        only[leaf] = 1;
        return only;
    }

    /** Returns the lineage of a gene. That of a hybrid may end in any of its subgenomes. */
    public PartialLikelihood leaf(Leaves leaves, int gene) {
        int[] places = species.subgenomes(leaves.branches()[gene]);
        EventTerms terms = terms(ways.computeIfAbsent(places[0], unseen -> whole.leadingTo(places)));
        for (int place : places) {
            terms.speciation[terms.tree.nodeOf(place)] = 1;
        }
        int[] genes = polytomies.length == 0 ? NO_COUNTS : new int[size];
        count(leaves.branches()[gene], genes);
        return close(
                terms, new PartialLikelihood(terms.tree, genes, leaves.synteny().linksOf(gene)), 0);
    }

    /** Returns the ways to all genes of a family. No clade of them is shown in more. */
    CollapsedTree waysTo(Leaves leaves) {
        return whole.leadingTo(IntStream.of(leaves.branches())
                .distinct()
                .flatMap(leaf -> IntStream.of(species.subgenomes(leaf)))
                .toArray());
    }

    /** Counts a gene on each branch that it is surely below, if there are counts. */
    void count(int leaf, int[] genes) {
        for (int v = leaf; genes.length > 0 && v != Tree.NONE; v = whole.parent[v]) {
            int[] places = species.subgenomes(leaf);
            genes[v] += species.tree().contains(v, places[0]) && species.tree().contains(v, places[places.length - 1])
                    ? 1
                    : 0;
        }
    }

    EventTerms terms(CollapsedTree tree) {
        return new EventTerms(tree, multiplied.length == 0 ? again : new double[multiplied.length]);
    }

    /** Returns the terms of one way to split a clade in two, with a weight for each event and for each of its places. */
    public EventTerms split(PartialLikelihood one, PartialLikelihood other, EventOdds odds, BranchOdds places) {
        CollapsedTree tree = one.tree.with(other.tree);
        PartialLikelihood a = on(tree, one);
        PartialLikelihood b = on(tree, other);
        EventTerms terms = terms(tree);
        for (int i = 0; i < tree.size; i++) {
            double along = odds.duplication() * places.along()[tree.branch[i]];
            terms.duplication[i] = 2 * along * a.copied[i] * b.copied[i];
            terms.transfer[i] = along * (a.entering[i] * b.sent[i] + b.entering[i] * a.sent[i]);
            if (tree.sibling[i] != Tree.NONE) {
                int above = tree.parent[i];
                terms.speciation[above] += odds.speciation()
                        * places.atEnd()[tree.branch[above]]
                        * a.entering[i]
                        * b.entering[tree.sibling[i]];
            }
        }
        for (int event = 0; event < multiplied.length; event++) {
            int v = multiplied[event];
            terms.excess[event] = 2 * odds.excess() * places.along()[v] * a.at(a.copied, v) * b.at(b.copied, v);
        }
        for (int v : polytomies) {
            int i = tree.nodeOf(v);
            if (i >= 0 && apart(v, a.genes, b.genes)) {
                terms.speciation[i] = odds.speciation() * places.atEnd()[v] * a.arrived[i] * b.arrived[i];
            }
        }
        return terms;
    }

    PartialLikelihood on(CollapsedTree tree, PartialLikelihood lineage) {
        return tree == lineage.tree ? lineage : lineage.on(tree, tree.nodesIn(lineage.tree), recipients.reach);
    }

    /** Returns the terms without the clades in which no event is likely. */
    public EventTerms narrowed(EventTerms terms) {
        if (terms.tree.size <= CollapsedTree.SMALL) {
            return terms;
        }
        double[] weights = new double[terms.tree.size];
        Arrays.setAll(weights, i -> ofSpeciation(terms, i) + ofOthers(terms, i));
        return terms.on(terms.tree.keeping(weights));
    }

    /** Returns the branch of a clade's likeliest event if that is a speciation, and else {@link Tree#NONE}. */
    public int likeliestSpeciation(EventTerms terms) {
        int found = Tree.NONE;
        double best = 0;
        for (int i = 0; i < terms.tree.size; i++) {
            double parts = ofSpeciation(terms, i);
            double other = ofOthers(terms, i);
            if (Math.max(parts, other) > best) {
                best = Math.max(parts, other);
                found = parts > other ? terms.tree.branch[i] : Tree.NONE;
            }
        }
        return found;
    }

    private double ofSpeciation(EventTerms terms, int node) {
        int v = terms.tree.branch[node];
        return (1 - duplication[v]) * ending[v] * parting[v] * terms.speciation[node];
    }

    private double ofOthers(EventTerms terms, int node) {
        int v = terms.tree.branch[node];
        double excess = eventOn[v] == NONE ? 0 : terms.excess[eventOn[v]];
        return Math.max(duplication[v] * (terms.duplication[node] + excess), transfer[v] * terms.transfer[node]);
    }

    /** Returns the lineage of the clade that two others make up, from the terms of all its splits. */
    public PartialLikelihood close(EventTerms terms, PartialLikelihood a, PartialLikelihood b, double logScale) {
        int[] genes = polytomies.length == 0 ? NO_COUNTS : new int[size];
        Arrays.setAll(genes, v -> a.genes[v] + b.genes[v]);
        return close(terms, new PartialLikelihood(terms.tree, genes, Synteny.join(a.links, b.links)), logScale);
    }

    private PartialLikelihood close(EventTerms terms, PartialLikelihood lineage, double logScale) {
        CollapsedTree tree = terms.tree;
        double[] arrived = lineage.arrived;
        double[] entering = lineage.entering;
        double total = Double.MIN_NORMAL;
        for (int i = tree.size - 1; i >= 0; i--) {
            int v = tree.branch[i];
            arrived[i] += parting[v] * terms.speciation[i];
            double single = transfer[v] * terms.transfer[i] + ending[v] * arrived[i];
            single = single > 0 && single < FAINTEST * total ? FAINTEST * total : single;
            entering[i] = single + duplication[v] * (terms.duplication[i] - single);
            lineage.copied[i] = single + repeat[v] * (terms.duplication[i] - single);
            if (eventOn[v] != NONE) {
                entering[i] += duplication[v] * terms.excess[eventOn[v]];
                lineage.copied[i] += repeat[v] * again[eventOn[v]] * terms.excess[eventOn[v]];
            }
            total += entering[i];
            if (i > Tree.ROOT) {
                arrived[tree.parent[i]] += kept[v] * entering[i];
            }
        }
        scale(entering, 1 / total);
        scale(lineage.copied, 1 / total);
        scale(arrived, 1 / total);
        if (hasTransfers) {
            recipients.sum(tree, entering, lineage.sent);
        }
        lineage.logScale = logScale + Math.log(total);
        return lineage;
    }

    /** Returns the log-probability of a family's whole rooted tree, given its {@link #origins}. */
    public static double logLikelihood(PartialLikelihood root, double[] origins) {
        double sum = 0;
        for (int i = 0; i < root.tree.size; i++) {
            sum += origins[root.tree.branch[i]] * root.entering[i];
        }
        return root.logScale + Math.log(sum);
    }

    /** Returns whether no child of a polytomy has genes of both clades, so that a speciation there can part them. */
    boolean apart(int polytomy, int[] a, int[] b) {
        Tree tree = species.tree();
        for (int child = polytomy + 1; child < tree.end(polytomy); child = tree.end(child)) {
            if (a[child] > 0 && b[child] > 0) {
                return false;
            }
        }
        return true;
    }

    static void scale(double[] values, double factor) {
        for (int v = 0; v < values.length; v++) {
            values[v] *= factor;
        }
    }
}
