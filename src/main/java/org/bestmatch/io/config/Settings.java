package org.bestmatch.io.config;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/**
 * A value in a YAML file: a map, a list or a scalar, or the absence of one. It knows its file and its key, so each
 * error names them.
 */
public final class Settings {
    /** The most characters in a file. */
    static final int MAX_SIZE = 1 << 20;

    private final String file;
    private final String path;
    private final JsonNode node;

    private Settings(String file, String path, JsonNode node) {
        this.file = file;
        this.path = path;
        this.node = node;
    }

    /** Reads a file, with its anchors and merge keys resolved. An empty file has no keys. */
    public static Settings read(Source source) {
        StringBuilder text = new StringBuilder();
        try (LineReader lines = source.lines()) {
            for (long line = 1; lines.next(); line = lines.number()) {
                if (text.length() + lines.number() > MAX_SIZE) {
                    throw source.error("The file is larger than the limit of 1 MB for settings. Check the path.");
                }
                text.append("\n".repeat((int) (lines.number() - line))).append(lines.text());
            }
        }
        return new Settings(source.name(), "", YamlTree.parse(source, text.toString()));
    }

    /** Returns settings without any key, so that every default holds. */
    public static Settings none() {
        return new Settings("the defaults", "", JsonNodeFactory.instance.missingNode());
    }

    /** Returns the values of a command-line flag as a setting, so that both pass the same checks. */
    public static Settings ofFlag(String flag, List<String> values) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        values.forEach(list::add);
        return new Settings(flag, "", list.size() == 1 ? list.get(0) : list);
    }

    /** Returns whether a value is given here. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public boolean isMap() {
        return node.isObject();
    }

    public boolean isList() {
        return node.isArray();
    }

    /** Returns the value under a key of this map, which may be absent. */
    public Settings get(String key) {
        checkMap();
        return new Settings(file, path.isEmpty() ? key : path + "." + key, node.path(key));
    }

    /** Returns the keys of this map in the order of the file. */
    public List<String> keys() {
        checkMap();
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Refuses any other key in this map, and suggests the nearest. Returns this. */
    public Settings allowOnly(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw error(Names.quote(key) + " is not a setting." + Names.suggestion(key, List.of(known))
                        + " The settings here are " + String.join(", ", known) + ".");
            }
        }
        return this;
    }

    /** Returns the items of this list. Any other value is a list of one, and an absent one is empty. */
    public List<Settings> list() {
        if (!isList()) {
            return isPresent() ? List.of(this) : List.of();
        }
        List<Settings> items = new ArrayList<>();
        for (JsonNode item : node) {
            items.add(new Settings(file, path + "[" + (items.size() + 1) + "]", item));
        }
        return items;
    }

    public String text() {
        if (!isPresent() || node.isContainerNode()) {
            throw error(isPresent() ? "Give one value here, not several." : "This setting is missing. Add it.");
        }
        return node.asText();
    }

    public String text(String otherwise) {
        return isPresent() ? text() : otherwise;
    }

    public double number() {
        double value = text().contains(",") ? Double.NaN : Numbers.parse(text());
        if (Double.isNaN(value)) {
            throw error(Names.quote(text()) + " is not a number. Write one such as 0.5 or 1e-3.");
        }
        return value;
    }

    public double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    public int integer() {
        double value = number();
        if (value != (int) value) {
            throw error(Names.quote(text()) + " is not a whole number below 2147483648. Correct it.");
        }
        return (int) value;
    }

    public int integer(int otherwise) {
        return isPresent() ? integer() : otherwise;
    }

    public boolean flag(boolean otherwise) {
        return switch (text(String.valueOf(otherwise)).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(Names.quote(text()) + " is neither true nor false. Write one of them.");
        };
    }

    /** Returns the value as YAML, with its anchors resolved. */
    public String yaml() {
        if (!isPresent()) {
            return "# The file is empty, so every default holds.\n";
        }
        try {
            return YAMLMapper.builder()
                    .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                    .build()
                    .writeValueAsString(node);
        } catch (JacksonException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns an error about this value. */
    public InputException error(String message) {
        return new InputException(message).at(path.isEmpty() ? file : file + ", " + path);
    }

    private void checkMap() {
        if (isPresent() && !isMap()) {
            throw error("Give settings of the form 'key: value' here.");
        }
    }
}
