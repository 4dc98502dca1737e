package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Checks tool, MCP server and agent declarations. Models are delegated to {@link ModelChecker}. */
record ToolAndAgentChecker(CheckerContext checker, Symbol.Service service) {

    void check() {
        switch (service.role) {
            case TOOL -> tool();
            case MCP -> mcpServer();
            case AGENT -> agent();
            case MODEL, CONNECT -> new ModelChecker(checker, service).checkAtModuleLevel();
        }
    }

    private void tool() {
        Scope scope = service.scope();
        List<Item.Decorator> decorators = service.item.head().decorators();
        DecoratorChecker.allow(checker, scope, decorators, "a tool", "describe", "param");
        Item.Decorator describe = DecoratorChecker.find(decorators, "describe");
        ObjectNode settings = new ConnectionChecker(checker)
                .constants(scope, service.item.settings(), "a tool", List.of("description"));
        String description = Json.text(
                settings, "description", describe == null ? "" : DecoratorChecker.text(checker, scope, describe, 0));
        if (description.isEmpty()) {
            checker.report.error(
                    scope,
                    service.item.name().range(),
                    "the tool `" + service.name() + "` needs a `description`",
                    "add `description: \"...\",`: a model reads it to choose the tool");
        }
        List<IrField> fields = new ArrayList<>();
        for (TypedMember field : checker.signatures.fieldsOf(service).values()) {
            fields.add(checker.irTypes.field(field, ""));
            Term initial = field.fallback() != null ? field.fallback().get() : emptyValue(field.type());
            if (field.constant() == null && initial != null) {
                new FunctionChecker(checker)
                        .addInitializer(
                                "$" + service.irName + "." + field.name(),
                                scope,
                                Terms.named(Opcode.FIELD_SET, field.name(), Terms.global(service.irName), initial));
            }
        }
        List<CheckedProgram.Routine> methods = new ArrayList<>();
        for (Symbol.Function method : service.methods.values()) {
            CheckedProgram.Routine routine = new FunctionChecker(checker).check(method, service.irName);
            methods.add(new CheckedProgram.Routine(
                    described(method, routine.header(), method.isPublic),
                    routine.file(),
                    routine.params(),
                    routine.body()));
        }
        checker.program.tools.add(new CheckedProgram.Tool(service.irName, description, fields, methods));
    }

    /** The initial value of a tool's field that has no default; null if its type has no zero value. */
    private static @Nullable Term emptyValue(Type type) {
        return switch (type.builtin()) {
            case "Int" -> Terms.integer(0);
            case "Float" -> new Term.Literal(Json.NODES.numberNode(0.0));
            case "Bool" -> Terms.FALSE;
            case "String" -> Terms.text("");
            case "Array" -> Terms.counted(Opcode.BUILD_ARRAY, List.of());
            case "Map", "Set", "Queue", "Stack" -> Terms.builtin(type.builtin() + "::new");
            default -> null;
        };
    }

    /** Adds the descriptions from {@code @describe} and {@code @param}, which a method exposed to models must have. */
    private IrFunction described(Symbol.Function method, IrFunction header, boolean required) {
        Scope scope = method.scope();
        List<Item.Decorator> decorators = method.item.head().decorators();
        DecoratorChecker.allow(checker, scope, decorators, "a tool's method", "describe", "param");
        Item.Decorator describe = DecoratorChecker.find(decorators, "describe");
        if (describe == null && required) {
            checker.report.error(
                    scope,
                    method.item.name().range(),
                    "the tool method `" + method.name() + "` needs `@describe`",
                    "add `@describe(\"what it does\")`: a model reads it");
        }
        Map<String, String> texts = parameterTexts(method);
        for (Item.Param param : method.item.params()) {
            if (required && !texts.containsKey(param.name().text())) {
                checker.report.error(
                        scope,
                        param.name().range(),
                        "the parameter `" + param.name().text() + "` of `" + method.name() + "` needs `@param`",
                        "add `@param(\"" + param.name().text() + "\", \"what it is\")`");
            }
        }
        List<IrField> params = header.params().stream()
                .map(param -> new IrField(
                        param.name(),
                        param.type(),
                        param.required(),
                        param.defaultValue(),
                        texts.getOrDefault(param.name(), "")))
                .toList();
        return new IrFunction(
                header.owner(),
                header.name(),
                params,
                header.returnType(),
                List.of(),
                List.of(),
                describe == null ? "" : DecoratorChecker.text(checker, scope, describe, 0),
                "",
                DebugInfo.NONE);
    }

