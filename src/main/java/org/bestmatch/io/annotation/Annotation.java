package org.bestmatch.io.annotation;

import htsjdk.tribble.annotation.Strand;
import htsjdk.tribble.gff.Gff3Feature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.genome.Locus;
import org.bestmatch.io.annotation.Exons.Segment;
import org.bestmatch.io.source.Source;

/** The coding transcripts of a GFF3 or GTF file, each with its locus. The lines may be in any order. */
public final class Annotation {
    /** The most CDS rows of a transcript. Titin has 363. */
    static final int MAX_ROWS = 5000;

    /** NCBI numbers the parts of a trans-spliced gene, as {@code 2} or {@code 2/3}. */
    private static final Pattern PART = Pattern.compile("\\d{1,6}");

    /** By contig and ID, as files that were joined from one run for each contig use the same IDs on each. */
    private final Map<String, Attributes> features = new HashMap<>();

    /** The rows that FlyBase and TAIR have for proteins, by the contig and the ID of their transcript. */
    private final Map<String, Attributes> polypeptides = new HashMap<>();

    private final Map<List<String>, Coding> codings = new LinkedHashMap<>();
    private final Map<String, String> contigs = new HashMap<>();
    private final Set<String> declaredGenes = new HashSet<>();

    private record Row(Segment segment, int part) {}

    /** The rows that share a parent and a protein, with the contig and the attributes of the first. */
    private record Coding(String contig, String parent, Attributes own, List<Row> rows) {}

    private Annotation() {}

    public static List<Transcript> read(Source source) {
        Annotation annotation = new Annotation();
        GffLines.read(source, annotation::add);
        if (annotation.codings.isEmpty()) {
            throw source.error("The annotation has no feature of the type CDS. Give the file with the gene models.");
        }
        List<Transcript> transcripts = annotation.codings.values().stream()
                .flatMap(annotation::transcripts)
                .toList();
        for (Transcript transcript : transcripts) {
            if (transcript.exons().joined().size() > MAX_ROWS) {
                throw source.error(Names.quote(transcript.names().get(0)) + " has more than the limit of " + MAX_ROWS
                        + " CDS rows. Give each transcript an ID of its own.");
            }
        }
        return SharedExons.join(transcripts, annotation.declaredGenes);
    }

    private void add(Gff3Feature feature, Attributes attributes) {
        String contig = contigs.computeIfAbsent(feature.getContig(), name -> name);
        String id = attributes.first("ID").orElse("");
        if (attributes.type().equals("cds")) {
            addCoding(feature, attributes, contig, id);
        } else if (attributes.type().equals("polypeptide") || attributes.type().equals("protein")) {
            attributes
                    .first("Derives_from", "Parent")
                    .ifPresent(from -> polypeptides.put(contig + " " + from, attributes));
        } else if (!id.isEmpty()) {
            features.putIfAbsent(contig + " " + id, attributes);
        }
    }

    private void addCoding(Gff3Feature feature, Attributes attributes, String contig, String id) {
        if (feature.getStart() < 1 || feature.getEnd() < feature.getStart() || feature.getPhase() > 2) {
            throw new InputException("A CDS must start at 1 or later, not end before it starts, and have a phase of"
                    + " 0, 1 or 2. Correct it.");
        }
        String table = attributes.first("transl_table").orElse("1");
        if (!table.matches("\\d{1,2}")) {
            throw new InputException("The transl_table " + Names.quote(table) + " is not a number. Correct it.");
        }
        GeneticCode.of(Integer.parseInt(table));
        boolean reverse = feature.getStrand() == Strand.NEGATIVE;
        Segment segment =
                new Segment(id, contig, feature.getStart(), feature.getEnd(), reverse, Math.max(0, feature.getPhase()));
        Matcher part = PART.matcher(attributes.first("part").orElse(""));
        Row row = new Row(segment, part.lookingAt() ? Integer.parseInt(part.group()) : 0);
        List<String> parents = feature.hasAttribute("Parent")
                ? feature.getAttribute("Parent")
                : List.of(attributes.first("transcript_id").orElse(""));
        for (String parent : parents) {
            // In a bacterium a CDS has no parent, and two of them may have one ID if their proteins are identical.
            String own = parent.isEmpty()
                    ? attributes.first("locus_tag", "ID", "gene_id").orElse(segment.toString())
                    : attributes.first("protein_id").orElse("");
            codings.computeIfAbsent(
                            List.of(attributes.isTransSpliced() ? "" : contig, parent, own),
                            key -> new Coding(contig, parent, attributes, new ArrayList<>()))
                    .rows()
                    .add(row);
        }
    }

