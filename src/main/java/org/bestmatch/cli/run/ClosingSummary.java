package org.bestmatch.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bestmatch.common.Log;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.io.result.PolyploidyTable;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.report.RunReport;

/** The few figures that end a run, counted in its results. */
final class ClosingSummary {
    private static final List<String> CASE = List.of("family", "gene", "species", "hit_species");

    private ClosingSummary() {}

    /** Takes the path of --outdir, or its URI if it is remote. */
    static String of(String outdir) {
        Path path = Path.of(outdir);
        if (!Files.isDirectory(path)) {
            return "The report is " + outdir + "/report.html";
        }
        ResultFolder folder = ResultFolder.open(path);
        List<String> lines = new ArrayList<>();
        if (folder.find("families.tsv").isPresent()) {
            lines.add(placed(folder));
            rows(folder, FileKind.SKIPPED)
                    .filter(rows -> rows > 0)
                    .ifPresent(rows -> lines.add(Log.count(rows, "family", "families") + " skipped"));
            PolyploidyTable.inWords(folder).forEach(lines::add);
            rows(folder, "gene-counts.tsv").ifPresent(rows -> lines.add(Log.count(rows, "orthogroup", "orthogroups")));
            rows(folder, "orthologs.tsv")
                    .ifPresent(rows -> lines.add(Log.count(rows, "pair", "pairs") + " of orthologs"));
            find(folder, "best-hits.tsv")
                    .map(ClosingSummary::overruled)
                    .ifPresent(rows -> lines.add(Log.count(rows, "best hit", "best hits") + " overruled"));
            warnings(path.resolve("report.html"))
                    .ifPresent(count -> lines.add(Log.count(count, "warning", "warnings") + " in the report"));
        }
        Path here = Path.of("").toAbsolutePath();
        Path report = (path.startsWith(here) ? here.relativize(path) : path).resolve("report.html");
        return String.join("", lines.stream().map(line -> "  " + line + "\n").toList()) + "The report is " + report;
    }

    /** The run has succeeded, so a report that cannot be read only costs this figure. */
    private static Optional<Integer> warnings(Path report) {
        try (Stream<String> page = Files.lines(report)) {
            return RunReport.warningsIn(page);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static String placed(ResultFolder folder) {
        List<List<String>> families = folder.rows("families.tsv", "genes");
        long genes =
                families.stream().mapToLong(row -> Long.parseLong(row.get(0))).sum();
        long alone = folder.rows("unassigned.tsv", "reason").stream()
                .filter(row -> !List.of(LeftOut.ISOFORM, LeftOut.ALTERNATE).contains(row.get(0)))
                .count();
        return Log.count(genes, "gene", "genes") + " placed in " + Log.count(families.size(), "family", "families")
                + (alone > 0 ? ", and " + Log.grouped(alone) + " in none" : "");
    }

    private static Optional<Source> find(ResultFolder folder, String name) {
        return folder.find(name).or(() -> folder.find(name + ".gz"));
    }

    private static Optional<Long> rows(ResultFolder folder, String name) {
        return find(folder, name).map(table -> {
            long count = -1;
            try (LineReader lines = table.lines()) {
                while (lines.next()) {
                    count++;
                }
            }
            return count;
        });
    }

    /** A gene's tied hits in one species count once, as in the report. */
    private static long overruled(Source hits) {
        long count = 0;
        try (TableReader table = TableReader.open(hits, CASE.toArray(String[]::new))) {
            List<Integer> columns = CASE.stream().map(table::column).toList();
            for (List<String> last = List.of(); table.next(); ) {
                List<String> own = columns.stream().map(table::text).toList();
                count += own.equals(last) ? 0 : 1;
                last = own;
            }
        }
        return count;
    }
}
