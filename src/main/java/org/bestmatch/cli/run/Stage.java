package org.bestmatch.cli.run;

import static java.util.Map.entry;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.common.Amounts;

/** The tasks of one process, and how far they are. A task that is one of N says so by a tag that ends in k/N. */
final class Stage {
    /** By the name of the process. The others take a moment, and are shown only while they run. */
    static final Map<String, String> TITLES = Map.ofEntries(
            entry("CHECK_INPUT", "Checking the input"),
            entry("SIMULATE", "Simulating gene trees"),
            entry("EVOLVE_SEQUENCES", "Simulating sequences"),
            entry("INDEX_PROTEOMES", "Reading the proteomes"),
            entry("DIAMOND", "Searching for similar proteins"),
            entry("CHEAP_SEARCH", "Searching for close relatives"),
            entry("SENSITIVE_SEARCH", "Searching for distant relatives"),
            entry("HIT_GRAPH", "Weighing the hits"),
            entry("MCL", "Clustering the genes"),
            entry("BUILD_FAMILIES", "Making the families"),
            entry("ALIGN_FAMILIES", "Aligning the families"),
            entry("SPECIES_TREE", "Inferring or checking the species tree"),
            entry("FIT_RATES", "Fitting duplication and loss rates"),
            entry("ESTIMATE_DISTANCES", "Estimating distances"),
            entry("INFER_QUARTETS", "Deciding quartets"),
            entry("BEST_MATCHES", "Finding best matches and orthologs"),
            entry("GROUPS", "Grouping the genes"),
            entry("SCORE", "Scoring against the reference"),
            entry("STUDY_BATCH", "Running the scenarios"),
            entry("STUDY_REPORT", "Writing the report"),
            entry("REPORT", "Writing the report"));

    private static final Pattern PART = Pattern.compile("\\d+/(\\d{1,9})$");

    /** Before this much time, or this share of the work, the pace says little. */
    private static final Duration SETTLED = Duration.ofSeconds(8);

    private static final double LEAST_SHARE = 0.02;

    /** The largest families come first, so their count takes longer to show the pace. */
    private static final double LEAST_SHARE_OF_FAMILIES = 0.2;

    private final String process;
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private int expected;
    private Duration start = Duration.ZERO;
    private Duration moved = Duration.ZERO;
    private double share;

    /** Takes the name of the process after those of its workflows, as in {@code ANALYSIS:REPORT}. */
    Stage(String path) {
        process = path.substring(path.lastIndexOf(':') + 1);
    }

    /** Adds a task, or a further attempt at one. */
    void add(String tag, Task task, Duration now) {
        if (isReused()) {
            start = now;
        }
        tasks.put(tag, task);
        Matcher part = PART.matcher(tag);
        expected = Math.max(tasks.size(), part.find() ? Integer.parseInt(part.group(1)) : expected);
    }

    void update(Duration now) {
        tasks.values().forEach(Task::update);
        double done = tasks.values().stream().mapToDouble(Task::share).sum() / expected;
        if (done != share) {
            share = done;
            moved = now;
        }
    }

    String process() {
        return process;
    }

    String title() {
        return TITLES.getOrDefault(process, "Preparing the next stage");
    }

    boolean isNotable() {
        return TITLES.containsKey(process);
    }

    Collection<Task> tasks() {
        return tasks.values();
    }

    boolean isDone() {
        return share == 1;
    }

    /** Returns whether all its tasks so far were done by an earlier run. */
    boolean isReused() {
        return tasks.values().stream().allMatch(Task::isCached);
    }

    /** Returns how long it took, once it is done. */
    String outcome() {
        return isReused() ? "kept from the last run" : Amounts.time(moved.minus(start));
    }

    /** Returns the likes of "40%, about 3 min left, 200 of 500 families". */
    String progress(Duration now) {
        if (tasks.values().stream().anyMatch(task -> task.failed() && !task.ranOut())) {
            return "a task failed; those that are running will finish";
        }
        long waiting = tasks.values().stream().filter(Task::ranOut).count();
        return pace(now) + (waiting == 0 ? "" : ", " + waiting + " to try again with more memory");
    }

    private String pace(Duration now) {
        Optional<String> slow = tasks.values().stream()
                .flatMap(task -> task.slowFamily().stream())
                .findFirst();
        if (share == 0 || slow.isPresent()) {
            return Amounts.time(now.minus(start)) + " so far"
                    + slow.map(text -> ", " + text).orElse("");
        }
        String count = expected == 1
                ? tasks.values().iterator().next().count()
                : tasks.values().stream().filter(Task::succeeded).count() + " of " + expected + " parts";
        return (int) (100 * share) + "%"
                + timeLeft(now)
                        .map(left -> ", about " + Amounts.time(left) + " left")
                        .orElse(", " + Amounts.time(now.minus(start)) + " so far")
                + (count.isEmpty() ? "" : ", " + count);
    }

    /** By the pace up to the last news, counting down from there. What an earlier run did says nothing of the pace. */
    private Optional<Duration> timeLeft(Duration now) {
        double fresh =
                share - (double) tasks.values().stream().filter(Task::isCached).count() / expected;
        Duration spent = moved.minus(start);
        boolean counted = tasks.values().stream().anyMatch(task -> !task.count().isEmpty());
        if (fresh < (counted ? LEAST_SHARE_OF_FAMILIES : LEAST_SHARE) || spent.compareTo(SETTLED) < 0) {
            return Optional.empty();
        }
        Duration left = Duration.ofMillis(Math.round(spent.toMillis() * (1 - share) / fresh));
        return Optional.of(left.minus(now.minus(moved))).filter(rest -> rest.toSeconds() > 0);
    }
}
