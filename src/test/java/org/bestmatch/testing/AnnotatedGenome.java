package org.bestmatch.testing;

import htsjdk.samtools.util.SequenceUtil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A random genome with its annotation, proteins and coding sequences, and the genes that it really has. It has isoforms,
 * identical genes, alternate haplotypes, repeated models, partial genes, repeated rows and trans-splicing.
 */
public final class AnnotatedGenome {
    /** Who wrote the files. */
    public enum Style {
        REFSEQ,
        ENSEMBL,
        GTF,
        /** Protein names stand only in an attribute that no list of styles has. */
        OWN_ATTRIBUTE,
        /** A protein aligner's, with no genes. Protein names have a prefix and a suffix. */
        NO_GENES
    }

    private record Exon(int start, int end) {}

    private final Random random;
    private final Style style;
    private final Map<String, StringBuilder> contigs = new LinkedHashMap<>();
    private final List<List<String>> blocks = new ArrayList<>();
    private final List<String> proteins = new ArrayList<>();
    private final List<String> coding = new ArrayList<>();
    private final List<String> genes = new ArrayList<>();
    private final Set<String> accessions = new HashSet<>();
    private int serial = 10_000;

    public AnnotatedGenome(int seed, Style style) {
        this.random = new Random(seed);
        this.style = style;
        for (int number = 1; number <= 25; number++) {
            String protein = Proteins.random(random.nextInt(), 90 + random.nextInt(90));
            String contig = (style == Style.REFSEQ ? "NC_00000" : "chr") + random.nextInt(3);
            addGene(contig, number, protein);
            genes.add(protein);
            int fate = random.nextInt(6);
            if (fate == 0) {
                addGene(contig, number + 100, protein);
                genes.add(protein);
            } else if (fate == 1 && style == Style.REFSEQ) {
                addGene("NW_0000" + number, number, random.nextBoolean() ? protein : Proteins.diverged(protein, 70));
            } else if (fate == 1) {
                addGene("CHR_ALT_CTG1_" + number, number, Proteins.diverged(protein, 70));
            }
        }
        List.of(blocks, proteins, coding).forEach(list -> Collections.shuffle(list, random));
    }

    /** Returns the longest protein of each locus of the primary assembly. */
    public List<String> genes() {
        return genes;
    }

    public String proteins() {
        return String.join("", proteins);
    }

    public String codingSequences() {
        return String.join("", coding);
    }

    public String genome() {
        StringBuilder fasta = new StringBuilder();
        contigs.forEach((name, bases) -> fasta.append(">" + name + "\n" + bases + "\n"));
        return fasta.toString();
    }

    public String annotation() {
        return String.join("", blocks.stream().flatMap(List::stream).toList());
    }

    /** A gene of three exons. The middle one has whole codons, so that an isoform may skip it. */
    private void addGene(String contig, int number, String protein) {
        String bases = Proteins.codons(protein) + "TAA";
        int first = 60 + random.nextInt(30);
        int second = first + 3 * (5 + random.nextInt(15));
        List<String> parts =
                List.of(bases.substring(0, first), bases.substring(first, second), bases.substring(second));
        boolean reverse = random.nextBoolean();
        boolean transSpliced = style == Style.REFSEQ && random.nextInt(8) == 0;
        List<Integer> order = new ArrayList<>(transSpliced ? List.of(1, 2, 0) : List.of(0, 1, 2));
        if (reverse) {
            Collections.reverse(order);
        }
        StringBuilder dna = contigs.computeIfAbsent(contig, name -> new StringBuilder());
        Exon[] exons = new Exon[3];
        for (int part : order) {
            dna.append("CTAGCTAGCTAG".repeat(1 + random.nextInt(4)));
            exons[part] =
                    new Exon(dna.length() + 1, dna.length() + parts.get(part).length());
            dna.append(reverse ? SequenceUtil.reverseComplement(parts.get(part)) : parts.get(part));
        }
        Gene gene = new Gene(contig, "G" + serial++, number, reverse, transSpliced);
        Exon span = new Exon(exons[order.get(0)].start(), exons[order.get(2)].end());
        if (style != Style.NO_GENES && style != Style.GTF) {
            blocks.add(List.of(gene.row(
                    "gene",
                    span,
                    ".",
                    style == Style.REFSEQ
                            ? "ID=gene-%s;Dbxref=GeneID:%d;locus_tag=%1$s".formatted(gene.id, number)
                            : "ID=gene:%s;Name=sym%d".formatted(gene.id, number))));
        }
        gene.addTranscript(span, List.of(exons), bases, 0, protein);
        if (random.nextInt(4) == 0) {
            gene.addTranscript(span, List.of(exons), bases, 0, protein);
        }
        if (random.nextBoolean() && !transSpliced) {
            String skipping = parts.get(0) + parts.get(2);
            gene.addTranscript(span, List.of(exons[0], exons[2]), skipping, 0, Proteins.translated(skipping));
        }
        if (random.nextInt(3) == 0 && !transSpliced) {
            int phase = Math.floorMod(-first, 3);
            gene.addTranscript(
                    span,
                    List.of(exons[1], exons[2]),
                    bases.substring(first),
                    phase,
                    protein.substring((first + phase) / 3));
        }
    }

