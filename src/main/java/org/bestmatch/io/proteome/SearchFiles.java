package org.bestmatch.io.proteome;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Search;
import org.bestmatch.family.search.Span;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/**
 * What DIAMOND is given: the queries in {@code chunks/}, and all their targets as {@code proteins.fa}. A row of {@code
 * searches.tsv} names the folder with just those targets that a chunk needs.
 */
public final class SearchFiles {
    private static final String PROTEINS = "proteins.fa";

    private SearchFiles() {}

    public static void write(List<String> proteins, List<Search> searches, BitSet targets, int chunkSize, Output out) {
        writeProteins(proteins, targets, Search.LONGEST_TARGET, out.file(PROTEINS));
        TableWriter table = out.table("searches.tsv", "chunk targets max_hits masking");
        List<int[]> chunks = new ArrayList<>();
        for (Search search : searches) {
            List<int[]> own = deal(proteins, search.queries(), chunkSize);
            String folder = search.targets().equals(targets) ? "." : "targets/" + name(chunks.size());
            if (!own.isEmpty() && !folder.equals(".")) {
                writeProteins(proteins, search.targets(), Search.LONGEST_TARGET, out.file(folder + "/" + PROTEINS));
            }
            for (int[] chunk : own) {
                table.append(new TableRows()
                        .add(name(chunks.size()))
                        .add(folder)
                        .add(search.mostHits())
                        .add(search.masked())
                        .end());
                chunks.add(chunk);
            }
        }
        writeChunks(proteins, chunks, out);
    }

    /** Dealing the queries out in turn gives each chunk the same mix, and so about the same cost. */
    static List<int[]> deal(List<String> proteins, BitSet genes, int chunkSize) {
        int[] queries = searchable(proteins, genes).toArray();
        int count = Math.floorDiv(queries.length - 1, chunkSize) + 1;
        return IntStream.range(0, count)
                .mapToObj(first -> IntStream.iterate(first, i -> i < queries.length, i -> i + count)
                        .map(i -> queries[i])
                        .toArray())
                .toList();
    }

    static void writeChunks(List<String> proteins, List<int[]> chunks, Output out) {
        List<String> names =
                IntStream.range(0, chunks.size()).mapToObj(SearchFiles::name).toList();
        Output.PerFamily files = out.families("chunks", ".fa", names);
        for (int i = 0; i < chunks.size(); i++) {
            IntStream queries = IntStream.of(chunks.get(i));
            files.write(
                    names.get(i),
                    fasta -> queries.forEach(gene -> Sequences.write(Genes.safeName(gene), proteins.get(gene), fasta)));
        }
    }

    static void writeProteins(List<String> proteins, BitSet genes, int mostResidues, OutputStream fasta) {
        searchable(proteins, genes)
                .forEach(gene ->
                        Sequences.write(Genes.safeName(gene), new Span(1, mostResidues).of(proteins.get(gene)), fasta));
    }

    private static IntStream searchable(List<String> proteins, BitSet genes) {
        return genes.stream().filter(gene -> !proteins.get(gene).isEmpty());
    }

    private static String name(int chunksBefore) {
        return String.format(Locale.ROOT, "chunk%04d", chunksBefore + 1);
    }
}
