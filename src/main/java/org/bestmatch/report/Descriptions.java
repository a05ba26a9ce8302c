package org.bestmatch.report;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.bestmatch.orthology.group.NamedGene;

/** The descriptions of genes that a page can search, within a budget of characters. */
final class Descriptions {
    private static final int LONGEST = 200;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final Map<NamedGene, String> ofGene = new HashMap<>();
    private final Map<String, String> speciesNames = new HashMap<>();
    private long room;
    private long leftOut;

    Descriptions(long characters) {
        room = characters;
    }

    void add(NamedGene gene, String description) {
        String text = description.length() > LONGEST ? description.substring(0, LONGEST) + "…" : description;
        room -= text.length();
        if (room >= 0) {
            String species = speciesNames.computeIfAbsent(gene.species(), name -> name);
            ofGene.put(
                    new NamedGene(gene.name(), species), CONTROL.matcher(text).replaceAll(" "));
        } else {
            leftOut++;
        }
    }

    /** Returns the empty string for a gene that has none. */
    String of(NamedGene gene) {
        return ofGene.getOrDefault(gene, "");
    }

    long leftOut() {
        return leftOut;
    }
}
