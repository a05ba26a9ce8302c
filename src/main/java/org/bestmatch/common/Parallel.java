package org.bestmatch.common;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops inside one large family, spread over the calling thread and the common fork-join pool. */
public final class Parallel {
    /** Below this many elementary operations, waking other threads costs more than it saves. */
    private static final long WORTH_SHARING = 5_000_000;

    private Parallel() {}

    /**
     * Calls {@code body} for each index below {@code count}. Calls must not depend on each other.
     *
     * @param work a rough count of the elementary operations in the whole loop
     */
    public static void forEach(int count, long work, IntConsumer body) {
        if (work < WORTH_SHARING) {
            for (int i = 0; i < count; i++) {
                body.accept(i);
            }
            return;
        }
        // Indices are handed out one at a time, because their costs differ, as the rows of a triangle do.
        AtomicInteger next = new AtomicInteger();
        IntStream.rangeClosed(0, ForkJoinPool.getCommonPoolParallelism())
                .parallel()
                .forEach(worker -> {
                    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                        body.accept(i);
                    }
                });
    }
}
