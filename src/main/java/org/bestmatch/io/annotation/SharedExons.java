package org.bestmatch.io.annotation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes one gene of the models that lie on the same exons, as those of protein aligners and of joined annotations do.
 * Each gene is compared by its longest model.
 */
final class SharedExons {
    /** Where the annotation gives no genes, this share of the shorter model's codons makes two models one. */
    private static final double OF_THE_SHORTER = 0.5;

    /**
     * Where it calls them two genes, it takes this share of the longer. So a read-through gene does not join its two
     * parts, and genes with common last exons, such as the protocadherins, stay apart.
     */
    private static final double OF_THE_LONGER = 0.8;

    /** With how many of the genes before it on its contig one is compared. */
    private static final int NEIGHBOURS = 100;

    private record Model(String gene, String contig, int start, int end, long length, Exons exons) {}

    private SharedExons() {}

    /** Takes the genes that the annotation itself gives. The others are single transcripts. */
    static List<Transcript> join(List<Transcript> transcripts, Set<String> declared) {
        Map<String, Model> longest = new HashMap<>();
        transcripts.stream()
                .filter(transcript -> !transcript.pseudo())
                .sorted(Comparator.comparing(transcript -> transcript.names().get(0)))
                .forEach(transcript -> longest.merge(
                        transcript.locus().gene(),
                        modelOf(transcript),
                        (one, other) -> other.length() > one.length() ? other : one));
        List<Model> models = longest.values().stream()
                .sorted(Comparator.comparing(Model::contig)
                        .thenComparingInt(Model::start)
                        .thenComparingLong(model -> -model.length())
                        .thenComparing(Model::gene))
                .toList();
        Map<String, String> joined = new HashMap<>();
        for (int i = 0; i < models.size(); i++) {
            Model model = models.get(i);
            models.subList(Math.max(0, i - NEIGHBOURS), i).stream()
                    .filter(other -> other.end() >= model.start() && areOne(model, other, declared))
                    .findFirst()
                    .ifPresent(other -> joined.put(model.gene(), joined.getOrDefault(other.gene(), other.gene())));
        }
        return transcripts.stream()
                .map(transcript -> transcript.inGene(joined.getOrDefault(
                        transcript.locus().gene(), transcript.locus().gene())))
                .toList();
    }

    private static Model modelOf(Transcript transcript) {
        Exons exons = transcript.exons();
        return new Model(
                transcript.locus().gene(),
                transcript.locus().contig(),
                exons.start(),
                exons.end(),
                exons.length(),
                exons);
    }

    private static boolean areOne(Model one, Model other, Set<String> declared) {
        double needed = declared.contains(one.gene()) && declared.contains(other.gene())
                ? OF_THE_LONGER * Math.max(one.length(), other.length())
                : OF_THE_SHORTER * Math.min(one.length(), other.length());
        return one.contig().equals(other.contig()) && one.exons().sharedWith(other.exons()) >= needed;
    }
}
