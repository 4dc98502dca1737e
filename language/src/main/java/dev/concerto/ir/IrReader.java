package dev.concerto.ir;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the JSON of either IR dialect. It checks the structure of each entry; {@link Verifier} checks the semantics.
 */
public final class IrReader {
    public static final int MAX_FILE_MIB = 256;

    /** The reference compiler writes a handler's parameter type as a dump of its syntax node. */
    private static final Pattern DUMPED_TYPE = Pattern.compile("^TypeAnnotation \\{ kind: (?:Named\\(\"(\\w+)\"\\))?");

    private IrReader() {}

    public static IrModule read(String text, String file, Consumer<String> warnings) {
        IrJsonEntry root;
        try {
            root = new IrJsonEntry(Json.parse(text), file);
        } catch (InvalidJson e) {
            throw e.in(file);
        }
        IrModule.Header header = header(root, IrVersion.check(root, warnings));
        List<IrModule.Model> models = new ArrayList<>(root.each("models", "model", IrReader::model));
        List<IrModule.Agent> agents = new ArrayList<>();
        for (IrJsonEntry entry : root.entries("agents", "agent")) {
            if (entry.has("connector")) {
                agents.add(agent(entry));
            } else {
                models.add(model(entry));
            }
        }
        List<IrModule.McpServer> servers =
                new ArrayList<>(root.each("mcp_connections", "MCP server", entry -> mcpServer(entry.name(), entry)));
        List<IrModule.Connection> connections = new ArrayList<>();
        for (IrJsonEntry entry : root.entries("connections", "connection")) {
            IrJsonEntry config = entry.child("config");
            if (config.text("type", "").equals("mcp")) {
                servers.add(mcpServer(entry.name(), config));
            } else {
                connections.add(connection(entry.name(), config));
            }
        }
        List<IrModule.Hashmap> hashmaps = new ArrayList<>(root.each("hashmaps", "hashmap", IrReader::hashmap));
        hashmaps.addAll(root.each("databases", "database", IrReader::hashmap));
        List<IrFunction> functions = root.each("functions", "function", entry -> function("", entry));
        applySourceMap(root.child("source_map"), functions, header.entryPoint());
        return new IrModule(
                header,
                constants(root),
                root.each("types", "type", IrReader::type),
                functions,
                models,
                agents,
                root.each("tools", "tool", IrReader::tool),
                servers,
                root.each("schemas", "schema", IrReader::schema),
                connections,
                hashmaps,
                root.each("ledgers", "ledger", IrJsonEntry::name),
                root.each(
                        "memories",
                        "memory",
                        entry -> new IrModule.Memory(entry.name(), entry.count("max_messages", Integer.MAX_VALUE))),
                root.each("pipelines", "pipeline", IrReader::pipeline),
                root.each("listens", "listen", IrReader::listen),
                root.each("tests", "test", IrReader::test));
    }

    private static IrModule.Header header(IrJsonEntry root, String version) {
        IrJsonEntry metadata = root.child("metadata");
        String sourceFile = root.text("source_file", root.child("source_map").text("file", ""));
        return new IrModule.Header(
                version,
                root.text("module", "main"),
                sourceFile,
                metadata.text("entry_point", "main"),
                metadata.text("compiler_version", ""),
                metadata.text("compiled_at", ""));
    }

    private static SortedMap<Integer, JsonNode> constants(IrJsonEntry root) {
        SortedMap<Integer, JsonNode> constants = new TreeMap<>();
        for (IrJsonEntry entry : root.entries("constants", "constant")) {
            int index = entry.count("index", constants.size());
            if (constants.put(index, constant(entry)) != null) {
                throw entry.refuse("index " + index + " is used twice");
            }
        }
        return constants;
    }

    private static JsonNode constant(IrJsonEntry entry) {
        JsonNode value = entry.has("value") ? entry.json().path("value") : Json.NODES.nullNode();
        TypeRef type = entry.type("type", TypeRef.ANY);
        boolean fits = switch (type.name()) {
            case "Int" -> value.isIntegralNumber();
            case "Float" -> value.isNumber();
            case "String" -> value.isString();
            case "Bool" -> value.isBoolean();
            case "Nil" -> value.isNull();
            case "Array" -> value.isArray();
            case "Map" -> value.isObject();
            case "Any" -> true;
            default -> throw entry.refuse("a constant cannot have the type " + type);
        };
        if (!fits) {
            throw entry.refuse(Json.kindOf(value) + " is not a value of the type " + type);
        }
        return type.is("Float") ? Json.NODES.numberNode(value.numberValue().doubleValue()) : value;
    }

