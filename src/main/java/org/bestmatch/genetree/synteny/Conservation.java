package org.bestmatch.genetree.synteny;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bestmatch.common.Seeds;
import org.bestmatch.genetree.Tuning;

/**
 * How well two species have kept their gene order, measured by comparing the places of relatives with random places.
 * Each count is moved two standard errors toward no difference, so both factors are 1 where order is lost.
 *
 * @param collinear how many times likelier relatives are to share neighbours
 * @param apart the same for sharing none, so at most 1
 */
record Conservation(double collinear, double apart) {
    static final Conservation NONE = new Conservation(1, 1);

    /** A share is then known to within 0.025. */
    private static final int SAMPLE = 400;

    static Conservation between(Genome one, Genome other) {
        UniformRandomProvider random = Seeds.stream(Seeds.DEFAULT, "gene order");
        Map<Collinearity, Integer> related = new EnumMap<>(Collinearity.class);
        Map<Collinearity, Integer> byChance = new EnumMap<>(Collinearity.class);
        int tried = 0;
        for (int rank = 0; rank < one.size(); rank += Math.max(1, one.size() / SAMPLE)) {
            int[] relatives = other.ranksOf(one.family(rank));
            if (relatives.length > 0) {
                tried++;
                related.merge(best(one, rank, other, relatives), 1, Integer::sum);
                Arrays.setAll(relatives, i -> random.nextInt(other.size()));
                byChance.merge(best(one, rank, other, relatives), 1, Integer::sum);
            }
        }
        double kept = collinear(related);
        double moved = related.getOrDefault(Collinearity.APART, 0);
        return new Conservation(
                Math.max(1, (kept - 2 * Math.sqrt(kept)) / (collinear(byChance) + 1 + Tuning.MISPLACED * tried)),
                Math.min(1, (moved + 2 * Math.sqrt(moved) + 1) / (byChance.getOrDefault(Collinearity.APART, 0) + 1)));
    }

    private static Collinearity best(Genome one, int rank, Genome other, int[] ranks) {
        Surroundings own = new Surroundings(one, rank, other);
        return IntStream.of(ranks)
                .mapToObj(there -> own.at(there).or(new Surroundings(other, there, one).at(rank)))
                .reduce(Collinearity.UNKNOWN, Collinearity::or);
    }

    private static int collinear(Map<Collinearity, Integer> counts) {
        return counts.getOrDefault(Collinearity.IN_PLACE, 0) + counts.getOrDefault(Collinearity.HOMOEOLOGOUS, 0);
    }

    /** Returns how much likelier each event makes it that two genes lie as they do, than if they were unrelated. */
    EventOdds odds(Collinearity places) {
        double tandem = Tuning.TANDEM_SHARE;
        return switch (places) {
            case UNKNOWN -> EventOdds.EVEN;
            case APART -> new EventOdds(apart, mixed(apart, tandem), 0);
            case HOMOEOLOGOUS ->
                new EventOdds(
                        mixed(collinear, Tuning.MISPLACED),
                        mixed(collinear, Tuning.SEGMENTAL_SHARE),
                        (collinear - 1) * Tuning.SPARE_COPY_LOSS);
            case IN_PLACE -> new EventOdds(collinear, mixed(collinear, tandem), 0);
        };
    }

    /** Returns the odds if only a share of the events leave their mark. */
    private static double mixed(double odds, double share) {
        return 1 + share * (odds - 1);
    }
}
