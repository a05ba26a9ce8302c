package org.bestmatch.io.genome;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bestmatch.common.Faults;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableWriter;

/** A table with a row for each species and its files, as nf-core pipelines take. */
public final class SampleSheet {
    /** Under these names, a sheet among the proteomes is followed without being asked for. */
    static final List<String> NAMES = List.of("samples.tsv", "samples.csv", "samplesheet.csv");

    static final String ADVICE = "Name its GFF3 in the table's column gff.";

    /** The most species. */
    static final int MAX_ROWS = 100_000;

    private static final String[] SPECIES = {"species", "speciesname", "organism", "sample", "samplename", "name", "id"
    };
    private static final String[] FASTA = {"fasta", "proteome", "proteins", "faa", "cds", "genome", "file", "path"};
    private static final String[] GFF = {"gff", "gff3", "gtf", "annotation"};

    /** In a sheet for gathered files, the paths that the user gave for the three files, which messages show. */
    private static final List<String> GIVEN = List.of("given_fasta", "given_gff", "given_isoforms");

    private final Source source;
    private final Map<String, String> givenAs = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** A file that the row lacks is the empty string. */
    private record Row(
            long line, String species, String fasta, String gff, String isoforms, Optional<GeneticCode> code) {}

    private SampleSheet(Source source) {
        this.source = source;
    }

    public static SampleSheet read(Source source) {
        SampleSheet sheet = new SampleSheet(source);
        Faults faults = new Faults();
        try (TableReader table = TableReader.openWithOptionalHeader(source, SampleSheet::isHeader)) {
            if (!table.hasHeader()) {
                throw source.error(
                        "The table needs a header line with the columns species and fasta, and perhaps gff.");
            }
            int[] columns = {
                table.column(SPECIES),
                table.column(FASTA),
                table.column(GFF),
                table.column("isoforms"),
                table.column("genetic_code", "transl_table")
            };
            for (int count = 1; table.next(); count++) {
                if (count > MAX_ROWS) {
                    throw table.error("The table has more than the limit of " + MAX_ROWS + " species. Split it.");
                }
                faults.attempt(() -> row(table, columns)).ifPresent(sheet.rows::add);
                for (int i = 0; i < GIVEN.size(); i++) {
                    String given = table.textOrEmpty(table.column(GIVEN.get(i)));
                    if (!given.isEmpty()) {
                        sheet.givenAs.put(table.textOrEmpty(columns[i + 1]), given);
                    }
                }
            }
        }
        faults.throwIfAny();
        if (sheet.rows.size() < 2) {
            throw source.error("The table lists fewer than two species. Give each species a row.");
        }
        return sheet;
    }

    static boolean isOne(Source source) {
        try (TableReader table = TableReader.openWithOptionalHeader(source, SampleSheet::isHeader)) {
            return table.hasHeader();
        }
    }

    private static boolean isHeader(List<String> cells) {
        return !Collections.disjoint(cells, List.of(SPECIES)) && !Collections.disjoint(cells, List.of(FASTA));
    }

    private static Row row(TableReader table, int[] columns) {
        // A data frame writes 11.0 in a column that has gaps.
        String number = optional(table, columns[4]).replaceFirst("[.,]0+$", "");
        Optional<GeneticCode> code;
        try {
            code = number.isEmpty() ? Optional.empty() : Optional.of(GeneticCode.of(Integer.parseInt(number)));
        } catch (NumberFormatException | InputException e) {
            throw table.error(Names.quote(number) + " is not a genetic code. Give the number of one of NCBI's tables.");
        }
        return new Row(
                table.line(),
                table.text(columns[0]).replace('\u00A0', ' '),
                table.text(columns[1]),
                optional(table, columns[2]),
                optional(table, columns[3]),
                code);
    }

    private static String optional(TableReader table, int column) {
        String text = table.textOrEmpty(column);
        return text.matches("(?i)NA|N/A|none|null|-") ? "" : text;
    }

    /** Returns a function that looks for a file beside a sheet, and then from the current folder. */
    static Function<String, Optional<Source>> filesBeside(Path sheet) {
        return name -> {
            try {
                return List.of(sheet.resolveSibling(name), Path.of(name)).stream()
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(Source::file);
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        };
    }

    /** Returns the paths of its FASTA files, as they are written. */
    Stream<String> files() {
        return rows.stream().map(Row::fasta);
    }

    /** Returns the samples whose files are all there. */
    List<Sample> samples(Function<String, Optional<Source>> files, Faults faults) {
        List<Sample> samples = new ArrayList<>();
        for (Row row : rows) {
            Faults missing = new Faults();
            Function<String, Optional<Source>> find = name -> {
                Optional<Source> file = name.isEmpty() ? Optional.empty() : files.apply(name);
                if (file.isEmpty() && !name.isEmpty()) {
                    missing.add(place(row) + ": There is no file " + Names.quote(name) + ". "
                            + (name.contains("://")
                                    ? "Only 'bestmatch run' fetches a URL."
                                    : "Give its path from the table's folder."));
                }
                return file.map(own -> new Source(givenAs.getOrDefault(name, own.name()), own::openStored));
            };
            Optional<Source> fasta = find.apply(row.fasta());
            Optional<Source> gff = find.apply(row.gff());
            Optional<Source> isoforms = find.apply(row.isoforms());
            if (missing.isEmpty()) {
                samples.add(new Sample(row.species(), fasta.orElseThrow(), gff, isoforms, row.code()));
            }
            faults.addAll(missing);
        }
        return samples;
    }

    /**
     * Prepares a pipeline to bring the files into one folder. Writes {@code files.tsv}, with each file's path and its
     * place in that folder, and {@code samples.tsv}, which is this sheet with those places.
     */
    public void writeGathered(Output out) {
        TableWriter sheet =
                out.table(NAMES.get(0), "species fasta gff isoforms genetic_code " + String.join(" ", GIVEN));
        TableWriter files = out.table("files.tsv", "place line path");
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.species()));
            List<String> given = new ArrayList<>();
            for (String path : List.of(row.fasta(), row.gff(), row.isoforms())) {
                // A URL's password and query may be secret.
                String shown = path.contains("://") ? path.replaceAll("\\?.*|(?<=://)[^/@]*+@", "") : path;
                given.add(shown);
                String name = shown.replaceFirst(".*/", "");
                String place = path.isEmpty() ? "" : files.count() + 1 + "/" + name.replaceAll("[^\\w.-]|^\\.|^$", "_");
                if (!path.isEmpty()) {
                    files.row(place, Long.toString(row.line()), path);
                }
                cells.add(place);
            }
            cells.add(row.code().map(code -> Integer.toString(code.number())).orElse(""));
            cells.addAll(given);
            sheet.row(cells.toArray(String[]::new));
        }
    }

    private String place(Row row) {
        return source.name() + ", line " + row.line();
    }
}