    /**
     * A source map names no function, so it is applied to the entry point. An instruction's own span takes precedence.
     */
    private static void applySourceMap(IrJsonEntry sourceMap, List<IrFunction> functions, String entryPoint) {
        List<Instruction> code = functions.stream()
                .filter(function -> function.name().equals(entryPoint))
                .findFirst()
                .map(IrFunction::instructions)
                .orElse(List.of());
        for (IrJsonEntry mapping : sourceMap.entries("mappings", "mapping")) {
            int index = mapping.count("instruction");
            SourceSpan span = new SourceSpan(mapping.count("line"), mapping.count("column", 1));
            if (index < code.size() && code.get(index).span() == null) {
                code.set(index, code.get(index).at(span));
            }
        }
    }

    private static IrModule.TypeDef type(IrJsonEntry entry) {
        return new IrModule.TypeDef(
                entry.name(),
                entry.text("kind", "struct"),
                fields(entry, "fields", "field"),
                entry.each(
                        "variants",
                        "variant",
                        variant -> new IrModule.Variant(variant.name(), fields(variant, "data", "field"))));
    }

    private static List<IrField> fields(IrJsonEntry owner, String key, String noun) {
        List<IrField> fields = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (IrJsonEntry entry : owner.entries(key, noun)) {
            String name = key.equals("data") ? entry.text("name", "_" + fields.size()) : entry.name();
            if (!seen.add(name)) {
                throw entry.refuse("the name is used twice");
            }
            fields.add(new IrField(
                    name,
                    entry.type("type", TypeRef.ANY),
                    entry.flag("required", true),
                    entry.json().get("default"),
                    entry.text("description", "")));
        }
        return fields;
    }

    private static IrFunction function(String owner, IrJsonEntry entry) {
        return body(
                owner,
                entry.name(),
                entry,
                fields(entry, "params", "parameter"),
                entry.type("return_type", TypeRef.ANY));
    }

    private static IrFunction body(
            String owner, String name, IrJsonEntry entry, List<IrField> params, TypeRef returnType) {
        return new IrFunction(
                owner,
                name,
                params,
                returnType,
                entry.names("locals"),
                InstructionReader.readAll(entry),
                entry.text("description", ""),
                entry.text("source_file", ""),
                DebugInfo.read(entry));
    }

    private static List<IrModule.Decorator> decorators(IrJsonEntry owner) {
        return owner.each("decorators", "decorator", entry -> {
            JsonNode given = entry.json().path("args");
            ObjectNode arguments = Json.object();
            for (JsonNode argument : given.isObject() ? Json.array().add(given) : entry.array("args")) {
                if (argument instanceof ObjectNode named) {
                    arguments.setAll(named);
                } else {
                    arguments.set(Integer.toString(arguments.size()), argument);
                }
            }
            new IrJsonEntry(arguments, entry.place())
                    .checkNumbers("max", "max_attempts", "delay_ms", "seconds", "ms", "ttl_seconds");
            return new IrModule.Decorator(entry.name(), arguments);
        });
    }

    private static IrModule.Model model(IrJsonEntry entry) {
        IrJsonEntry given = entry.child("config");
        given.checkNumbers("temperature", "max_tokens", "timeout", "top_p");
        ObjectNode config = given.without("model");
        String baseKey = given.either("base", "model");
        for (String key : List.of(baseKey, "system_prompt")) {
            if (given.has(key)) {
                config.put(key.equals(baseKey) ? "base" : key, given.text(key, ""));
            }
        }
        String name = entry.name();
        return new IrModule.Model(
                name,
                entry.text("connection", ""),
                config,
                entry.names("tools"),
                entry.text("memory", ""),
                decorators(entry),
                entry.each("methods", "method", method -> function(name, method)));
    }

    private static IrModule.Agent agent(IrJsonEntry entry) {
        entry.checkNumbers("timeout");
        return new IrModule.Agent(entry.name(), entry.without("name", "module", "decorators"), decorators(entry));
    }

