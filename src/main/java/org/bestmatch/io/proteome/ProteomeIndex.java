package org.bestmatch.io.proteome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableWriter;

/**
 * The folder that holds all proteomes under safe names: {@code proteins.fa}, the same proteins dealt out into {@code
 * chunks/}, and {@code genes.tsv} with the user's names.
 */
public final class ProteomeIndex {
    private static final String GENES = "genes.tsv";
    private static final String PROTEINS = "proteins.fa";
    private static final List<String> COLUMNS = List.of("gene", "species", "safe_name");

    private final Path folder;
    private final Genes genes;

    private ProteomeIndex(Path folder, Genes genes) {
        this.folder = folder;
        this.genes = genes;
    }

    /** Writes an index and returns the number of chunks. An empty protein is listed, but no search program sees it. */
    public static int write(Genes genes, List<String> proteins, int chunkSize, Output out) {
        TableWriter table = out.table(GENES, COLUMNS);
        for (int gene = 0; gene < genes.size(); gene++) {
            table.row(genes.name(gene), genes.speciesName(gene), Genes.safeName(gene));
        }
        BitSet all = new BitSet();
        all.set(0, genes.size());
        SearchFiles.writeProteins(proteins, all, Integer.MAX_VALUE, out.file(PROTEINS));
        List<int[]> chunks = SearchFiles.deal(proteins, all, chunkSize);
        SearchFiles.writeChunks(proteins, chunks, out);
        return chunks.size();
    }

    public static ProteomeIndex open(Path folder) {
        if (!Files.exists(folder.resolve(PROTEINS)) || !Files.exists(folder.resolve(GENES))) {
            throw new InputException(folder + ": This is not an index. Give the folder that 'proteomes index' wrote.");
        }
        Map<String, List<String>> names = new TreeMap<>();
        try (TableReader table = TableReader.open(Source.of(folder.resolve(GENES)), COLUMNS.toArray(String[]::new))) {
            for (int gene = 0; table.next(); gene++) {
                if (!table.text(2).equals(Genes.safeName(gene))) {
                    throw table.error("The rows are not as 'proteomes index' wrote them. Run that step again.");
                }
                names.computeIfAbsent(table.text(1), species -> new ArrayList<>())
                        .add(table.text(0));
            }
        }
        return new ProteomeIndex(folder, new Genes(names));
    }

    public Genes genes() {
        return genes;
    }

    /** Opens the proteins, which stay on disk. */
    public Proteomes proteomes() {
        return new Proteomes(genes, new StoredProteins(folder.resolve(PROTEINS), genes));
    }
}
