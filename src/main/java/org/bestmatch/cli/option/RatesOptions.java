package org.bestmatch.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.bestmatch.genetree.reconcile.Rates;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.source.Source;
import picocli.CommandLine.Option;

/** The flag that says where the model's rates come from. */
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

    /** Returns the rates that the flag names, unless they are to be fitted. */
    public Optional<Rates> given(Species species) {
        if (rates.equals(AUTO)) {
            return Optional.empty();
        }
        return Optional.of(
                rates.equals(DEFAULT) ? Rates.DEFAULT : RatesTable.read(Source.of(rates), species.branches()));
    }

    /** Refuses a file of rates where none is used. A script may name the other two values for every method. */
    public void refuseFile(StepOptions step, String reason) {
        if (!rates.equals(AUTO) && !rates.equals(DEFAULT)) {
            step.refuse(reason, "--rates");
        }
    }
}
