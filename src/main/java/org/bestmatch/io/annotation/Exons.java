package org.bestmatch.io.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.data.order.Position;

/** The CDS rows of a transcript, and the ways in which they could be joined. */
public final class Exons {
    /** A ribosome that slips reads a base or two again. Rows that overlap by more repeat each other. */
    private static final int MAX_SLIP = 10;

    /** The most parts of a trans-spliced gene that are tried in every order. */
    private static final int MAX_SHUFFLED = 6;

    /**
     * A row, with positions counted from 1 and both ends included.
     *
     * @param phase the bases before its first whole codon
     */
    public record Segment(String id, String contig, int start, int end, boolean reverse, int phase) {
        int length() {
            return end - start + 1;
        }

        int overlap(Segment other) {
            return reverse != other.reverse || !contig.equals(other.contig)
                    ? 0
                    : Math.max(0, Math.min(end, other.end) - Math.max(start, other.start) + 1);
        }

        /** The same for all segments of a strand whose codons line up. */
        int frame() {
            return Math.floorMod(reverse ? (long) end - phase : (long) start + phase, 3);
        }
    }

    private final List<Segment> rows;
    private final boolean transSpliced;
    private final List<Segment> joined;

    /** Takes the rows in the order of the file. */
    Exons(List<Segment> rows, boolean markedTransSpliced) {
        this.rows = rows.stream().distinct().toList();
        Segment first = rows.get(0);
        transSpliced = markedTransSpliced
                || rows.stream()
                        .anyMatch(row -> row.reverse() != first.reverse()
                                || !row.contig().equals(first.contig()));
        joined = transSpliced ? this.rows : byPosition(true);
    }

    /** Returns the segments as the annotation means them: by position, or if trans-spliced in the file's order. */
    public List<Segment> joined() {
        return joined;
    }

    /** Returns the other ways, for a transcript that is no gene that way. One across a circle's origin is among them. */
    public Stream<List<Segment>> otherWays() {
        Stream<List<Segment>> shuffled =
                joined.size() <= (transSpliced ? MAX_SHUFFLED : 2) ? orders(joined) : Stream.empty();
        Stream<List<Segment>> others =
                transSpliced ? Stream.empty() : overlap() ? Stream.of(byPosition(false)) : Stream.of(rows);
        return Stream.concat(others, shuffled).filter(way -> !way.equals(joined));
    }

    /** Returns the stretch from the first coding base to the last, on the sequence of the first segment. */
    Position position() {
        return joined().stream()
                .map(segment ->
                        new Position(segment.contig(), segment.start(), segment.end(), segment.reverse() ? '-' : '+'))
                .reduce(Position::hull)
                .orElseThrow();
    }

    public boolean isTransSpliced() {
        return transSpliced;
    }

    /** Returns whether rows share bases, so that they cannot simply be put end to end. */
    public boolean overlap() {
        return !transSpliced && length(byPosition(false)) < length(rows);
    }

    /** Returns whether rows overlap by more than a ribosome's slip. */
    public boolean repeat() {
        return length() < length(rows);
    }

    /** Returns the number of coding bases. */
    public long length() {
        return length(joined);
    }

    /** Returns how many bases another transcript reads in the same frame. */
    long sharedWith(Exons other) {
        List<Segment> own = fromTheLeft();
        List<Segment> theirs = other.fromTheLeft();
        long shared = 0;
        int i = 0;
        int j = 0;
        while (i < own.size() && j < theirs.size()) {
            shared += own.get(i).frame() == theirs.get(j).frame() ? own.get(i).overlap(theirs.get(j)) : 0;
            if (own.get(i).end() < theirs.get(j).end()) {
                i++;
            } else {
                j++;
            }
        }
        return shared;
    }

    private List<Segment> fromTheLeft() {
        return joined.stream().sorted(Comparator.comparingInt(Segment::start)).toList();
    }

    int start() {
        return joined.stream().mapToInt(Segment::start).min().orElseThrow();
    }

    int end() {
        return joined.stream().mapToInt(Segment::end).max().orElseThrow();
    }

    private static long length(List<Segment> segments) {
        return segments.stream().mapToLong(Segment::length).sum();
    }

    /** Rows that overlap become one, unless the overlap shifts the frame as a slip does. */
    private List<Segment> byPosition(boolean slipping) {
        boolean reverse = rows.get(0).reverse();
        List<Segment> merged = new ArrayList<>();
        for (Segment row : rows.stream()
                .sorted(Comparator.comparingInt((Segment own) -> reverse ? -own.end() : own.start())
                        .thenComparingInt(own -> -own.length()))
                .toList()) {
            Segment last = merged.isEmpty() ? row : merged.get(merged.size() - 1);
            int overlap = merged.isEmpty() ? 0 : last.overlap(row);
            if (overlap == 0 || (slipping && overlap < Math.min(MAX_SLIP, row.length()) && overlap % 3 != 0)) {
                merged.add(row);
            } else {
                int start = Math.min(last.start(), row.start());
                int end = Math.max(last.end(), row.end());
                merged.set(merged.size() - 1, new Segment(last.id(), last.contig(), start, end, reverse, last.phase()));
            }
        }
        return List.copyOf(merged);
    }

    private static Stream<List<Segment>> orders(List<Segment> parts) {
        if (parts.size() == 1) {
            return Stream.of(parts);
        }
        return IntStream.range(0, parts.size()).boxed().flatMap(first -> {
            List<Segment> rest = new ArrayList<>(parts);
            Segment head = rest.remove((int) first);
            return orders(rest)
                    .map(tail -> Stream.concat(Stream.of(head), tail.stream()).toList());
        });
    }
}