    private static IrModule.Connection connection(String name, IrJsonEntry config) {
        config.checkNumbers("timeout");
        return new IrModule.Connection(name, config.without());
    }

    private static IrModule.McpServer mcpServer(String name, IrJsonEntry entry) {
        return new IrModule.McpServer(
                name,
                entry.without("name", "module", "type", "tools"),
                entry.each("tools", "tool", tool -> function(name, tool)));
    }

    private static IrModule.Tool tool(IrJsonEntry entry) {
        Map<String, IrJsonEntry> schemas = new HashMap<>();
        entry.entries("tool_schemas", "tool schema").forEach(schema -> schemas.put(schema.name("method_name"), schema));
        List<IrFunction> methods = entry.each("methods", "method", json -> {
            IrFunction method = function(entry.name(), json);
            IrJsonEntry schema = schemas.get(method.qualifiedName());
            return schema == null ? method : described(method, schema);
        });
        return new IrModule.Tool(
                entry.name(), entry.text("description", ""), fields(entry, "fields", "field"), methods);
    }

    /** Adds a method's descriptions, which the current dialect stores separately in {@code tool_schemas}. */
    private static IrFunction described(IrFunction method, IrJsonEntry schema) {
        JsonNode properties = schema.child("parameters").json().path("properties");
        List<IrField> params = method.params().stream()
                .map(param -> new IrField(
                        param.name(),
                        param.type(),
                        param.required(),
                        param.defaultValue(),
                        Json.text(properties.path(param.name()), "description", param.description())))
                .toList();
        return new IrFunction(
                method.owner(),
                method.name(),
                params,
                method.returnType(),
                method.locals(),
                method.instructions(),
                schema.text("description", method.description()),
                method.sourceFile(),
                method.debug());
    }

    private static IrModule.Schema schema(IrJsonEntry entry) {
        String mode = entry.text("validation_mode", "strict");
        if (!Set.of("strict", "partial", "coerce", "partial+coerce").contains(mode)) {
            throw entry.refuse("`validation_mode` must be strict, partial or coerce, not `" + mode + "`");
        }
        return new IrModule.Schema(entry.name(), entry.child("json_schema").json(), mode, entry.text("validator", ""));
    }

    private static IrModule.Hashmap hashmap(IrJsonEntry entry) {
        return new IrModule.Hashmap(
                entry.name(),
                entry.type("key_type", TypeRef.ANY),
                entry.type("value_type", TypeRef.ANY),
                entry.text("persistence", ""));
    }

    private static IrModule.Pipeline pipeline(IrJsonEntry entry) {
        return new IrModule.Pipeline(entry.name(), entry.each("stages", "stage", stage -> {
            List<IrField> params = fields(stage, "params", "parameter");
            if (params.isEmpty()) {
                params = List.of(new IrField("input", stage.type("input_type", TypeRef.ANY)));
            }
            return new IrModule.Stage(
                    body(entry.name(), stage.name(), stage, params, stage.type("output_type", TypeRef.ANY)),
                    decorators(stage));
        }));
    }

    private static IrModule.Listen listen(IrJsonEntry entry) {
        return new IrModule.Listen(entry.name(), entry.name("agent"), entry.each("handlers", "handler", handler -> {
            IrJsonEntry param = handler.child("param");
            Matcher dumped = DUMPED_TYPE.matcher(Json.text(param.json(), "type", ""));
            TypeRef type = dumped.find()
                    ? TypeRef.parse(requireNonNullElse(dumped.group(1), "Any"))
                    : param.type("type", TypeRef.ANY);
            return body(
                    entry.name(),
                    handler.name("message_type"),
                    handler,
                    List.of(new IrField(param.name(), type)),
                    TypeRef.ANY);
        }));
    }

    private static IrModule.TestCase test(IrJsonEntry entry) {
        IrJsonEntry code = new IrJsonEntry(entry.without("description"), entry.place());
        IrFunction body = body("test", entry.name("description"), code, List.of(), TypeRef.NIL);
        return new IrModule.TestCase(
                body, entry.flag("expect_fail", false) ? entry.text("expect_fail_message", "") : null);
    }
}
