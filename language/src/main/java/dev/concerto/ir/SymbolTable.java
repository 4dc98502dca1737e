package dev.concerto.ir;

import static java.util.Objects.requireNonNull;

import dev.concerto.text.BadInput;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Resolves the names in a module, and computes which locals each closure captures. */
public final class SymbolTable {
    private static final int MAX_CLOSURE_DEPTH = 1000;

    /** The locals of one body, in a fixed order. */
    public final class Locals {
        private final Map<String, Integer> setFrom = new LinkedHashMap<>();
        private final List<String> captures;
        private final boolean takesSelf;

        private Locals(IrFunction body, List<String> captures, boolean takesSelf) {
            this.captures = captures;
            this.takesSelf = takesSelf;
            if (takesSelf) {
                setFrom.put(IrFunction.SELF, 0);
            }
            body.params().forEach(param -> setFrom.put(param.name(), 0));
            captures.forEach(name -> setFrom.put(name, 0));
            for (int pc = 0; pc < body.instructions().size(); pc++) {
                if (body.instructions().get(pc).op() == Opcode.STORE_LOCAL) {
                    setFrom.putIfAbsent(body.instructions().get(pc).name(), pc);
                }
            }
            body.locals().forEach(name -> setFrom.putIfAbsent(name, Integer.MAX_VALUE));
        }

        /** A local shadows a global only from its first store on, so {@code let len = len(xs)} calls the built-in. */
        public boolean has(String name, int pc) {
            Integer from = setFrom.get(name);
            return from != null && (from <= pc || !isGlobal(name));
        }

        public Set<String> names() {
            return setFrom.keySet();
        }

        public List<String> captures() {
            return captures;
        }

        public boolean takesSelf() {
            return takesSelf;
        }
    }

    private final IrModule module;
    private final PredefinedNames predefined;
    private final Map<String, IrFunction> functions = new LinkedHashMap<>();
    private final Map<String, IrModule.TypeDef> types = new HashMap<>();
    private final Map<String, IrModule.Variant> variants = new HashMap<>();
    private final Map<String, IrModule.Schema> schemas = new HashMap<>();
    private final Map<String, IrModule.Listen> listens = new HashMap<>();
    private final Map<String, String> objects = new LinkedHashMap<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final IdentityHashMap<IrFunction, Set<String>> free = new IdentityHashMap<>();
    private final IdentityHashMap<IrFunction, Locals> locals = new IdentityHashMap<>();

    SymbolTable(IrModule module, PredefinedNames predefined) {
        this.module = module;
        this.predefined = predefined;
        module.namedBodies().forEach(body -> declare(functions, "function", body.qualifiedName(), body));
        module.types().forEach(type -> declare(types, "type", type.name(), type));
        module.types()
                .forEach(type -> type.variants()
                        .forEach(
                                variant -> declare(variants, "variant", type.name() + "::" + variant.name(), variant)));
        module.schemas().forEach(schema -> declare(schemas, "schema", schema.name(), schema));
        module.listens().forEach(listen -> declare(listens, "listen", listen.name(), listen));
        module.models().forEach(model -> declareObject("model", model.name()));
        module.agents().forEach(agent -> declareObject("agent", agent.name()));
        module.tools().forEach(tool -> declareObject("tool", tool.name()));
        module.mcpServers().forEach(server -> declareObject("MCP server", server.name()));
        module.hashmaps().forEach(hashmap -> declareObject("hashmap", hashmap.name()));
        module.ledgers().forEach(ledger -> declareObject("ledger", ledger));
        module.memories().forEach(memory -> declareObject("memory", memory.name()));
        module.pipelines().forEach(pipeline -> declareObject("pipeline", pipeline.name()));
        module.schemas().forEach(schema -> objects.putIfAbsent(schema.name(), "schema"));
        findVariables();
        findLocals();
    }

