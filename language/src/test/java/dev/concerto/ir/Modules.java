package dev.concerto.ir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes IR briefly: sections in lenient JSON, and code as {@code "PUSH arg:1; RETURN"}. */
final class Modules {
    static final String FILE = "t.conc-ir";

    private static final PredefinedNames LIBRARY = new PredefinedNames() {
        private final Map<String, Arity> functions =
                Map.of("len", new Arity(1, 1), "std::math::round", new Arity(1, 2));

        @Override
        public Set<String> names() {
            return functions.keySet();
        }

        @Override
        public Arity arity(String name) {
            return functions.get(name);
        }

        @Override
        public List<String> fields(String type) {
            return type.equals("Message") ? List.of("role", "content") : null;
        }

        @Override
        public boolean isTool(String name) {
            return name.equals("HttpTool");
        }
    };

    private Modules() {}

    static String function(String name, String code, String... params) {
        return "{name:'%s', params:[%s], instructions:[%s]}"
                .formatted(
                        name,
                        Stream.of(params).map(param -> "{name:'" + param + "'}").collect(joining(",")),
                        Pattern.compile(";")
                                .splitAsStream(code)
                                .map(instruction -> instruction.strip().replaceFirst("(\\w+)(.*)", "{op:'$1', $2}"))
                                .collect(joining(",")));
    }

    static String functions(String... functions) {
        return "functions:[" + String.join(",", functions) + "]";
    }

    static IrModule read(String sections) {
        return parse(Json.write(Json.parseLeniently("{version:'0.1.0', " + sections + "}")));
    }

    static IrModule parse(String text) {
        return IrReader.read(text, FILE, _ -> {});
    }

    static SymbolTable verify(IrModule module) {
        return Verifier.verify(module, FILE, LIBRARY);
    }

    /** Why the reader or the verifier refuses a module, without the file's name that it must start with. */
    static String refusal(String sections) {
        String message =
                assertThrows(BadInput.class, () -> verify(read(sections))).getMessage();
        assertTrue(message.startsWith(FILE + ": "), message);
        return message.substring(FILE.length() + 2);
    }

    /** The text of a module that has every section of its dialect: "current" or "earlier". */
    static String sample(String dialect) {
        try (InputStream in = Modules.class.getResourceAsStream(dialect + ".conc-ir")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
