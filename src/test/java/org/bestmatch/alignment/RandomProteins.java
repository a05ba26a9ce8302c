package org.bestmatch.alignment;

import java.util.Random;
import java.util.stream.Collectors;
import org.bestmatch.data.sequence.Alphabet;

/** The same proteins in every run. */
final class RandomProteins {
    private final Random random = new Random(1);

    String protein(int length) {
        return random.ints(length, 0, 20)
                .mapToObj(state -> Character.toString(Alphabet.PROTEIN.letter(state)))
                .collect(Collectors.joining());
    }

    /** Draws a quarter of the residues anew. */
    String mutated(String protein) {
        return protein.chars()
                .mapToObj(letter -> random.nextInt(4) == 0 ? protein(1) : Character.toString(letter))
                .collect(Collectors.joining());
    }
}
