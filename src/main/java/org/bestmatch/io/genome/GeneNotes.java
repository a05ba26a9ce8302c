package org.bestmatch.io.genome;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.family.search.Genes;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.genome.Locus;
import org.bestmatch.genome.Protein;
import org.bestmatch.genome.Proteome;
import org.bestmatch.io.order.PositionTable;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/** What an index holds beside the proteins, for the results: descriptions, codons, positions, and the entries left out. */
public final class GeneNotes {
    private static final String SUMMARY = "proteomes.tsv";
    private static final String DESCRIPTIONS = "descriptions.tsv";
    private static final String LEFT_OUT = "left-out.tsv";
    private static final String CODING = "coding-sequences.fa";
    private static final String[] DESCRIPTION_COLUMNS = {"safe_name", "description"};
    private static final String[] LEFT_OUT_COLUMNS = {"gene", "species", "reason", "kept", "description"};

    private final Map<String, String> descriptions = new HashMap<>();
    private final List<LeftOut> leftOut = new ArrayList<>();

    private GeneNotes() {}

    /** Takes the proteomes in the order of their species, so that their proteins come in the order of the genes. */
    public static void write(List<ProteomeSpool.Kept> proteomes, Genes genes, Output out) {
        TableWriter summary = out.table(
                SUMMARY,
                "species file input read genes isoforms_dropped genes_from not_proteins residues alternate_copies");
        TableWriter descriptions = out.table(DESCRIPTIONS, List.of(DESCRIPTION_COLUMNS));
        TableWriter leftOut = out.table(LEFT_OUT, List.of(LEFT_OUT_COLUMNS));
        OutputStream coding = OutputStream.nullOutputStream();
        if (proteomes.stream().noneMatch(ProteomeSpool.Kept::isTranslated)) {
            out.reserve(CODING);
        } else {
            coding = out.file(CODING);
        }
        List<PlacedGene> placed = new ArrayList<>();
        int gene = 0;
        for (ProteomeSpool.Kept kept : proteomes) {
            Proteome proteome = kept.whole();
            summary.append(summaryOf(proteome));
            proteome.leftOut()
                    .forEach(
                            row -> leftOut.row(row.gene(), row.species(), row.reason(), row.kept(), row.description()));
            for (Protein protein : proteome.proteins()) {
                if (!protein.description().isEmpty()) {
                    descriptions.row(Genes.safeName(gene), protein.description());
                }
                if (!protein.codons().isEmpty()) {
                    Sequences.write(genes.uniqueName(gene), protein.codons(), coding);
                }
                String name = genes.uniqueName(gene++);
                protein.locus()
                        .flatMap(Locus::position)
                        .ifPresent(at -> placed.add(PositionTable.withoutFamily(name, proteome.species(), at)));
            }
        }
        PositionTable.write(placed, "loci.tsv", out);
    }

    private static TableRows summaryOf(Proteome proteome) {
        return new TableRows()
                .add(proteome.species())
                .add(proteome.file())
                .add(EnumNames.of(proteome.input()))
                .add((long) proteome.proteins().size() + proteome.leftOut().size())
                .add(proteome.proteins().size())
                .add(proteome.isoformsDropped())
                .add(proteome.genesFrom().isEmpty() ? "NA" : String.join("; ", proteome.genesFrom()))
                .add(proteome.notProteins())
                .add(proteome.residues())
                .add(proteome.alternateCopies())
                .end();
    }

    /** Reads the notes of an index. One that release 0.1.0 wrote has none. */
    public static GeneNotes read(Path index) {
        GeneNotes notes = new GeneNotes();
        if (!Files.exists(index.resolve(DESCRIPTIONS))) {
            return notes;
        }
        try (TableReader table = TableReader.open(Source.of(index.resolve(DESCRIPTIONS)), DESCRIPTION_COLUMNS)) {
            while (table.next()) {
                notes.descriptions.put(table.text(0), table.textOrEmpty(1));
            }
        }
        try (TableReader table = TableReader.open(Source.of(index.resolve(LEFT_OUT)), LEFT_OUT_COLUMNS)) {
            while (table.next()) {
                notes.leftOut.add(
                        new LeftOut(table.text(0), table.text(1), table.text(2), table.text(3), table.textOrEmpty(4)));
            }
        }
        return notes;
    }

    /** Returns the rest of a gene's FASTA header, which may be empty. */
    public String description(int gene) {
        return descriptions.getOrDefault(Genes.safeName(gene), "");
    }

    /** Returns the dropped isoforms and the entries that are no proteins, by species and name. */
    public List<LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }
}
