package org.bestmatch.io.proteome;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.sequence.Sequences;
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
        return writeSearch(proteins, all, all, chunkSize, out);
    }

    /** Writes the targets of a search as {@code proteins.fa} and its queries as {@code chunks/}, which it counts. */
    public static int writeSearch(List<String> proteins, BitSet queries, BitSet targets, int chunkSize, Output out) {
        int[] searched =
                queries.stream().filter(gene -> !proteins.get(gene).isEmpty()).toArray();
        int count = Math.floorDiv(searched.length - 1, chunkSize) + 1;
        List<String> names = IntStream.rangeClosed(1, count)
                .mapToObj(chunk -> String.format(Locale.ROOT, "chunk%04d", chunk))
                .toList();
        OutputStream all = out.file(PROTEINS);
        Output.PerFamily chunks = out.families("chunks", ".fa", names);

        targets.stream()
                .filter(gene -> !proteins.get(gene).isEmpty())
                .forEach(gene -> Sequences.write(Genes.safeName(gene), proteins.get(gene), all));
        // Dealing the proteins out in turn gives each chunk the same mix, and so about the same cost.
        IntStream.range(0, count)
                .forEach(chunk -> chunks.write(names.get(chunk), fasta -> {
                    for (int i = chunk; i < searched.length; i += count) {
                        Sequences.write(Genes.safeName(searched[i]), proteins.get(searched[i]), fasta);
                    }
                }));
        return count;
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

    /** Reads the proteins. */
    public Proteomes proteomes() {
        String[] proteins = new String[genes.size()];
        Arrays.fill(proteins, "");
        Fasta.forEach(
                Source.of(folder.resolve(PROTEINS)),
                (name, letters) -> proteins[genes.ofSafeName(name)] = new String(letters, US_ASCII));
        return new Proteomes(genes, List.of(proteins));
    }
}
