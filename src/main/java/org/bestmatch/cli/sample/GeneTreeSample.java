package org.bestmatch.cli.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.DataOptions;
import org.bestmatch.cli.option.ModelOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.common.Seeds;
import org.bestmatch.data.family.DistanceMatrix;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.SequenceDistances;
import org.bestmatch.infer.SplitGenes;
import org.bestmatch.io.matrix.Matrices;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.speciestree.FamilyChoice;
import org.bestmatch.speciestree.FamilyTree;
import org.bestmatch.speciestree.SpeciesPhylogeny;
import org.bestmatch.speciestree.SpeciesPhylogeny.Rooted;

/**
 * The gene trees that a species tree is made from. All families are read for their species, and then a sample of them
 * for their trees.
 *
 * @param species of all families
 */
public record GeneTreeSample(List<FamilyTree> trees, List<String> species) {
    /** Without Γ, long distances come out short, and long branches attract each other. */
    private static final double GAMMA_SHAPE = 1;

    /** A family that has been read, and the work that gives its tree. */
    private record Read(GeneFamily family, Supplier<FamilyTree> tree) {}

    /** The files of some families: their alignments, their distances or their trees. */
    public record Part(FamilyFiles files, FileKind kind, ModelOptions models) {
        /** Takes the alignments if there are any, and else the distances. */
        static Part of(DataOptions.Opened data) {
            return new Part(
                    data.files().get(0),
                    data.alignments().isPresent() ? FileKind.SEQUENCES : FileKind.MATRICES,
                    data.models());
        }

        private Read read(FamilyRunner.Job job, Species species) {
            Source source = files.source(job.family());
            if (kind == FileKind.TREES) {
                Tree tree = Newick.read(source);
                GeneFamily family = species.family(job.family(), Newick.leafNames(tree), source);
                return new Read(family, () -> FamilyTree.of(family, tree));
            }
            // Joining neighbours takes as much again as the matrix.
            IntConsumer claim = genes -> job.needs(2 * DistanceMatrix.bytesFor(genes));
            if (kind == FileKind.MATRICES) {
                DistanceMatrix matrix = Matrices.read(source, claim);
                GeneFamily family = species.family(job.family(), matrix.genes(), source);
                return new Read(family, () -> FamilyTree.of(family, matrix));
            }
            Alignment rows = models.read(source);
            GeneFamily family = species.family(job.family(), rows.genes(), source);
            return new Read(family, () -> {
                claim.accept(rows.size());
                SplitGenes split = SplitGenes.in(family, rows);
                return FamilyTree.of(
                        split.joined(),
                        SequenceDistances.estimate(
                                        split.joined(rows),
                                        models.model(),
                                        models.gamma().orElse(GAMMA_SHAPE))
                                .distances());
            });
        }
    }

    /**
     * Roots an unrooted tree for all families by the evidence of those families, and says so. Call it before the work
     * on them. One with bad input is passed over: the step that analyses it says so.
     */
    public static void root(Species species, List<DataOptions.Opened> data, int threads) {
        species.sharedFile().filter(given -> given.whyUnrooted().isPresent()).ifPresent(given -> {
            GeneTreeSample sample = read(data.stream().map(Part::of).toList(), species, threads, (family, error) -> {});
            Rooted rooted = new SpeciesPhylogeny(sample.trees(), Seeds.DEFAULT).root(given.tree());
            TreeRemarks.ofRooting(given, rooted).ifPresent(Log::warn);
            species.useRooted(rooted.tree());
        });
    }

    /** Returns the genes of all families. One with bad input is passed over. */
    static List<GeneFamily> families(List<DataOptions.Opened> data, Species species, int threads) {
        SortedMap<String, Part> partOf = byFamily(data.stream().map(Part::of).toList());
        List<GeneFamily> families = new ArrayList<>();
        new FamilyRunner(threads, Runtime.getRuntime().maxMemory(), (family, error) -> {})
                .run(
                        List.copyOf(partOf.keySet()),
                        job -> Objects.requireNonNull(partOf.get(job.family()))
                                .read(job, species)
                                .family(),
                        families::add);
        return families;
    }

    private static SortedMap<String, Part> byFamily(Collection<Part> parts) {
        SortedMap<String, Part> partOf = new TreeMap<>();
        for (Part part : parts) {
            for (String family : part.files().names()) {
                if (partOf.put(family, part) != null) {
                    throw new InputException(
                            "The family " + Names.quote(family) + " is given twice. Give each part once.");
                }
            }
        }
        return partOf;
    }

    public static GeneTreeSample read(
            Collection<Part> parts, Species species, int threads, BiConsumer<String, InputException> onInvalid) {
        SortedMap<String, Part> partOf = byFamily(parts);
        Function<FamilyRunner.Job, Read> read =
                job -> Objects.requireNonNull(partOf.get(job.family())).read(job, species);
        Map<String, String> spellings = new HashMap<>();
        List<FamilyChoice.Candidate> candidates = new ArrayList<>();
        new FamilyRunner(threads, Runtime.getRuntime().maxMemory(), onInvalid)
                .run(
                        List.copyOf(partOf.keySet()),
                        job -> {
                            GeneFamily family = read.apply(job).family();
                            species.check(family);
                            return family;
                        },
                        family -> {
                            family.species().forEach(name -> spellings.putIfAbsent(Names.key(name), name));
                            candidates.add(new FamilyChoice.Candidate(family.name(), family.size(), family.species()));
                        });
        List<FamilyTree> trees = new ArrayList<>();
        new FamilyRunner(threads)
                .run(FamilyChoice.of(candidates), job -> read.apply(job).tree().get(), trees::add);
        return new GeneTreeSample(trees, spellings.values().stream().sorted().toList());
    }
}
