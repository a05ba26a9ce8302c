package org.bestmatch.cli.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.RatesOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.genetree.synteny.GeneOrder;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.order.PositionTable;
import org.bestmatch.io.order.Positions;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.PolyploidyTable;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.paper.QuartetMethod;

/**
 * What a step learns from all families before it infers any: their rates, and the order of their genes.
 *
 * @param placed the genes whose positions this step has matched to their families, and so passes on
 */
public record SharedModel(Reconciler reconciler, List<PlacedGene> placed) {
    /** Places the genes of all families, and reads or fits their rates. Takes the families in parts, and a handler for bad input. */
    public static SharedModel learn(
            Reconciler method,
            RatesOptions options,
            List<DataOptions.Opened> parts,
            Species species,
            int threads,
            BiConsumer<String, InputException> onInvalid) {
        try (Positions positions = new Positions(options.positions())) {
            return placing(method, positions, parts, species, threads)
                    .withRates(options, parts, species, threads, onInvalid);
        }
    }

    /** The same for a step that analyses the families, and so says itself which have bad input. Only guided has a model. */
    public static SharedModel learn(
            QuartetMethod method, RatesOptions options, DataOptions.Opened input, Species species, StepOptions step) {
        if (!method.isGuided()) {
            options.refuseFile(step, "with --outgroups " + EnumNames.of(method.outgroups()));
            return new SharedModel(method.reconciler(), List.of());
        }
        return ordered(method.reconciler(), options, input, species, step.threads())
                .withRates(options, List.of(input), species, step.threads(), (family, error) -> {});
    }

    /** Reads the positions alone. A table that has the families too is taken as it is, since these may be but a batch of them. */
    public static SharedModel ordered(
            Reconciler method, RatesOptions options, DataOptions.Opened input, Species species, int threads) {
        try (Positions positions = new Positions(options.positions())) {
            return positions
                    .finished()
                    .map(genes -> new SharedModel(method.with(new GeneOrder(genes)), List.of()))
                    .orElseGet(() -> placing(method, positions, List.of(input), species, threads));
        }
    }

    private static SharedModel placing(
            Reconciler method, Positions positions, List<DataOptions.Opened> parts, Species species, int threads) {
        List<PlacedGene> placed =
                positions.isEmpty() ? List.of() : place(positions, GeneTreeSample.families(parts, species, threads));
        return new SharedModel(method.with(new GeneOrder(placed)), placed);
    }

    private SharedModel withRates(
            RatesOptions options,
            List<DataOptions.Opened> parts,
            Species species,
            int threads,
            BiConsumer<String, InputException> onInvalid) {
        return with(options.given(species)
                .orElseGet(() ->
                        RateFitting.run(reconciler, options.premises(species), parts, species, threads, onInvalid)));
    }

    private static List<PlacedGene> place(Positions positions, List<GeneFamily> families) {
        Map<String, Map<String, List<String>>> familiesOf = new TreeMap<>();
        for (GeneFamily family : families) {
            NamedGene.allOf(family)
                    .forEach(gene -> familiesOf
                            .computeIfAbsent(gene.species(), unseen -> new HashMap<>())
                            .computeIfAbsent(gene.name(), unseen -> new ArrayList<>(1))
                            .add(family.name()));
        }
        positions.checkNames(familiesOf.keySet());
        List<PlacedGene> placed = new ArrayList<>();
        familiesOf.forEach((species, genes) -> positions
                .of(species, genes.keySet(), familiesOf.keySet())
                .forEach((gene, position) -> genes.getOrDefault(gene, List.of())
                        .forEach(family -> placed.add(new PlacedGene(gene, species, family, position)))));
        Log.info("Gene order is known for " + Log.count(placed.size(), "gene", "genes") + " of "
                + placed.stream().map(PlacedGene::species).distinct().count() + " species.");
        return placed;
    }

    public SharedModel with(Rates rates) {
        return new SharedModel(reconciler.with(rates), placed);
    }

    /** Returns the species tree with its hybrids, if one serves all families. */
    public Optional<SpeciesBranches> branches(Species species) {
        return species.branches().map(reconciler.rates()::speciesFor);
    }

    /** Writes the table of genome duplications, and that of positions unless it was given. */
    public void write(Species species, Output out) {
        PolyploidyTable.write(reconciler.rates(), branches(species), out);
        if (!placed.isEmpty() || reconciler.order().isEmpty()) {
            PositionTable.write(placed, PositionTable.NAME, out);
        }
    }
}
