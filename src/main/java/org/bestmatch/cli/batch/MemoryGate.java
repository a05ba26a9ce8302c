package org.bestmatch.cli.batch;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;

/**
 * Makes large families wait for each other, so that together they fit the heap. They are let in in order, because a
 * family keeps its memory until its result is written, and results are written in order.
 */
public final class MemoryGate {
    private static final long MEGABYTE = 1 << 20;

    private final long heap;
    private final long small;
    private final TreeSet<Integer> undecided = new TreeSet<>();
    private final Map<Integer, Long> held = new HashMap<>();
    private long used;
    private boolean closed;

    /** A family that the heap cannot hold even alone. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge(String message) {
            super(message);
        }
    }

    /** Takes the size of the heap and the most families that are under way at once. */
    MemoryGate(long heap, int window) {
        this.heap = heap;
        this.small = heap / (8L * window);
    }

    /** Says how to give a step a heap of some size. */
    public static String advice(long bytes) {
        return "Java may use " + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB. Give it more, as in"
                + " BESTMATCH_JAVA_OPTS=-Xmx" + (bytes / (256 * MEGABYTE) + 1) * 256 + "m.";
    }

    /** Notes a family that has yet to say what it needs. Families are announced in order. */
    synchronized void announce(int index) {
        undecided.add(index);
    }

    /** Waits until a family has room. A further call for it can raise its share, and does not wait. */
    synchronized void enter(int index, String family, long bytes) {
        long withSlack = bytes + bytes / 10;
        if (withSlack > heap) {
            throw new TooLarge("The family " + family + " needs about " + (withSlack / MEGABYTE + 1) + " MB of memory. "
                    + advice(bytes + bytes / 2));
        }
        try {
            while (bytes > small && undecided.contains(index) && !hasRoom(index, bytes)) {
                if (closed) {
                    throw new CancellationException();
                }
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        long more = bytes > small ? Math.max(0, bytes - held.getOrDefault(index, 0L)) : 0;
        held.merge(index, more, Long::sum);
        used += more;
        decided(index);
    }

    /** Half of the heap is left to the collector, to small families and to what all families share. */
    private boolean hasRoom(int index, long bytes) {
        return undecided.first() == index && (used == 0 || used + bytes <= heap / 2);
    }

    /** Notes that a family will not ask for memory any more. */
    synchronized void decided(int index) {
        undecided.remove(index);
        notifyAll();
    }

    synchronized void leave(int index) {
        used -= held.getOrDefault(index, 0L);
        held.remove(index);
        notifyAll();
    }

    /** Sends away the families that wait. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
