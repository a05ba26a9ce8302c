package org.bestmatch.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a run's record of its tasks. */
final class Trace {
    private Trace() {}

    /** One attempt at a task. Its name is like {@code WORKFLOW:PROCESS (tag)}. */
    record Task(String name, String status, String exit, String memory, String job) {
        String process() {
            return name.replaceAll(" \\(.*", "").replaceAll(".*:", "");
        }
    }

    static List<Task> of(Path results, String process) throws IOException {
        return of(results).stream()
                .filter(task -> task.process().equals(process))
                .toList();
    }

    static List<Task> of(Path results) throws IOException {
        List<List<String>> rows = Files.readAllLines(results.resolve("pipeline_info/trace.tsv")).stream()
                .map(line -> List.of(line.split("\t")))
                .toList();
        List<String> header = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> new Task(
                        row.get(header.indexOf("name")),
                        row.get(header.indexOf("status")),
                        row.get(header.indexOf("exit")),
                        row.get(header.indexOf("memory")),
                        row.get(header.indexOf("native_id"))))
                .toList();
    }
}
