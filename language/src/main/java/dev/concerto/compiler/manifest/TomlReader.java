package dev.concerto.compiler.manifest;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.toml.TomlFactory;

/** Reads TOML into a JSON tree. Only this class touches the TOML library, so a run without a manifest never loads it. */
final class TomlReader {
    private static final int MAX_DEPTH = 256;
    private static final Pattern CURLY_QUOTE = Pattern.compile("[\u2018\u2019\u201C\u201D\u201E]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}\\p{Cf}&&[^ ]]");

    private TomlReader() {}

    /** Null after reporting a syntax error. */
    static @Nullable JsonNode parse(SourceFile file, ManifestDiagnostics findings) {
        TomlFactory factory = TomlFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), file.text())) {
            parser.nextToken();
            return Json.tree(parser);
        } catch (tools.jackson.core.exc.StreamConstraintsException e) {
            findings.add(
                    true,
                    new Range(0, 0),
                    "invalid TOML: nesting is deeper than " + MAX_DEPTH + " or a value is too long",
                    "");
        } catch (JacksonException e) {
            String reason = e.getOriginalMessage();
            int reported = offsetOf(e.getLocation(), file);
            int offset = reason.startsWith("Duplicate") ? lineOfLastValue(file, reported) : reported;
            findings.add(
                    true,
                    new Range(offset, offset),
                    "invalid TOML: " + Character.toLowerCase(reason.charAt(0)) + reason.substring(1),
                    offset == reported ? advice(file.line(file.lineOf(offset))) : "");
        }
        return null;
    }

    private static int offsetOf(@Nullable TokenStreamLocation location, SourceFile file) {
        return location == null
                ? 0
                : Math.clamp(location.getCharOffset(), 0, file.text().length());
    }

    /**
     * The parser reports a duplicate key only after its value and any following comments, so search back for the key's
     * line.
     */
    private static int lineOfLastValue(SourceFile file, int offset) {
        int end = offset;
        while (true) {
            int start = end - file.columnOf(end) + 1;
            String before = file.text().substring(start, end).strip();
            if (start == 0 || !(before.isEmpty() || before.startsWith("#"))) {
                return start;
            }
            end = start - 1;
        }
    }

    private static String advice(String line) {
        if (CURLY_QUOTE.matcher(line).find()) {
            return "this line has curly quotes, as a word processor makes them; use straight ones (\")";
        }
        if (line.startsWith("```")) {
            return "this line is a Markdown code fence; remove it";
        }
        Matcher space = ODD_SPACE.matcher(line);
        if (space.find()) {
            return "this line has the invisible character U+%04X; use plain spaces"
                    .formatted(space.group().codePointAt(0));
        }
        if (line.contains("\\")) {
            return "between double quotes a backslash starts an escape; write a Windows path in single quotes";
        }
        return line.matches("[^=]*=\\s*[A-Za-z].*") ? "a string needs quotes" : "";
    }
}
