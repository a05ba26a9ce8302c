package org.bestmatch.common;

import java.util.Locale;

/** Constants as users read and write them. */
public final class Words {
    private Words() {}

    /** Returns {@code nj-midpoint} for {@code NJ_MIDPOINT}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
