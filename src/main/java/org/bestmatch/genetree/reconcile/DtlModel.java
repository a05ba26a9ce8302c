package org.bestmatch.genetree.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bestmatch.data.family.GeneFamily;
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
 * <p>A clade's {@link PartialLikelihood} follows from those of its two children in O(species) time. For one thread.
 */
public final class DtlModel {
    private static final int NONE = -1;
    private static final int[] NO_COUNTS = {};

    /** However many losses a lineage needs, it keeps this share, so that a product of two does not underflow. */
    private static final double FAINTEST = 1e-100;

    private final SpeciesBranches species;
    private final Recipients recipients;
    final int size;
    final int[] parent;

    /** The other child of a node's parent, or {@link #NONE} under a polytomy. */
    final int[] sibling;

    final int[] polytomies;
    final double[] origin;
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

    final double[] scratch;

    final boolean hasTransfers;

    /** The branches on which the whole genome was duplicated. */
    final int[] multiplied;

    /** For each branch, its place among those, or {@link #NONE}. */
    final int[] eventOn;

    /** For each of those, 1 if a copy may divide again by the same event, as in a triplication, and else 0. */
    final double[] again;

    private final Synteny synteny;

    public DtlModel(SpeciesBranches species, Rates rates) {
        this(species, rates, Synteny.NONE);
    }

    /** Makes the model of a family of several species. */
    public DtlModel(SpeciesBranches species, Rates rates, Synteny synteny) {
        this(species, rates, synteny, rates.originsOn(species));
    }

    /** Returns the model of any family. If only one species has it, it begins there: its genes tell of nothing older. */
    public static DtlModel of(GeneFamily family, SpeciesBranches species, Rates rates, Synteny synteny) {
        int leaf = species.leavesOf(family)[0];
        if (family.species().size() > 1 || species.isSubgenome(leaf)) {
            return new DtlModel(species, rates, synteny);
        }
        double[] origin = new double[species.size()];
        origin[leaf] = 1;
        return new DtlModel(species, rates, synteny, origin);
    }

