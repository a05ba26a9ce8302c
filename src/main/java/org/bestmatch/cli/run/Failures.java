package org.bestmatch.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says why a run failed, and what to do: in the words of the tasks that failed, or else in a few of Nextflow's. */
final class Failures {
    private static final int BAD_INPUT = 2;

    private static final int MOST_LINES = 10;
    private static final int MOST_MESSAGES = 3;
    private static final Pattern BANNER =
            Pattern.compile("N E X T F L O W|Launching `|WARN|Picked up | -- Check |Tip: ");

    private Failures() {}

    static String explain(List<Stage> stages, List<String> engineLines) {
        List<String> messages = new ArrayList<>();
        for (Stage stage : stages) {
            stage.tasks().stream()
                    .filter(Task::failed)
                    .map(task -> ofTask(stage, task))
                    .distinct()
                    .limit(MOST_MESSAGES)
                    .forEach(messages::add);
        }
        return messages.isEmpty() ? ofEngine(engineLines) : String.join("\n", messages);
    }

    private static String ofTask(Stage stage, Task task) {
        int status = task.status().orElseThrow();
        List<String> log = task.log();
        List<String> error =
                log.stream().dropWhile(line -> !line.startsWith("Error: ")).toList();
        if (status == BAD_INPUT && !log.isEmpty()) {
            String message = error.isEmpty() ? "Error: " + String.join("\n", last(log)) : String.join("\n", error);
            return task.folder().map(folder -> withUsersPaths(message, folder)).orElse(message);
        }
        if (task.ranOut()) {
            // A step's own advice is on its heap, which here follows from the task's memory.
            String cause = error.isEmpty()
                    ? "Error: A task was killed (status " + status + "), most likely for its memory or time."
                    : error.get(0).replaceFirst(" Java may use .*", "");
            return cause + "\n" + stage.title()
                    + " failed so in every attempt. Run again with -resume, on a larger machine"
                    + " or with -c FILE,\nwhere FILE asks for more: process { withName: " + stage.process()
                    + " { memory = 64.GB; time = 48.h } }";
        }
        return indented(
                        error.isEmpty()
                                ? last(log)
                                : error.stream().limit(MOST_LINES).toList())
                + "Error: " + stage.title() + " failed with status " + status + ". Its files are in "
                + task.folder().orElseThrow() + ".\nMend the cause, and run again with -resume.";
    }

    /** A task knows an input by the link in its own folder, as in species-tree/my.nwk. */
    private static String withUsersPaths(String message, Path folder) {
        Path here = Path.of("").toAbsolutePath();
        try (Stream<Path> links = Files.find(folder, 2, (path, attributes) -> attributes.isSymbolicLink())) {
            String text = message;
            for (Path link :
                    links.filter(path -> !folder.equals(path.getParent())).toList()) {
                Path target = Files.readSymbolicLink(link);
                if (!target.startsWith(folder.resolve("../..").normalize())) {
                    String shown = (target.startsWith(here) ? here.relativize(target) : target).toString();
                    text = text.replaceAll(
                            "(?<![\\w/.-])"
                                    + Pattern.quote(folder.relativize(link).toString()),
                            Matcher.quoteReplacement(shown));
                }
            }
            return text;
        } catch (IOException e) {
            return message;
        }
    }

    private static String ofEngine(List<String> lines) {
        String text = String.join("\n", lines).replaceAll("(?s)\nCommand executed:.*?\n(?=\\S)", "\n");
        List<String> said = text.lines()
                .filter(line -> !line.isBlank() && !BANNER.matcher(line).lookingAt())
                .limit(MOST_LINES)
                .toList();
        return indented(said) + "Error: Nextflow stopped, for the reason above. Its full account is in .nextflow.log.";
    }

    private static List<String> last(List<String> lines) {
        return lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size());
    }

    private static String indented(List<String> lines) {
        return lines.stream()
                .map(line -> "  " + line.replaceFirst("^(Error:|ERROR ~) ", "") + "\n")
                .collect(Collectors.joining());
    }
}
