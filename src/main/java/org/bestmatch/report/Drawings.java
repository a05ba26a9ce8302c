package org.bestmatch.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;

/**
 * The families that a page can draw. Each is compressed on its own, so the browser unpacks only the one that it shows.
 * When they outgrow their budget, those in which the fewest best hits were overruled go first.
 */
final class Drawings {
    private static final ObjectWriter JSON = new ObjectMapper().writer();

    private final PriorityQueue<Packed> kept = new PriorityQueue<>(
            Comparator.comparingInt(Packed::changed).thenComparing(Packed::family, Comparator.reverseOrder()));
    private long room;
    /** A family needs more changes than any that was dropped. */
    private int droppedChanges = -1;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Packed(int family, int changed, byte[] bytes) {}

    Drawings(long budget) {
        this.room = budget;
    }

    void offer(int family, int changed, FamilyResult result) {
        if (changed <= droppedChanges) {
            return;
        }
        result.drawing().map(Drawings::pack).ifPresent(bytes -> {
            kept.add(new Packed(family, changed, bytes));
            room -= bytes.length;
        });
        while (room < 0) {
            Packed dropped = kept.remove();
            room += dropped.bytes().length;
            droppedChanges = dropped.changed();
        }
    }

    /** Returns JSON in zlib's format, by family number. */
    Map<Integer, byte[]> byFamily() {
        Map<Integer, byte[]> byFamily = new TreeMap<>();
        kept.forEach(packed -> byFamily.put(packed.family(), packed.bytes()));
        return byFamily;
    }

    private static byte[] pack(FamilyResult.Drawing drawing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
            JSON.writeValue(out, drawing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
