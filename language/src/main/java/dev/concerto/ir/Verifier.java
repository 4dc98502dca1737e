package dev.concerto.ir;

import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Rejects an invalid module before any of it runs. It checks names, operands, ranges, stack heights and handlers. */
public final class Verifier {
    private final IrModule module;
    private final SymbolTable names;

    private Verifier(IrModule module, PredefinedNames predefined) {
        this.module = module;
        this.names = new SymbolTable(module, predefined);
    }

    public static SymbolTable verify(IrModule module, String file, PredefinedNames predefined) {
        try {
            Verifier verifier = new Verifier(module, predefined);
            verifier.checkDeclarations();
            module.bodies().forEach(verifier::checkBody);
            ConstantOrder.of(verifier.names);
            return verifier.names;
        } catch (BadInput | InstructionFault e) {
            throw new BadInput(file + ": " + e.getMessage());
        }
    }

    private void checkDeclarations() {
        for (IrModule.Model model : module.models()) {
            for (String tool : model.tools()) {
                if (!isTool(tool)) {
                    throw new BadInput("model `" + model.name() + "`: there is no tool `" + tool + "`"
                            + Suggestions.hint(tool, names.slotNames()));
                }
            }
            for (JsonNode fallback : model.config().path("fallback")) {
                if (!fallback.isString() || !isObject(fallback.stringValue(), "model")) {
                    throw new BadInput(
                            "model `" + model.name() + "`: its fallback " + Json.write(fallback) + " is not a model");
                }
            }
            if (!model.memory().isEmpty() && !isObject(model.memory(), "memory", "hashmap")) {
                throw new BadInput(
                        "model `" + model.name() + "`: there is no memory or hashmap `" + model.memory() + "`");
            }
        }
        Set<String> connections = new HashSet<>();
        for (IrModule.Connection connection : module.connections()) {
            if (!connections.add(connection.name())) {
                throw new BadInput("connection `" + connection.name() + "` is declared twice");
            }
        }
        for (IrModule.Schema schema : module.schemas()) {
            if (!schema.validator().isEmpty() && names.function(schema.validator()) == null) {
                throw new BadInput("schema `" + schema.name() + "`: there is no function `" + schema.validator() + "`");
            }
        }
    }

    private void checkBody(IrFunction body) {
        for (int pc = 0; pc < body.instructions().size(); pc++) {
            String cause = faultOf(body, pc);
            if (cause != null) {
                throw new InstructionFault(body, pc, cause);
            }
        }
        var _ = new FlowAnalysis(body);
    }

    private @Nullable String faultOf(IrFunction body, int pc) {
        Instruction instruction = body.instructions().get(pc);
        SymbolTable.Locals locals = names.localsOf(body);
        for (IrFunction closure : names.closuresOf(instruction)) {
            for (String capture : names.localsOf(closure).captures()) {
                if (!locals.names().contains(capture)) {
                    return "`" + closure.qualifiedName() + "` captures `" + capture + "`, which is not a local here";
                }
            }
        }
        String name = instruction.name();
        int size = body.instructions().size();
        return switch (instruction.op()) {
            case LOAD_CONST ->
                module.constants().containsKey(instruction.number())
                        ? null
                        : "there is no constant " + instruction.number() + "; the pool holds "
                                + module.constants().size();
            case JUMP, JUMP_IF_TRUE, JUMP_IF_FALSE, TRY_BEGIN ->
                instruction.number() < size + (instruction.op() == Opcode.TRY_BEGIN ? 0 : 1)
                        ? null
                        : "the target " + instruction.number() + " is outside the function, which has "
                                + Numbers.counted(size, "instruction");
            case LOAD_LOCAL -> locals.has(name, pc) || names.isGlobal(name) ? null : unknown("name", name, locals);
            case LOAD_GLOBAL -> names.isGlobal(name) ? null : unknown("global", name, locals);
            case CALL -> name.isEmpty() || locals.has(name, pc) ? null : callFault(instruction, locals);
            case CALL_NATIVE -> nativeFault(instruction, locals);
            case CALL_METHOD -> name.equals("execute_with_schema") ? schemaFault(instruction) : null;
            case CALL_MODEL, CALL_MODEL_SCHEMA, CALL_MODEL_STREAM, CALL_MODEL_CHAT ->
                !isObject(instruction.owner(), "model", "agent")
                        ? unknown("model", instruction.owner(), locals)
                        : instruction.methodName().equals("execute_with_schema") ? schemaFault(instruction) : null;
            case CALL_TOOL -> toolFault(instruction, locals);
            case HASH_MAP_GET, HASH_MAP_SET, HASH_MAP_DELETE, HASH_MAP_HAS, HASH_MAP_QUERY ->
                isObject(instruction.owner(), "hashmap") ? null : unknown("hashmap", instruction.owner(), locals);
            case BUILD_STRUCT -> structFault(instruction);
            case LISTEN_BEGIN ->
                !isObject(name, "agent")
                        ? unknown("agent", name, locals)
                        : names.listenOf(instruction) == null ? "`arg` must name an entry of `listens`" : null;
            case MOCK_MODEL -> isObject(name, "model", "agent") ? null : unknown("model", name, locals);
            default -> null;
        };
    }

