package org.bestmatch.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.SortedTable;
import org.bestmatch.io.table.TableReader;

/** A folder of results, from best-matches or from the pipeline. Its files are known by their names. */
public final class ResultFolder {
    private final Path folder;
    private final Map<String, Source> files = new TreeMap<>();

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    public static ResultFolder open(Path folder) {
        if (Files.exists(folder.resolve(FileKind.UNFINISHED))) {
            throw new InputException(folder + ": The step that wrote this folder was stopped. Run it again.");
        }
        ResultFolder results = new ResultFolder(folder);
        try (Stream<Path> listing = Files.list(folder)) {
            listing.filter(Files::isRegularFile)
                    .forEach(file -> results.files.put(file.getFileName().toString(), Source.file(file)));
        } catch (IOException e) {
            throw new InputException(folder + ": This is not a folder that can be read. Give that of the results.", e);
        }
        return results;
    }

    /** Returns the files by name, without those in subfolders. */
    public Map<String, Source> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Looks for a file, also compressed, and where the pipeline keeps those about the run itself. */
    public Optional<Source> find(String name) {
        return Optional.ofNullable(files.get(name))
                .or(() -> Optional.ofNullable(files.get(name + MatchTables.GZIP)))
                .or(() -> Optional.of(folder.resolve("pipeline_info").resolve(name))
                        .filter(Files::isRegularFile)
                        .map(Source::file));
    }

    /** The same for a table that is sorted by a column, of which the rows with some values will do. */
    public Optional<Source> find(String name, String column, NavigableSet<String> values) {
        return files.containsKey(name)
                ? Optional.of(SortedTable.rows(folder.resolve(name), column, values))
                : find(name);
    }

    Source require(String name) {
        return find(name)
                .orElseThrow(() -> error("There is no " + name + " here. Give the folder that best-matches wrote."));
    }

    /** Returns an error about the folder as a whole. */
    public InputException error(String message) {
        return new InputException(message).at(folder.toString());
    }

    /** Returns these columns of a small table, or no rows if it is not there. */
    public List<List<String>> rows(String name, String... columns) {
        List<List<String>> rows = new ArrayList<>();
        find(name).ifPresent(source -> {
            try (TableReader table = TableReader.open(source, columns)) {
                int[] at = Stream.of(columns).mapToInt(table::column).toArray();
                while (table.next()) {
                    rows.add(IntStream.of(at).mapToObj(table::textOrEmpty).toList());
                }
            }
        });
        return rows;
    }

    /** Returns the lines of a small text, or none if it is not there. */
    public List<String> lines(String name) {
        List<String> lines = new ArrayList<>();
        find(name).ifPresent(source -> {
            try (LineReader reader = source.lines()) {
                while (reader.next()) {
                    lines.add(reader.text());
                }
            }
        });
        return lines;
    }
}
