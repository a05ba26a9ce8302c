package org.bestmatch.orthology.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.reconcile.Reconciliation;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Reconciled;
import org.junit.jupiter.api.Test;

/** Groups, events and supports of histories that are small enough to work out by hand. */
class ReconciledFamilyTest {
    /** N1 is the ancestor of a, b and c, N2 of a and b, and N3 of d and e. */
    private static final String SPECIES = "(((a,b),c),(d,e));";

    private static final SingleCopyRule ANY = new SingleCopyRule(0, 0);

    @Test
    void aDuplicationPartsTheGroupsBelowItsBranch() {
        ReconciledFamily family = family("N0", "((((a1,b1)S@N2,c1)S@N1,(a2,c2)S@N1)D@N1,d1)S@N0");
        assertThat(groups(family))
                .containsExactly(
                        "f.N0.1 in NA: a1 a2 b1 c1 c2 d1",
                        "f.N1.1 in f.N0.1: a1 b1 c1",
                        "f.N1.2 in f.N0.1: a2 c2",
                        "f.N2.1 in f.N1.1: a1 b1",
                        "f.N2.2 in f.N1.2: a2",
                        "f.N3.1 in f.N0.1: d1");
        assertThat(totals(family))
                .containsExactly(
                        "N0 1 +1 -0",
                        "N1 2 +1 -0",
                        "N2 2 +0 -0",
                        "a 2 +0 -0",
                        "b 1 +0 -1",
                        "c 2 +0 -0",
                        "N3 1 +0 -0",
                        "d 1 +0 -0",
                        "e 0 +0 -1");
    }

    @Test
    void aDuplicationOlderThanTheRootGivesTwoGroupsThere() {
        ReconciledFamily family = family("N0", "((a1,d1)S@N0,(a2,d2)S@N0)D@N0");
        assertThat(family.groups().stream()
                        .filter(group -> ANY.admits(group, 5))
                        .map(Orthogroup::name))
                .containsExactly("f.N0.1", "f.N0.2");
    }

    @Test
    void aTransferredGeneStaysInTheGroupsOfTheAncestorsThatBothSidesShare() {
        ReconciledFamily family = family("N0", "(((a1,b1)S@N2,c1)S@N1,(d1,(e1,a2)T@e>a)S@N3)S@N0");
        assertThat(groups(family))
                .containsExactly(
                        "f.N0.1 in NA: a1 a2* b1 c1 d1 e1",
                        "f.N1.1 in f.N0.1: a1 b1 c1",
                        "(f.N1.2) in f.N0.1: a2",
                        "f.N2.1 in f.N1.1: a1 b1",
                        "(f.N2.2) in f.N1.2: a2",
                        "f.N3.1 in f.N0.1: d1 e1");
        assertThat(totals(family)).contains("N2 1 +0 -0", "a 2 +1 -0");
    }

    @Test
    void aYoungFamilyIsOneGroupAboveItsOriginAndHasNoLossesThere() {
        ReconciledFamily family = family("N2", "((a1,b1)S@N2,a2)D@N2");
        assertThat(groups(family))
                .containsExactly(
                        "(f.N0.1) in NA: a1 a2 b1",
                        "(f.N1.1) in f.N0.1: a1 a2 b1",
                        "f.N2.1 in f.N1.1: a1 b1",
                        "f.N2.2 in f.N1.1: a2");
        assertThat(totals(family)).contains("N1 0 +0 -0", "N2 2 +2 -0", "b 1 +0 -1", "c 0 +0 -0");
    }

    @Test
    void theSpeciationsThatResolveAPolytomyAreOneGroup() {
        ReconciledFamily family = Reconciled.family("(a,b,c,d);", "N0", "((a1,b1)S@N0,(c1,c2)D@c)S@N0");
        assertThat(groups(family)).containsExactly("f.N0.1 in NA: a1 b1 c1 c2");
        assertThat(totals(family)).containsExactly("N0 1 +1 -0", "a 1 +0 -0", "b 1 +0 -0", "c 2 +1 -0", "d 0 +0 -1");
    }

