package org.bestmatch.cli.step.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bestmatch.cli.batch.BatchFiles.Member;
import org.bestmatch.cli.batch.FamilyRunner;
import org.bestmatch.cli.option.FamilyInputs;
import org.bestmatch.cli.option.GenomeOptions;
import org.bestmatch.cli.option.Species;
import org.bestmatch.cli.option.SpeciesOptions;
import org.bestmatch.cli.option.StepOptions;
import org.bestmatch.common.Faults;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.io.order.Positions;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.proteome.HitTables;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.OrthoFinderResults;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.io.tree.SpeciesTreeFile;
import org.bestmatch.orthology.group.NamedGene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The step {@code check}. */
@Command(
        description = {
            "Check all the input of a run, and list its faults together.",
            "Writes found.txt: a line on what was found, one on what the run will take, and then the details."
        },
        footer = {"", "Example:", "  bestmatch check --proteomes proteomes/ --out - -- --min-support 0.9"})
public final class CheckCommand implements Runnable {
    private static final int MOST_LISTED = 50;

    @Spec
    private CommandSpec spec;

    @Mixin
    private GenomeOptions genomes;

    @Mixin
    private FamilyInputs families;

    @Mixin
    private SpeciesOptions speciesOptions;

    @Option(names = "--hits", order = 30, paramLabel = "PATH", description = "The hits of a search of your own.")
    private @Nullable Path hits;

    @Option(names = "--reference-trees", order = 31, paramLabel = "PATH", description = "Gene trees to score against.")
    private @Nullable Path referenceTrees;

    @Option(names = "--rates", order = 32, paramLabel = "FILE", description = "A table from fit-rates.")
    private @Nullable Path rates;

    @Option(names = "--config", order = 33, paramLabel = "FILE", description = "The settings of a simulation.")
    private @Nullable Path config;

    @Option(names = "--study", order = 34, paramLabel = "FILE", description = "The settings of a study.")
    private @Nullable Path study;

    @Option(names = "--positions", order = 35, paramLabel = "PATH", description = "Where the genes lie.")
    private @Nullable Path positions;

    @Option(names = "--skip-invalid", order = 95, description = "A bad family is no fault, as it will be skipped.")
    private boolean skipInvalid;

    @Parameters(paramLabel = "FLAG", description = "After --, the flags of the method for best-matches.")
    private List<String> method = List.of();

    @Mixin
    private StepOptions step;

    private final Map<String, Collection<String>> genesOf = new ConcurrentHashMap<>();
    private final Faults faults = new Faults();
    private final SortedSet<String> species = new TreeSet<>();

    @Override
    public void run() {
        try (Output out = step.openOutput()) {
            List<String> outgroup = spec.findOption("--root-with").getValue();
            Optional<Path> treePath = path("--species-tree").map(OrthoFinderResults::speciesTree);
            Optional<SpeciesTreeFile> tree = treePath.filter(path -> genomes.isGiven() || isOneTree(path))
                    .flatMap(path -> faults.attempt(() -> SpeciesTreeFile.read(Source.of(path), outgroup)));

            Optional<Forecast> forecast = genomes.isGiven()
                    ? faults.attempt(() -> checkGenomes(tree))
                    : families.isGiven() ? faults.attempt(this::checkFamilies) : Optional.empty();
            if (treePath.isEmpty() && !species.isEmpty()) {
                check(() -> SpeciesTreeFile.checkOutgroup(outgroup, List.copyOf(species)));
            }
            checkFiles(hits, FileKind.TABLES, file -> HitTables.read(file, (query, subject, hit, doubtful) -> {}));
            checkFiles(skipInvalid ? null : referenceTrees, FileKind.TREES, Newick::read);
            if (positions != null && !genesOf.isEmpty()) {
                check(this::checkPositions);
            }
            tryTheSettings(tree.flatMap(given -> faults.attempt(() -> given.withLeaves(species))));

            refuse(faults.messages());
            out.text(
                    "found.txt",
                    forecast.map(found -> found.text(!method.contains("--no-pairs")))
                            .orElse("The settings are sound.\n"));
            out.commit();
        }
    }

    private static void refuse(List<String> lines) {
        if (lines.size() > 1) {
            throw new InputException("The input has these faults. Mend them all, and run again.\n  "
                    + String.join("\n  ", lines.subList(0, Math.min(lines.size(), MOST_LISTED)))
                    + (lines.size() > MOST_LISTED
                            ? "\n  And " + Log.grouped(lines.size() - MOST_LISTED) + " more."
                            : ""));
        }
        if (!lines.isEmpty()) {
            throw new InputException(lines.get(0));
        }
    }

