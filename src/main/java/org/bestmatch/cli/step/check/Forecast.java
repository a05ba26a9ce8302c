package org.bestmatch.cli.step.check;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.bestmatch.cli.batch.BatchFiles.Member;
import org.bestmatch.cli.batch.BatchPlan;
import org.bestmatch.common.Amounts;
import org.bestmatch.common.Log;
import org.bestmatch.family.grouping.FamilyBuilder;
import org.bestmatch.family.search.Search;
import org.bestmatch.genome.Proteome;

/**
 * What the input holds, and what a run on it will take by the default method. The constants follow the stages of runs on
 * yeasts, animals, plants and 223 bacteria, and on 200 simulated genomes. Those for memory and disk are generous.
 *
 * @param seconds of one processor
 * @param memory of the largest task, in bytes
 * @param disk of the work folder and the results without the tables of pairs, in bytes
 * @param pairs what those tables add
 */
record Forecast(String found, List<String> details, double seconds, double memory, double disk, double pairs) {
    private static final double SECONDS_TO_START = 40;
    private static final double SECONDS_PER_COST = 5e-6;
    private static final double SECONDS_PER_RESIDUE = 7e-6;

    /** The species tree's part of a gene's time grows with the species, until that tree is collapsed. */
    private static final double SECONDS_PER_GENE_AND_SPECIES = 70e-6;

    private static final int COLLAPSED_SPECIES = 40;

    private static final double SECONDS_TO_SEARCH_RESIDUE = 12e-6;
    private static final double SECONDS_TO_ALIGN_RESIDUE = 3e-6;

    /** The times for a residue hold at this mean length. Comparing two proteins takes time with the product of their lengths. */
    private static final double USUAL_LENGTH = 500;

    private static final double MEMORY_TO_START = 1e9;
    private static final double MEMORY_PER_GENE = 5e5;
    private static final double MEMORY_PER_PAIR = 20;

    /** Some steps hold the names of all genes. */
    private static final double MEMORY_PER_NAME = 800;

    /** The largest family has about this share of all genes. */
    private static final double LARGEST_SHARE = 1.0 / 150;

    /** A pair of species has about as many rows as genes, in three tables, each of which is written three times. */
    private static final double DISK_PER_GENE_AND_SPECIES = 400;

    private static final double DISK_PER_RESIDUE = 12;

    /** A gene is in a group at each level of the species tree, and those are about the root of the species. */
    private static final double DISK_PER_GENE_AND_LEVEL = 400;

    /** From here on, the user is told how to do without the tables of pairs. */
    private static final double HUGE = 1e10;

    /** What is kept of a proteome. */
    record Genome(String species, long genes, long isoforms, long residues, String summary) {
        static Genome of(Proteome proteome) {
            return new Genome(
                    proteome.species(),
                    proteome.proteins().size(),
                    proteome.isoformsDropped(),
                    proteome.residues(),
                    proteome.summary());
        }
    }

    static Forecast ofGenomes(List<Genome> genomes, boolean searched) {
        long genes = genomes.stream().mapToLong(Genome::genes).sum();
        long isoforms = genomes.stream().mapToLong(Genome::isoforms).sum();
        long residues = genomes.stream().mapToLong(Genome::residues).sum();
        double length = Math.min(Search.LONGEST_TARGET, (double) residues / Math.max(1, genes)) / USUAL_LENGTH;
        return new Forecast(
                genomes.size() + " species with " + Log.count(genes, "gene", "genes") + ", and dropped "
                        + Log.count(isoforms, "isoform", "isoforms"),
                genomes.stream().map(Genome::summary).toList(),
                length
                                * residues
                                * (SECONDS_PER_RESIDUE
                                        + SECONDS_TO_ALIGN_RESIDUE
                                        + (searched ? SECONDS_TO_SEARCH_RESIDUE : 0))
                        + SECONDS_PER_GENE_AND_SPECIES * genes * Math.min(COLLAPSED_SPECIES, genomes.size()),
                Math.max(
                        MEMORY_PER_NAME * genes,
                        memoryFor(Math.min(LARGEST_SHARE * genes, FamilyBuilder.limitFor(genomes.size())))),
                residues * DISK_PER_RESIDUE + DISK_PER_GENE_AND_LEVEL * genes * Math.sqrt(genomes.size()),
                DISK_PER_GENE_AND_SPECIES * genes * genomes.size());
    }

    static Forecast ofFamilies(List<Member> families, int species, boolean unaligned) {
        long genes = families.stream().mapToLong(Member::genes).sum();
        int largest = families.stream().mapToInt(Member::genes).max().orElse(0);
        double residues = families.stream()
                .mapToDouble(family -> (double) family.genes() * family.length())
                .sum();
        long cost = families.stream()
                .mapToLong(family -> BatchPlan.cost(family.genes(), family.length()))
                .sum();
        double rows = families.stream()
                .mapToDouble(
                        family -> (double) family.genes() * family.species().size())
                .sum();
        return new Forecast(
                Log.count(families.size(), "family", "families") + " with " + Log.count(genes, "gene", "genes") + " of "
                        + species + " species",
                List.of("The largest family has " + Log.count(largest, "gene", "genes") + "."),
                SECONDS_PER_COST * cost + (unaligned ? SECONDS_TO_ALIGN_RESIDUE * residues : 0),
                memoryFor(largest),
                2 * residues + DISK_PER_GENE_AND_LEVEL * genes * Math.sqrt(species),
                DISK_PER_GENE_AND_SPECIES * rows);
    }

    private static double memoryFor(double familySize) {
        return familySize * (MEMORY_PER_GENE + MEMORY_PER_PAIR * familySize);
    }

    String text(boolean withPairs) {
        return "Found " + found + ".\nExpect roughly "
                + Amounts.time(Duration.ofSeconds(Math.round(SECONDS_TO_START + seconds)))
                + " of processor time, " + Amounts.size(MEMORY_TO_START + memory) + " of memory for a task and "
                + Amounts.size(disk + (withPairs ? pairs : 0)) + " of disk.\n"
                + (pairs < HUGE || !withPairs
                        ? ""
                        : "The tables of pairs take " + Amounts.size(pairs)
                                + " of that, unless you give --no_pairs. 'bestmatch pairs' writes any of them later.\n")
                + details.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }
}
