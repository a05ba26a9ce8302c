package org.bestmatch.guide;

import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.family.DistanceMatrix;
import org.bestmatch.family.GeneFamily;
import org.bestmatch.family.SpeciesTree;
import org.bestmatch.sequence.Alignment;
import org.bestmatch.tree.Midpoint;
import org.jspecify.annotations.Nullable;

/** Search. */
final class TreeSearch {
    static final int DR = Tune.i("dr", 4),
            DR2 = Tune.i("dr2", 1),
            LR = Tune.i("lr", 8),
            POOL = Tune.i("pool", 5),
            SAMPLES = Tune.i("samples", 30),
            ANNEAL = Tune.i("anneal", 6),
            DEBUG = Tune.i("debug", 0);
    static final double DUP = Tune.d("dup", 3),
            LOSS = Tune.d("loss", 3),
            PRIOR = Tune.d("prior", 20),
            EW = Tune.d("ew", 1),
            HOT = Tune.d("hot", 1.5),
            TEMP = Tune.d("temp", 1),
            COLD = Tune.d("cold", 0.2);
    private final GeneFamily family;
    private final SpeciesTree species;
    private final UniformRandomProvider random;
    Topology tree;
    MatchCounts counts;
    private EventCosts events;

    TreeSearch(GeneFamily family, SpeciesTree species, long seed) {
        this.family = family;
        this.species = species;
        random = Seeds.stream(seed, "guided");
    }

    org.bestmatch.tree.Tree run(
            org.bestmatch.tree.Tree start,
            DistanceMatrix distances,
            @Nullable Alignment alignment,
            MatchCounts counts) {
        tree = new Topology(family, Midpoint.root(start));
        this.counts = counts;
        events = new EventCosts(species, DUP, LOSS);
        SplitEvidence evidence = new DistanceEvidence(distances);
        if (alignment != null) {
            for (int i = 0; i < DR2; i++) {
                round(evidence, false);
            }
            evidence = new LikelihoodEvidence(alignment, tree);
        }
        for (int i = 0; i < (alignment == null ? DR : LR); i++) {
            if (round(evidence, false) < SETTLED) break;
        }
        for (int i = 0; i < POOL; i++) {
            double gain = round(evidence, true);
            if (gain < 0.5 && counts.doubt() < DOUBT) break;
        }
        if (DEBUG == -1) System.out.printf("%.2f ", beta);
        return tree.toTree(family.genes());
    }

    static final double SETTLED = Tune.d("settled", 3),
            DOUBT = Tune.d("doubt", 0.005),
            WEAK = Tune.d("weak", 0.4),
            WT = Tune.d("wt", 1);
    static final int NW = Tune.i("nw", 0);

