package org.bestmatch.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An attempt at a task, as the files in its folder show it. In a remote work folder, they show nothing. */
final class Task {
    private static final Pattern COUNT =
            Pattern.compile("(([\\d,]{1,15}) of ([1-9][\\d,]{0,15}) [\\w ]+) done(?:, (still at .*))?");

    /** DIAMOND goes through each shape of its seeds for each block of the database. */
    private static final Pattern SEARCH = Pattern.compile(
            "reference block (\\d{1,9})/(\\d{1,9}), shape (\\d{1,9})/(\\d{1,9})(?:, index chunk (\\d{1,9})/(\\d{1,9}))?");

    /** The alignments follow a block's shapes, report nothing, and take about as long as all of those. */
    private static final double SHARE_OF_SHAPES = 0.5;

    private static final int OUT_OF_MEMORY = 3;
    private static final int SIGNAL = 128;
    private static final int TAIL_BYTES = 1 << 16;

    private final @Nullable Path folder;
    private final boolean cached;
    private OptionalInt status = OptionalInt.empty();
    private double share;
    private String count = "";
    private String slow = "";
    private long logSize;

    private Task(@Nullable Path folder, boolean cached) {
        this.folder = folder;
        this.cached = cached;
    }

    static Task cached() {
        Task task = new Task(null, true);
        task.status = OptionalInt.of(0);
        return task;
    }

    /** Takes the start of the task's hash, as in {@code 3f/a1b2c3}. */
    static Task started(@Nullable Path work, String hash) {
        if (work == null) {
            return new Task(null, false);
        }
        String[] parts = hash.split("/", 2);
        try (DirectoryStream<Path> found = Files.newDirectoryStream(work.resolve(parts[0]), parts[1] + "*")) {
            for (Path folder : found) {
                return new Task(folder, false);
            }
            return new Task(null, false);
        } catch (IOException e) {
            return new Task(null, false);
        }
    }

    void update() {
        if (status.isPresent() || folder == null) {
            return;
        }
        String code = String.join("", tail(".exitcode")).strip();
        long size = folder.resolve(".command.err").toFile().length();
        if (code.matches("\\d{1,3}")) {
            status = OptionalInt.of(Integer.parseInt(code));
        } else if (size != logSize) {
            logSize = size;
            log().forEach(this::readProgress);
        }
    }

    private void readProgress(String line) {
        Matcher counted = COUNT.matcher(line);
        Matcher search = SEARCH.matcher(line);
        if (counted.matches()) {
            count = counted.group(1);
            slow = Objects.requireNonNullElse(counted.group(4), "");
            share = number(counted, 2) / number(counted, 3);
        } else if (search.find()) {
            double ofShape = search.group(5) == null ? 0 : (number(search, 5) - 1) / number(search, 6);
            double ofBlock = SHARE_OF_SHAPES * (number(search, 3) - 1 + ofShape) / number(search, 4);
            share = (number(search, 1) - 1 + ofBlock) / number(search, 2);
        }
    }

    private static double number(Matcher matcher, int group) {
        return Double.parseDouble("0" + matcher.group(group).replace(",", ""));
    }

    boolean isCached() {
        return cached;
    }

    boolean succeeded() {
        return status.equals(OptionalInt.of(0));
    }

    boolean failed() {
        return status.orElse(0) != 0;
    }

    /** Returns whether it ran out of memory or was killed, after which the pipeline tries it again with more. */
    boolean ranOut() {
        return status.orElse(0) == OUT_OF_MEMORY || status.orElse(0) > SIGNAL;
    }

    OptionalInt status() {
        return status;
    }

    /** Returns the share of its work that is done. */
    double share() {
        return succeeded() ? 1 : failed() ? 0 : Math.min(share, 0.99);
    }

    /** Returns its own last count, such as "120 of 500 families", or the empty string. */
    String count() {
        return count;
    }

    /** Returns the likes of "still at 'F000001'", if a family keeps it waiting. */
    Optional<String> slowFamily() {
        return Optional.of(Screen.printable(slow)).filter(text -> !text.isEmpty() && status.isEmpty());
    }

    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns the end of its standard error. */
    List<String> log() {
        return tail(".command.err");
    }

    private List<String> tail(String name) {
        if (folder == null) {
            return List.of();
        }
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "r")) {
            long length = file.length();
            byte[] bytes = new byte[(int) Math.min(length, TAIL_BYTES)];
            file.seek(length - bytes.length);
            file.readFully(bytes);
            return new String(bytes, UTF_8).lines().toList();
        } catch (IOException notYet) {
            return List.of();
        }
    }
}
