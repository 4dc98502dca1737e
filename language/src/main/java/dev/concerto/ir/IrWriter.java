package dev.concerto.ir;

import dev.concerto.text.Json;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a module in the current dialect, with one instruction a line. {@link IrReader} reads it back unchanged. */
public final class IrWriter {
    private final UnaryOperator<String> sourceNames;

    private IrWriter(UnaryOperator<String> sourceNames) {
        this.sourceNames = sourceNames;
    }

    public static String write(IrModule module) {
        return write(module, UnaryOperator.identity());
    }

    /** {@code sourceNames} gives the name under which each source file is written. */
    public static String write(IrModule module, UnaryOperator<String> sourceNames) {
        return IrLayout.text(new IrWriter(sourceNames).module(module));
    }

    private ObjectNode module(IrModule module) {
        IrModule.Header header = module.header();
        ObjectNode json = Json.object().put("version", header.version()).put("module", header.module());
        putSourceFile(json, header.sourceFile());
        putEach(json, "constants", module.constants().entrySet(), IrWriter::constant);
        putEach(json, "types", module.types(), IrWriter::type);
        putEach(json, "functions", module.functions(), this::function);
        putEach(json, "models", module.models(), this::model);
        putEach(json, "agents", module.agents(), IrWriter::agent);
        putEach(json, "tools", module.tools(), this::tool);
        putEach(json, "schemas", module.schemas(), IrWriter::schema);
        putEach(json, "connections", module.connections(), IrWriter::connection);
        putEach(json, "connections", module.mcpServers(), this::mcpServer);
        putEach(json, "hashmaps", module.hashmaps(), IrWriter::hashmap);
        putEach(json, "ledgers", module.ledgers(), IrWriter::named);
        putEach(json, "memories", module.memories(), IrWriter::memory);
        putEach(json, "pipelines", module.pipelines(), this::pipeline);
        putEach(json, "listens", module.listens(), this::listen);
        putEach(json, "tests", module.tests(), this::test);
        json.putObject("metadata")
                .put("compiler_version", header.compilerVersion())
                .put("compiled_at", header.compiledAt())
                .put("entry_point", header.entryPoint());
        return json;
    }

    private static ObjectNode constant(Map.Entry<Integer, JsonNode> constant) {
        JsonNode value = constant.getValue();
        String type = switch (value.getNodeType()) {
            case NUMBER -> value.isIntegralNumber() ? "int" : "float";
            case STRING -> "string";
            case BOOLEAN -> "bool";
            case ARRAY -> "array";
            case OBJECT -> "map";
            default -> "nil";
        };
        return Json.object().put("index", constant.getKey()).put("type", type).set("value", value);
    }

    private static ObjectNode type(IrModule.TypeDef type) {
        ObjectNode json = named(type.name()).put("kind", type.kind());
        putEach(json, "fields", type.fields(), IrWriter::field);
        return putEach(
                json,
                "variants",
                type.variants(),
                variant -> putEach(named(variant.name()), "data", variant.fields(), IrWriter::field));
    }

    private static ObjectNode field(IrField field) {
        ObjectNode json = named(field.name()).put("type", field.type().toString());
        if (!field.required()) {
            json.put("required", false);
        }
        if (field.defaultValue() != null) {
            json.set("default", field.defaultValue());
        }
        return putText(json, "description", field.description());
    }

    private ObjectNode function(IrFunction function) {
        ObjectNode json = putEach(named(function.name()), "params", function.params(), IrWriter::field);
        return putBody(json.put("return_type", function.returnType().toString()), function);
    }

    private ObjectNode putBody(ObjectNode json, IrFunction body) {
        putText(json, "description", body.description());
        putSourceFile(json, body.sourceFile());
        putEach(json, "locals", body.locals(), Json.NODES::stringNode);
        putEach(json, "instructions", body.instructions(), InstructionWriter::write);
        body.debug().writeInto(json);
        return json;
    }

    private void putSourceFile(ObjectNode json, String name) {
        if (!name.isEmpty()) {
            json.put("source_file", sourceNames.apply(name));
        }
    }

