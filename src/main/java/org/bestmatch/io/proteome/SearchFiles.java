package org.bestmatch.io.proteome;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.common.EnumNames;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Search;
import org.bestmatch.family.search.Span;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/**
 * What DIAMOND is given: the queries in {@code chunks/}, and all their targets as {@code proteins.fa}. A row of {@code
 * searches.tsv} names the files that together hold just those targets that a chunk needs. Searches share these pieces.
 */
public final class SearchFiles {
    private static final String PROTEINS = "proteins.fa";

    private SearchFiles() {}

    public static void write(
            List<String> proteins,
            List<Search> searches,
            BitSet targets,
            ToIntFunction<Search.Mode> chunkSize,
            Output out) {
        writeProteins(proteins, targets, Search.LONGEST_TARGET, out.file(PROTEINS));
        TableWriter table = out.table("searches.tsv", "chunk targets max_hits mode");
        List<BitSet> pieces = piecesOf(searches.stream()
                .filter(search -> !search.queries().isEmpty())
                .map(Search::targets)
                .filter(own -> !own.equals(targets))
                .toList());
        List<String> names = IntStream.rangeClosed(1, pieces.size())
                .mapToObj(number -> "piece" + number)
                .toList();
        Output.PerFamily folder = out.families("targets", ".fa", names);
        for (int i = 0; i < pieces.size(); i++) {
            BitSet piece = pieces.get(i);
            folder.write(names.get(i), fasta -> writeProteins(proteins, piece, Search.LONGEST_TARGET, fasta));
        }
        List<int[]> chunks = new ArrayList<>();
        for (Search search : searches) {
            String files = search.targets().equals(targets)
                    ? PROTEINS
                    : IntStream.range(0, pieces.size())
                            .filter(piece -> pieces.get(piece).intersects(search.targets()))
                            .mapToObj(piece -> "targets/" + names.get(piece) + ".fa")
                            .collect(Collectors.joining(","));
            for (int[] chunk : deal(proteins, search.queries(), chunkSize.applyAsInt(search.mode()))) {
                table.append(new TableRows()
                        .add(name(chunks.size()))
                        .add(files)
                        .add(search.mostHits())
                        .add(EnumNames.of(search.mode()))
                        .end());
                chunks.add(chunk);
            }
        }
        writeChunks(proteins, chunks, out);
    }

    /** Returns the fewest disjoint sets of which each of some sets is a union, in the order of their first genes. */
    private static List<BitSet> piecesOf(List<BitSet> sets) {
        List<BitSet> pieces = new ArrayList<>();
        for (BitSet set : sets) {
            BitSet rest = (BitSet) set.clone();
            for (BitSet piece : List.copyOf(pieces)) {
                if (piece.intersects(rest)) {
                    BitSet outside = (BitSet) piece.clone();
                    outside.andNot(set);
                    piece.and(set);
                    rest.andNot(piece);
                    pieces.add(outside);
                }
            }
            pieces.add(rest);
            pieces.removeIf(BitSet::isEmpty);
        }
        pieces.sort(Comparator.comparingInt(piece -> piece.nextSetBit(0)));
        return pieces;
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
