package dev.concerto.text;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads JSON with Jackson's streaming parser. An object mapper would add a quarter of a second to every start. */
public final class Json {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    public static final int MAX_DEPTH = 1000;

    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(MAX_DEPTH)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    private static final JsonFactory STRICT = factory().build();
    private static final JsonFactory LENIENT = factory()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final JsonFactory DEEP = factory()
            .streamReadConstraints(
                    LIMITS.rebuild().maxNestingDepth(Integer.MAX_VALUE).build())
            .build();

    private Json() {}

    /** Jackson's fast number parsers are turned off: they use memory segments, which a native image may not support. */
    private static JsonFactoryBuilder factory() {
        return JsonFactory.builder()
                .streamReadConstraints(LIMITS)
                .disable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER);
    }

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static ArrayNode array() {
        return NODES.arrayNode();
    }

    public static ArrayNode strings(Collection<String> values) {
        ArrayNode array = array();
        values.forEach(array::add);
        return array;
    }

    /** An object with its keys sorted. */
    public static ObjectNode sorted(Map<String, String> entries) {
        ObjectNode object = object();
        new TreeMap<>(entries).forEach(object::put);
        return object;
    }

    public static JsonNode parse(String text) {
        return read(text, Json::tree);
    }

    /** Parses text that {@link #write} produced, which may be nested deeper than user input may. */
    public static JsonNode parseOwn(String text) {
        return read(DEEP, text, Json::tree);
    }

    /**
     * Also accepts mistakes that cannot change a value's meaning: trailing commas, other kinds of quotes, and comments.
     */
    public static JsonNode parseLeniently(String text) {
        return read(LENIENT, text, Json::tree);
    }

    /** Reads exactly one value; {@code reader} starts at its first token and stops at its last. */
    public static <T> T read(String text, Function<JsonParser, T> reader) {
        return read(STRICT, text, reader);
    }

    private static <T> T read(JsonFactory factory, String text, Function<JsonParser, T> reader) {
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            try {
                if (parser.nextToken() == null) {
                    throw invalid("there is no value", parser);
                }
                T value = reader.apply(parser);
                if (parser.nextToken() != null) {
                    throw invalid("there is more text after the value", parser);
                }
                return value;
            } catch (tools.jackson.core.exc.StreamConstraintsException e) {
                throw invalid("nesting is deeper than " + MAX_DEPTH + " or a number is too long", parser);
            } catch (JacksonException e) {
                throw invalid(withoutParserAdvice(e.getOriginalMessage()), parser);
            }
        }
    }

    private static String withoutParserAdvice(String message) {
        String plain = message.replaceFirst(
                "(?s)( \\((start marker|for \\w+ starting|for root starting|not recognized as one|consider enabling).*|: enable `.*)",
                "");
        return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
    }

    private static InvalidJson invalid(String reason, JsonParser parser) {
        var place = parser.currentLocation();
        return new InvalidJson(reason, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()));
    }

    /** Whether the current number token is an integer that fits 64 bits; every other number is read as a float. */
    public static boolean isLong(JsonParser parser) {
        return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
    }

    /** The value that starts at the parser's current token. */
    public static JsonNode tree(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = object();
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    parser.nextToken();
                    object.set(name, tree(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = array();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(tree(parser));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.stringNode(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                isLong(parser) ? NODES.numberNode(parser.getLongValue()) : NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    public static String write(JsonNode value) {
        return new JsonWriter(0).tree(value).toString();
    }

    public static byte[] bytes(JsonNode value) {
        return withoutLoneSurrogates(write(value)).getBytes(StandardCharsets.UTF_8);
    }

    /** Escapes lone surrogates, which UTF-8 cannot encode. */
    private static String withoutLoneSurrogates(String json) {
        if (json.chars().noneMatch(unit -> Character.isSurrogate((char) unit))) {
            return json;
        }
        StringBuilder out = new StringBuilder(json.length());
        json.codePoints().forEach(point -> {
            if (Character.getType(point) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
            } else {
                out.appendCodePoint(point);
            }
        });
        return out.toString();
    }

    public static String quote(String text) {
        return new JsonWriter(0).string(text).toString();
    }

    /** The string under {@code key}, or null when it is absent or of another type. */
    public static @Nullable String text(JsonNode object, String key) {
        JsonNode value = object.path(key);
        return value.isString() ? value.stringValue() : null;
    }

    public static String text(JsonNode object, String key, String fallback) {
        return requireNonNullElse(text(object, key), fallback);
    }

    public static long integer(JsonNode object, String key, long fallback) {
        JsonNode value = object.path(key);
        return value.isNumber() ? value.numberValue().longValue() : fallback;
    }

    public static boolean isAbsent(JsonNode value) {
        return value.isMissingNode() || value.isNull();
    }

    /** The kind of a value as a message names it. */
    public static String kindOf(JsonNode value) {
        return switch (value.getNodeType()) {
            case ARRAY -> "an array";
            case OBJECT -> "an object";
            case BOOLEAN -> "a boolean";
            case NUMBER -> "the number " + write(value);
            case STRING -> "the string " + quote(Excerpts.shorten(value.stringValue(), 60));
            default -> "null";
        };
    }
}
