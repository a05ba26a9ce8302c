package org.bestmatch.io.proteome;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alignment;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.table.GeneTable;

/** Pools the sequences of families, without their gaps, in one FASTA file for each species. */
public final class GenomeFiles {
    private static final String EXTENSION = ".fa";

    private final Output out;
    private final GeneTable table;
    private final Map<String, OutputStream> files = new TreeMap<>();
    private final Set<String> written = new HashSet<>();

    /** A gene on its way to the file of its species. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Member(String gene, String species, byte[] letters) {}

    public GenomeFiles(Output out, GeneTable table) {
        this.out = out;
        this.table = table;
    }

    /** Returns the genes of a family, which must all be in the table. Any thread may call it. */
    public List<Member> members(Alignment alignment) {
        List<Member> members = new ArrayList<>();
        for (int row = 0; row < alignment.size(); row++) {
            String gene = alignment.genes().get(row);
            byte[] letters = new byte[alignment.columns()];
            int length = 0;
            for (byte state : alignment.states(row)) {
                if (state != alignment.alphabet().missing()) {
                    letters[length++] = alignment.alphabet().letter(state);
                }
            }
            members.add(new Member(gene, table.speciesOf(gene), Arrays.copyOf(letters, length)));
        }
        return members;
    }

    /** Writes the genes of the next family. */
    public void add(List<Member> members) {
        for (Member member : members) {
            if (!written.add(Names.key(member.gene()))) {
                throw new InputException("The gene " + Names.quote(member.gene())
                        + " is in two families, so its species would have it twice. Rename one.");
            }
            String species = member.species().replace('/', '_').replace('\0', '_');
            OutputStream file = files.computeIfAbsent(species, name -> out.file(name + EXTENSION));
            Fasta.write(member.gene(), member.letters(), file);
        }
    }

    /** Checks, now that the species are known, that the folder holds no others from an earlier run. */
    public void finish() {
        out.families("", EXTENSION, files.keySet());
    }
}
