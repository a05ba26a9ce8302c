package org.bestmatch.cli.sample;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.genetree.fit.FitFamily;
import org.bestmatch.genetree.fit.FitSample;
import org.bestmatch.genetree.fit.Premises;
import org.bestmatch.genetree.fit.Transfers;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.infer.FamilyData;
import org.bestmatch.infer.RateRecipe;
import org.bestmatch.infer.Reconciler;
import org.bestmatch.io.result.PolyploidyTable;
import org.bestmatch.io.source.FamilyFiles;

/** Reads a sample of the families, and fits rates to it. */
final class RateFitting {
    /** From this probability of loss on a typical branch, a pattern of absences is as well explained by old transfers. */
    private static final double PATCHY = 1.0 / 3;

    private RateFitting() {}

    /** Keeps the families that were read for the next pass, as long as they take little memory. For any thread. */
    private static final class SmallFamilies {
        /** A larger family would take the room of many. */
        private static final long MOST_BYTES = 1 << 20;

        private final Map<String, FamilyData> kept = new ConcurrentHashMap<>();
        private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 32);

        Optional<FamilyData> get(String name, Supplier<Optional<FamilyData>> read) {
            return Optional.ofNullable(kept.get(name)).or(() -> {
                Optional<FamilyData> data = read.get();
                data.filter(this::fits).ifPresent(small -> kept.put(name, small));
                return data;
            });
        }

        private boolean fits(FamilyData data) {
            int genes = data.family().size();
            long bytes = DistanceMatrix.bytesFor(genes)
                    + (long) genes * data.alignment().map(Alignment::columns).orElse(0);
            return bytes <= MOST_BYTES && room.addAndGet(-bytes) >= 0;
        }
    }

    /** Takes the families in one or more parts, and a handler for bad input. */
    static Rates run(
            Reconciler reconciler,
            Premises premises,
            List<DataOptions.Opened> parts,
            Species species,
            int threads,
            BiConsumer<String, InputException> onInvalid) {
        Map<String, DataOptions.Opened> partOf = new HashMap<>();
        for (DataOptions.Opened part : parts) {
            for (String family : FamilyFiles.namesOf(part.files())) {
                if (partOf.put(family, part.uncounted()) != null) {
                    throw new InputException(
                            "The family " + Names.quote(family) + " is given twice. Give each part once.");
                }
            }
        }
        List<String> candidates = FitSample.candidates(partOf.keySet());
        SmallFamilies loaded = new SmallFamilies();
        Set<String> invalid = new HashSet<>();
        RateRecipe.Fitted fitted =
                RateRecipe.fit(reconciler, species.branches().isPresent(), premises, (pass, sample) -> {
                    Function<FamilyRunner.Job, Optional<FitFamily>> explore = job -> sample.isFull()
                            ? Optional.empty()
                            : loaded.get(
                                            job.family(),
                                            () -> Objects.requireNonNull(partOf.get(job.family()))
                                                    .loadIf(
                                                            size -> FitSample.hasUsefulSize(
                                                                    size, (species.branchCount() + 1) / 2),
                                                            job,
                                                            species,
                                                            pass::bytesFor))
                                    .filter(data -> FitSample.suits(
                                            data.family().size(),
                                            data.family().species().size()))
                                    .map(data -> explore(pass, data, job, species));
                    new FamilyRunner(threads, Runtime.getRuntime().maxMemory(), (family, error) -> {
                                // How far the workers run past a full sample is chance, and must not show.
                                if (!sample.isFull() && invalid.add(family)) {
                                    onInvalid.accept(family, error);
                                }
                            })
                            .run(candidates, explore, family -> family.ifPresent(sample::add));
                });
        Log.info("Fitted the rates to " + Log.count(fitted.families(), "family", "families") + ".");
        if (premises.transfers() == Transfers.AUTO && !fitted.rates().hasTransfers()) {
            Log.info(
                    "They show no more transfers than errors explain, so the model has none. --transfers on allows them.");
            if (fitted.rates().typical().loss() > PATCHY) {
                Log.warn(
                        "The families are patchy, yet show few recent transfers, so the model has none and counts many losses. If these are bacteria or archaea, give --transfers on.");
            }
        }
        species.branches()
                .map(fitted.rates()::speciesFor)
                .ifPresent(branches -> logPolyploids(fitted.rates(), branches));
        return fitted.rates();
    }

    /** A hybrid is a warning, as the species tree that is used is then not the one that was given. */
    private static void logPolyploids(Rates rates, SpeciesBranches species) {
        for (PolyploidyTable.Row row : PolyploidyTable.rows(rates, species)) {
            if (Double.isNaN(row.event().support())) {
                continue;
            }
            if (row.parents().isEmpty()) {
                Log.info(row.inWords(species) + ", as the families show.");
            } else {
                Log.warn(row.inWords(species)
                        + ", as the families show. It now stands beside each parent, and its genes are sorted into subgenomes. To forbid that, give --genome-duplications "
                        + row.branch() + "=none.");
            }
        }
    }

    /** A family that was kept is not read again, so it claims the memory of its search here. */
    private static FitFamily explore(Reconciler pass, FamilyData data, FamilyRunner.Job job, Species species) {
        job.needs(pass.bytesFor(
                data.family().size(),
                data.alignment().map(Alignment::columns).orElse(0),
                data.alignment().map(rows -> rows.alphabet().size()).orElse(0),
                species.branchesInView()));
        return pass.explore(data, species.tree(data.family()));
    }
}
