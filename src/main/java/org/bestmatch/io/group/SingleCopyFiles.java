package org.bestmatch.io.group;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bestmatch.common.Log;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.Supermatrix;

/** The alignments of the single-copy groups, cut from those of their families: one by one, and joined by species. */
public final class SingleCopyFiles {
    private static final String FOLDER = "single-copy/";

    private final List<Chosen> groups = new ArrayList<>();

    private record Chosen(String name, String family, List<Orthogroup.Member> members) {
        List<NamedGene> genes() {
            return members.stream().map(Orthogroup.Member::gene).toList();
        }
    }

    public void add(String name, String family, List<Orthogroup.Member> members) {
        groups.add(new Chosen(name, family, members));
    }

    public int size() {
        return groups.size();
    }

    /**
     * Writes the files, or none if there are no alignments.
     *
     * @param coding the genes' coding sequences, for codon alignments
     */
    public void write(Output out, FamilySequences alignments, Optional<Source> coding) {
        List<Chosen> wanted = alignments.isEmpty() ? List.of() : groups;
        Map<String, String> bases = coding.map(this::readCoding).orElse(Map.of());
        Series residues = new Series(out, "alignments", wanted);
        Series codons = new Series(out, "codons", coding.isPresent() ? wanted : List.of());
        Set<Alphabet> alphabets = new HashSet<>();
        for (Chosen group : wanted) {
            FamilySequences.Family family = alignments.read(group.family());
            alphabets.add(family.sequences().alphabet());
            if (alphabets.size() > 1) {
                throw family.source()
                        .error("Some alignments hold DNA and others proteins, so they cannot be joined."
                                + " Give families of one kind.");
            }
            List<String> rows = rows(group, family);
            residues.add(group, rows);
            codons(group, rows, bases).ifPresent(coded -> codons.add(group, coded));
        }
        residues.finish();
        codons.finish();
        int lacking = wanted.size() - codons.joined.partitions().size();
        if (coding.isPresent() && lacking > 0) {
            Log.warn(
                    Log.count(lacking, "single-copy group gets", "single-copy groups get") + " no codon alignment, as a"
                            + " gene's coding sequence is missing or is not as long as its aligned protein.");
        }
    }

    private static List<String> rows(Chosen group, FamilySequences.Family family) {
        List<String> rows = group.genes().stream().map(family::of).toList();
        if (family.sequences().byGene().values().stream()
                .anyMatch(row -> row.length() != rows.get(0).length())) {
            throw family.source().error("The sequences differ in length. Give the alignments that best-matches read.");
        }
        return Supermatrix.withoutEmptyColumns(rows);
    }

    private static Optional<List<String>> codons(Chosen group, List<String> proteins, Map<String, String> bases) {
        List<String> rows = IntStream.range(0, proteins.size())
                .mapToObj(i -> FamilySequences.find(bases, group.genes().get(i))
                        .flatMap(coding -> Supermatrix.codons(proteins.get(i), coding)))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(rows).filter(all -> all.size() == proteins.size());
    }

    private Map<String, String> readCoding(Source source) {
        Set<String> needed = new HashSet<>();
        groups.forEach(group ->
                group.genes().forEach(gene -> FamilySequences.spellings(gene).forEach(needed::add)));
        Map<String, String> bases = new HashMap<>();
        Fasta.forEach(source, (name, letters) -> {
            if (needed.contains(name)) {
                bases.put(name, new String(letters, StandardCharsets.US_ASCII).replace("-", ""));
            }
        });
        return bases;
    }

    /** The files of one kind of alignment. */
    private static final class Series {
        private final Output out;
        private final String name;
        private final Output.PerFamily files;
        private final Supermatrix joined = new Supermatrix();

        Series(Output out, String kind, List<Chosen> groups) {
            this.out = out;
            name = FOLDER + kind;
            files = out.families(name, ".fa", groups.stream().map(Chosen::name).toList());
        }

        void add(Chosen group, List<String> rows) {
            Map<String, String> bySpecies = new TreeMap<>();
            group.members().forEach(member -> bySpecies.put(member.inGenome().species(), rows.get(bySpecies.size())));
            files.write(
                    group.name(), fasta -> bySpecies.forEach((species, row) -> Sequences.write(species, row, fasta)));
            joined.add(group.name(), bySpecies);
        }

        void finish() {
            if (joined.partitions().isEmpty()) {
                out.reserve(name + ".fa");
                out.reserve(name + ".nex");
                return;
            }
            OutputStream fasta = out.file(name + ".fa");
            joined.species().forEach(species -> Sequences.write(species, joined.row(species), fasta));
            StringBuilder nexus = new StringBuilder("#nexus\nbegin sets;\n");
            Set<String> taken = new HashSet<>();
            for (Supermatrix.Partition part : joined.partitions()) {
                String word = part.name().replaceAll("[^A-Za-z0-9_.]", "_");
                while (!taken.add(word.toLowerCase(Locale.ROOT))) {
                    word += "_";
                }
                nexus.append("  charset " + word + " = " + part.first() + "-" + part.last() + ";\n");
            }
            out.text(name + ".nex", nexus.append("end;\n").toString());
        }
    }
}
