package org.bestmatch.genome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.genome.Header.Tag;

/** What a protein's FASTA header says of its gene: in a tag that is named for genes, or in the form of its name. */
final class HeaderClues {
    private static final int MAX_NAME = 300;

    private static final Pattern GENE_KEY = Pattern.compile(".*gene(?:stable)?(?:id|accession)|locus(?:tag)?|parent");
    private static final Pattern SYMBOL_KEY = Pattern.compile("gene(?:name|symbol)?|symbol|gn");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** It tells an identifier from a symbol such as hsp110. */
    private static final Pattern SERIAL = Pattern.compile("\\d{5}");

    /** The numbers after such a name count genes. */
    private static final Pattern CONTIG = Pattern.compile("(?i)(?:chr|tig|ctg|scaffold|scf|node)[_-]?\\d++$");

    /** Ensembl's {@code chromosome:GRCz11:5:9000:9900:1}. */
    private static final Pattern PLACE = Pattern.compile("\\b\\w++:[^\\s:]++:([^\\s:]++):\\d++:\\d++:-?1\\b");

    /** Each has the gene as its one group. */
    private static final List<Pattern> GENES = patterns(
            // A gene's number and then a transcript's mark, as most annotators write it: g1.t2, FUN_000001-T2, -RB.
            "^(\\S*(?:(?<![A-Za-z])j?g\\d++|\\d{4}|-gene-[\\d.]++))(?:[._-](?:[tT]|mRNA[.-]?)\\d++|-[RP][A-Z]{1,2})"
                    + "(?:[.-](?:p|cds)\\d*+)?\\s",
            // The same from assemblers of transcripts. rnaSPAdes puts each transcript's own figures first.
            "^(?:\\S*NODE_\\d++_length_\\d++_cov_[\\d.]++)?(\\S*_[gc]\\d++)_(?:i|seq)\\d",
            // Genes of StringTie, Iso-Seq and TAIR, after which a bare number is known to count transcripts.
            "^((?:M?STRG|CUFF|PB)\\.\\d++|(?i:AT[1-5CM]G)\\d{5})\\.\\d++(?!\\w)",
            // GENCODE has the gene in a field of the name.
            "^\\S*\\|(ENS[A-Z]*G\\d{11})[.|]",
            // EVidenceModeler and TransDecoder give the gene as the second word.
            "^\\S++ (evm\\.TU\\.\\S++|\\S+(?=~~))");

    /** The isoforms of a UniProt entry. The gene's others may have entries of their own. */
    private static final Pattern ENTRY = Pattern.compile("^(?:sp|tr)\\|([A-Z0-9]++)(?:-\\d++)?\\|");

    /** These count only if the sequences agree. Paralogs are called isoforms too: "glycogen synthase isoform 2". */
    private static final List<Pattern> HINTS = patterns(
            "^\\S++ (?:PREDICTED: )?(?:LOW QUALITY PROTEIN: )?(.+?),? isoform [\\w-]",
            "^(\\S+)(?:[._-](?:[tTP]|mRNA[.-]?|iso(?:form)?)\\d++|-[RP][A-Z])\\s");

    private HeaderClues() {}

    static List<GeneClue> of(Protein protein) {
        Header header = new Header(protein.name(), protein.description());
        List<Tag> tags = header.tags();
        List<GeneClue> clues = new ArrayList<>();
        tags.stream().filter(HeaderClues::namesGene).forEach(tag -> clues.add(clue(tag, true)));
        if (!clues.isEmpty() || protein.name().length() > MAX_NAME) {
            return clues;
        }
        String text = protein.name() + " " + header.start() + " ";
        Optional<String> gene = GENES.stream()
                .flatMap(form -> group(form, text).stream())
                .filter(name -> !CONTIG.matcher(name).find())
                .findFirst();
        if (gene.isPresent()) {
            return List.of(new GeneClue("names", gene.get(), true));
        }
        group(ENTRY, text).ifPresent(entry -> clues.add(new GeneClue("names", entry, true)));
        tags.stream()
                .filter(tag -> SYMBOL_KEY.matcher(tag.key()).matches())
                .forEach(tag -> clues.add(clue(tag, false)));
        HINTS.forEach(form -> group(form, text).ifPresent(hint -> clues.add(new GeneClue("names", hint, false))));
        return clues;
    }

    /** Returns the place that a header gives. Ensembl's proteins include those of contigs that its GFF3 leaves out. */
    static Optional<Locus> locusOf(Protein protein) {
        Header header = new Header(protein.name(), protein.description());
        return group(PLACE, header.start()).map(contig -> {
            String symbol = header.tags().stream()
                    .filter(tag -> tag.key().equals("genesymbol"))
                    .map(Tag::value)
                    .findFirst()
                    .or(() -> protein.locus().map(Locus::symbol))
                    .orElse("");
            return new Locus(contig, protein.name(), protein.name(), symbol, "", Optional.empty());
        });
    }

    private static boolean namesGene(Tag tag) {
        if (tag.key().equals("gene")) {
            return tag.sign() == ':' || SERIAL.matcher(tag.value()).find();
        }
        return GENE_KEY.matcher(tag.key()).matches()
                && DIGIT.matcher(tag.value()).find()
                && !CONTIG.matcher(tag.value()).find();
    }

    private static GeneClue clue(Tag tag, boolean certain) {
        return new GeneClue("headers", tag.key() + " " + tag.value(), certain);
    }

    private static Optional<String> group(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static List<Pattern> patterns(String... patterns) {
        return Stream.of(patterns).map(Pattern::compile).toList();
    }
}