    /** The rows under one parent are several proteins if it is no transcript, or if their IDs group them so. */
    private Stream<Transcript> transcripts(Coding coding) {
        Attributes parent = feature(coding.contig(), coding.parent());
        List<Segment> rows = coding.rows().stream()
                .sorted(Comparator.comparingInt(Row::part))
                .map(Row::segment)
                .toList();
        boolean transSpliced = coding.own().isTransSpliced() || parent.isTransSpliced();
        Exons whole = new Exons(rows, transSpliced);
        Collection<List<Segment>> byId = rows.stream()
                .collect(Collectors.groupingBy(Segment::id, LinkedHashMap::new, Collectors.toList()))
                .values();
        boolean holdsGenes = !parent.isTranscript() && !parent.isGene();
        boolean several = holdsGenes || (whole.repeat() && (parent.isGene() || byId.size() < rows.size()));
        if (byId.size() == 1 || !several) {
            List<String> ids = byId.stream().map(same -> same.get(0).id()).toList();
            return Stream.of(transcript(coding, whole, namesOf(coding, whole), ids, geneOf(coding)));
        }
        return byId.stream().map(same -> {
            String id = same.get(0).id();
            return transcript(
                    coding,
                    new Exons(same, transSpliced),
                    List.of(id),
                    List.of(),
                    holdsGenes ? Optional.empty() : geneOf(coding).or(() -> Optional.of(coding.parent())));
        });
    }

    private List<String> namesOf(Coding coding, Exons exons) {
        Attributes own = coding.own();
        Attributes parent = feature(coding.contig(), coding.parent());
        return Stream.of(
                        own.first("protein_id").or(() -> parent.first("protein_id")),
                        Optional.of(coding.parent()).filter(id -> parent.isTranscript()),
                        own.first("locus_tag"),
                        Optional.of(exons.joined().get(0).id()),
                        own.first("protein_id")
                                .flatMap(id ->
                                        own.first("protein_version", "version").map(version -> id + "." + version)),
                        parent.first("transcript_id"),
                        parent.first("Name"),
                        own.first("Name"),
                        Optional.of(coding.parent()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Transcript transcript(
            Coding coding, Exons exons, List<String> ownNames, List<String> rowIds, Optional<String> geneId) {
        String contig = coding.contig();
        Attributes own = coding.own();
        Attributes parent = feature(contig, coding.parent());
        Attributes gene = feature(contig, geneId.orElse(""));
        Segment head = exons.joined().get(0);
        String place = head.contig() + "_" + head.start() + "_" + head.end();
        List<String> names = Stream.concat(ownNames.stream(), Stream.of(place))
                .flatMap(name -> Stream.of(Attributes.bare(name), name))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        Attributes polypeptide = polypeptides.getOrDefault(contig + " " + coding.parent(), Attributes.UNLISTED);
        // The attributes of a first row are not those of the other proteins under its parent.
        Stream<Attributes> about =
                rowIds.isEmpty() ? Stream.of(parent, gene) : Stream.of(own, polypeptide, parent, gene);
        List<String> aliases = Stream.concat(about.flatMap(Attributes::identifiers), rowIds.stream())
                .filter(alias -> !alias.isEmpty() && !names.contains(alias))
                .distinct()
                .toList();
        String key = contig + " " + geneId.orElse(names.get(0) + " " + place);
        geneId.ifPresent(id -> declaredGenes.add(key));
        Optional<String> accession = gene.isLiftedCopy() || parent.isLiftedCopy() || own.isLiftedCopy()
                ? Optional.empty()
                : gene.accession().or(parent::accession).or(own::accession);
        Optional<String> symbol = gene.first("gene_name", "gene", "Name").or(() -> own.first("gene_name", "gene"));
        return new Transcript(
                names,
                aliases,
                new Locus(
                        contig,
                        key,
                        names.get(0),
                        symbol.orElse(""),
                        accession.orElse(""),
                        Optional.of(exons.position())),
                own.first("product").or(() -> parent.first("product")).orElse(""),
                Integer.parseInt(own.first("transl_table").orElse("0")),
                own.first("pseudo").orElse("").equals("true"),
                exons);
    }

    /** Climbs to the nearest feature that is a gene. */
    private Optional<String> geneOf(Coding coding) {
        Set<String> seen = new HashSet<>();
        for (String id = coding.parent();
                !id.isEmpty() && seen.add(id);
                id = feature(coding.contig(), id).first("Parent").orElse("")) {
            boolean unlisted = !features.containsKey(coding.contig() + " " + id) && seen.size() > 1;
            if (unlisted || feature(coding.contig(), id).isGene()) {
                return Optional.of(id);
            }
        }
        return coding.own()
                .first("gene_id", "geneID")
                .or(() -> feature(coding.contig(), coding.parent()).first("gene_id", "geneID"));
    }

    private Attributes feature(String contig, String id) {
        return features.getOrDefault(contig + " " + id, Attributes.UNLISTED);
    }
}
