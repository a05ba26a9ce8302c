package org.bestmatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tab-separated file, read without the code under test. */
public record Table(List<Map<String, String>> rows) {
    public static Table of(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            String[] header = lines.get(0).split("\t");
            return new Table(lines.stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(cells -> IntStream.range(0, header.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Table where(String column, String value) {
        return new Table(
                rows.stream().filter(row -> row.get(column).equals(value)).toList());
    }

    public List<String> column(String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    /** Returns a number in the one row. */
    public double number(String column) {
        assertThat(rows).hasSize(1);
        return Double.parseDouble(rows.get(0).get(column));
    }
}
