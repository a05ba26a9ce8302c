package org.bestmatch.genetree.sample;

import java.util.List;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.reconcile.Rates;

/**
 * How far a climb trusts the data and the species tree. The fitted rates and weight are averages, and a family's own may
 * be far from them: the less the data can be trusted, the farther. So histories are drawn in several stances, and only what
 * holds in all of them gets a high support.
 *
 * @param distrust where the data's weight lies, from 0 for the highest to 1 for the lowest. A third is about the fitted.
 * @param lenient whether events are cheap
 */
record Stance(double distrust, boolean lenient) {
    /** The climbs from each start. A search that ends on the wrong peak is sure of itself, so there is a second start. */
    static final List<List<Stance>> BY_START = List.of(
            List.of(new Stance(0, false), new Stance(2.0 / 3, false)),
            List.of(new Stance(1.0 / 3, false), new Stance(1.0 / 3, true), new Stance(1, false)));

    /** The histories that are drawn in each. */
    static final int HISTORIES =
            Tuning.HISTORIES / BY_START.stream().mapToInt(List::size).sum();

    Rates applyTo(Rates fitted) {
        double lowest =
                Tuning.LOWEST_WEIGHT * Math.pow(Math.min(1, fitted.shared().dataWeight()), Tuning.LOWEST_WEIGHT_POWER);
        return (lenient ? fitted.lenient() : fitted.hedged())
                .withDataWeight(Tuning.HIGHEST_WEIGHT * Math.pow(lowest / Tuning.HIGHEST_WEIGHT, distrust));
    }
}
