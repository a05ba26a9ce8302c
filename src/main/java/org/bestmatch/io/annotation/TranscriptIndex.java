package org.bestmatch.io.annotation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.genome.Header;
import org.bestmatch.genome.Locus;

/**
 * Finds the entries of a FASTA file in their annotation, by any identifier that the two share. Sure signs go first, and
 * a transcript goes to one entry only, so that a chance match of a weak sign cannot take a gene from its protein.
 */
public final class TranscriptIndex {
    /** A value of more transcripts than a gene may have, such as a biotype, identifies none. */
    private static final int MAX_SHARING = 2000;

    /** A file may or may not have the stop codon and the bases of a broken codon. */
    private static final int SPARE_BASES = 5;

    private static final Pattern VERSION = Pattern.compile("\\.\\d{1,2}+$");
    private static final Comparator<Transcript> PRIMARY_FIRST =
            Comparator.comparing(Transcript::locus, Locus.PRIMARY_FIRST);

    private final List<Transcript> transcripts;
    private final Map<String, List<Transcript>> byName = new HashMap<>();
    private final Map<String, List<Transcript>> byAlias = new HashMap<>();
    private final IdentityHashMap<Transcript, String> uniqueNames = new IdentityHashMap<>();

    /**
     * An entry of a FASTA file.
     *
     * @param bases its length as DNA
     */
    public record Entry(Header header, long bases) {
        public boolean fits(Transcript transcript) {
            return Math.abs(transcript.exons().length() - bases) <= SPARE_BASES;
        }
    }

    public TranscriptIndex(List<Transcript> transcripts) {
        this.transcripts = transcripts;
        for (Transcript transcript : transcripts.stream().sorted(PRIMARY_FIRST).toList()) {
            transcript.names().forEach(name -> add(byName, name, transcript));
            Stream.concat(
                            transcript.aliases().stream(),
                            transcript.names().stream()
                                    .map(name -> VERSION.matcher(name).replaceFirst("")))
                    .distinct()
                    .forEach(alias -> add(byAlias, alias, transcript));
        }
        Set<String> taken = new HashSet<>();
        for (Transcript transcript : transcripts) {
            String name = transcript.names().stream()
                    .filter(own -> isSoleBearer(transcript, own))
                    .findFirst()
                    .orElse(transcript.names().get(0) + "_" + (taken.size() + 1))
                    .replaceAll("\\s", "_");
            uniqueNames.put(transcript, taken.add(name) ? name : name + "_" + (uniqueNames.size() + 1));
        }
    }

