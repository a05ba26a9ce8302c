package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.genome.AlternateCopies;
import org.bestmatch.genome.Isoforms;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.genome.Protein;
import org.bestmatch.genome.Proteome;
import org.bestmatch.io.annotation.GeneMap;
import org.bestmatch.io.source.Source;

/** Keeps one protein for each locus of a species, and warns where its files do not tell the genes. */
final class GenePicker {
    private final Sample sample;
    private final Proteome all;
    private final List<String> warnings;
    private final Map<String, String> geneInTable = new HashMap<>();

    private GenePicker(Sample sample, Proteome all) {
        this.sample = sample;
        this.all = all;
        warnings = new ArrayList<>(all.warnings());
    }

    /** Takes a sentence on how to give an annotation, for a species that has none and needs one. */
    static Proteome pick(Sample sample, Proteome all, String advice) {
        return new GenePicker(sample, all).pick(advice);
    }

    private Proteome pick(String advice) {
        List<Protein> proteins = sample.isoforms().map(this::readTable).orElse(all.proteins());
        sample.annotation()
                .ifPresent(
                        file -> checkCoverage(file, protein -> protein.locus().isPresent()));
        Isoforms isoforms = new Isoforms(proteins, protein -> Optional.ofNullable(geneInTable.get(protein.name())));
        warnOfSuspects(isoforms.suspects(), advice);

        Map<String, String> originals = AlternateCopies.among(isoforms.kept());
        List<Protein> kept = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>(all.leftOut());
        for (Protein protein : isoforms.kept()) {
            String original = originals.get(protein.name());
            if (original == null) {
                kept.add(protein);
            } else {
                leftOut.add(
                        new LeftOut(protein.name(), all.species(), LeftOut.ALTERNATE, original, protein.description()));
            }
        }
        for (LeftOut isoform : isoforms.dropped(all.species())) {
            String original = originals.get(isoform.kept());
            leftOut.add(original == null ? isoform : isoform.asCopyOf(original));
        }
        return new Proteome(all.species(), kept, leftOut, all.file(), all.input(), isoforms.origins(), warnings);
    }

    /** Returns the proteins, with one for each gene where the table has several for one and no annotation tells more. */
    private List<Protein> readTable(Source file) {
        Set<String> names = all.proteins().stream().map(Protein::name).collect(Collectors.toCollection(HashSet::new));
        GeneMap table = GeneMap.read(file, names);
        checkCoverage(file, protein -> !table.genesOf(protein.name()).isEmpty());
        List<Protein> proteins = new ArrayList<>();
        for (Protein protein : all.proteins()) {
            List<String> genes = table.genesOf(protein.name());
            if (genes.size() == 1) {
                geneInTable.put(protein.name(), genes.get(0));
            }
            if (genes.size() < 2
                    || protein.locus().isPresent()
                    || !protein.codons().isEmpty()) {
                proteins.add(protein);
                continue;
            }
            String description = (protein.name() + " " + protein.description()).strip();
            for (String gene : genes) {
                String bare = gene.replaceAll("\\s", "_");
                String name = names.add(bare) ? bare : bare + "_" + protein.name();
                geneInTable.put(name, gene);
                proteins.add(new Protein(name, description, protein.residues(), "", Optional.empty()));
            }
        }
        return proteins;
    }

    /** A file of primary transcripts may lack most of the proteins, but hardly three quarters. */
    private void checkCoverage(Source file, Predicate<Protein> isNamed) {
        List<Protein> unnamed = all.proteins().stream().filter(isNamed.negate()).toList();
        int named = all.proteins().size() - unnamed.size();
        if (4 * named < all.proteins().size()) {
            warnings.add(file.name() + ": This names "
                    + (named == 0 ? "none" : "only " + Log.grouped(named)) + " of the proteins in "
                    + sample.fasta().name() + ", and lacks "
                    + Names.quote(unnamed.get(0).name())
                    + ". Only their headers can tell isoforms. Check that the two files are of one release.");
        }
    }

    private void warnOfSuspects(List<Protein> suspects, String advice) {
        if (suspects.size() > Translator.USUAL * all.proteins().size()) {
            warnings.add(sample.fasta().name() + ": "
                    + Log.count(suspects.size(), "protein looks like an isoform", "proteins look like isoforms")
                    + " of a longer one, such as " + Names.quote(suspects.get(0).name())
                    + ", but nothing tells their genes. They will count as paralogs. "
                    + sample.annotation()
                            .or(sample::isoforms)
                            .map(file -> "They are not in " + file.name() + ".")
                            .orElse(advice));
        }
    }
}
