package org.bestmatch.io.proteome;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.family.grouping.Division;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Links;
import org.bestmatch.io.source.StreamCache;

/** Keeps links in a temporary file. */
public final class LinkSpool implements Links, Closeable {
    private static final int RECORD = 8 * Integer.BYTES;

    private final StreamCache cache = new StreamCache();
    private final ByteBuffer pending = ByteBuffer.allocate(2048 * RECORD);

    public void add(Link link) {
        if (!pending.hasRemaining()) {
            flush();
        }
        Hit hit = link.hit();
        pending.putInt(hit.query()).putInt(hit.subject()).putFloat(hit.score());
        pending.putInt(hit.queryFrom())
                .putInt(hit.queryTo())
                .putInt(hit.subjectFrom())
                .putInt(hit.subjectTo());
        pending.putInt(link.weight());
    }

    public long size() {
        return (cache.size() + pending.position()) / RECORD;
    }

    private void flush() {
        cache.append(pending.array(), pending.position());
        pending.clear();
    }

    @Override
    public void forEach(Consumer<Link> action) {
        flush();
        try (InputStream in = cache.range(0, cache.size()).open()) {
            for (byte[] block = in.readNBytes(pending.capacity());
                    block.length > 0;
                    block = in.readNBytes(pending.capacity())) {
                for (ByteBuffer at = ByteBuffer.wrap(block); at.hasRemaining(); ) {
                    Hit hit = new Hit(
                            at.getInt(),
                            at.getInt(),
                            at.getFloat(),
                            at.getInt(),
                            at.getInt(),
                            at.getInt(),
                            at.getInt());
                    action.accept(new Link(hit, at.getInt()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Passes on the links within each part with its number, and returns how many lie between parts. */
    public long forEachPart(Division division, ObjIntConsumer<Links> action) {
        if (division.count() == 1) {
            action.accept(this, 0);
            return 0;
        }
        List<LinkSpool> parts =
                Stream.generate(LinkSpool::new).limit(division.count()).toList();
        try {
            LongAdder between = new LongAdder();
            forEach(link -> {
                if (division.partOf(link.gene()) == division.partOf(link.other())) {
                    parts.get(division.partOf(link.gene())).add(link);
                } else {
                    between.increment();
                }
            });
            IntStream.range(0, parts.size()).forEach(part -> action.accept(parts.get(part), part));
            return between.sum();
        } finally {
            parts.forEach(LinkSpool::close);
        }
    }

    @Override
    public void close() {
        cache.close();
    }
}
