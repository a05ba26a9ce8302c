package org.bestmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bestmatch.testing.Reconciled;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The step explain on two genes, and on genes that are in no family. */
class ExplainPairTest {
    private Workbench bench;

    /** The pairs are limited to the species a and b. Those of G disagree with its tree. */
    @BeforeEach
    void writeResults(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("r/ancestors.nwk", "((a,b)N1,c)N0;");
        bench.write(
                "r/trees.tsv",
                "family\ttree\treconciled\nF\t(a1,b1,a2,b2,c1,a3);\t"
                        + Reconciled.nhx("N0", "(((a1,b1)S@N1,(a2,b2)S@N1)D@N1=0.9,(c1,a3)T@c>a=0.5)S@N0=0.8")
                        + "\nG\t(a4,b4,b5);\t" + Reconciled.nhx("N1", "((a4,b4)S@N1,b5)D@N1=0.4") + "\n");
        bench.write("r/orthologs.tsv", """
                family gene species ortholog ortholog_species support relation xenolog
                F a1 a b1 b 0.95 one-to-one false
                F a2 a b2 b 0.9 one-to-one false
                G a4 a b5 b 0.6 one-to-one false
                """.replace(' ', '\t'));
        bench.write("r/best-matches.tsv", """
                family gene species match match_species support evidence
                G b4 b a4 a 1 only-candidate
                """.replace(' ', '\t'));
        bench.write("r/best-hits.tsv", "family\tgene\tspecies\thit\thit_species\nF\ta1\ta\tb2\tb\n");
        bench.write("r/unassigned.tsv", """
                gene,species,reason,kept
                a1.2,a,isoform,a1
                x,a,no hit to another gene,NA
                x,b,pseudogene,NA
                x.2,a,isoform,x
                """.replace(',', '\t'));
    }

    @Test
    void amongManySpeciesTheNeighboursAreThoseOfANearOne() throws IOException {
        // A ladder on which z is next to y, and furthest from a.
        String species = "z";
        String genes = "z1";
        StringBuilder positions = new StringBuilder("gene species family sequence start end strand\n");
        for (char next = 'y'; next >= 'a'; next--) {
            species = "(" + species + "," + next + ")N" + (next - 'a');
            genes = "(" + genes + "," + next + "1)S@N" + (next - 'a');
        }
        for (char own = 'a'; own <= 'z'; own++) {
            positions.append("%s1 %<s F chr 1 9 +\n%<s2 %<s %s chr 11 19 +\n"
                    .formatted(own, "awz".indexOf(own) < 0 ? "H" : "G"));
        }
        bench.write("many/ancestors.nwk", species + ";");
        bench.write(
                "many/trees.tsv",
                "family\ttree\treconciled\nF\t" + genes.replaceAll("S@N\\d+", "") + ";\t" + Reconciled.nhx("N0", genes)
                        + "\n");
        bench.write("many/positions.tsv", positions.toString().replace(' ', '\t'));

        assertThat(bench.succeed("explain z1 --results @many").out()).containsPattern("z2 +G \\* +w2 +G \\*");
    }

    @Test
    void paralogsGetTheirDuplicationAndTheirOrthologs() {
        assertThat(bench.succeed("explain a1 b2 --results @r").out()).isEqualTo("""
                a1 (a) and b2 (b) are not orthologs.
                In the best tree of the family F, they are parted by a duplication in N1 (the ancestor of a and b), \
                with support 0.90.
                The smallest group with both is F.N0.1, at N0 (the ancestor of a and c).

                Orthologs of a1 in b: b1
                  b2 is its best hit there, but another gene is a closer relative.

                Orthologs of b2 in a: a2

                Tree from their last common ancestor
                  + duplication (N1, 0.90)
                  |-+
                  | |- a1 (a)  <==
                  | `- b1 (b)
                  `-+
                    |- a2 (a)
                    `- b2 (b)  <==
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 b1                  | are one-to-one orthologs, with support 0.95. | smallest group with both is F.N1.1
            a1 c1                  | orthologs, with support 0.80, by the tree    | Orthologs of c1 in a: a1, a2
            a1 a2                  | are not orthologs                            | parted by a duplication
            a1 a3                  | are not orthologs                            | a3 then came by a transfer from c
            a4 b4                  | are not orthologs                            | would make them orthologs
            a4 b4                  | Orthologs of a4 in b: b5                     | a4 is its closest relative there
            a4 b5                  | are one-to-one orthologs                     | would make them no orthologs
            a1 b4                  | is in F, and the second in G                 | Orthologs of a1 in b: b1
            b1 a1.2                | Its gene goes by a1                          | b1 (b) and a1 (a) are one-to-one
            a1 a1.2                | Only the longest                             | Both names are of the gene a1 (a)
            b1 x --other-species a | found no similar protein                     | not orthologs, as no family has both
            a1.2                   | in no family: isoform                        | a1 (a) in the family F
            x.2                    | Its gene goes by x                           | x (a) is in no family: no hit
            x                      | x (a) is in no family                        | x (b) is in no family: pseudogene
            """)
    void eachCaseGetsItsReason(String genes, String one, String another) {
        assertThat(bench.succeed("explain " + genes + " --results @r").out()).contains(one, another);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 b55                  | Did you mean 'b5'?
            a1 b1 --other-species c | Correct --other-species
            a1 --other-species b    | is for a second gene
            """)
    void aWrongNameIsRefused(String genes, String advice) {
        assertThat(bench.run("explain " + genes + " --results @r").expect(2).err())
                .contains(advice);
    }
}
