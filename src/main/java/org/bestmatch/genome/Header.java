package org.bestmatch.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A FASTA header, taken apart into all that could identify its protein or its gene, whoever wrote it. */
public record Header(String name, String description) {
    /** Far more than any database needs, and a bound on the time that a header takes. */
    private static final int MAX_LENGTH = 600;

    private static final int MAX_FIELDS = 16;

    /** The value is not consumed, as it may be a tag itself: {@code db_xref=GeneID:7}. */
    private static final Pattern TAG = Pattern.compile("\\b([A-Za-z]\\w*+)([=:])\"?+(?=([^\\s;,\"\\]]++))");

    private static final Pattern FIELD = Pattern.compile("[^|:._-]++");
    private static final Pattern WORD = Pattern.compile("[^\\s;,\"\\[\\]()=:|~]++");

    /**
     * A part like {@code gene=abc} or {@code gene:abc}.
     *
     * @param key in lower case and without underscores
     */
    public record Tag(String key, char sign, String value) {}

    public List<Tag> tags() {
        return TAG.matcher(start())
                .results()
                // One that reaches the cut may be the start of a longer one.
                .filter(tag -> tag.end(3) < MAX_LENGTH)
                .map(tag -> new Tag(
                        tag.group(1).toLowerCase(Locale.ROOT).replace("_", ""),
                        tag.group(2).charAt(0),
                        tag.group(3)))
                .toList();
    }

    /** Returns the words of the description that have both letters and digits, as identifiers do. */
    public List<String> words() {
        return WORD.matcher(start())
                .results()
                .map(word -> word.group())
                .filter(word -> hasLetter(word) && word.chars().anyMatch(Character::isDigit))
                .toList();
    }

    /**
     * Returns each run of the name's fields, the longest first: {@code Ath|g1.t1.p} has {@code g1.t1} and {@code g1}.
     * A bare number counts only between bars, as in {@code jgi|Org|123|name}.
     */
    public List<String> nameParts() {
        List<int[]> fields = FIELD.matcher(name)
                .results()
                .limit(MAX_FIELDS)
                .map(field -> new int[] {field.start(), field.end()})
                .toList();
        List<String> parts = new ArrayList<>();
        for (int first = 0; first < fields.size(); first++) {
            for (int[] last : fields.subList(first, fields.size())) {
                String part = name.substring(fields.get(first)[0], last[1]);
                if (hasLetter(part) || ("|" + name + "|").contains("|" + part + "|")) {
                    parts.add(part);
                }
            }
        }
        return Stream.concat(Stream.of(name), parts.stream().sorted(Comparator.comparingInt(part -> -part.length())))
                .distinct()
                .toList();
    }

    /** Returns whether the value of a tag or an attribute could identify something. A length or a rank could not. */
    public static boolean isIdentifier(String key, String value) {
        return hasLetter(value) || key.regionMatches(true, key.length() - 2, "id", 0, 2);
    }

    private static boolean hasLetter(String text) {
        return text.chars().anyMatch(Character::isLetter);
    }

    /** Returns as much of the description as is looked at. */
    String start() {
        return description.substring(0, Math.min(description.length(), MAX_LENGTH));
    }
}
