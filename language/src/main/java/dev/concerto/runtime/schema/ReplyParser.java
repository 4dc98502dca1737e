package dev.concerto.runtime.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.library.ErrorType;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.values.Equality;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Extracts the one JSON value from a model's reply. It fails rather than guesses if there are several, or the value is
 * cut off.
 */
public final class ReplyParser {
    private static final Pattern FENCED = Pattern.compile("(?s)```[\\w-]*+[ \\t]*+\\R(.*?)```");

    private ReplyParser() {}

    /** Throws a {@link SchemaMismatch} whose error has the reply as {@code raw_response}. */
    @TruffleBoundary
    public static Object read(String reply, DataType type, Function<String, FunctionValue> functions) {
        Object plain = type.decodeQuickly(reply);
        if (plain != null) {
            return plain;
        }
        try {
            return onlyFit(candidates(reply), type, functions);
        } catch (SchemaMismatch e) {
            throw new SchemaMismatch(e.error().with("raw_response", reply));
        }
    }

    /** The distinct JSON values of a reply, at least one, the longest first. */
    private static List<JsonNode> candidates(String reply) {
        JsonNode whole = parse(reply);
        if (whole != null) {
            return List.of(whole);
        }
        ReplyScanner scanner = new ReplyScanner(reply);
        if (scanner.isCutOff()) {
            throw unreadable("the reply ends in the middle of its JSON");
        }
        JsonNode spoken = parse(scanner.spoken());
        if (spoken != null) {
            return List.of(spoken);
        }
        Stream<String> fenced = FENCED.matcher(scanner.spoken())
                .results()
                .map(fence -> fence.group(1).strip());
        List<String> texts = Stream.concat(scanner.pieces().stream(), fenced)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        Set<JsonNode> values = new LinkedHashSet<>();
        String firstFault = null;
        for (String text : texts) {
            try {
                values.add(Json.parseLeniently(text));
            } catch (InvalidJson e) {
                firstFault = requireNonNullElse(firstFault, e.getMessage());
            }
        }
        if (values.isEmpty()) {
            throw unreadable(
                    firstFault == null ? "the reply holds no JSON" : "the reply is not valid JSON: " + firstFault);
        }
        return List.copyOf(values);
    }

    private static Object onlyFit(List<JsonNode> candidates, DataType type, Function<String, FunctionValue> functions) {
        Object found = null;
        SchemaMismatch firstMismatch = null;
        for (JsonNode candidate : candidates) {
            Object value;
            try {
                value = type.decode(candidate, functions);
            } catch (SchemaMismatch e) {
                firstMismatch = requireNonNullElse(firstMismatch, e);
                continue;
            }
            if (found != null && !Equality.equal(found, value)) {
                throw unreadable("the reply holds more than one JSON value that fits; it must give exactly one");
            }
            found = value;
        }
        if (found == null) {
            throw requireNonNull(firstMismatch);
        }
        return found;
    }

    private static @Nullable JsonNode parse(String text) {
        try {
            return Json.parseLeniently(text);
        } catch (InvalidJson notJson) {
            return null;
        }
    }

    private static SchemaMismatch unreadable(String message) {
        return new SchemaMismatch(ErrorValue.of(ErrorType.SCHEMA_PARSE, message));
    }
}
