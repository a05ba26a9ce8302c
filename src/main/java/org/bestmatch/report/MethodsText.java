package org.bestmatch.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bestmatch.common.Numbers;
import org.bestmatch.common.Seeds;
import org.bestmatch.genetree.Tuning;

/**
 * A paragraph for a paper's methods, with its references. Only the pipeline records its parameters, so for steps that were
 * run by hand, the paragraph has brackets for the author to fill.
 */
final class MethodsText {
    private final RunContext run;
    private final List<String> sentences = new ArrayList<>();
    private final SortedSet<String> references = new TreeSet<>();

    private enum Work {
        BEST_MATCHES(
                "Stadler et al. 2020",
                "Stadler PF et al. (2020). From pairs of most similar sequences to phylogenetic best matches."
                        + " Algorithms for Molecular Biology 15:5."),
        AMALGAMATION(
                "Szöllősi et al. 2013",
                "Szöllősi GJ et al. (2013). Efficient exploration of the space of reconciled gene trees."
                        + " Systematic Biology 62:901."),
        DIAMOND(
                "Buchfink et al. 2021",
                "Buchfink B, Reuter K, Drost HG (2021). Sensitive protein alignments at tree-of-life scale using DIAMOND."
                        + " Nature Methods 18:366."),
        MCL(
                "Van Dongen 2008",
                "Van Dongen S (2008). Graph clustering via a discrete uncoupling process."
                        + " SIAM Journal on Matrix Analysis and Applications 30:121."),
        MAFFT(
                "Katoh and Standley 2013",
                "Katoh K, Standley DM (2013). MAFFT multiple sequence alignment software version 7."
                        + " Molecular Biology and Evolution 30:772.");

        private final String inText;
        private final String reference;

        Work(String inText, String reference) {
            this.inText = inText;
            this.reference = reference;
        }
    }

    /**
     * Writes the paragraph.
     *
     * @param size the genes, families and species, in words
     * @param evidence the kinds of evidence among the matches
     */
    MethodsText(RunContext run, String size, Set<String> evidence, Overview overview, boolean withGeneOrder) {
        this.run = run;
        program("diamond", "Proteins were compared with DIAMOND ", Work.DIAMOND);
        program("mcl", "Families were clustered with MCL ", Work.MCL);
        boolean builtIn = run.parameter("aligner").orElse("adaptive").equals("adaptive");
        if (builtIn && Stream.of("mcl", "mafft").map(run::version).anyMatch(Optional::isPresent)) {
            sentences.add("Proteins were aligned progressively by bestmatch.");
        }
        program("mafft", (builtIn ? "Any families of DNA" : "Families") + " were aligned with MAFFT ", Work.MAFFT);
        sentences.add("Best matches " + cite(Work.BEST_MATCHES) + " and orthologs of " + size
                + " were inferred with bestmatch " + run.version("bestmatch").orElse("[version]") + ".");
        if (overview.isSampled()) {
            describeModel();
            if (withGeneOrder) {
                sentences.add(
                        "Gene order was further evidence, with a weight that was fitted for each pair of species.");
            }
            describeRates();
            run.polyploids().forEach(event -> sentences.add(event + "."));
        } else {
            sentences.add(otherMethod(evidence));
        }
        if (overview.isReconciled()) {
            sentences.add("Hierarchical groups, duplications, transfers and losses were read from "
                    + (overview.isSampled()
                            ? "the tree that agrees best with the samples."
                            : "one tree for each family, reconciled with the species tree under default rates."));
        }
    }

    String paragraph() {
        return String.join(" ", sentences);
    }

    List<String> references() {
        return List.copyOf(references);
    }

    private String cite(Work work) {
        references.add(work.reference);
        return "(" + work.inText + ")";
    }

    private void program(String name, String opening, Work work) {
        run.version(name).ifPresent(version -> sentences.add(opening + version + " " + cite(work) + "."));
    }