    @Test
    void anExpansionIsOneDuplicatedGene() {
        ReconciledFamily family = family("N0", "(((a1,a2)D@a,a3)D@a,(a4,a5)D@a)D@N2");
        BranchTotals totals = new BranchTotals(family.species());
        totals.add(family);
        BranchTotals.OnBranch ofA = totals.rows().get(family.species().indexOf("a"));
        assertThat(List.of(ofA.duplications(), ofA.duplicatedGenes())).containsExactly(3L, 2L);
    }

    @Test
    void aGeneIsLikelyDuplicatedOnceIfAnyOfItsDuplicationsIsLikely() {
        ReconciledFamily family = family(
                "N0",
                "((((a1,a2)D@a=0.9,(a3,a4)D@a=0.5)D@a=0.2,(b1,b2)D@b=0.4)S@N2,((d1,c1)T@d>c=0.3,b3)T@d>b=0.8)S@N0");
        BranchTotals totals = new BranchTotals(family.species());
        totals.add(family);
        assertThat(Stream.of("a", "b", "c")
                        .map(name -> totals.rows().get(family.species().indexOf(name)))
                        .map(on -> on.likelyDuplications() + " " + on.likelyDuplicatedGenes() + " "
                                + on.likelyTransfersIn()))
                .containsExactly("2 1 0", "0 0 1", "0 0 0");
    }

    @Test
    void hiddenParalogsAreNotSingleCopy() {
        Orthogroup plain =
                family("N0", "(((a1,b1)S@N2,c1)S@N1,d1)S@N0").groups().get(0);
        Orthogroup hidden =
                family("N0", "(((a1,c1)S@N1,b1)D@N1,d1)S@N0").groups().get(0);
        assertThat(new SingleCopyRule(0.8, 0.9).admits(plain, 5)).isTrue();
        assertThat(new SingleCopyRule(0.81, 0.9).admits(plain, 5)).isFalse();
        assertThat(ANY.admits(hidden, 5)).isFalse();
    }

    @Test
    void supportsAreSharesOfTheSamplesAndSurviveStorage() {
        String plain = "(((a1,b1)S@N2,c1)S@N1,d1)S@N0";
        List<Reconciliation> samples = new ArrayList<>(Collections.nCopies(150, sample(plain)));
        samples.addAll(Collections.nCopies(50, sample("(((a1,c1)S@N1,b1)D@N1,d1)S@N0")));
        ReconciledFamily inferred = inferred(plain, samples, row -> row);
        for (ReconciledFamily family : List.of(inferred, Nhx.parse("f", Nhx.format(inferred), inferred.species()))) {
            assertThat(family.groups().stream().map(Orthogroup::support)).containsExactly(1.0, 0.75, 0.75, 1.0);
            assertThat(family.groups().get(0).singleCopySupport()).isEqualTo(0.75);
            assertThat(family.supports().clade()).startsWith(1, 1, 0.75);
            assertThat(family.divergence(2).support()).isEqualTo(0.75);
            // In the other history, a speciation still parts c1 from a1, but not from b1.
            assertThat(family.divergence(1).support()).isCloseTo(0.875, within(0.011));
        }
    }

    @Test
    void aDuplicationKeepsItsSupportWhereOnlyItsBranchIsInDoubt() {
        String late = "((a1,a2)D@a,d1)S@N0";
        Divergence duplication = inferred(late, List.of(sample(late), sample("((a1,a2)D@N2,d1)S@N0")), row -> row)
                .divergence(1);
        assertThat(List.of(duplication.support(), duplication.branchSupport())).containsExactly(1.0, 0.5);
    }

    @Test
    void thePartsOfABrokenGeneAreNoDuplication() {
        ReconciledFamily family = inferred("(((a1,a2)D@a,a3)D@a,(b1,b2)D@b)S@N2", List.of(), row -> row < 3 ? 0 : row);

        assertThat(Nhx.parse("f", Nhx.format(family), family.species()).events())
                .extracting(Divergence::cause)
                .containsExactly(Divergence.Cause.SPLIT, Divergence.Cause.SPLIT, Divergence.Cause.DUPLICATION);
    }

