package org.bestmatch.orthology.sampled;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.orthology.match.BestMatches;
import org.bestmatch.orthology.match.Ortholog;

/**
 * The pairs of a family by the default method, as they are stored. They are worked out when they are asked for.
 *
 * @param samples one of the whole family, or one for each side of a fusion. A fused gene then has its pairs in each.
 */
public record SampledPairs(GeneFamily family, List<SplitSample> samples) {
    public BestMatches matches() {
        List<BestMatches> parts = samples.stream()
                .map(sample -> homologous(new SampledMatches(sample).matches(), sample))
                .toList();
        return isWhole() ? parts.get(0) : BestMatches.ofParts(family, parts);
    }

    /** The same where the matches of the whole family were decided otherwise. */
    public BestMatches matches(BestMatches decided) {
        return isWhole() ? homologous(decided, samples.get(0)) : matches();
    }

    private static BestMatches homologous(BestMatches matches, SplitSample sample) {
        return sample.unrelated().stream().allMatch(BitSet::isEmpty) ? matches : matches.among(sample::areHomologous);
    }

    /** Returns the pairs by gene, then by the ortholog's species, then by ortholog. */
    public List<Ortholog> orthologs() {
        if (isWhole()) {
            return SampledOrthologs.of(samples.get(0));
        }
        SortedSet<Ortholog> pairs = new TreeSet<>(Comparator.comparingInt(Ortholog::gene)
                .thenComparingInt(pair -> family.speciesOf(pair.ortholog()))
                .thenComparingInt(Ortholog::ortholog));
        for (SplitSample sample : samples) {
            int[] numbers = numbers(sample);
            for (Ortholog pair : SampledOrthologs.of(sample)) {
                pairs.add(new Ortholog(numbers[pair.gene()], numbers[pair.ortholog()], pair.support(), pair.xenolog()));
            }
        }
        return List.copyOf(pairs);
    }

    /** Returns the number in the family of each gene of a sample. */
    public int[] numbers(SplitSample sample) {
        return sample.family().genes().stream().mapToInt(family::indexOf).toArray();
    }

    /** Returns the pairs among some species. */
    public SampledPairs among(Predicate<String> species) {

        return new SampledPairs(
                family.part(family.genesOf(species)),
                samples.stream().map(sample -> sample.among(species)).toList());
    }

    private boolean isWhole() {
        return samples.size() == 1;
    }
}
