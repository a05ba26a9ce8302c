package org.bestmatch.genetree.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.genetree.topology.UnrootedTree;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.orthology.match.GeneTree;
import org.bestmatch.testing.Command;
import org.bestmatch.testing.Families;
import org.bestmatch.testing.Needs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The likelihood of an alignment against that of IQ-TREE. */
class SequenceEvidenceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LG", "JC"})
    void theLikelihoodIsThatOfIqTree(String name) throws IOException {
        SubstitutionModel model = name.equals("LG") ? SubstitutionModel.lg() : SubstitutionModel.jc();
        String letters = name.equals("LG") ? "ARNDCQEGHILKMFPSTWYV" : "ACGT";
        GeneTree genes = Families.genes("(((a:0.1,b:0.3):0.2,(c:0.05,d:0.4):0.1):0.1,((e:0.2,f:0.7):0.3,g:0.5):0.2);");
        Alignment alignment = Families.evolved(genes, model, 61).alignment().orElseThrow();
        StringBuilder fasta = new StringBuilder();
        double ofResidues = 0;
        for (int gene = 0; gene < alignment.size(); gene++) {
            fasta.append('>').append(alignment.genes().get(gene)).append('\n');
            for (byte state : alignment.states(gene)) {
                fasta.append(letters.charAt(state));
                ofResidues += Math.log(model.frequency(state));
            }
            fasta.append('\n');
        }
        Path sequences = Files.writeString(folder.resolve("a.fa"), fasta);
        Path tree = Files.writeString(folder.resolve("t.nwk"), Newick.format(genes.tree()));
        Command.of(Needs.program("iqtree2"), "-s", sequences, "-te", tree, "-blfix", "-m", name, "-quiet")
                .succeed();
        Matcher theirs = Pattern.compile("Log-likelihood of the tree: (\\S+)")
                .matcher(Files.readString(folder.resolve("a.fa.iqtree")));
        assertThat(theirs.find()).isTrue();

        int[] ones = IntStream.generate(() -> 1).limit(61).toArray();
        SitePatterns patterns = new SitePatterns(
                alignment,
                IntStream.range(0, 61).toArray(),
                ones,
                IntStream.of(ones).asDoubleStream().toArray());
        SequenceEvidence ours =
                SequenceEvidence.byMatrix(UnrootedTree.of(genes.family(), genes.tree()), model, patterns);

        assertThat(ours.logLikelihood() + ofResidues).isCloseTo(Double.parseDouble(theirs.group(1)), within(0.05));
    }
}