    @Test
    void theReasonNamesTheEventThatPartsAGeneFromItsHit() {
        Reasons reasons = new Reasons(family("N0", "(((a1,b1)S@N2,b2)D@N2=0.879,((d1,c2)T@d>c=0.6,e1)S@N3)S@N0"));
        assertThat(reasons.overruled(gene("a1"), gene("b2")))
                .isEqualTo("They are parted by a duplication in N2 (the ancestor of a and b), with support 0.87.");
        assertThat(reasons.overruled(gene("a1"), gene("b1"))).contains("close call");
        assertThat(new Reasons(family("N0", "(c1,(d1,c2)T@d>c)S@N0")).overruled(gene("d1"), gene("c1")))
                .isEqualTo("A nearer gene came by a transfer from d to c.");
    }

    @Test
    void aGeneTreesPolytomyFollowsTheSpecies() {
        GeneTree star = Families.genes("((e1,a1,c1,d1,b1,a2));");
        Tree resolved = Polytomies.resolved(star.tree(), star.family(), SpeciesBranches.of(Families.tree(SPECIES)));
        assertThat(Newick.format(resolved.sorted().withLengths(length -> Double.NaN)))
                .isEqualTo("((((a1,a2),b1),c1),(d1,e1));");
    }

    @Test
    void aHistoryThatCannotHaveHappenedIsRefused() {
        for (String impossible : List.of(
                "(a1,d1)S@N2",
                "(a1,b1)T@N2>b",
                "((a1,b1)D@N2,b2)S@N2",
                "(a1,a2)S@a",
                "(a1,b1,c1)S@N1",
                "(a1,z1)S@N0")) {
            assertThatThrownBy(() -> family("N0", impossible), impossible).isInstanceOf(InputException.class);
        }
    }

    @Test
    void codonsFollowTheAlignedProtein() {
        assertThat(Supermatrix.withoutEmptyColumns(List.of("m--k*", "M.-?-"))).containsExactly("MKX", "M--");
        assertThat(Supermatrix.codons("M-KX", "atgAAAtga")).contains("ATG---AAANNN");
        assertThat(Supermatrix.codons("M-K", "ATGAAATAA")).contains("ATG---AAA");
        assertThat(Supermatrix.codons("M-K", "ATGCCCAAATAA")).isEmpty();
    }

    private static ReconciledFamily family(String origin, String shorthand) {
        return Reconciled.family(SPECIES, origin, shorthand);
    }

    private static NamedGene gene(String name) {
        return new NamedGene(name, name.substring(0, 1));
    }

    /** Returns a history with its genes numbered by name, as the model has them. */
    private static Reconciliation sample(String shorthand) {
        ReconciledFamily family = family("N0", shorthand);
        List<NamedGene> sorted = family.genesBelow(Tree.ROOT);
        Reconciliation read = family.history();
        Reconciliation history = new Reconciliation(sorted.size());
        for (int v = 0; v < read.size(); v++) {
            int gene = read.isLeaf(v) ? sorted.indexOf(family.geneAt(v)) : -1;
            history.add(read.parent(v), read.event(v), gene, read.entry(v), read.branch(v), 0.1);
        }
        return history;
    }

    private static ReconciledFamily inferred(String best, List<Reconciliation> samples, IntUnaryOperator geneOf) {
        ReconciledFamily read = family("N0", best);
        GeneFamily genes = GeneFamily.of(
                "f",
                read.genes().stream().map(NamedGene::name).toList(),
                name -> gene(name).species());
        return ReconciledFamily.of(genes, read.species(), sample(best), samples, geneOf);
    }

    /** A group that is not ancestral is in brackets, and a transferred gene has a star. */
    private static List<String> groups(ReconciledFamily family) {
        return family.groups().stream()
                .map(group -> (group.ancestral() ? group.name() : "(" + group.name() + ")") + " in "
                        + group.parent().map(Orthogroup::name).orElse("NA") + ": "
                        + group.members().stream()
                                .map(member -> member.gene().name() + (member.transferred() ? "*" : ""))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<String> totals(ReconciledFamily family) {
        BranchTotals totals = new BranchTotals(family.species());
        totals.add(family);
        return totals.rows().stream()
                .map(on -> family.branchName(on.branch()) + " " + on.genes() + " +" + on.gains() + " -" + on.losses())
                .toList();
    }
}