    private final class Gene {
        private final String contig;
        private final String id;
        private final int number;
        private final boolean reverse;
        private final boolean transSpliced;

        Gene(String contig, String id, int number, boolean reverse, boolean transSpliced) {
            this.contig = contig;
            this.id = id;
            this.number = number;
            this.reverse = reverse;
            this.transSpliced = transSpliced;
        }

        void addTranscript(Exon span, List<Exon> exons, String bases, int phase, String protein) {
            String transcript = "T" + serial++;
            // RefSeq has one accession for a sequence, wherever it is coded.
            String name = style == Style.REFSEQ
                    ? "WP_" + Integer.toUnsignedString(protein.hashCode()) + ".1"
                    : "P" + serial++;
            String attributes = switch (style) {
                case REFSEQ ->
                    "ID=cds-%s;Parent=rna-%s;locus_tag=%s;protein_id=%1$s".formatted(name, transcript, id)
                            + (transSpliced ? ";exception=trans-splicing" : "");
                case ENSEMBL -> "ID=CDS:%s;Parent=transcript:%s;protein_id=%1$s".formatted(name, transcript);
                case GTF ->
                    "gene_id \"%s\"; transcript_id \"%s\"; gene_name \"sym%d\";".formatted(id, transcript, number);
                case OWN_ATTRIBUTE -> "Parent=transcript:%s;our_label=%s".formatted(transcript, name);
                case NO_GENES -> "Parent=" + transcript;
            };
            List<String> rows = new ArrayList<>();
            int before = -phase;
            for (Exon exon : exons) {
                rows.add(row("CDS", exon, Integer.toString(Math.floorMod(-before, 3)), attributes));
                before += exon.end() - exon.start() + 1;
            }
            if (!transSpliced) {
                Exon last = exons.get(exons.size() - 1);
                if (random.nextInt(8) == 0) {
                    rows.add(row("CDS", new Exon(last.start() + 6, last.end() - 6), "0", attributes));
                }
                Collections.shuffle(rows, random);
            }
            blocks.add(rows);
            blocks.add(List.of(row(
                    style == Style.GTF ? "transcript" : "mRNA",
                    span,
                    ".",
                    switch (style) {
                        case REFSEQ -> "ID=rna-%s;Parent=gene-%s".formatted(transcript, id);
                        case ENSEMBL, OWN_ATTRIBUTE -> "ID=transcript:%s;Parent=gene:%s".formatted(transcript, id);
                        case GTF -> attributes;
                        case NO_GENES -> "ID=" + transcript;
                    })));
            String header = switch (style) {
                case REFSEQ, OWN_ATTRIBUTE -> name;
                case ENSEMBL -> name + ".3 pep";
                case GTF -> transcript;
                case NO_GENES -> "Abc|" + transcript + ".p";
            };
            if (accessions.add(header)) {
                proteins.add(">" + header + "\n" + protein + "\n");
            }
            String codingHeader = switch (style) {
                case REFSEQ ->
                    "lcl|%s_cds_%s_%d [locus_tag=%s] [protein_id=%2$s]".formatted(contig, name, serial++, id);
                case ENSEMBL -> transcript + ".2 cds";
                default -> header;
            };
            coding.add(">" + codingHeader + "\n" + bases + "\n");
        }

        String row(String type, Exon place, String phase, String attributes) {
            return "%s\t.\t%s\t%d\t%d\t.\t%s\t%s\t%s\n"
                    .formatted(contig, type, place.start(), place.end(), reverse ? "-" : "+", phase, attributes);
        }
    }
}