    /** Returns a parameter, its default if the pipeline was not given it, or a bracket if no pipeline ran. */
    private String setting(String name, String otherwise) {
        return run.parameter(name)
                .orElse(run.parameters().isEmpty() ? "[" + otherwise + ", unless you gave --" + name + "]" : otherwise);
    }

    private void describeModel() {
        boolean byDistances = run.parameter("distances").isPresent()
                || !run.parameter("test").orElse("auto").equals("auto");
        if (run.parameter("config").or(() -> run.parameter("families")).isPresent()) {
            sentences.add("The families were simulated.");
        } else if (!run.parameters().isEmpty() && run.parameter("species_tree").isEmpty()) {
            sentences.add("The species tree was inferred from the same families.");
        }
        sentences.add("For each family, " + Tuning.HISTORIES
                + " rooted and reconciled gene trees were sampled by amalgamation " + cite(Work.AMALGAMATION)
                + ", with the seed " + setting("seed", Long.toString(Seeds.DEFAULT)) + ". Their posterior joins "
                + (byDistances
                        ? "the evidence of pairwise distances"
                        : "the likelihood of the alignment under " + substitutions())
                + ", a model of duplication, transfer and loss on the species tree with rates that vary among families, and a relaxed clock."
                + " Each support is a share of these trees.");
    }

    /** The likelihood of DNA is that of HKY, whatever model the distances have. */
    private String substitutions() {
        Optional<String> chosen = run.parameter("model").filter(List.of("wag", "lg", "jtt")::contains);
        String profiles = "a profile for each column, derived from "
                + chosen.map(name -> name.toUpperCase(Locale.ROOT)).orElse("LG");
        if (chosen.or(() -> run.parameter("proteomes"))
                .or(() -> run.parameter("input"))
                .isPresent()) {
            return profiles;
        }
        String either = "HKY for DNA, and for proteins " + profiles;
        return run.parameters().isEmpty() ? setting("model", either) : either;
    }

    private void describeRates() {
        String source = setting("rates", "auto");
        String origin = source.equals("default")
                ? "The default rates were used"
                : source.equals("auto")
                        ? "The rates were fitted to the families"
                        : source.startsWith("[")
                                ? "The rates were fitted to the families [unless you gave --rates]"
                                : "The rates were given";
        Optional<List<String>> pooled =
                run.rates().stream().filter(row -> row.get(0).equals("*")).findFirst();
        sentences.add(origin
                + pooled.map(row -> ": on a typical branch, a gene is duplicated with probability " + rate(row.get(1))
                                + ", transferred with " + rate(row.get(2)) + " and lost with " + rate(row.get(3)))
                        .orElse("")
                + ".");
        run.rates().stream()
                .filter(row -> !row.get(0).equals("*"))
                .skip(1)
                .max(Comparator.comparingDouble(row -> Numbers.parse(row.get(1))))
                .filter(row -> !source.equals("default"))
                .ifPresent(row -> sentences.add("Below the root, duplication is likeliest on the branch to "
                        + row.get(0) + " (" + rate(row.get(1)) + ")."));
    }

    private static String rate(String cell) {
        double value = Numbers.parse(cell);
        return Double.isNaN(value)
                ? cell
                : BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }

    private String otherMethod(Set<String> evidence) {
        String method = run.parameter("method").orElse("");
        if (evidence.contains("gene-tree")) {
            return "They were read from the given gene trees.";
        }
        if (evidence.contains("nj-midpoint") || method.equals("nj-midpoint")) {
            return "They were read from neighbour-joining trees, rooted at their midpoints.";
        }
        if (evidence.contains("best-hit") || method.equals("best-hit")) {
            return "Best hits stood in for best matches, with ε = " + setting("epsilon", "0") + ".";
        }
        return "Candidates were compared in quartets with an outgroup"
                + run.parameter("outgroups")
                        .map(rule -> ", chosen by the rule '" + rule + "'")
                        .orElse("")
                + ", with the seed " + setting("seed", Long.toString(Seeds.DEFAULT)) + ".";
    }
}
