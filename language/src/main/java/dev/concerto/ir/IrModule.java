package dev.concerto.ir;

import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A whole program. Both dialects are read into this one model, and absent sections are empty. */
public record IrModule(
        Header header,
        SortedMap<Integer, JsonNode> constants,
        List<TypeDef> types,
        List<IrFunction> functions,
        List<Model> models,
        List<Agent> agents,
        List<Tool> tools,
        List<McpServer> mcpServers,
        List<Schema> schemas,
        List<Connection> connections,
        List<Hashmap> hashmaps,
        List<String> ledgers,
        List<Memory> memories,
        List<Pipeline> pipelines,
        List<Listen> listens,
        List<TestCase> tests) {

    public record Header(
            String version,
            String module,
            String sourceFile,
            String entryPoint,
            String compilerVersion,
            String compiledAt) {}

    /** A struct, a schema or, with kind "enum", a set of variants. */
    public record TypeDef(String name, String kind, List<IrField> fields, List<Variant> variants) {
        public boolean isEnum() {
            return kind.equals("enum");
        }
    }

    /** Positional fields are named {@code _0}, {@code _1} and so on. */
    public record Variant(String name, List<IrField> fields) {
        public boolean isPositional() {
            return fields.isEmpty() || fields.getFirst().name().equals("_0");
        }
    }

    /** Positional arguments have the keys "0", "1" and so on. */
    public record Decorator(String name, ObjectNode arguments) {}

    public record Model(
            String name,
            String connection,
            ObjectNode config,
            List<String> tools,
            String memory,
            List<Decorator> decorators,
            List<IrFunction> methods) {}

    /** An external process; {@code config} holds its connector, formats, command and timeout. */
    public record Agent(String name, ObjectNode config, List<Decorator> decorators) {}

    public record Tool(String name, String description, List<IrField> fields, List<IrFunction> methods) {}

    /** Its tools are signatures, with no instructions. */
    public record McpServer(String name, ObjectNode config, List<IrFunction> tools) {}

    /** {@code validator} names the function that validates each decoded value, or is empty. */
    public record Schema(String name, JsonNode jsonSchema, String mode, String validator) {}

    public record Connection(String name, ObjectNode config) {}

    /** {@code persistence} is a file's path, or empty. */
    public record Hashmap(String name, TypeRef keyType, TypeRef valueType, String persistence) {}

    /** A memory with no limit has {@code maxMessages} of {@link Integer#MAX_VALUE}. */
    public record Memory(String name, int maxMessages) {}

    public record Pipeline(String name, List<Stage> stages) {}

    public record Stage(IrFunction body, List<Decorator> decorators) {}

    /** Each handler is named after the type of message that it takes. */
    public record Listen(String name, String agent, List<IrFunction> handlers) {}

    /** The body is named by the test's description. {@code expectedFailure} is null for a test that must pass. */
    public record TestCase(IrFunction body, @Nullable String expectedFailure) {}

    /** The bodies that code can refer to by name: functions, and the methods of models and tools. */
    public List<IrFunction> namedBodies() {
        List<IrFunction> bodies = new ArrayList<>(functions);
        models.forEach(model -> bodies.addAll(model.methods()));
        tools.forEach(tool -> bodies.addAll(tool.methods()));
        return bodies;
    }

    public List<IrFunction> bodies() {
        List<IrFunction> bodies = namedBodies();
        pipelines.forEach(pipeline -> pipeline.stages().forEach(stage -> bodies.add(stage.body())));
        listens.forEach(listen -> bodies.addAll(listen.handlers()));
        tests.forEach(test -> bodies.add(test.body()));
        return bodies;
    }

    /** The value that a PUSH or a LOAD_CONST loads; null for any other instruction, or for a missing constant. */
    public @Nullable JsonNode literalOf(Instruction instruction) {
        return switch (instruction.op()) {
            case PUSH -> instruction.value();
            case LOAD_CONST -> constants.get(instruction.number());
            default -> null;
        };
    }
}
