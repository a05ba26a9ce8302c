package org.bestmatch.paper.quartet;

/** The paper's three treatments of a quartet that no pairing wins. */
public enum Unresolved {
    /** It counts as a vote, and if it prevails the candidates are as close as each other. */
    TIE,
    /** The outgroup abstains, and the others decide. */
    ABSTAIN,
    /** If it prevails, the pair is left out. A candidate that is in no other pair is then no match. */
    OMIT
}
