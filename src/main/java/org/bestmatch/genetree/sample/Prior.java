package org.bestmatch.genetree.sample;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.genetree.Tuning;
import org.bestmatch.genetree.clock.Dating;
import org.bestmatch.genetree.reconcile.DtlModel;
import org.bestmatch.genetree.reconcile.RateCategories;
import org.bestmatch.genetree.reconcile.Rates;

/** What some rates say of any gene tree in one species tree. It is worked out once, for all families and threads. */
public final class Prior {
    private final SpeciesBranches species;
    private final Rates rates;
    private final Dating dating;
    private final Map<Variant, DtlModel> models = new ConcurrentHashMap<>();

    private record Variant(int category, double mostMisplaced) {}

    public Prior(SpeciesBranches species, Rates rates) {
        this.species = species;
        this.rates = rates;
        dating = new Dating(species, rates.shared().clock());
    }

    public SpeciesBranches species() {
        return species;
    }

    public Rates rates() {
        return rates;
    }

    Dating dating() {
        return dating;
    }

    /** Returns the model of the rates as they stand. */
    public DtlModel fitted() {
        return strict(RateCategories.TYPICAL);
    }

    /** Returns the model of a rate category in which no gene is misplaced. */
    DtlModel strict(int category) {
        return model(category, 0);
    }

    /**
     * Returns the model that histories are drawn by. Misplacement grows with the category only so far: were it as cheap as a
     * speciation, a root within one species' copies could explain all other genes as misplaced.
     */
    public DtlModel lenient(int category) {
        return model(category, Tuning.MOST_MISPLACED);
    }

    /** Returns the model that asks the least of a tree. */
    DtlModel loosest() {
        return model(RateCategories.COUNT - 1, 1);
    }

    private DtlModel model(int category, double mostMisplaced) {
        return models.computeIfAbsent(
                new Variant(category, mostMisplaced),
                unseen -> new DtlModel(species, rates, rates.on(species, category, mostMisplaced)));
    }
}
