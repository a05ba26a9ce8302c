package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.genetree.fit.Premises;
import org.bestmatch.genetree.fit.Transfers;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.Source;
import picocli.CommandLine.Option;

/** The flags that say what the model knows beside a family's own data: its rates, its premises and gene order. */
public final class RatesOptions {
    private static final Path AUTO = Path.of("auto");
    private static final Path DEFAULT = Path.of("default");

    @Option(
            names = "--rates",
            order = 45,
            paramLabel = "FILE",
            description = "For guided: auto (the default) fits the rates of duplication, transfer and loss to these"
                    + " families. With default, or a file from fit-rates, no family depends on the others.")
    private Path rates = AUTO;

    @Option(
            names = "--transfers",
            order = 46,
            paramLabel = "WHEN",
            description = "For guided: whether genes pass between species. With auto (the default) the fit decides, or"
                    + " else the given rates. on allows transfers, and off rules them out.")
    private Transfers transfers = Transfers.AUTO;

    @Option(
            names = "--genome-duplications",
            order = 47,
            split = ",",
            paramLabel = "LIST",
            description =
                    "For guided: auto (the default) finds genome duplications and hybrids, and off looks for none."
                            + " BRANCH=duplication, BRANCH=triplication or BRANCH=none states what happened on a branch: a species, the label"
                            + " of a node, or A+B for the ancestor of two species.")
    private List<String> genomeDuplications = List.of();

    @Option(
            names = "--positions",
            order = 48,
            paramLabel = "PATH",
            description = "For guided: where the genes lie. BED or GFF3 files that are named like their species, or the"
                    + " positions.tsv of an earlier step. May be repeated.")
    private List<Path> positions = List.of();

    public List<Path> positions() {
        return positions;
    }

    public Premises premises(Species species) {
        boolean searches = true;
        Map<String, Optional<GenomeDuplication.Kind>> stated = new TreeMap<>();
        for (String item : genomeDuplications.stream().map(String::strip).toList()) {
            int equals = item.lastIndexOf('=');
            switch (item.substring(equals + 1).toLowerCase(Locale.ROOT) + (equals < 0 ? "" : " on a branch")) {
                case "auto" -> searches = true;
                case "off" -> searches = false;
                case "none on a branch" -> stated.put(item.substring(0, equals), Optional.empty());
                case "duplication on a branch" ->
                    stated.put(item.substring(0, equals), Optional.of(GenomeDuplication.Kind.DUPLICATION));
                case "triplication on a branch" ->
                    stated.put(item.substring(0, equals), Optional.of(GenomeDuplication.Kind.TRIPLICATION));
                default ->
                    throw new InputException(
                            "--genome-duplications cannot be " + Names.quote(item)
                                    + ". Give auto, off, BRANCH=duplication, BRANCH=triplication or BRANCH=none. To state a hybrid, put it into the species tree twice.");
            }
        }
        Premises premises = new Premises(transfers, searches, stated);
        if (!stated.isEmpty()) {
            premises.check(species.branches()
                    .orElseThrow(() -> new InputException(
                            "--genome-duplications names a branch, and so needs one species tree for all families.")));
        }
        return premises;
    }

    /** Returns the rates that the flags name, unless they are to be fitted. */
    public Optional<Rates> given(Species species) {
        if (rates.equals(AUTO)) {
            return Optional.empty();
        }
        Rates given = rates.equals(DEFAULT) ? Rates.DEFAULT : RatesTable.read(Source.of(rates), species.branches());
        if (transfers == Transfers.ON && !given.hasTransfers()) {
            throw Source.of(rates)
                    .error("--transfers on needs a rate of transfer, and here all are 0. Run fit-rates with"
                            + " --transfers on, or give --rates auto.");
        }
        Premises premises = premises(species);
        Rates stated = species.branches()
                .map(tree -> premises.imposedOn(given, given.speciesFor(tree)))
                .orElse(given);
        return Optional.of(transfers == Transfers.OFF ? stated.withoutTransfers() : stated);
    }

    /** Refuses a choice of rates where none are used. A script may name auto or default for every method. */
    public void refuseFile(StepOptions step, String reason) {
        if (!rates.equals(AUTO) && !rates.equals(DEFAULT)) {
            step.refuse(reason, "--rates");
        }
        if (transfers != Transfers.AUTO) {
            step.refuse(reason, "--transfers");
        }
        step.refuse(reason, "--genome-duplications", "--positions", "--previous");
    }
}
