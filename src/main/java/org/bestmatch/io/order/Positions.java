package org.bestmatch.io.order;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.data.order.Position;
import org.bestmatch.family.search.Genes;
import org.bestmatch.io.annotation.PositionFile;
import org.bestmatch.io.source.FileTree;
import org.bestmatch.io.source.Source;

/** What {@code --positions} names: files that are named like their species, and our own tables of all species. */
public final class Positions implements AutoCloseable {
    private final FileTree tree = new FileTree();
    private final Map<String, Source> files = new TreeMap<>();
    private final List<PlacedGene> listed = new ArrayList<>();

    public Positions(List<Path> paths) {
        try {
            paths.forEach(this::add);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void add(Path path) {
        FileTree.Listing listing = tree.open(path).list();
        while (listing.files().isEmpty() && listing.folders().size() == 1) {
            listing = listing.folders().get(0).list();
        }
        if (listing.files().isEmpty()) {
            throw new InputException(
                    path + ": There is no file here. Give the folder that holds a BED or GFF3 file for each species.");
        }
        listing.files().forEach((name, file) -> {
            if (PositionTable.isOne(file)) {
                listed.addAll(PositionTable.read(file));
            } else {
                files.put(Names.key(name), file);
            }
        });
    }

    public boolean isEmpty() {
        return files.isEmpty() && listed.isEmpty();
    }

    /** Returns the genes of a table that has their families already, if that is all that was given. */
    public Optional<List<PlacedGene>> finished() {
        return Optional.of(listed)
                .filter(genes -> files.isEmpty() && genes.stream().allMatch(PositionTable::hasFamily));
    }

    /** Returns the positions of some genes of one species among others. Its own file goes before a table. */
    public Map<String, Position> of(String species, Collection<String> genes, Collection<String> allSpecies) {
        List<Source> own = files.keySet().stream()
                .filter(name -> speciesOf(name, allSpecies).equals(Optional.of(species)))
                .map(files::get)
                .toList();
        if (own.size() > 1) {
            throw new InputException(own.get(0).name() + " and " + own.get(1).name() + " are both named like " + species
                    + ". Remove one.");
        }
        if (own.isEmpty()) {
            Map<String, Position> inTable = listed.stream()
                    .filter(gene -> Names.key(gene.species()).equals(Names.key(species)))
                    .collect(Collectors.toMap(PlacedGene::name, PlacedGene::position, (first, again) -> first));
            if (!inTable.isEmpty()
                    && !genes.isEmpty()
                    && genes.stream()
                            .noneMatch(gene ->
                                    inTable.containsKey(gene) || inTable.containsKey(Genes.qualified(species, gene)))) {
                throw new InputException("The table of positions has other genes of " + species
                        + " than the sequences, such as " + Names.quote(Collections.min(inTable.keySet()))
                        + ". Give the table of a run on these genes.");
            }
            return inTable;
        }
        Map<String, Position> found = PositionFile.read(own.get(0), species, genes);
        if (2 * found.size() < genes.size()) {
            Log.warn(own.get(0).name() + ": Only " + Log.grouped(found.size()) + " of the " + Log.grouped(genes.size())
                    + " genes of " + species + " have a position here. "
                    + genes.stream()
                            .filter(gene -> !found.containsKey(gene))
                            .sorted()
                            .findFirst()
                            .map(Names::quote)
                            .orElseThrow()
                    + " has none. Check that the file is of the same release.");
        }
        return found;
    }

    /** Warns of the files that are named like no species, and refuses them if all are. */
    public void checkNames(Collection<String> species) {
        Set<String> keys = species.stream().map(Names::key).collect(Collectors.toSet());
        listed.stream()
                .map(PlacedGene::species)
                .distinct()
                .filter(name -> !keys.contains(Names.key(name)))
                .forEach(name -> Log.warn("The table of positions has the species " + Names.quote(name)
                        + ", which is in no family." + Names.suggestion(name, species)));
        List<String> astray = files.keySet().stream()
                .filter(name -> speciesOf(name, species).isEmpty())
                .toList();
        if (astray.isEmpty()) {
            return;
        }
        String message = Log.some(astray.stream()
                        .map(name -> Objects.requireNonNull(files.get(name)).name())
                        .toList())
                + ": No species has such a name. Begin the name of each file of positions with its species."
                + Names.suggestion(astray.get(0).replaceFirst("\\..*", ""), species);
        if (astray.size() == files.size()) {
            throw new InputException(message);
        }
        Log.warn(message);
    }

    /** Of a species and its strain, the longer counts. */
    private static Optional<String> speciesOf(String fileName, Collection<String> species) {
        return species.stream()
                .filter(name -> {
                    String key = Names.key(name);
                    return fileName.regionMatches(true, 0, key, 0, key.length())
                            && (fileName.length() == key.length()
                                    || !Character.isLetterOrDigit(fileName.charAt(key.length())));
                })
                .max(Comparator.comparingInt(String::length)
                        .thenComparing(name -> fileName.startsWith(Names.key(name))));
    }

    @Override
    public void close() {
        tree.close();
    }
}
