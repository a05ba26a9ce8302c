package org.bestmatch.cli.run;

import java.io.PrintStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** For a log file: a line when a stage starts, and one now and then while it runs. */
final class PlainLines implements Screen {
    private static final Duration PAUSE = Duration.ofSeconds(90);

    private final PrintStream out;
    private final PrintStream err;
    private final Map<Stage, Duration> last = new HashMap<>();

    PlainLines(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public void show(List<Stage> stages, Duration now) {
        for (Stage stage : stages) {
            Duration mention = last.get(stage);
            if (!stage.isNotable() || (stage.isReused() && !stage.isDone())) {
                continue;
            }
            if (mention == null) {
                write(stage, stage.isReused() ? ": " + stage.outcome() : "", now);
            } else if (!stage.isDone() && now.minus(mention).compareTo(PAUSE) >= 0) {
                write(stage, ": " + stage.progress(now), now);
            }
        }
    }

    private void write(Stage stage, String state, Duration now) {
        out.printf(
                Locale.ROOT,
                "[%d:%02d:%02d] %s%n",
                now.toHours(),
                now.toMinutesPart(),
                now.toSecondsPart(),
                stage.title() + state);
        last.put(stage, now);
    }

    @Override
    public void clear() {
        // Every line stays.
    }

    @Override
    public void say(String text) {
        out.println(Screen.printable(text));
    }

    @Override
    public void complain(String text) {
        err.println(Screen.printable(text));
    }
}
