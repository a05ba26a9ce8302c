package org.bestmatch.genetree.distance;

import java.util.Optional;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.data.sequence.SubstitutionModel;

/** A way to turn the differences between two aligned sequences into a distance. */
public enum DistanceModel {
    /** HKY for DNA, LG for proteins. A large family of proteins gets {@link ShortcutEstimator a shortcut}. */
    AUTO,
    /** The share of columns that differ. */
    P,
    /** Jukes and Cantor (1969), for DNA. */
    JC,
    /** Kimura (1980), for DNA. */
    K80,
    /** Tamura and Nei (1993), for DNA, with the base frequencies of the whole family. */
    TN93,
    /** Maximum likelihood under HKY, with one κ for the family, which steadies the long distances. */
    HKY,
    /** Maximum likelihood under WAG. */
    WAG,
    /** Maximum likelihood under LG. */
    LG,
    /** Maximum likelihood under JTT. */
    JTT,
    /** The paper's score, 1 - s(a, b) / max(s(a, a), s(b, b)). It is not additive. */
    BLOSUM62;

    /** Returns the alphabet that the model needs, if it needs one. */
    public Optional<Alphabet> alphabet() {
        return switch (this) {
            case AUTO, P -> Optional.empty();
            case JC, K80, TN93, HKY -> Optional.of(Alphabet.DNA);
            case WAG, LG, JTT, BLOSUM62 -> Optional.of(Alphabet.PROTEIN);
        };
    }

    /** Returns the model to use on an alphabet: this one, unless it is {@link #AUTO}. */
    public DistanceModel resolve(Alphabet alphabet) {
        if (this != AUTO) {
            return this;
        }
        return alphabet == Alphabet.DNA ? HKY : LG;
    }

    /** Returns the Markov model for the likelihood of a tree: this one if it is for proteins, and else the default. */
    public SubstitutionModel substitutions(Alignment alignment) {
        if (alignment.alphabet() == Alphabet.DNA) {
            return SubstitutionModel.hky(alignment);
        }
        return switch (this) {
            case WAG -> SubstitutionModel.wag();
            case JTT -> SubstitutionModel.jtt();
            default -> SubstitutionModel.lg();
        };
    }
}