    private boolean isObject(String name, String... kinds) {
        return List.of(kinds).contains(names.kindOf(name));
    }

    private boolean isTool(String name) {
        return isObject(name, "tool", "MCP server") || names.predefined().isTool(name);
    }

    private String unknown(String kind, String name, SymbolTable.Locals locals) {
        Set<String> candidates = names.globalNames();
        candidates.addAll(locals.names());
        return "there is no " + kind + " `" + name + "`" + Suggestions.hint(name, candidates);
    }

    private @Nullable String callFault(Instruction call, SymbolTable.Locals locals) {
        IrFunction callee = names.function(call.name());
        if (callee == null) {
            return names.hasSlot(call.name()) || names.variant(call.name()) != null ? null : nativeFault(call, locals);
        }
        int self = names.localsOf(callee).takesSelf() ? 1 : 0;
        // A method that never mentions its receiver cannot be told from an associated function.
        int possibleSelf = callee.qualifiedName().contains("::") ? 1 : self;
        return arityFault(
                call,
                self + required(callee),
                possibleSelf + callee.paramsWithoutSelf().size());
    }

    private static int required(IrFunction callee) {
        return (int) callee.paramsWithoutSelf().stream()
                .filter(param -> param.defaultValue() == null)
                .count();
    }

    private @Nullable String nativeFault(Instruction call, SymbolTable.Locals locals) {
        String resolved = names.predefined().resolve(call.name());
        PredefinedNames.Arity arity =
                resolved == null ? null : names.predefined().arity(resolved);
        return arity == null ? unknown("function", call.name(), locals) : arityFault(call, arity.least(), arity.most());
    }

    private static @Nullable String arityFault(Instruction call, int least, int most) {
        if (call.number() >= least && call.number() <= most) {
            return null;
        }
        String wanted = call.number() < least
                ? (least == most ? "" : "at least ") + Numbers.counted(least, "argument")
                : (least == most ? "" : "at most ") + Numbers.counted(most, "argument");
        return "`" + call.name() + "` takes " + wanted + ", not " + call.number();
    }

    private @Nullable String toolFault(Instruction call, SymbolTable.Locals locals) {
        if (!isTool(call.owner())) {
            return unknown("tool", call.owner(), locals);
        }
        if (!isObject(call.owner(), "tool")) {
            return null;
        }
        IrFunction method = names.function(call.owner() + "::" + call.name());
        return method == null
                ? unknown("method", call.owner() + "::" + call.name(), locals)
                : arityFault(call, required(method), method.paramsWithoutSelf().size());
    }

    private @Nullable String schemaFault(Instruction call) {
        TypeRef type = call.type();
        if (type == null
                || !type.arguments().isEmpty()
                || names.fieldsOf(type.name()) != null
                || names.type(type.name()) != null
                || Set.of("String", "Int", "Float", "Bool", "Any").contains(type.name())) {
            return null;
        }
        return "there is no schema `" + type + "`"
                + Suggestions.hint(
                        type.name(),
                        module.schemas().stream().map(IrModule.Schema::name).toList());
    }

    private @Nullable String structFault(Instruction build) {
        String type = build.requiredType().name();
        List<String> declared = names.fieldsOf(type);
        JsonNode given = build.value();
        if (given.isNull()) {
            return declared == null
                    ? "there is no type `" + type + "`, and `arg` names no fields"
                    : declared.size() == build.number()
                            ? null
                            : "`" + type + "` has " + Numbers.counted(declared.size(), "field") + ", not "
                                    + build.number();
        }
        if (!given.isArray()
                || given.size() != build.number()
                || !given.valueStream().allMatch(JsonNode::isString)) {
            return "`arg` must list the names of " + Numbers.counted(build.number(), "field");
        }
        Set<String> seen = new HashSet<>();
        for (JsonNode field : given) {
            if (!seen.add(field.stringValue())) {
                return "the field `" + field.stringValue() + "` is given twice";
            }
            if (declared != null && !declared.contains(field.stringValue())) {
                return "`" + type + "` has no field `" + field.stringValue() + "`"
                        + Suggestions.hint(field.stringValue(), declared);
            }
        }
        return null;
    }
}