    private static void add(Map<String, List<Transcript>> index, String key, Transcript transcript) {
        List<Transcript> bearers = index.computeIfAbsent(key, unseen -> new ArrayList<>(1));
        if (bearers.size() <= MAX_SHARING) {
            bearers.add(transcript);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two rows may be equal in all.
    private boolean isSoleBearer(Transcript transcript, String name) {
        List<Transcript> bearers = byName.getOrDefault(name, List.of());
        return bearers.get(0) == transcript
                && bearers.stream().skip(1).allMatch(other -> other.locus().repeats(transcript.locus()));
    }

    public List<Transcript> transcripts() {
        return transcripts;
    }

    /**
     * Returns a name that no other transcript has. RefSeq gives identical proteins one accession, so genes that share
     * one go by their next name, such as the locus tag. A copy on an alternate haplotype leaves it to the original.
     */
    public String uniqueName(Transcript transcript) {
        return uniqueNames.getOrDefault(transcript, "");
    }

    /** Returns for each entry its transcripts: none, one, or one for each locus that codes for this very protein. */
    public List<List<Transcript>> match(List<Entry> entries) {
        Matching matching = new Matching(entries);
        matching.by(header -> List.of(header.name()), false);
        matching.by(Header::nameParts, false);
        matching.by(TranscriptIndex::tagged, false);
        matching.by(Header::words, true);
        matching.addFurtherLoci();
        return matching.found;
    }

    /** Returns whether a header has any identifier of the annotation in its name or its tags. */
    public boolean knows(Header header) {
        return Stream.concat(header.nameParts().stream(), tagged(header).stream())
                .anyMatch(key -> !bearers(key).isEmpty());
    }

    private static List<String> tagged(Header header) {
        return header.tags().stream()
                .filter(tag -> Header.isIdentifier(tag.key(), tag.value()))
                .flatMap(tag ->
                        Stream.of(tag.value(), VERSION.matcher(tag.value()).replaceFirst("")))
                .toList();
    }

    /** An alias counts if it stands for one gene, or has a number and stands for proteins of one length. */
    private List<Transcript> bearers(String key) {
        List<Transcript> bearers = byName.getOrDefault(key, byAlias.getOrDefault(key, List.of()));
        if (bearers.isEmpty() || bearers.size() > MAX_SHARING) {
            return List.of();
        }
        Transcript first = bearers.get(0);
        boolean identifies = byName.containsKey(key)
                || bearers.stream()
                        .allMatch(other ->
                                other.locus().gene().equals(first.locus().gene())
                                        || other.locus().repeats(first.locus()))
                || (key.chars().filter(Character::isDigit).count() > 3
                        && bearers.stream()
                                .allMatch(other ->
                                        other.exons().length() == first.exons().length()));
        return identifies ? bearers : List.of();
    }

    /** The transcripts that the entries have been given so far. */
    private final class Matching {
        private final List<Entry> entries;
        private final List<List<Transcript>> found = new ArrayList<>();
        private final Map<Integer, String> foundBy = new HashMap<>();
        private final Set<Transcript> claimed = Collections.newSetFromMap(new IdentityHashMap<>());

        Matching(List<Entry> entries) {
            this.entries = entries;
            entries.forEach(entry -> found.add(new ArrayList<>(1)));
        }

        /** Tries the keys of each entry in turn: first for a transcript of its length, and then for any. */
        void by(Function<Header, List<String>> keysOf, boolean onlyFitting) {
            for (boolean fitting : onlyFitting ? List.of(true) : List.of(true, false)) {
                for (int i = 0; i < entries.size(); i++) {
                    Entry entry = entries.get(i);
                    if (found.get(i).isEmpty()) {
                        claim(i, keysOf.apply(entry.header()), transcript -> !fitting || entry.fits(transcript));
                    }
                }
            }
        }

        private void claim(int entry, List<String> keys, Predicate<Transcript> suits) {
            for (String key : keys) {
                List<Transcript> free = bearers(key).stream()
                        .filter(transcript -> !claimed.contains(transcript) && suits.test(transcript))
                        .toList();
                if (!free.isEmpty()) {
                    Transcript best = free.size() == 1
                            ? free.get(0)
                            : mostNamed(free, entries.get(entry).header());
                    claimed.add(best);
                    found.get(entry).add(best);
                    foundBy.put(entry, key);
                    return;
                }
            }
        }

        /** Of equals, the first. */
        private Transcript mostNamed(List<Transcript> rivals, Header header) {
            Set<String> said = new HashSet<>(header.nameParts());
            said.addAll(tagged(header));
            return Collections.max(
                    rivals,
                    Comparator.comparingLong(transcript -> Stream.of(
                                    transcript.names(),
                                    transcript.aliases(),
                                    List.of(transcript.locus().contig()))
                            .flatMap(List::stream)
                            .filter(said::contains)
                            .count()));
        }

        /** A file of proteins has an accession once, however many loci code for it. */
        void addFurtherLoci() {
            for (int i = 0; i < entries.size(); i++) {
                List<Transcript> own = found.get(i);
                for (Transcript other : bearers(foundBy.getOrDefault(i, ""))) {
                    if (entries.get(i).fits(other)
                            && !other.pseudo()
                            && own.stream()
                                    .map(Transcript::locus)
                                    .noneMatch(locus ->
                                            locus.gene().equals(other.locus().gene())
                                                    || other.locus().repeats(locus))
                            && claimed.add(other)) {
                        own.add(other);
                    }
                }
            }
        }
    }
}