    private static ObjectNode decorator(IrModule.Decorator decorator) {
        ObjectNode json = named(decorator.name());
        ArrayNode arguments = json.putArray("args");
        for (var argument : decorator.arguments().properties()) {
            JsonNode value = argument.getValue();
            // The reader treats any object as a named argument, so a positional argument that is an object keeps its
            // number as a key.
            boolean bare = argument.getKey().equals(Integer.toString(arguments.size())) && !value.isObject();
            arguments.add(bare ? value : Json.object().set(argument.getKey(), value));
        }
        return json;
    }

    private ObjectNode model(IrModule.Model model) {
        ObjectNode json = putText(named(model.name()), "connection", model.connection());
        json.set("config", model.config());
        putEach(json, "tools", model.tools(), Json.NODES::stringNode);
        putText(json, "memory", model.memory());
        putEach(json, "decorators", model.decorators(), IrWriter::decorator);
        return putEach(json, "methods", model.methods(), this::function);
    }

    private static ObjectNode agent(IrModule.Agent agent) {
        return putEach(
                named(agent.name()).setAll(agent.config()), "decorators", agent.decorators(), IrWriter::decorator);
    }

    private ObjectNode tool(IrModule.Tool tool) {
        ObjectNode json = putText(named(tool.name()), "description", tool.description());
        putEach(json, "fields", tool.fields(), IrWriter::field);
        return putEach(json, "methods", tool.methods(), this::function);
    }

    private static ObjectNode schema(IrModule.Schema schema) {
        ObjectNode json = named(schema.name()).set("json_schema", schema.jsonSchema());
        return putText(json.put("validation_mode", schema.mode()), "validator", schema.validator());
    }

    private static ObjectNode connection(IrModule.Connection connection) {
        return named(connection.name()).set("config", connection.config());
    }

    private ObjectNode mcpServer(IrModule.McpServer server) {
        ObjectNode config = Json.object().put("type", "mcp").setAll(server.config());
        return named(server.name()).set("config", putEach(config, "tools", server.tools(), this::function));
    }

    private static ObjectNode hashmap(IrModule.Hashmap hashmap) {
        ObjectNode json = named(hashmap.name())
                .put("key_type", hashmap.keyType().toString())
                .put("value_type", hashmap.valueType().toString());
        return putText(json, "persistence", hashmap.persistence());
    }

    private static ObjectNode memory(IrModule.Memory memory) {
        ObjectNode json = named(memory.name());
        return memory.maxMessages() == Integer.MAX_VALUE ? json : json.put("max_messages", memory.maxMessages());
    }

    private ObjectNode pipeline(IrModule.Pipeline pipeline) {
        return putEach(named(pipeline.name()), "stages", pipeline.stages(), this::stage);
    }

    private ObjectNode stage(IrModule.Stage stage) {
        IrFunction body = stage.body();
        ObjectNode json = putEach(named(body.name()), "params", body.params(), IrWriter::field)
                .put("input_type", body.params().getFirst().type().toString())
                .put("output_type", body.returnType().toString());
        return putBody(putEach(json, "decorators", stage.decorators(), IrWriter::decorator), body);
    }

    private ObjectNode listen(IrModule.Listen listen) {
        return putEach(named(listen.name()).put("agent", listen.agent()), "handlers", listen.handlers(), this::handler);
    }

    private ObjectNode handler(IrFunction handler) {
        ObjectNode json = Json.object().put("message_type", handler.name());
        return putBody(json.set("param", field(handler.params().getFirst())), handler);
    }

    private ObjectNode test(IrModule.TestCase test) {
        ObjectNode json = Json.object().put("description", test.body().name());
        String expected = test.expectedFailure();
        if (expected != null) {
            putText(json.put("expect_fail", true), "expect_fail_message", expected);
        }
        return putBody(json, test.body());
    }

    private static ObjectNode named(String name) {
        return Json.object().put("name", name);
    }

    private static ObjectNode putText(ObjectNode json, String key, String text) {
        return text.isEmpty() ? json : json.put(key, text);
    }

    /** Appends to the array under {@code key}. An empty array is omitted. */
    private static <T> ObjectNode putEach(
            ObjectNode json, String key, Collection<T> items, Function<T, JsonNode> writer) {
        items.forEach(item -> json.withArrayProperty(key).add(writer.apply(item)));
        return json;
    }
}
