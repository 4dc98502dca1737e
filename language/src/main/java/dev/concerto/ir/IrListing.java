package dev.concerto.ir;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** A module's disassembly. {@code concerto disasm} prints it, and it serves as the source of code that has none. */
public final class IrListing {
    private final IrModule module;
    private final List<String> lines = new ArrayList<>();
    private final IdentityHashMap<IrFunction, Integer> firstLines = new IdentityHashMap<>();

    public IrListing(IrModule module) {
        this.module = module;
        IrModule.Header header = module.header();
        lines.add("module " + header.module() + " (IR " + header.version()
                + (header.sourceFile().isEmpty() ? "" : ", from " + header.sourceFile()) + ", entry point "
                + header.entryPoint() + ")");
        module.connections()
                .forEach(connection ->
                        section("connection " + connection.name() + " " + Json.write(connection.config())));
        module.types().forEach(this::type);
        module.schemas()
                .forEach(schema -> section(
                        "schema " + schema.name() + " (" + schema.mode() + ") " + Json.write(schema.jsonSchema())));
        module.hashmaps()
                .forEach(map -> section("hashmap " + map.name() + ": HashMap<" + map.keyType() + ", " + map.valueType()
                        + "> " + map.persistence()));
        module.ledgers().forEach(ledger -> section("ledger " + ledger));
        module.memories()
                .forEach(memory -> section("memory " + memory.name()
                        + (memory.maxMessages() == Integer.MAX_VALUE ? "" : " (last " + memory.maxMessages() + ")")));
        module.agents()
                .forEach(agent -> section(
                        decorators(agent.decorators()) + "agent " + agent.name() + " " + Json.write(agent.config())));
        module.mcpServers().forEach(this::mcpServer);
        module.models().forEach(this::model);
        module.tools().forEach(this::tool);
        module.pipelines()
                .forEach(pipeline -> pipeline.stages()
                        .forEach(stage -> body(decorators(stage.decorators()) + "stage", stage.body())));
        module.listens()
                .forEach(listen -> listen.handlers().forEach(handler -> body("handler of " + listen.agent(), handler)));
        module.functions().forEach(function -> body("fn", function));
        module.tests().forEach(test -> body(test.expectedFailure() == null ? "fn" : "@expect_fail fn", test.body()));
    }

    public String text() {
        return String.join("\n", lines) + "\n";
    }

    /** The line of an instruction, counted from 1; that of the body's heading for {@code pc} -1. */
    public int lineOf(IrFunction body, int pc) {
        return requireNonNull(firstLines.get(body)) + pc;
    }

    private void section(String heading) {
        lines.add("");
        line(heading);
    }

    private void line(String text) {
        lines.add(text.stripTrailing().replace("\n", "\\n").replace("\r", "\\r"));
    }

    private void type(IrModule.TypeDef type) {
        String members = type.isEnum()
                ? type.variants().stream()
                        .map(variant -> variant.name()
                                + (variant.fields().isEmpty() ? "" : "(" + fields(variant.fields()) + ")"))
                        .collect(joining(", "))
                : fields(type.fields());
        section(type.kind() + " " + type.name() + " { " + members + " }");
    }

    private void mcpServer(IrModule.McpServer server) {
        section("mcp " + server.name() + " " + Json.write(server.config()));
        server.tools().forEach(tool -> line("    fn " + signature(tool)));
    }

    private void model(IrModule.Model model) {
        section(decorators(model.decorators()) + "model " + model.name() + " on " + model.connection() + " "
                + Json.write(model.config()) + (model.tools().isEmpty() ? "" : " tools " + model.tools())
                + (model.memory().isEmpty() ? "" : " memory " + model.memory()));
        model.methods().forEach(method -> body("fn", method));
    }

    private void tool(IrModule.Tool tool) {
        section("tool " + tool.name() + " " + Json.quote(tool.description()) + " { " + fields(tool.fields()) + " }");
        tool.methods().forEach(method -> body("fn", method));
    }

    private static String decorators(List<IrModule.Decorator> decorators) {
        return decorators.stream()
                .map(decorator -> "@" + decorator.name() + Json.write(decorator.arguments()) + " ")
                .collect(joining());
    }

    private static String fields(List<IrField> fields) {
        return fields.stream()
                .map(field -> field.name()
                        + (field.required() ? ": " : "?: ")
                        + field.type()
                        + (field.defaultValue() == null ? "" : " = " + Json.write(field.defaultValue())))
                .collect(joining(", "));
    }

    private static String signature(IrFunction function) {
        return function.qualifiedName() + "(" + fields(function.params()) + ") -> " + function.returnType();
    }

    private void body(String keyword, IrFunction body) {
        section(keyword + " " + signature(body));
        firstLines.put(body, lines.size() + 1);
        for (int pc = 0; pc < body.instructions().size(); pc++) {
            Instruction instruction = body.instructions().get(pc);
            SourceSpan span = instruction.span();
            String text = String.format(Locale.ROOT, "%6d  %-18s%s", pc, instruction.op(), operands(instruction));
            line(span == null ? text : String.format(Locale.ROOT, "%-60s ; %d:%d", text, span.line(), span.column()));
        }
    }

    private String operands(Instruction instruction) {
        JsonNode literal = module.literalOf(instruction);
        return instruction.op().operands.stream()
                .map(operand -> switch (operand) {
                    case VALUE ->
                        instruction.value().isNull() && literal == null ? "" : Json.write(instruction.value());
                    case CONSTANT -> "#" + instruction.number() + (literal == null ? "" : " " + Json.write(literal));
                    case TARGET -> "-> " + instruction.number();
                    case ARGC -> "argc=" + instruction.number();
                    case COUNT -> "count=" + instruction.number();
                    case NAME, OPTIONAL_NAME -> instruction.name();
                    case MODEL, TOOL, HASHMAP -> instruction.owner();
                    case TYPE, OPTIONAL_TYPE ->
                        instruction.type() == null ? "" : instruction.type().toString();
                    case SCHEMA, OPTIONAL_SCHEMA -> instruction.type() == null ? "" : "<" + instruction.type() + ">";
                })
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
    }
}
