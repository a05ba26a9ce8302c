package org.bestmatch.family.search;

import java.util.function.Consumer;

/** Links that can be gone through more than once, without being in memory. */
public interface Links {
    void forEach(Consumer<Link> action);
}
