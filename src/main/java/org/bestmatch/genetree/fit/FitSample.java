package org.bestmatch.genetree.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.bestmatch.common.Parallel;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.RateCategories;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.sample.Priors;

/**
 * The families that rates are fitted to. They are taken in the order of a hash of their names until there are enough,
 * so the sample is bounded, and depends neither on batches nor on the order of files.
 */
public final class FitSample {

    private final List<FitFamily> families = new ArrayList<>();
    private final AtomicInteger genes = new AtomicInteger();
    private volatile int mostGenes = Tuning.FIT_GENES;

    /** Returns the families that may be needed, in the order in which to offer them. */
    public static List<String> candidates(Collection<String> names) {
        Map<String, Long> hashes = new HashMap<>();
        names.forEach(name -> hashes.put(name, Seeds.stream(Seeds.DEFAULT, name).nextLong()));
        return hashes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry::getKey))
                .limit(Tuning.FIT_FAMILIES)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns whether a family of this size is of use. One gene has no tree, and a huge family would outvote the rest. */
    public static boolean hasUsefulSize(int size, int allSpecies) {
        return size > 1 && size <= Math.max(Tuning.FIT_LARGEST_FAMILY, 3 * allSpecies);
    }

    /** The same once its species are counted. A family of one species is there only because it duplicated. */
    public static boolean suits(int size, int species) {
        return species > 1 && size <= Tuning.FIT_MOST_COPIES * species;
    }

    /** Returns whether further families are passed over. Any thread may ask. */
    public boolean isFull() {
        return genes.get() >= mostGenes;
    }

    /** Offers the next of the candidates. */
    public void add(FitFamily family) {
        if (!isFull() && suits(family.genes(), family.speciesCount())) {
            families.add(family);
            mostGenes = Math.max(mostGenes, Tuning.FIT_GENES_FOR_SPECIES * (family.species.size() + 1) / 2);
            genes.addAndGet(family.genes());
        }
    }

    public int size() {
        return families.size();
    }

    /** Returns whether these families have transfers that errors cannot explain, given rates that allow some. */
    public boolean showsTransfers(Rates rates, long seed) {
        return TransferEvidence.of(families, rates, seed).showsTransfers();
    }

    /** Puts each hybrid that these families show into their one species tree, and returns the rates to go on from. */
    public Rates withHybrids(Rates start, Premises premises, long seed) {
        Rates rates = start;
        while (premises.searches()) {
            Optional<Rates> found = new HybridSearch(families, rates, seed).next(rates, premises);
            if (found.isEmpty()) {
                break;
            }
            rates = found.get();
            SpeciesBranches species = rates.polyploidy().tree().orElseThrow();
            families.replaceAll(family -> family.in(species));
        }
        return rates;
    }

    /** Returns the rates with the share of these families that is in each rate category. */
    public Rates withCategories(Rates rates) {
        Priors priors = new Priors(rates);
        double[][] logLikelihoods = new double[families.size()][];
        Parallel.forEach(
                families.size(),
                Long.MAX_VALUE,
                i -> logLikelihoods[i] = families.get(i).inCategories(priors));
        List<Double> shares = RateCategories.fit(List.of(logLikelihoods)).shares();
        return rates.with(rates.shared()
                .with(new RateCategories(shares.stream().map(RateFit::round).toList())));
    }

    /** Fits the rates from a first guess. Branches get rates of their own only if all families have one species tree. */
    public Rates fit(Rates start, boolean oneSpeciesTree, Premises premises, long seed) {
        return families.isEmpty()
                ? start
                : new RateFit(families, oneSpeciesTree, premises, seed)
                        .run(premises.imposedOn(start, families.get(0).species));
    }
}
