package dev.concerto.compiler.check.names;

import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in names that {@code library.txt} does not declare as functions. */
public final class StandardWords {
    public static final String NONE = "None";
    public static final String TOOL_ERROR_ACTION = "ToolErrorAction";

    /**
     * Functions added after a release. A {@code use ...::*} imports them only if the name is free, since existing
     * programs may define it.
     */
    static final Set<String> YIELDING_FUNCTIONS = Set.of(
            "std::fs::create_dir",
            "std::string::is_alphabetic",
            "std::string::is_alphanumeric",
            "std::string::is_numeric",
            "std::string::split_once",
            "std::string::strip_prefix",
            "std::string::strip_suffix");

    /** Each built-in type with the number of its type arguments. */
    public static final Map<String, Integer> TYPES = Map.ofEntries(
            Map.entry("Any", 0),
            Map.entry("Nil", 0),
            Map.entry("Bool", 0),
            Map.entry("Int", 0),
            Map.entry("Float", 0),
            Map.entry("String", 0),
            Map.entry("Range", 0),
            Map.entry("Array", 1),
            Map.entry("Option", 1),
            Map.entry("Set", 1),
            Map.entry("Queue", 1),
            Map.entry("Stack", 1),
            Map.entry("Map", 2),
            Map.entry("Result", 2),
            Map.entry("HashMap", 2),
            Map.entry("Pipeline", 2),
            Map.entry("Prompt", 0),
            Map.entry("Stream", 0),
            Map.entry("Model", 0),
            Map.entry("Agent", 0),
            Map.entry("Tool", 0),
            Map.entry("Ledger", 0),
            Map.entry("Memory", 0),
            Map.entry(Library.ERROR, 0));

    public static final Map<String, String> TYPE_SYNONYMS = Map.of(
            "Database",
            "HashMap",
            "DatabaseRef",
            "HashMap",
            "HashMapRef",
            "HashMap",
            "ModelRef",
            "Model",
            "ModelBuilder",
            "Model",
            "AgentRef",
            "Agent",
            "MemoryRef",
            "Memory",
            "LedgerRef",
            "Ledger",
            "ToolRef",
            "Tool",
            "PipelineRef",
            "Pipeline");

    /** Traits that every type implements implicitly. They exist so that they can be named as bounds. */
    public static final Set<String> TRAITS = Set.of(
            "From",
            "Display",
            "Debug",
            "Clone",
            "Copy",
            "Eq",
            "PartialEq",
            "Ord",
            "PartialOrd",
            "Hash",
            "Serializable");

    static final Set<String> COLLECTIONS = Set.of("Set", "Queue", "Stack");

    static final Set<String> MODULES = Stream.concat(
                    Stream.of("std", "std::collections", "std::tools"),
                    Library.STANDARD.functions().stream()
                            .map(Signature::name)
                            .filter(name -> name.startsWith("std::"))
                            .map(name -> name.substring(0, name.lastIndexOf("::"))))
            .collect(Collectors.toUnmodifiableSet());

    /** Names that a {@code std::} path can end in, although the library does not list them under that path. */
    public static final List<String> OUTSIDE_FUNCTIONS = List.of(
            "Set",
            "Queue",
            "Stack",
            "HttpTool",
            "FileTool",
            "ShellTool",
            "HttpResponse",
            "HttpError",
            "Some",
            NONE,
            "Ok",
            "Err");

    /** Type names from other languages, with the Concerto type to suggest. */
    static final Map<String, String> FOREIGN_TYPES = Map.of(
            "i32", "Int", "i64", "Int", "usize", "Int", "Integer", "Int", "f64", "Float", "Double", "Float", "str",
            "String", "Vec", "Array", "List", "Array", "Boolean", "Bool");

    private StandardWords() {}

    public static boolean isType(String name) {
        return TYPES.containsKey(name)
                || TYPE_SYNONYMS.containsKey(name)
                || name.equals(TypeRef.TUPLE)
                || Library.STANDARD.type(name) != null;
    }

    /** The tools of {@code std::tools}, which are values and have methods in the library. */
    public static boolean isTool(String name) {
        return name.endsWith("Tool")
                && Library.STANDARD.methodsOf(name).size()
                        > Library.STANDARD.methodsOf("Tool").size();
    }
}
