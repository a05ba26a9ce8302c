package org.bestmatch.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What a later run recognises sequences by. Results hold these, so they must stay as they are. */
public final class Checksum {
    private Checksum() {}

    /** Returns the checksum of some texts, joined. */
    public static String of(Stream<String> texts) {
        CRC32 sum = new CRC32();
        texts.forEachOrdered(text -> sum.update(text.getBytes(UTF_8)));
        return "crc32:" + HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
