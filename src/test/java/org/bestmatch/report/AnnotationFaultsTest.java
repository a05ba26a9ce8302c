package org.bestmatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.FamilyRows.Doubt;
import org.bestmatch.report.Warnings.Warning;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Reconciled;
import org.junit.jupiter.api.Test;

class AnnotationFaultsTest {
    private static final String DUPLICATED = Reconciled.nhx("N0", "((a1,a2)D@a,b1)S@N0");
    private static final String ALLELES = DUPLICATED.replace(":0.1", ":0.005");

    private final AnnotationFaults faults = new AnnotationFaults();

    @Test
    void closeCopiesCountButCloseOrthologsAndOlderCopiesDoNot() {
        add(20, ALLELES);
        add(20, DUPLICATED);
        assertThat(titles()).containsExactly("Many near-identical copies: a (25.0%).");
    }

    @Test
    void piecesAndFragmentsCountOnceAndAreNoCopies() {
        add(20, ALLELES.replace("duplication", "split"), new Doubt(new NamedGene("a1", "a"), true, 0, 1));
        add(20, DUPLICATED, new Doubt(new NamedGene("b1", "b"), true, 0, 0));
        assertThat(titles()).containsExactly("Fragmented annotation: a (50.0%), b (50.0%).");
    }

    @Test
    void aFewCasesOrASmallShareSayNothing() {
        add(5, ALLELES);
        assertThat(titles()).isEmpty();
        add(20, ALLELES);
        add(200, DUPLICATED);
        assertThat(titles()).isEmpty();
    }

    private void add(int families, String history, Doubt... doubts) {
        for (int i = 0; i < families; i++) {
            faults.add(Nhx.parse("f", history, SpeciesBranches.of(Families.tree("(a,b)N0;"))), List.of(doubts));
        }
    }

    private List<String> titles() {
        return faults.warnings().stream().map(Warning::title).toList();
    }
}