    private double round(SplitEvidence evidence, boolean sample) {
        Topology reference = new Topology(tree);
        reference.rootAbove(0);
        SplitCosts splits = tree.genes < 4 ? new SplitCosts(reference) : evidence.measure(reference);
        if (rounds++ > 0 && BP > 0) {
            Reconciliation rec = new Reconciliation(family, species, tree, events);
            ScoredTree probe = new ScoredTree(tree, splits, new RootCosts(reference), rec);
            double[] score = new double[24];
            for (int v = tree.genes; v < tree.root; v++) {
                if (tree.parent[v] == tree.root) continue;
                double[] c = new double[3], d = new double[3];
                double c0 = rec.total(), t0 = probe.cost();
                for (int j = 1; j < 3; j++) {
                    int u = probe.lift(j == 1 ? tree.left[v] : tree.right[v]);
                    c[j] = rec.total() - c0;
                    d[j] = probe.cost() - t0 - c[j];
                    probe.lift(u);
                }
                for (int k = 0; k < score.length; k++) {
                    double b = 0.1 * Math.pow(1.13, k), num = 0, den = 0, m = Math.min(0, Math.min(d[1], d[2]));
                    for (int j = 0; j < 3; j++) {
                        num += Math.exp(-b * c[j] - (d[j] - m));
                        den += Math.exp(-b * c[j]);
                    }
                    score[k] += Math.log(num / den);
                }
            }
            double sum = 0, tot = 0;
            for (int k = 0; k < score.length; k++) {
                double lb = Math.log(0.1 * Math.pow(1.13, k));
                double w = Math.exp(score[k] - score[12] - (lb - Math.log(B0)) * (lb - Math.log(B0)) / (2 * BS * BS));
                sum += w * lb;
                tot += w;
            }
            beta = Math.exp(sum / tot);
            splits.weight = Math.max(WMIN, Math.min(WMAX, Math.pow(B1 / beta, BP)));
        }
        ScoredTree scored = new ScoredTree(
                tree, splits, new RootCosts(reference), new Reconciliation(family, species, tree, events));
        double before = scored.cost();
        TreeSampler sampler = new TreeSampler(scored, random);
        sampler.moveRoot(COLD);
        for (int i = 0; i < ANNEAL; i++) {
            sampler.sweep(i == 0 ? COLD : HOT + (TEMP - HOT) * i / ANNEAL);
        }
        for (int i = 0; sample && i < SAMPLES; i++) {
            sampler.sweep(TEMP);
            counts.add(tree);
        }
        if (sample && NW > 0) {
            Topology copy = new Topology(tree);
            TreeSampler sceptic = new TreeSampler(
                    new ScoredTree(
                            copy,
                            splits,
                            new RootCosts(reference),
                            new Reconciliation(family, species, copy, new EventCosts(species, WEAK * dc, WEAK * lc))),
                    random);
            for (int i = -2; i < NW; i++) {
                sceptic.sweep(WT);
                if (i >= 0) counts.add(copy);
            }
        }
        sampler.sweep(0.6);
        sampler.sweep(COLD);
        sampler.sweep(COLD);
        for (int v = 0; v < tree.root; v++) {
            int branch = scored.branchAbove(v);
            double length =
                    branch == SplitCosts.UNKNOWN ? 0.01 : reference.length[branch == 0 ? reference.sibling(0) : branch];
            tree.length[v] = tree.parent[v] == tree.root ? length / 2 : length;
        }
        double dups = new Reconciliation(family, species, tree, new EventCosts(species, 1, 0, false)).total();
        double losses = new Reconciliation(family, species, tree, new EventCosts(species, 0, 1, false)).total();
        double lineages = 2 * (tree.genes - 1 - dups) + 2 * losses + 1;
        double dupCost = -Math.log((dups + PRIOR * Math.exp(-DUP)) / (lineages + dups + PRIOR));
        double lossCost = -Math.log((losses + PRIOR * Math.exp(-LOSS)) / (lineages + PRIOR));
        dc = EW * dupCost + DA;
        lc = EW * lossCost + LA;
        events = new EventCosts(species, dc, lc);
        if (DEBUG > 0) {
            double ll = evidence instanceof LikelihoodEvidence l ? l.logLikelihood : 0;
            System.err.printf(
                    "%s n=%d ll=%.1f prior=%.1f total=%.1f -> gain %.1f  D=%.0f L=%.0f costs %.2f %.2f%n",
                    family.name(),
                    tree.genes,
                    ll,
                    before,
                    ll - before,
                    before - scored.cost(),
                    dups,
                    losses,
                    dupCost,
                    lossCost);
        }
        return before - scored.cost();
    }

    int rounds;
    double beta;
    static final double BP = Tune.d("bp", 0),
            B0 = Tune.d("b0", 1),
            B1 = Tune.d("b1", 1),
            BS = Tune.d("bs", 0.6),
            WMIN = Tune.d("wmin", 1),
            WMAX = Tune.d("wmax", 6);
    double dc = DUP, lc = LOSS;
    static final double DA = Tune.d("da", 0), LA = Tune.d("la", -1);
}
