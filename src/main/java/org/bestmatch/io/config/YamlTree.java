package org.bestmatch.io.config;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.io.source.Source;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;

/**
 * Builds the tree of a YAML document from Jackson's tokens. Jackson's own trees lose the value of an alias, and let the
 * last of two equal keys win. Here an alias shares its anchor's node, so aliases cannot multiply.
 */
final class YamlTree {
    private static final int MAX_DEPTH = 50;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Source source;
    private final Parser parser;
    private final Map<String, JsonNode> anchors = new HashMap<>();

    private YamlTree(Source source, Parser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Takes the text of a source. Scalars stay as they were written. */
    static JsonNode parse(Source source, String text) {
        try (Parser parser = (Parser) new Factory().createParser(text)) {
            YamlTree tree = new YamlTree(source, parser);
            JsonNode root = parser.nextToken() == null ? NODES.missingNode() : tree.value(0);
            if (parser.nextToken() != null) {
                throw tree.error("More follows the settings. Keep one document in a file.");
            }
            return root;
        } catch (JacksonException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            String problem =
                    e.getCause() instanceof MarkedYAMLException marked ? marked.getProblem() : e.getOriginalMessage();
            throw new InputException(
                            "This is not valid YAML (" + problem + "). Check the indentation and the brackets.")
                    .at(source.name() + place);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private JsonNode value(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw error("The settings are nested deeper than the limit of " + MAX_DEPTH + ". Check the brackets.");
        }
        if (parser.isCurrentAlias()) {
            String alias = parser.getText();
            return Optional.ofNullable(anchors.get(alias))
                    .orElseThrow(
                            () -> error("No anchor " + Names.quote("&" + alias) + " comes before its alias. Add it."));
        }
        Optional<String> anchor = parser.anchor();
        JsonNode node = switch (parser.currentToken()) {
            case START_OBJECT -> map(depth);
            case START_ARRAY -> list(depth);
            case VALUE_NULL -> NODES.nullNode();
            default -> parser.getText().isEmpty() ? NODES.nullNode() : NODES.textNode(parser.getText());
        };
        anchor.ifPresent(name -> anchors.put(name, node));
        return node;
    }

    private JsonNode list(int depth) throws IOException {
        ArrayNode list = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value(depth + 1));
        }
        return list;
    }

    private JsonNode map(int depth) throws IOException {
        ObjectNode map = NODES.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (map.has(key)) {
                throw error("The key " + Names.quote(key) + " occurs twice. Remove one.");
            }
            parser.nextToken();
            map.set(key, value(depth + 1));
        }
        JsonNode merged = map.remove("<<");
        if (merged != null) {
            for (JsonNode base : merged.isArray() ? merged : List.of(merged)) {
                if (!base.isObject()) {
                    throw error("'<<' takes the alias of a map. Correct it.");
                }
                base.properties().forEach(entry -> map.putIfAbsent(entry.getKey(), entry.getValue()));
            }
        }
        return map;
    }

    private InputException error(String message) {
        return new InputException(message)
                .at(source.name() + ", line " + parser.currentTokenLocation().getLineNr());
    }

    /** Jackson does not tell the anchor of a scalar. */
    private static final class Parser extends YAMLParser {
        Parser(IOContext context, int features, int formatFeatures, Reader reader) {
            super(context, features, formatFeatures, null, null, reader);
        }

        Optional<String> anchor() {
            return _lastEvent instanceof NodeEvent node ? Optional.ofNullable(node.getAnchor()) : Optional.empty();
        }
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new Parser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }
}
