package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bestmatch.common.Faults;
import org.bestmatch.common.Names;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;

/** Gives each genome its species: the leaf of the species tree that fits it, or without a tree its own name. */
final class SpeciesNames {
    private SpeciesNames() {}

    static List<Sample> ofTheirOwn(List<FoundGenome> genomes) {
        Map<String, Long> uses = genomes.stream()
                .collect(Collectors.groupingBy(
                        genome -> Names.key(genome.ownNames().get(0)), Collectors.counting()));
        return genomes.stream()
                .map(genome -> genome.as(genome.ownNames()
                        .get(uses.getOrDefault(Names.key(genome.ownNames().get(0)), 0L) > 1 ? 1 : 0)))
                .toList();
    }

    /** A genome that fits no leaf keeps its own name, for {@link #check} to list. */
    static List<Sample> following(SpeciesTreeFile tree, List<FoundGenome> genomes) {
        List<Sample> samples = new ArrayList<>(ofTheirOwn(genomes));
        for (int i = 0; i < genomes.size(); i++) {
            Sample own = samples.get(i);
            samples.set(
                    i, inTree(tree, genomes.get(i).aliases()).map(own::named).orElse(own));
        }
        return samples;
    }

    /** Takes the names of a genome, the most exact first. Returns that of its species, if the tree has it. */
    static Optional<String> inTree(SpeciesTreeFile tree, List<String> aliases) {
        List<String> species = tree.possibleSpecies();
        return aliases.stream()
                .filter(tree::has)
                .findFirst()
                .or(() -> aliases.stream().filter(tree::hasOtherwise).findFirst())
                .or(() -> leafThatBegins(aliases, species, Names::key))
                .or(() ->
                        leafThatBegins(aliases, species, name -> Names.key(name).toLowerCase(Locale.ROOT)))
                // A tree may have been made from other files of the same downloads.
                .or(() -> species.stream()
                        .filter(leaf -> aliases.contains(DownloadName.of(leaf).genome()))
                        .findFirst());
    }

    /** Of a species and its strain, the longer counts. */
    private static Optional<String> leafThatBegins(
            List<String> aliases, List<String> leaves, UnaryOperator<String> form) {
        List<String> forms = aliases.stream().map(form).toList();
        return leaves.stream()
                .filter(leaf -> forms.stream().anyMatch(alias -> DownloadName.begins(alias, form.apply(leaf))))
                .max(Comparator.comparingInt(String::length));
    }

    /** Lists the species that occur twice or that the tree lacks. */
    static void check(List<Sample> samples, Optional<SpeciesTreeFile> tree, Faults faults) {
        Map<String, Sample> bySpecies = new HashMap<>();
        for (Sample sample : samples) {
            Sample other = bySpecies.putIfAbsent(Names.key(sample.species()), sample);
            if (other != null) {
                faults.add(sample.fasta().name() + ": This is the same species as "
                        + other.fasta().name() + ", " + Names.quote(sample.species())
                        + ". Remove one, or give them two names with --input.");
            }
        }
        List<String> species = samples.stream().map(Sample::species).toList();
        tree.map(given -> given.withLeaves(species)).ifPresent(given -> {
            List<String> free = Newick.leafNames(given.tree()).stream()
                    .filter(leaf -> !bySpecies.containsKey(Names.key(leaf)))
                    .toList();
            List<String> lines = samples.stream()
                    .filter(sample -> !given.has(sample.species()))
                    .map(sample -> sample.fasta().name() + ": The species " + Names.quote(sample.species())
                            + " is not in the species tree." + Names.suggestion(sample.species(), free))
                    .toList();
            if (!lines.isEmpty()) {
                faults.add(
                        String.join("\n", lines) + "\nBegin each file's name with its leaf in " + given.name()
                                + ", add the species to that tree, or give --input a table with the columns species and fasta.");
            }
        });
    }
}
