package org.bestmatch.cli.batch;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;

/** Tells every few seconds how many families are done, and names the one that keeps the results waiting. */
final class Progress {
    private static final long PAUSE = TimeUnit.SECONDS.toNanos(5);
    private static final long SLOW = TimeUnit.SECONDS.toNanos(30);

    private final int families;
    private final LongSupplier nanos;
    private final Consumer<String> log;
    private final AtomicInteger done = new AtomicInteger();
    private String awaited = "";
    private long awaitedSince;
    private long reported;
    private String lastLine = "";

    Progress(int families, LongSupplier nanos, Consumer<String> log) {
        this.families = families;
        this.nanos = nanos;
        this.log = log;
        reported = nanos.getAsLong();
    }

    /** Any thread may call this. */
    void countOne() {
        done.incrementAndGet();
    }

    /** Takes the family whose result is next in order. */
    void report(String next) {
        long now = nanos.getAsLong();
        if (!next.equals(awaited)) {
            awaited = next;
            awaitedSince = now;
        }
        if (now - reported >= PAUSE) {
            String line = Log.grouped(done.get()) + " of " + Log.count(families, "family", "families") + " done"
                    + (now - awaitedSince >= SLOW ? ", still at " + Names.quote(next) : "");
            if (!line.equals(lastLine) || now - reported >= SLOW) {
                log.accept(line);
                lastLine = line;
                reported = now;
            }
        }
    }
}
