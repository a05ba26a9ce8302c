package org.bestmatch.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private long second;

    @Test
    void aSlowFamilyIsNamedAndTheLogIsNeverLongSilent() {
        List<String> lines = new ArrayList<>();
        Progress progress =
                new Progress(3, () -> TimeUnit.SECONDS.toNanos(second), line -> lines.add(second + " s: " + line));
        progress.countOne();
        for (; second <= 60; second++) {
            progress.report("titin");
        }
        assertThat(lines)
                .containsExactly(
                        "5 s: 1 of 3 families done",
                        "30 s: 1 of 3 families done, still at 'titin'",
                        "60 s: 1 of 3 families done, still at 'titin'");
    }

    @Test
    void familiesBehindASlowOneGoOn() {
        List<String> families =
                IntStream.range(0, 200).mapToObj(Integer::toString).toList();
        CountDownLatch others = new CountDownLatch(families.size());
        List<Boolean> results = new ArrayList<>();

        new FamilyRunner(2)
                .run(
                        families,
                        job -> {
                            others.countDown();
                            return job.index() > 0 || opens(others);
                        },
                        results::add);

        assertThat(results).hasSize(200).containsOnly(true);
    }

    private static boolean opens(CountDownLatch latch) {
        try {
            return latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
