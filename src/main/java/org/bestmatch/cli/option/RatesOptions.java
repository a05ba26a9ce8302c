package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.bestmatch.genetree.fit.Transfers;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.Source;
import picocli.CommandLine.Option;

/** The flags that say where the model's rates come from. */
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

    public Transfers transfers() {
        return transfers;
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
        return Optional.of(transfers == Transfers.OFF ? given.withoutTransfers() : given);
    }

    /** Refuses a choice of rates where none are used. A script may name auto or default for every method. */
    public void refuseFile(StepOptions step, String reason) {
        if (!rates.equals(AUTO) && !rates.equals(DEFAULT)) {
            step.refuse(reason, "--rates");
        }
        if (transfers != Transfers.AUTO) {
            step.refuse(reason, "--transfers");
        }
    }
}
