package org.bestmatch.genetree.fit;

/** Whether genes pass between species: the values of {@code --transfers}. */
public enum Transfers {
    /** The families decide. */
    AUTO,
    ON,
    OFF
}
