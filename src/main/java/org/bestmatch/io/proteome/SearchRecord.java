package org.bestmatch.io.proteome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/**
 * What a tiered search leaves in the results, so that a later run need search only for new species: the species with
 * their checksums, the representatives, the placed genes and the links. Genes go by the safe names of their own run.
 * Those count through the species in order, so the table of species is enough to renumber them.
 */
public final class SearchRecord {
    /** The folder of the results that holds it. */
    public static final String FOLDER = "search";

    public static final String LINKS = "links.tsv";
    public static final String PLACED = "placed.tsv";
    private static final String SPECIES = "species.tsv";
    private static final String REPRESENTATIVES = "representatives.tsv";

    private record Entry(String species, int genes, String checksum, boolean core) {}

    private final Path folder;
    private final List<Entry> entries;

    private SearchRecord(Path folder, List<Entry> entries) {
        this.folder = folder;
        this.entries = entries;
    }

    /** Opens the record in a folder, if there is one. */
    public static Optional<SearchRecord> in(Path folder) {
        if (!Files.exists(folder.resolve(SPECIES))) {
            return Optional.empty();
        }
        List<Entry> entries = new ArrayList<>();
        try (TableReader table =
                TableReader.open(Source.of(folder.resolve(SPECIES)), "species", "genes", "checksum", "core")) {
            while (table.next()) {
                entries.add(new Entry(
                        table.text(table.column("species")),
                        table.integer(table.column("genes")),
                        table.text(table.column("checksum")),
                        Boolean.parseBoolean(table.text(table.column("core")))));
            }
        }
        return Optional.of(new SearchRecord(folder, entries));
    }

    public static void writeSpecies(Proteomes proteomes, BitSet core, Output out) {
        TableWriter table = out.table(SPECIES, "species genes checksum core");
        Genes genes = proteomes.genes();
        for (int species = 0; species < genes.species().size(); species++) {
            table.append(new TableRows()
                    .add(genes.species().get(species))
                    .add(genes.countOf(species))
                    .add(proteomes.checksum(species))
                    .add(core.get(species))
                    .end());
        }
    }

    public static void writeRepresentatives(BitSet genes, Output out) {
        TableWriter table = out.table(REPRESENTATIVES, "safe_name");
        genes.stream().forEach(gene -> table.row(Genes.safeName(gene)));
    }

    /** Returns the recorded species that the proteomes lack, or have with other names or sequences. */
    public List<String> outdated(Proteomes proteomes) {
        return entries.stream()
                .filter(entry -> {
                    int species = proteomes.genes().species().indexOf(entry.species());
                    return species < 0
                            || entry.genes() != proteomes.genes().countOf(species)
                            || !entry.checksum().equals(proteomes.checksum(species));
                })
                .map(Entry::species)
                .toList();
    }

    /** Returns the numbers of the recorded species. From here on, none may be {@link #outdated}. */
    public BitSet species(Genes genes) {
        return numbers(entries, genes);
    }

    public BitSet core(Genes genes) {
        return numbers(entries.stream().filter(Entry::core).toList(), genes);
    }

    public BitSet representatives(Genes genes) {
        int[] numbers = renumbering(genes);
        BitSet representatives = new BitSet();
        try (TableReader table = TableReader.open(Source.of(folder.resolve(REPRESENTATIVES)), "safe_name")) {
            while (table.next()) {
                try {
                    representatives.set(numbers[Genes.ofSafeName(table.text(0), numbers.length)]);
                } catch (InputException e) {
                    throw table.error(String.valueOf(e.getMessage()));
                }
            }
        }
        return representatives;
    }

    /** Returns whether each recorded gene is placed, linked or a representative. A file that was cut short loses some. */
    public boolean isWhole(Genes genes) {
        BitSet seen = representatives(genes);
        Consumer<Hit> note = hit -> {
            seen.set(hit.query());
            seen.set(hit.subject());
        };
        forEachPlacement(genes, hit -> seen.set(hit.query()));
        forEachHit(genes, note, note);
        return IntStream.of(renumbering(genes)).allMatch(seen::get);
    }

    public void forEachPlacement(Genes genes, Consumer<Hit> action) {
        int[] numbers = renumbering(genes);
        HitTables.readOwn(
                Source.of(folder.resolve(PLACED)),
                numbers.length,
                hit -> action.accept(hit.between(numbers[hit.query()], numbers[hit.subject()])));
    }

    /** Passes on the hit of each link. */
    public void forEachHit(Genes genes, Consumer<Hit> significant, Consumer<Hit> doubtful) {
        int[] numbers = renumbering(genes);
        MclFiles.forEachLink(
                Source.of(folder.resolve(LINKS)),
                numbers.length,
                link -> (link.isDoubtful() ? doubtful : significant)
                        .accept(link.hit().between(numbers[link.gene()], numbers[link.other()])));
    }

    private static BitSet numbers(List<Entry> entries, Genes genes) {
        BitSet numbers = new BitSet();
        entries.forEach(entry -> numbers.set(genes.species().indexOf(entry.species())));
        return numbers;
    }

    /** Returns each recorded gene's number among today's genes. */
    private int[] renumbering(Genes genes) {
        return entries.stream()
                .flatMapToInt(entry -> {
                    int first = genes.firstOf(genes.species().indexOf(entry.species()));
                    return IntStream.range(first, first + entry.genes());
                })
                .toArray();
    }
}