    private boolean isOneTree(Path path) {
        return faults.attempt(() -> {
                    try (FamilyFiles files = FamilyFiles.open(path, FileKind.TREES)) {
                        return files.isSingleFile();
                    }
                })
                .orElse(false);
    }

    private Forecast checkGenomes(Optional<SpeciesTreeFile> tree) {
        List<Forecast.Genome> found = genomes.read(tree, proteome -> {
            proteome.proteins().forEach(protein -> note(new NamedGene(protein.name(), proteome.species())));
            return Forecast.Genome.of(proteome);
        });
        found.forEach(genome -> species.add(genome.species()));
        return Forecast.ofGenomes(found, hits == null);
    }

    /** A fault in the table of genes or in the tree does not hide those in the families' own files. */
    private Forecast checkFamilies() {
        List<Member> members = new ArrayList<>();
        Optional<Species> known = faults.attempt(speciesOptions::open);
        try (FamilyInputs.Opened files = families.open()) {
            Function<FamilyRunner.Job, Optional<Member>> read = job -> {
                Optional<Member> member = known.map(given -> files.check(
                        job, given, (family, file) -> NamedGene.allOf(family).forEach(this::note)));
                if (member.isEmpty()) {
                    files.read(job);
                }
                return member;
            };
            runner(!skipInvalid).run(files.names(), read, member -> member.ifPresent(members::add));
        } finally {
            known.ifPresent(Species::close);
        }
        members.forEach(member -> species.addAll(member.species()));
        return Forecast.ofFamilies(members, species.size(), path("--sequences").isPresent());
    }

    /** Keeps the name of a gene, if there are positions to look for it in. For any thread. */
    private void note(NamedGene gene) {
        if (positions != null) {
            genesOf.computeIfAbsent(gene.species(), unseen -> ConcurrentHashMap.newKeySet())
                    .add(gene.name());
        }
    }

    private void checkPositions() {
        method.stream()
                .filter(flag -> flag.matches("--method=(?!quartet).*|--outgroups=(?!guided).*"))
                .findFirst()
                .ifPresent(flag -> {
                    throw new InputException(
                            "--positions has no effect with " + flag.replace('=', ' ') + ". Remove it.");
                });
        try (Positions files = new Positions(List.of(Objects.requireNonNull(positions)))) {
            files.checkNames(species);
            new TreeMap<>(genesOf).forEach((name, genes) -> check(() -> files.of(name, genes, species)));
        }
    }

    private void checkFiles(@Nullable Path path, FileKind kind, Consumer<Source> reader) {
        if (path != null) {
            check(() -> {
                try (FamilyFiles files = StepOptions.openFamilies(path, kind)) {
                    Function<FamilyRunner.Job, String> read = job -> {
                        reader.accept(files.source(job.family()));
                        return job.family();
                    };
                    runner(true).run(files.names(), read, name -> {});
                }
            });
        }
    }

    private void tryTheSettings(Optional<SpeciesTreeFile> tree) {
        if (config != null) {
            check(() -> TrialRun.ofSimulation(Objects.requireNonNull(config)));
        }
        if (study != null) {
            check(() -> TrialRun.ofStudy(Objects.requireNonNull(study)));
        }
        // The branches in a table of rates are those of a rooted tree.
        List<String> flags = new ArrayList<>(method);
        if (rates != null && tree.filter(given -> given.whyUnrooted().isEmpty()).isPresent()) {
            flags.add("--rates=" + rates);
        }
        TrialRun.Data data = genomes.isGiven()
                ? TrialRun.Data.PROTEINS
                : path("--distances").isPresent() && path("--alignments").isEmpty()
                        ? TrialRun.Data.DISTANCES
                        : TrialRun.Data.ANY_LETTERS;
        // Flags may name species, which are not known if the files have faults.
        if (!flags.isEmpty() && (tree.isPresent() || faults.isEmpty())) {
            check(() -> TrialRun.ofMethod(
                    flags, data, tree.map(SpeciesTreeFile::tree).orElseGet(() -> TrialRun.ladder(species))));
        }
    }

    /** Returns a runner that goes on past a bad file, and notes its fault or passes over it. */
    private FamilyRunner runner(boolean noting) {
        return new FamilyRunner(step.threads(), Runtime.getRuntime().maxMemory(), (family, error) -> {
            if (noting) {
                faults.add(String.valueOf(error.getMessage()));
            }
        });
    }

    private void check(Runnable work) {
        faults.attempt(() -> {
            work.run();
            return true;
        });
    }

    private Optional<Path> path(String flag) {
        return Optional.ofNullable(spec.findOption(flag).getValue());
    }
}
