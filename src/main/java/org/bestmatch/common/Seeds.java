package org.bestmatch.common;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Random streams named after their use. A stream depends on the user's seed and its name alone, so a family gets the
 * same numbers in any batch and on any thread.
 */
public final class Seeds {
    /** The seed of a run that names none. */
    public static final long DEFAULT = 1;

    private Seeds() {}

    /** Returns the stream for a name, such as a purpose and a family, and any indices within it. */
    public static UniformRandomProvider stream(long seed, String name, long... indices) {
        long state = mix(seed, name.length());
        for (int i = 0; i < name.length(); i++) {
            state = mix(state, name.charAt(i));
        }
        for (long index : indices) {
            state = mix(state, index);
        }
        return new SplitMix64(state);
    }

    /** Returns a hash of two numbers in which every bit depends on all of theirs. */
    public static long mix(long state, long value) {
        return new SplitMix64(new SplitMix64(state).nextLong() ^ value).nextLong();
    }
}
