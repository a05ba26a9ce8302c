package org.bestmatch.io.proteome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/**
 * What a tiered search leaves in the results, so that a later run need search only for new species: the species with
 * their checksums, the representatives, the placed genes and the links. Genes go by the safe names of their own run.
 * Those count through the species in order, so the table of species is enough to renumber them. A species that has since
 * been dropped or changed is left out of all that is read.
 */
public final class SearchRecord {
    /** The folder of the results that holds it. */
    public static final String FOLDER = "search";

    public static final String LINKS = "links.tsv";
    public static final String PLACED = "placed.tsv";
    private static final String SPECIES = "species.tsv";
    private static final String REPRESENTATIVES = "representatives.tsv";

    private static final int GONE = -1;

    /** A recorded species, and its number today or {@link #GONE}. */
    private record Entry(String name, int species, int genes, boolean core) {}

    private final Path folder;
    private final List<Entry> entries;

    /** Each recorded gene's number among today's genes, or {@link #GONE}. */
    private final int[] today;

    private SearchRecord(Path folder, List<Entry> entries, Genes genes) {
        this.folder = folder;
        this.entries = entries;
        today = entries.stream()
                .flatMapToInt(entry -> IntStream.range(0, entry.genes())
                        .map(i -> entry.species() == GONE ? GONE : genes.firstOf(entry.species()) + i))
                .toArray();
    }

    /** Opens the record in a folder, if there is one, for today's proteomes. */
    public static Optional<SearchRecord> in(Path folder, Proteomes proteomes) {
        if (!Files.exists(folder.resolve(SPECIES))) {
            return Optional.empty();
        }
        Genes genes = proteomes.genes();
        List<Entry> entries = new ArrayList<>();
        try (TableReader table =
                TableReader.open(Source.of(folder.resolve(SPECIES)), "species", "genes", "checksum", "core")) {
            while (table.next()) {
                String name = table.text(table.column("species"));
                int count = table.integer(table.column("genes"));
                int species = genes.species().indexOf(name);
                boolean same = species >= 0
                        && count == genes.countOf(species)
                        && table.text(table.column("checksum")).equals(proteomes.checksum(species));
                entries.add(new Entry(
                        name, same ? species : GONE, count, Boolean.parseBoolean(table.text(table.column("core")))));
            }
        }
        return Optional.of(new SearchRecord(folder, entries, genes));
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
    public List<String> gone() {
        return entries.stream()
                .filter(entry -> entry.species() == GONE)
                .map(Entry::name)
                .toList();
    }

    public BitSet species() {
        return present(entries.stream().mapToInt(Entry::species));
    }

    public BitSet core() {
        return present(entries.stream().filter(Entry::core).mapToInt(Entry::species));
    }

    public BitSet representatives() {
        return present(recordedRepresentatives().stream().map(gene -> today[gene]));
    }

    /** Returns the genes that need no search: all that are recorded, but those for which a gene stood that is gone. */
    public BitSet settled() {
        BitSet representatives = recordedRepresentatives();
        Map<Integer, Hit> nearest = new HashMap<>();
        readLinks(link -> Stream.of(link.hit(), link.hit().seenFrom(link.other()))
                .filter(hit ->
                        !link.isDoubtful() && !representatives.get(hit.query()) && representatives.get(hit.subject()))
                .forEach(hit -> nearest.merge(hit.query(), hit, BinaryOperator.minBy(Hit.BEST_FIRST))));
        readPlacements(hit -> nearest.put(hit.query(), hit));
        return present(IntStream.range(0, today.length)
                .filter(gene ->
                        !nearest.containsKey(gene) || today[nearest.get(gene).subject()] != GONE)
                .map(gene -> today[gene]));
    }

    /** Returns whether each recorded gene is placed, linked or a representative. A file that was cut short loses some. */
    public boolean isWhole() {
        BitSet seen = recordedRepresentatives();
        readPlacements(hit -> seen.set(hit.query()));
        readLinks(link -> IntStream.of(link.gene(), link.other()).forEach(seen::set));
        return seen.cardinality() == today.length;
    }

    public void forEachPlacement(Consumer<Hit> action) {
        readPlacements(hit -> renumber(hit, action));
    }

    /** Passes on the hit of each link. */
    public void forEachHit(Consumer<Hit> significant, Consumer<Hit> doubtful) {
        readLinks(link -> renumber(link.hit(), link.isDoubtful() ? doubtful : significant));
    }

    private void renumber(Hit hit, Consumer<Hit> action) {
        if (today[hit.query()] != GONE && today[hit.subject()] != GONE) {
            action.accept(hit.between(today[hit.query()], today[hit.subject()]));
        }
    }

    private void readPlacements(Consumer<Hit> action) {
        HitTables.readOwn(Source.of(folder.resolve(PLACED)), today.length, action);
    }

    private void readLinks(Consumer<Link> action) {
        MclFiles.forEachLink(Source.of(folder.resolve(LINKS)), today.length, action);
    }

    private BitSet recordedRepresentatives() {
        BitSet representatives = new BitSet();
        try (TableReader table = TableReader.open(Source.of(folder.resolve(REPRESENTATIVES)), "safe_name")) {
            while (table.next()) {
                try {
                    representatives.set(Genes.ofSafeName(table.text(0), today.length));
                } catch (InputException e) {
                    throw table.error(String.valueOf(e.getMessage()));
                }
            }
        }
        return representatives;
    }

    private static BitSet present(IntStream numbers) {
        return numbers.filter(number -> number != GONE).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
