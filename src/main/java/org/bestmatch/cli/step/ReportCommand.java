package org.bestmatch.cli.step;

import java.util.List;
import java.util.stream.Collectors;
import org.bestmatch.cli.option.ResultOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.cli.option.Version;
import org.bestmatch.genetree.reconcile.GenomeDuplication;
import org.bestmatch.io.order.PositionTable;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.FamilyTables;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.PolyploidyTable;
import org.bestmatch.io.result.RatesTable;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.report.RunContext;
import org.bestmatch.report.RunReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The step {@code report}. */
@Command(
        name = "report",
        description = {"Show the results of a run as one web page.", "Writes report.html, which needs no other file."},
        footer = {"", "Example:", "  bestmatch report --results matches --out report"})
public final class ReportCommand implements Runnable {
    @Mixin
    private ResultOptions results;

    @Mixin
    private StepOptions step;

    @Override
    public void run() {
        ResultFolder folder = results.open();
        FamilyTables tables = new FamilyTables(folder);
        // An earlier report among the results is no input, and may be replaced.
        try (Output out = Output.open(step.out(), List.of())) {
            RunReport report = new RunReport();
            results.forEachDescription(folder.find(GeneTables.GENES), report::describe);
            folder.find(PositionTable.NAME).map(PositionTable::read).ifPresent(report::place);
            tables.read(report::family, report::add);
            GeneTables.forEachUnassigned(folder, report::addUnassigned);
            out.text("report.html", report.html(context(folder, tables)));
            out.commit();
        }
    }

    private static RunContext context(ResultFolder folder, FamilyTables tables) {
        List<List<String>> versions = folder.rows("versions.tsv", "program", "version");
        return new RunContext(
                tables.hasPairs(),
                tables.comparesHits(),
                versions.isEmpty() ? List.of(List.of("bestmatch", Version.number())) : versions,
                folder.rows("parameters.tsv", "parameter", "value"),
                folder.rows(RatesTable.NAME, "branch", "duplication", "transfer", "loss"),
                folder.rows(FileKind.SKIPPED, "family", "reason"),
                folder.rows("split.tsv", "family", "cluster_genes"),
                folder.rows("gene-models.tsv", "gene", "species", "family", "finding"),
                folder.lines("warnings.txt"),
                folder.rows("summary.tsv", RunContext.SCORE_COLUMNS.toArray(String[]::new)),
                PolyploidyTable.inWords(folder),
                PolyploidyTable.read(folder).stream()
                        .filter(row -> row.parents().isEmpty())
                        .collect(Collectors.toMap(
                                PolyploidyTable.Row::branch,
                                row -> row.event().kind() == GenomeDuplication.Kind.TRIPLICATION ? 3 : 2,
                                Math::max)));
    }
}
