package dev.concerto.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.concerto.text.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in functions, methods and types that {@code library.txt} declares. */
public final class Library {
    /** The supertype of all built-in errors. */
    public static final String ERROR = "Error";

    public static final Library STANDARD = new Library();

    private final Map<String, Signature> functions = new LinkedHashMap<>();
    private final Map<String, Map<String, Signature>> methods = new LinkedHashMap<>();
    private final Map<String, Signature> forImporters = new LinkedHashMap<>();
    private final Map<String, BuiltinType> types = new LinkedHashMap<>();

    private Library() {
        lines("library.txt").forEach(this::declare);
        lines("formats.txt")
                .filter(line -> line.startsWith("fn "))
                .map(LibraryLineParser::signature)
                .forEach(function -> forImporters.put(function.name(), function));
    }

    private static Stream<String> lines(String resource) {
        try (InputStream in = requireNonNull(Library.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), UTF_8).lines();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void declare(String line) {
        if (line.startsWith("fn ")) {
            declare(LibraryLineParser.signature(line));
        } else if (line.startsWith("struct ") || line.startsWith("error ")) {
            BuiltinType type = LibraryLineParser.type(line);
            types.put(type.name(), type);
            if (type.isError()) {
                declareConstructor(type, "new");
                type.variants().forEach(variant -> declareConstructor(type, variant));
            }
        }
    }

    private void declareConstructor(BuiltinType error, String name) {
        var message = new Signature.Param("message", TypeRef.named("String"), false, false);
        declare(new Signature(
                error.name() + "::" + name,
                List.of(),
                null,
                false,
                List.of(message),
                TypeRef.named(error.name()),
                error.doc()));
    }

    private void declare(Signature signature) {
        TypeRef receiver = signature.receiver();
        if (receiver != null) {
            addMethod(receiver.name(), signature);
            return;
        }
        functions.put(signature.name(), signature);
        if (signature.name().startsWith("std::string::")) {
            addMethod(signature.params().getFirst().type().name(), signature.asMethod());
        } else if (signature.name().startsWith("std::math::")
                && !signature.params().isEmpty()) {
            addMethod("Int", signature.asMethod());
            addMethod("Float", signature.asMethod());
        }
    }

    private void addMethod(String type, Signature method) {
        methods.computeIfAbsent(type, _ -> new LinkedHashMap<>()).put(method.simpleName(), method);
    }

    public @Nullable Signature function(String name) {
        return functions.get(name);
    }

    public Collection<Signature> functions() {
        return Collections.unmodifiableCollection(functions.values());
    }

    /** A function that IR may call. This includes those of {@code formats.txt}, which source code cannot name. */
    public @Nullable Signature callable(String name) {
        return functions.getOrDefault(name, forImporters.get(name));
    }

    public Stream<Signature> callables() {
        return Stream.concat(functions.values().stream(), forImporters.values().stream());
    }

    /**
     * A method of the named type. An error also has the methods of String, for its message, and every value has those
     * of Any.
     */
    public @Nullable Signature method(String type, String name) {
        for (String owner : ownersOf(type)) {
            Signature method = methods.getOrDefault(owner, Map.of()).get(name);
            if (method != null) {
                return method;
            }
        }
        return null;
    }

    public List<Signature> methodsOf(String type) {
        return ownersOf(type).stream()
                .flatMap(owner -> methods.getOrDefault(owner, Map.of()).values().stream())
                .toList();
    }

    private static List<String> ownersOf(String type) {
        return type.equals(ERROR) ? List.of(ERROR, "String", "Any") : List.of(type, "Any");
    }

    public Stream<Signature> methods() {
        return methods.values().stream().flatMap(ofType -> ofType.values().stream());
    }

    public @Nullable BuiltinType type(String name) {
        return types.get(name);
    }

    public Collection<BuiltinType> types() {
        return Collections.unmodifiableCollection(types.values());
    }

    public boolean isError(String name) {
        BuiltinType type = types.get(name);
        return name.equals(ERROR) || (type != null && type.isError());
    }

    /** Whether the path names a variant of an error type, as {@code EmitError::NoListener} does. */
    public boolean isErrorVariant(String path) {
        int split = path.indexOf("::");
        BuiltinType type = split < 0 ? null : types.get(path.substring(0, split));
        return type != null && type.variants().contains(path.substring(split + 2));
    }
}
