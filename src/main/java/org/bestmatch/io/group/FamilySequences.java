package org.bestmatch.io.group;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.family.search.Genes;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.NamedGene;

/** The sequences of the families, in PATHs that hold them between them, by the names that genes have in the results. */
public final class FamilySequences {
    private final List<FamilyFiles> paths;
    private final Map<String, FamilyFiles> holders = new HashMap<>();

    /** One family's file. */
    record Family(Source source, Sequences sequences) {
        String of(NamedGene gene) {
            return find(sequences.byGene(), gene)
                    .orElseThrow(() -> source.error("The gene " + Names.quote(gene.name())
                            + " is not here. Give the families that best-matches read."));
        }
    }

    public FamilySequences(List<FamilyFiles> paths) {
        this.paths = paths;
        paths.forEach(files -> files.names().forEach(family -> holders.put(family, files)));
    }

    boolean isEmpty() {
        return paths.isEmpty();
    }

    Family read(String family) {
        Source source = holders.getOrDefault(family, paths.get(0)).source(family);
        return new Family(source, Sequences.read(source));
    }

    static Optional<String> find(Map<String, String> sequences, NamedGene gene) {
        return spellings(gene)
                .flatMap(name -> Stream.ofNullable(sequences.get(name)))
                .findFirst();
    }

    /** In its family, a gene whose name several species use goes by {@code SPECIES|NAME}. */
    static Stream<String> spellings(NamedGene gene) {
        return Stream.of(gene.name(), Names.key(gene.name()), Genes.qualified(gene.species(), gene.name()));
    }
}
