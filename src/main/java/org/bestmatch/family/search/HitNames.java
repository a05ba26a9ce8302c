package org.bestmatch.family.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bestmatch.common.InputException;

/**
 * Finds the genes that a user's own search results name. Search programs shorten names: of {@code sp|P69905|HBA_HUMAN},
 * MMseqs2 keeps one field, and BLAST may drop the first ones, or the version of an accession. Such a part counts if only
 * one gene has it. BLAST also lengthens names: from a database made with {@code -parse_seqids}, {@code NP_1.1} comes back
 * as {@code ref|NP_1.1|}.
 */
public final class HitNames {
    /** The number of a gene that the proteomes lack. */
    public static final int UNKNOWN = -1;

    private static final int AMBIGUOUS = -2;

    /** NCBI's identifiers: perhaps a GI number, then a database's tag, the name, and perhaps a locus. */
    private static final Pattern TAGGED = Pattern.compile("(?:gi\\|\\d+\\|)?(?:lcl\\|(.+)|gnl\\|[^|]+\\|(.+)"
            + "|pdb\\|([^|]+\\|[^|]+)|(?:pir|prf)\\|\\|(.+)"
            + "|(?:ref|gb|emb|dbj|sp|tr|tpg|tpe|tpd|gpp|nat|pir|prf|pdb)\\|([^|]+)(?:\\|[^|]*)?)");

    private static final Pattern VERSIONED = Pattern.compile("(?:^|\\|)([A-Z]+_?\\d+)\\.\\d+(?:$|\\|)");

    private final Genes genes;
    private final Map<String, Integer> whole = new HashMap<>();
    private final Map<String, Integer> parts = new HashMap<>();

    public HitNames(Genes genes) {
        this.genes = genes;
        for (int gene = 0; gene < genes.size(); gene++) {
            String name = genes.name(gene);
            whole.put(name, AMBIGUOUS);
            whole.put(genes.uniqueName(gene), gene);
            for (int start = 0, bar = name.indexOf('|'); bar >= 0; start = bar + 1, bar = name.indexOf('|', start)) {
                addPart(name.substring(start, bar), gene);
                addPart(name.substring(bar + 1), gene);
            }
            Matcher accession = VERSIONED.matcher(name);
            if (accession.find()) {
                addPart(accession.group(1), gene);
            }
        }
    }

    private void addPart(String part, int gene) {
        parts.merge(part, gene, (known, added) -> known.equals(added) ? known : UNKNOWN);
    }

    /**
     * Returns the species of the queries and of the subjects in a file named after both, such as {@code A_vs_B.tsv}, and
     * otherwise {@link #UNKNOWN} twice.
     */
    public int[] speciesInFileName(String fileName) {
        List<String> species = genes.species();
        String longestFirst = species.stream()
                .sorted((a, b) -> b.length() - a.length())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Matcher named = Pattern.compile("(?<![\\p{L}\\d])(" + longestFirst + ")(?![\\p{L}\\d])")
                .matcher(fileName);
        int[] found = named.results()
                .mapToInt(match -> species.indexOf(match.group()))
                .toArray();
        return found.length == 2 ? found : new int[] {UNKNOWN, UNKNOWN};
    }

    /**
     * Returns a gene's number, or {@link #UNKNOWN}.
     *
     * @param species the one to look in if several use the name, or {@link #UNKNOWN}
     */
    public int find(String name, int species) {
        int gene = findAsWritten(name, species);
        return gene == UNKNOWN && !untagged(name).equals(name) ? findAsWritten(untagged(name), species) : gene;
    }

    /** Returns a name without what BLAST may have put around it. */
    public static String untagged(String name) {
        Matcher tagged = TAGGED.matcher(name);
        if (tagged.matches()) {
            for (int group = 1; group <= tagged.groupCount(); group++) {
                if (tagged.group(group) != null) {
                    // A chain of a structure is 1ABC_A in FASTA files.
                    return name.contains("pdb|") ? tagged.group(group).replace('|', '_') : tagged.group(group);
                }
            }
        }
        return name;
    }

    private int findAsWritten(String name, int species) {
        Integer gene = whole.get(name);
        if (gene == null) {
            return parts.getOrDefault(name, findQualified(name));
        }
        if (gene != AMBIGUOUS) {
            return gene;
        }
        if (species == UNKNOWN) {
            throw new InputException(
                    "Several species have a gene '" + name + "', and this hit does not say which is meant."
                            + " Give a file for each pair of species, named as in QUERY_vs_SUBJECT.tsv, or write the genes as SPECIES|"
                            + name + ".");
        }
        return Math.max(UNKNOWN, genes.find(species, name));
    }

    private int findQualified(String name) {
        int bar = name.indexOf('|');
        int gene = bar < 0 ? UNKNOWN : whole.getOrDefault(name.substring(bar + 1), UNKNOWN);
        return gene >= 0
                        && Genes.qualified(genes.speciesName(gene), genes.name(gene))
                                .equals(name)
                ? gene
                : UNKNOWN;
    }
}