    private DtlModel(SpeciesBranches species, Rates rates, Synteny synteny, double[] origin) {
        this.synteny = synteny;
        this.species = species;
        this.origin = origin;
        recipients = new Recipients(species.tree(), rates.shared().transferReach());
        hasTransfers = rates.hasTransfers();
        List<BranchRates> own = rates.on(species);
        Tree tree = species.tree();
        size = tree.size();
        parent = IntStream.range(0, size).map(tree::parent).toArray();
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
        sibling = new int[size];
        transfer = new double[size];
        ending = new double[size];
        kept = new double[size];
        parting = new double[size];
        scratch = new double[size];
        Arrays.fill(sibling, NONE);
        Arrays.fill(parting, 1);
        for (int v = 0; v < size; v++) {
            double sends = recipients.total(v) == 0 ? 0 : own.get(v).transfer();
            transfer[v] = sends == 0 ? 0 : sends / recipients.total(v);
            ending[v] = (1 - sends) * (tree.isLeaf(v) ? 1 : share(v, tree.children(v), own));
        }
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
            sibling[children[i]] = children.length == 2 ? children[1 - i] : NONE;
        }
        parting[node] = children.length == 2
                ? kept[children[0]] * kept[children[1]]
                : Math.exp(-resolutions / (children.length - 1));
        return none / (1 - none);
    }

    public SpeciesBranches species() {
        return species;
    }

    public Recipients recipients() {
        return recipients;
    }

    /** Returns the probability that a lineage which enters the parent of a branch goes on into that branch alone. */
    public double passesInto(int branch) {
        return (1 - duplication[parent[branch]]) * ending[parent[branch]] * kept[branch];
    }

    /** Returns the lineage of a gene of the species at a branch. That of a hybrid may end in any of its subgenomes. */
    public PartialLikelihood leaf(int gene, int branch) {
        EventTerms terms = new EventTerms(this);
        int[] places = species.subgenomes(branch);
        for (int place : places) {
            terms.speciation[place] = 1;
        }
        int[] genes = polytomies.length == 0 ? NO_COUNTS : new int[size];
        count(branch, genes);
        return close(terms, new PartialLikelihood(size, genes, synteny.linksOf(gene)), 0);
    }

    /** Counts a gene on each branch that it is surely below, if there are counts. */
    void count(int leaf, int[] genes) {
        for (int v = leaf; genes.length > 0 && v != Tree.NONE; v = parent[v]) {
            int[] places = species.subgenomes(leaf);
            genes[v] += species.tree().contains(v, places[0]) && species.tree().contains(v, places[places.length - 1])
                    ? 1
                    : 0;
        }
    }

    /** Adds one way to split a clade in two, with a weight for each event and for each of its places. */
    public void add(EventTerms terms, PartialLikelihood a, PartialLikelihood b, EventOdds odds, BranchOdds places) {
        double ofSpeciation = odds.speciation();
        double[] atEnd = places.atEnd();
        double[] along = places.along();
        for (int v = 0; v < size; v++) {
            terms.duplication[v] += 2 * odds.duplication() * along[v] * a.copied[v] * b.copied[v];
        }
        for (int i = 0; i < multiplied.length; i++) {
            int v = multiplied[i];
            terms.excess[i] += 2 * odds.excess() * along[v] * a.copied[v] * b.copied[v];
        }
        for (int v = 0; hasTransfers && v < size; v++) {
            terms.transfer[v] +=
                    odds.duplication() * along[v] * (a.entering[v] * b.sent[v] + b.entering[v] * a.sent[v]);
        }
        for (int v = 1; v < size; v++) {
            if (sibling[v] != NONE) {
                terms.speciation[parent[v]] += ofSpeciation * atEnd[parent[v]] * a.entering[v] * b.entering[sibling[v]];
            }
        }
        for (int v : polytomies) {
            terms.speciation[v] +=
                    apart(v, a.genes, b.genes) ? ofSpeciation * atEnd[v] * a.arrived[v] * b.arrived[v] : 0;
        }
    }

    /** Returns the branch of a clade's likeliest event if that is a speciation, and else {@link Tree#NONE}. */
    public int likeliestSpeciation(EventTerms terms) {
        int found = Tree.NONE;
        double best = 0;
        for (int v = 0; v < size; v++) {
            double parts = (1 - duplication[v]) * ending[v] * parting[v] * terms.speciation[v];
            double other = Math.max(duplication[v] * terms.duplication[v], transfer[v] * terms.transfer[v]);
            if (Math.max(parts, other) > best) {
                best = Math.max(parts, other);
                found = parts > other ? v : Tree.NONE;
            }
        }
        return found;
    }

    /** Returns the lineage of the clade that two others make up, from the terms of all its splits. */
    public PartialLikelihood close(EventTerms terms, PartialLikelihood a, PartialLikelihood b, double logScale) {
        int[] genes = polytomies.length == 0 ? NO_COUNTS : new int[size];
        Arrays.setAll(genes, v -> a.genes[v] + b.genes[v]);
        return close(terms, new PartialLikelihood(size, genes, Synteny.join(a.links, b.links)), logScale);
    }

    private PartialLikelihood close(EventTerms terms, PartialLikelihood lineage, double logScale) {
        double[] arrived = lineage.arrived;
        double[] entering = lineage.entering;
        double total = Double.MIN_NORMAL;
        for (int v = size - 1; v >= 0; v--) {
            arrived[v] += parting[v] * terms.speciation[v];
            double single = transfer[v] * terms.transfer[v] + ending[v] * arrived[v];
            single = single > 0 && single < FAINTEST * total ? FAINTEST * total : single;
            entering[v] = single + duplication[v] * (terms.duplication[v] - single);
            lineage.copied[v] = single + repeat[v] * (terms.duplication[v] - single);
            if (eventOn[v] != NONE) {
                entering[v] += duplication[v] * terms.excess[eventOn[v]];
                lineage.copied[v] += repeat[v] * again[eventOn[v]] * terms.excess[eventOn[v]];
            }
            total += entering[v];
            if (v > Tree.ROOT) {
                arrived[parent[v]] += kept[v] * entering[v];
            }
        }
        scale(entering, 1 / total);
        scale(lineage.copied, 1 / total);
        scale(arrived, 1 / total);
        if (hasTransfers) {
            recipients.sum(entering, lineage.sent, scratch);
        }
        lineage.logScale = logScale + Math.log(total);
        return lineage;
    }

    /** Returns the log-probability of a family's whole rooted tree. */
    public double logLikelihood(PartialLikelihood root) {
        double sum = 0;
        for (int v = 0; v < size; v++) {
            sum += origin[v] * root.entering[v];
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