    private void declareObject(String kind, String name) {
        if (objects.put(name, kind) != null) {
            throw new BadInput(kind + " `" + name + "`: the name is declared twice");
        }
    }

    private static <T> void declare(Map<String, T> table, String kind, String name, T value) {
        if (table.put(name, value) != null) {
            throw new BadInput(kind + " `" + name + "` is declared twice");
        }
    }

    private void findVariables() {
        for (IrFunction body : module.bodies()) {
            if (body.name().startsWith(IrFunction.CONSTANT_PREFIX)) {
                variables.add(body.name().substring(IrFunction.CONSTANT_PREFIX.length()));
            }
            for (Instruction instruction : body.instructions()) {
                if (instruction.op() == Opcode.STORE_GLOBAL) {
                    variables.add(instruction.name());
                }
            }
        }
    }

    private void findLocals() {
        for (IrFunction body : module.bodies()) {
            if (!isClosure(body)) {
                boolean isMethod = !body.owner().isEmpty() && functions.containsKey(body.qualifiedName());
                boolean usesSelf =
                        body.name().contains("::") && freeNames(body, 0).contains(IrFunction.SELF);
                define(body, List.of(), isMethod || usesSelf || body.listsSelf(), 0);
            }
        }
        module.bodies().forEach(unused -> define(unused, List.of(), false, 0));
    }

    private boolean isClosure(IrFunction body) {
        return body.name().startsWith(IrFunction.CLOSURE_PREFIX) || listens.containsKey(body.owner());
    }

    private void define(IrFunction body, List<String> captures, boolean takesSelf, int depth) {
        if (locals.containsKey(body)) {
            return;
        }
        Locals own = new Locals(body, captures, takesSelf);
        locals.put(body, own);
        for (int pc = 0; pc < body.instructions().size(); pc++) {
            int here = pc;
            for (IrFunction closure : closuresOf(body.instructions().get(pc))) {
                define(
                        closure,
                        freeNames(closure, depth + 1).stream()
                                .filter(name -> own.has(name, here))
                                .toList(),
                        false,
                        depth + 1);
            }
        }
    }

    /** The names that a body, or a closure inside it, loads before it stores them. */
    private Set<String> freeNames(IrFunction body, int depth) {
        if (depth > MAX_CLOSURE_DEPTH) {
            throw new BadInput(
                    "function `" + body.qualifiedName() + "`: closures nest deeper than " + MAX_CLOSURE_DEPTH);
        }
        Set<String> known = free.get(body);
        if (known != null) {
            return known;
        }
        Set<String> names = new LinkedHashSet<>();
        free.put(body, names);
        Set<String> bound = new HashSet<>();
        body.params().forEach(param -> bound.add(param.name()));
        for (Instruction instruction : body.instructions()) {
            if (instruction.op() == Opcode.STORE_LOCAL) {
                bound.add(instruction.name());
            } else if ((instruction.op() == Opcode.LOAD_LOCAL || instruction.op() == Opcode.CALL)
                    && !bound.contains(instruction.name())) {
                names.add(instruction.name());
            }
            for (IrFunction closure : closuresOf(instruction)) {
                names.addAll(freeNames(closure, depth + 1).stream()
                        .filter(name -> !bound.contains(name))
                        .toList());
            }
        }
        return names;
    }

    /** The bodies with which an instruction captures the current locals: one closure, or the handlers of a listen. */
    public List<IrFunction> closuresOf(Instruction instruction) {
        if (instruction.op() == Opcode.LISTEN_BEGIN) {
            IrModule.Listen listen = listenOf(instruction);
            return listen == null ? List.of() : listen.handlers();
        }
        JsonNode literal = module.literalOf(instruction);
        String name = switch (instruction.op()) {
            case LOAD_LOCAL, LOAD_GLOBAL, CALL -> instruction.name();
            default -> literal != null && literal.isString() ? literal.stringValue() : "";
        };
        IrFunction closure = name.startsWith(IrFunction.CLOSURE_PREFIX) ? functions.get(name) : null;
        return closure == null ? List.of() : List.of(closure);
    }

