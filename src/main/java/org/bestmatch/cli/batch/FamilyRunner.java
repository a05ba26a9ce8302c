package org.bestmatch.cli.batch;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;

/** Runs a function over families in parallel, and hands on the results in order, with few of them in memory. */
public final class FamilyRunner {
    /** How far the workers may run ahead of a slow family, for each thread. */
    private static final int WINDOW = 128;

    private final int threads;
    private final MemoryGate gate;
    private final BiConsumer<String, InputException> onInvalid;

    /** One family's turn. */
    public final class Job {
        private final int index;
        private final String family;

        private Job(int index, String family) {
            this.index = index;
            this.family = family;
        }

        /** Returns the family's position, counting from 0. */
        public int index() {
            return index;
        }

        public String family() {
            return family;
        }

        /**
         * States the most memory that the family and its result take, before most of it is taken. This waits for other
         * large families, or stops the run if the heap is too small.
         */
        public void needs(long bytes) {
            gate.enter(index, Names.quote(family), bytes);
        }
    }

    /** Makes a runner that stops at the first invalid family. */
    public FamilyRunner(int threads) {
        this(threads, Runtime.getRuntime().maxMemory(), (family, error) -> {
            throw String.valueOf(error.getMessage()).contains(family)
                    ? error
                    : error.at("Family " + Names.quote(family));
        });
    }

    public FamilyRunner(int threads, long heap, BiConsumer<String, InputException> onInvalid) {
        this.threads = threads;
        this.gate = new MemoryGate(heap, WINDOW * threads);
        this.onInvalid = onInvalid;
    }

    /**
     * Does the work for each family on some thread, and passes each result to {@code inOrder} on this one. Returns the
     * number of results. A runner runs once.
     */
    public <R> int run(List<String> families, Function<Job, R> work, Consumer<R> inOrder) {
        ExecutorService workers = Executors.newFixedThreadPool(threads, FamilyRunner::daemon);
        Deque<Future<R>> pending = new ArrayDeque<>();
        Progress progress = new Progress(families.size(), System::nanoTime, Log::info);
        int results = 0;
        try {
            for (int done = 0; done < families.size(); done++) {
                while (pending.size() < WINDOW * threads && done + pending.size() < families.size()) {
                    int index = done + pending.size();
                    pending.add(start(workers, new Job(index, families.get(index)), work, progress));
                }
                results += finish(families.get(done), pending.remove(), inOrder, progress) ? 1 : 0;
                gate.leave(done);
            }
            return results;
        } finally {
            pending.forEach(future -> future.cancel(false));
            gate.close();
            stop(workers);
        }
    }

    private <R> Future<R> start(ExecutorService workers, Job job, Function<Job, R> work, Progress progress) {
        gate.announce(job.index());
        return workers.submit(() -> {
            try {
                return work.apply(job);
            } finally {
                gate.decided(job.index());
                progress.countOne();
            }
        });
    }

    private <R> boolean finish(String family, Future<R> future, Consumer<R> inOrder, Progress progress) {
        try {
            inOrder.accept(await(family, future, progress));
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException invalid) {
                onInvalid.accept(family, invalid);
                return false;
            }
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new MemoryGate.TooLarge("Out of memory in the family " + Names.quote(family) + ". "
                        + MemoryGate.advice(2 * Runtime.getRuntime().maxMemory()));
            }
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure;
            }
            throw new IllegalStateException("Failed in the family " + Names.quote(family), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static <R> R await(String family, Future<R> future, Progress progress)
            throws ExecutionException, InterruptedException {
        while (true) {
            progress.report(family);
            try {
                return future.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException notYet) {
                // The next report may name the family.
            }
        }
    }

    /** After a failure, lets the workers finish the files that they write, but does not sit out a large family. */
    private static void stop(ExecutorService workers) {
        workers.shutdown();
        try {
            workers.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "family worker");
        thread.setDaemon(true);
        return thread;
    }
}
