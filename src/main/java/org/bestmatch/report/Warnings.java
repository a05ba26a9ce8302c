package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.FamilyResult.Summary;
import org.bestmatch.report.FamilyRows.Doubt;

/** The kinds of trouble in a run, each with the first of its cases and the genes behind them. */
final class Warnings {
    private static final int MOST_ROWS = 100;
    private static final int MOST_NAMES = 5;

    private final Map<Flaw, Map<String, String>> culprits = new HashMap<>();
    private final List<List<String>> inPieces = new ArrayList<>();

    /**
     * One kind of trouble.
     *
     * @param cases how many rows there would be without the limit
     */
    record Warning(String title, String advice, List<List<String>> rows, int cases) {
        static Warning of(String title, String advice, List<List<String>> rows) {
            return new Warning(title, advice, rows.stream().limit(MOST_ROWS).toList(), rows.size());
        }

        /** Returns the heading of the rows. */
        String listed() {
            return cases > rows.size() ? "The first " + rows.size() + " of " + count(cases) : "Which";
        }
    }

    private record Flaw(
            ToLongFunction<Summary> inFamily, ToIntFunction<Doubt> inGene, String one, String many, String advice) {}

    private static final List<Flaw> FLAWS = List.of(
            new Flaw(
                    Summary::fragments,
                    gene -> gene.fragment() ? 1 : 0,
                    "fragment",
                    "fragments",
                    "A fragment covers little of its alignment, so its place in the family is less certain."
                            + " It is often a broken gene model."),
            new Flaw(
                    Summary::saturated,
                    Doubt::saturated,
                    "saturated pair",
                    "saturated pairs",
                    "These genes differ too much to measure their distance. Many in one family suggest a poor"
                            + " alignment, or a family that joins unrelated genes."),
            new Flaw(
                    Summary::disjoint,
                    Doubt::disjoint,
                    "pair with no overlap",
                    "pairs with no overlap",
                    "These genes share no alignment column, so their distance comes from a third gene."
                            + " Pieces of one gene are such a pair."));

    /** Notes a family's split genes, and for each flaw the genes that have the most of it. */
    void add(String family, List<Doubt> doubts, List<List<NamedGene>> splitGenes) {
        splitGenes.forEach(pieces -> inPieces.add(List.of(
                family,
                pieces.get(0).species(),
                named(pieces.stream().map(NamedGene::name).toList()))));
        for (Flaw flaw : FLAWS) {
            List<String> names = doubts.stream()
                    .filter(gene -> flaw.inGene().applyAsInt(gene) > 0)
                    .sorted(Comparator.comparingInt(flaw.inGene()).reversed())
                    .map(gene -> gene.gene().name())
                    .toList();
            if (!names.isEmpty()) {
                culprits.computeIfAbsent(flaw, unseen -> new HashMap<>()).put(family, named(names));
            }
        }
    }

    static String named(List<String> genes) {
        return genes.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                + (genes.size() > MOST_NAMES ? " and " + count(genes.size() - MOST_NAMES) + " more" : "");
    }

    /** Returns the warnings that have cases. */
    List<Warning> of(RunContext run, List<Summary> families, Map<RunReport.Unassigned, List<LoneGene>> unassigned) {
        List<Warning> warnings = new ArrayList<>();
        warnings.add(Warning.of(
                count(run.skipped().size(), "family was", "families were") + " skipped.",
                "A skipped family has no results here. skipped.tsv has the reasons.",
                run.skipped()));
        warnings.add(aboutUnassigned(unassigned));
        warnings.add(Warning.of(
                count(run.split().size(), "family is", "families are") + " cut from larger clusters.",
                "A best match may lie in another part. A higher --max_family_size keeps such a cluster whole.",
                run.split().stream()
                        .map(row -> List.of(row.get(0), "from a cluster of " + row.get(1) + " genes"))
                        .toList()));
        List<List<String>> fused = run.geneModels().stream()
                .filter(row -> row.get(3).equals("fused"))
                .toList();
        warnings.add(Warning.of(
                count(fused.stream().map(row -> row.subList(0, 2)).distinct().count(), "gene looks", "genes look")
                        + " fused.",
                "A fused gene is in the family of each of its parts. gene-models.tsv has the positions.",
                fused));
        warnings.add(Warning.of(
                count(inPieces.size(), "gene is", "genes are") + " in pieces.",
                "The pieces of a gene were joined for its tree, and each has the orthologs of the whole.",
                inPieces));
        FLAWS.forEach(flaw -> warnings.add(about(flaw, families)));
        warnings.add(Warning.of(
                "The steps printed " + count(run.logged().size(), "warning", "warnings") + ".",
                "They may point to a fault in the input.",
                run.logged().stream().map(List::of).toList()));
        return warnings.stream().filter(warning -> warning.cases() > 0).toList();
    }

    private static Warning aboutUnassigned(Map<RunReport.Unassigned, List<LoneGene>> unassigned) {
        List<List<String>> rows = new ArrayList<>();
        long total = 0;
        for (Map.Entry<RunReport.Unassigned, List<LoneGene>> kind : unassigned.entrySet()) {
            List<String> names = kind.getValue().stream()
                    .filter(LoneGene::isGene)
                    .map(alone -> alone.gene().name())
                    .toList();
            total += names.size();
            if (!names.isEmpty()) {
                rows.add(List.of(
                        kind.getKey().species(),
                        count(names.size(), "gene", "genes"),
                        kind.getKey().reason(),
                        named(names)));
            }
        }
        return Warning.of(
                count(total, "gene is", "genes are") + " in no family.",
                "An unassigned gene has no best match. unassigned.tsv names each, and the search above finds them.",
                rows);
    }

    private Warning about(Flaw flaw, List<Summary> families) {
        Map<String, String> genes = culprits.getOrDefault(flaw, Map.of());
        List<List<String>> rows = families.stream()
                .filter(family -> flaw.inFamily().applyAsLong(family) > 0)
                .sorted(Comparator.comparingLong(flaw.inFamily()).reversed())
                .map(family -> List.of(
                        family.name(),
                        count(flaw.inFamily().applyAsLong(family), flaw.one(), flaw.many()),
                        genes.getOrDefault(family.name(), "")))
                .toList();
        long total = families.stream().mapToLong(flaw.inFamily()).sum();
        return Warning.of(
                count(total, flaw.one(), flaw.many()) + " in " + count(rows.size(), "family", "families") + ".",
                flaw.advice(),
                rows);
    }
}