    public IrModule.@Nullable Listen listenOf(Instruction instruction) {
        return instruction.value().isString() ? listens.get(instruction.value().stringValue()) : null;
    }

    public IrModule module() {
        return module;
    }

    public PredefinedNames predefined() {
        return predefined;
    }

    public Locals localsOf(IrFunction body) {
        return requireNonNull(locals.get(body));
    }

    public boolean isGlobal(String name) {
        return hasSlot(name)
                || functions.containsKey(name)
                || variants.containsKey(name)
                || traitFunction(name) != null
                || predefined.resolve(name) != null;
    }

    /** Whether the name has a global slot at run time: it is a declared object or a global variable. */
    public boolean hasSlot(String name) {
        return objects.containsKey(name) || variables.contains(name);
    }

    public Set<String> slotNames() {
        Set<String> names = new LinkedHashSet<>(objects.keySet());
        names.addAll(variables);
        return names;
    }

    /** "model", "hashmap" and so on; empty if no object has this name. */
    public String kindOf(String object) {
        return objects.getOrDefault(object, "");
    }

    /** Also finds {@code Type::Trait::f} under the name {@code Type::f}. */
    public @Nullable IrFunction function(String name) {
        IrFunction function = functions.get(name);
        return function != null ? function : traitFunction(name);
    }

    private @Nullable IrFunction traitFunction(String name) {
        int split = name.lastIndexOf("::");
        if (split < 0 || name.startsWith("std::") || variants.containsKey(name)) {
            return null;
        }
        String prefix = name.substring(0, split + 2);
        String suffix = name.substring(split);
        for (var entry : functions.entrySet()) {
            String candidate = entry.getKey();
            if (candidate.startsWith(prefix) && candidate.endsWith(suffix) && candidate.length() > name.length()) {
                return entry.getValue();
            }
        }
        return null;
    }

    public Collection<IrFunction> functions() {
        return functions.values();
    }

    public IrModule.@Nullable TypeDef type(String name) {
        return types.get(name);
    }

    public IrModule.@Nullable Variant variant(String name) {
        return variants.get(name);
    }

    public IrModule.@Nullable Schema schema(String name) {
        return schemas.get(name);
    }

    /** The fields of a struct, a schema or a variant in declaration order; null when none is declared. */
    public @Nullable List<String> fieldsOf(String name) {
        IrModule.TypeDef type = types.get(name);
        IrModule.Variant variant = variants.get(name);
        IrModule.Schema schema = schemas.get(name);
        if (type != null && !type.isEnum()) {
            return type.fields().stream().map(IrField::name).toList();
        }
        if (variant != null) {
            return variant.fields().stream().map(IrField::name).toList();
        }
        return schema != null ? declarationOrder(schema.jsonSchema()) : predefined.fields(name);
    }

    /**
     * Recovers the declared field order. The reference compiler sorts a schema's properties, but keeps that order in
     * "required".
     */
    private static List<String> declarationOrder(JsonNode schema) {
        List<String> properties = List.copyOf(schema.path("properties").propertyNames());
        List<String> required = schema.path("required")
                .valueStream()
                .filter(JsonNode::isString)
                .map(JsonNode::stringValue)
                .filter(schema.path("properties")::has)
                .toList();
        boolean wasSorted = properties.equals(properties.stream().sorted().toList())
                && !required.equals(required.stream().sorted().toList());
        return wasSorted
                ? Stream.concat(required.stream(), properties.stream())
                        .distinct()
                        .toList()
                : properties;
    }

    Set<String> globalNames() {
        Set<String> names = slotNames();
        names.addAll(functions.keySet());
        names.addAll(variants.keySet());
        names.addAll(predefined.names());
        return names;
    }
}