    private Map<String, String> parameterTexts(Symbol.Function method) {
        Scope scope = method.scope();
        List<String> names =
                method.item.params().stream().map(param -> param.name().text()).toList();
        Map<String, String> texts = new HashMap<>();
        for (Item.Param param : method.item.params()) {
            Item.Decorator inline = DecoratorChecker.find(param.decorators(), "param");
            if (inline != null) {
                texts.put(
                        param.name().text(),
                        DecoratorChecker.text(
                                checker,
                                scope,
                                inline,
                                Math.max(0, inline.arguments().size() - 1)));
            }
        }
        for (Item.Decorator decorator : method.item.head().decorators()) {
            if (decorator.name().text().equals("param")) {
                Name name = new Name(DecoratorChecker.text(checker, scope, decorator, 0), decorator.range());
                if (!name.text().isEmpty() && !names.contains(name.text())) {
                    checker.report.unknown(
                            scope,
                            name,
                            "`@param` names `" + name.text() + "`, which is not a parameter of `" + method.name() + "`",
                            () -> names);
                }
                noteParameter(method, decorator, name.text());
                checker.declarer.addOnce(scope, texts, name, DecoratorChecker.text(checker, scope, decorator, 1));
            }
        }
        return texts;
    }

    /** Indexes the string in {@code @param("name", ...)} as a reference to that parameter. */
    private void noteParameter(Symbol.Function method, Item.Decorator decorator, String name) {
        for (TypedMember param : checker.signatures.of(method).params()) {
            if (param.name().equals(name)) {
                Range quoted = decorator.arguments().getFirst().value().range();
                checker.indexRecorder.parameter(
                        method.scope(), new Name(name, new Range(quoted.start() + 1, quoted.end() - 1)), param);
            }
        }
    }

    private void mcpServer() {
        Scope scope = service.scope();
        DecoratorChecker.allow(checker, scope, service.item.head().decorators(), "an MCP server");
        ObjectNode config = new ConnectionChecker(checker)
                .constants(
                        scope,
                        service.item.settings(),
                        "an MCP server",
                        List.of(
                                "transport",
                                "command",
                                "args",
                                "url",
                                "timeout",
                                "env",
                                "headers",
                                "working_dir",
                                "description"));
        config.setAll(service.scope().crate.settings.mcpServers().getOrDefault(service.name(), Json.object()));
        if (!config.has("command") && !config.has("url")) {
            checker.report.warn(
                    scope,
                    service.item.name().range(),
                    "mcp block `" + service.name() + "` has no matching [mcp." + service.name() + "] in Concerto.toml",
                    "add the table, with the server's `command` or `url`");
        }
        List<IrFunction> tools = new ArrayList<>();
        for (Symbol.Function method : service.methods.values()) {
            CallSignature signature = checker.signatures.of(method);
            if (method.item.body() != null || method.hasSelf()) {
                checker.report.error(
                        scope,
                        method.item.name().range(),
                        "an MCP tool has no `self` and no body: the server implements it");
            }
            List<IrField> params = signature.params().stream()
                    .map(param -> checker.irTypes.field(param, ""))
                    .toList();
            tools.add(described(
                    method,
                    IrFunction.header("", params, checker.irTypes.forJson(signature.result()))
                            .named(service.irName, method.name()),
                    false));
        }
        checker.program.mcpServers.add(new IrModule.McpServer(service.irName, config, tools));
    }

    private void agent() {
        Scope scope = service.scope();
        DecoratorChecker.allow(checker, scope, service.item.head().decorators(), "an agent", "retry", "timeout", "log");
        ObjectNode own = new ConnectionChecker(checker)
                .constants(
                        scope,
                        service.item.settings(),
                        "an agent",
                        List.of("connector", "input_format", "output_format", "timeout"));
        String connector = Json.text(own, "connector", "");
        ObjectNode process = service.scope().crate.settings.agents().get(connector);
        for (Item.Setting setting : service.item.settings()) {
            String key = setting.name().text();
            if (key.equals("connector") && process == null) {
                new ConnectionChecker(checker)
                        .reportMissing(
                                scope,
                                new Name(connector, setting.value().range()),
                                "agent `" + service.name() + "`",
                                "agents",
                                service.scope().crate.settings.agents().keySet());
            } else if (key.endsWith("put_format") && !Set.of("text", "json").contains(Json.text(own, key, ""))) {
                checker.report.error(scope, setting.value().range(), "`" + key + "` must be \"text\" or \"json\"");
            }
        }
        ObjectNode config = process == null ? own : process.deepCopy().setAll(own);
        checker.program.agents.add(new IrModule.Agent(
                service.irName,
                config,
                DecoratorChecker.lower(checker, scope, service.item.head().decorators())));
    }
}
