package dev.concerto.nodes.translate;

import com.oracle.truffle.api.nodes.Node;
import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.IrFunction;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.nodes.calls.BuiltinCode;
import dev.concerto.nodes.calls.Callee;
import dev.concerto.nodes.calls.FunctionCallee;
import dev.concerto.nodes.calls.McpToolCallee;
import dev.concerto.nodes.calls.ResolvedMethod;
import dev.concerto.runtime.calls.ValueMethod;
import dev.concerto.runtime.mcp.McpServer;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves a method name for a receiver, and infers which methods mutate their receiver. */
final class MethodResolver {
    private final Linker linker;
    private final Map<String, List<IrFunction>> byName = new HashMap<>();
    private final Set<String> withCallbacks = new HashSet<>();
    private final Set<String> mutatingNames = new HashSet<>();
    private final Set<String> mutatingFunctions = new HashSet<>();
    private final Map<String, FunctionValue> wrapped = new ConcurrentHashMap<>();

    MethodResolver(Linker linker) {
        this.linker = linker;
        Library.STANDARD.methods().filter(Signature::mutates).forEach(method -> mutatingNames.add(method.simpleName()));
        Library.STANDARD
                .methods()
                .filter(Signature::takesCallback)
                .forEach(method -> withCallbacks.add(method.simpleName()));
        for (IrFunction function : linker.names().functions()) {
            if (function.qualifiedName().contains("::")) {
                byName.computeIfAbsent(simpleName(function), _ -> new ArrayList<>())
                        .add(function);
            }
        }
        findMutating();
    }

    private static String simpleName(IrFunction function) {
        return function.name().substring(function.name().lastIndexOf(':') + 1);
    }

    private static String ownerOf(IrFunction function) {
        return function.qualifiedName()
                .substring(0, Math.max(0, function.qualifiedName().lastIndexOf("::")));
    }

    /**
     * IR does not record {@code mut self}. A method is taken to mutate if it writes to {@code self}, or calls a method
     * that may.
     */
    private void findMutating() {
        IdentityHashMap<IrFunction, AccessPaths> candidates = new IdentityHashMap<>();
        for (IrFunction function : linker.names().functions()) {
            if (linker.names().localsOf(function).takesSelf() && !isOfDeclaredObject(function)) {
                candidates.put(function, new AccessPaths(linker.names(), function, new FlowAnalysis(function)));
            }
        }
        boolean foundMore = true;
        while (foundMore) {
            foundMore = candidates
                    .entrySet()
                    .removeIf(candidate ->
                            candidate.getValue().changesSelf(this::mayMutate) && noteMutating(candidate.getKey()));
        }
    }

    private boolean noteMutating(IrFunction function) {
        mutatingNames.add(simpleName(function));
        return mutatingFunctions.add(function.qualifiedName());
    }

    /** Whether its {@code self} is a tool or a model, which is shared by name. */
    boolean isOfDeclaredObject(IrFunction function) {
        String owner = ownerOf(function);
        for (int end = owner.length(); end > 0; end = owner.lastIndexOf("::", end - 1)) {
            if (Set.of("tool", "model", "agent").contains(linker.names().kindOf(owner.substring(0, end)))) {
                return true;
            }
        }
        return false;
    }

    boolean mayMutate(String method) {
        return mutatingNames.contains(method);
    }

    boolean mutates(IrFunction function) {
        return mutatingFunctions.contains(function.qualifiedName());
    }

    boolean isProgramsOwn(String method) {
        return byName.containsKey(method);
    }

    /** Whether a method of this name can run code of the program while it holds its receiver. */
    boolean mayRunProgramCode(String method) {
        return isProgramsOwn(method) || withCallbacks.contains(method);
    }

    ResolvedMethod find(Object receiver, String name, int argc, @Nullable TypeRef typeArgument, Node place) {
        if (receiver instanceof McpServer server && server.toolNames().contains(name)) {
            return new ResolvedMethod(new McpToolCallee(name), true, false, true);
        }
        String type = typeOf(receiver);
        Signature builtin = Library.STANDARD.method(Values.libraryType(receiver), name);
        IrFunction function = declared(type, name, builtin == null);
        if (function != null) {
            boolean takesReceiver = linker.names().localsOf(function).takesSelf()
                    || function.params().size() == argc + 1;
            return new ResolvedMethod(
                    new FunctionCallee(linker.code(function)), takesReceiver, mutates(function), false);
        }
        if (builtin != null) {
            return new ResolvedMethod(linker.builtin(builtin.name(), typeArgument), true, builtin.mutates(), true);
        }
        throw Panic.at(place, "%s has no method `%s`%s", type, name, Suggestions.hint(name, namesFor(receiver, type)));
    }

    /** Resolves a method for an embedder or another language, which has no call site. */
    @Nullable
    ValueMethod asValue(Object receiver, String name) {
        if (receiver instanceof McpServer server && server.toolNames().contains(name)) {
            FunctionValue tool = wrap("mcp " + name, () -> new McpToolCallee(name));
            return new ValueMethod(tool, null, true, false);
        }
        Signature builtin = Library.STANDARD.method(Values.libraryType(receiver), name);
        IrFunction function = declared(typeOf(receiver), name, builtin == null);
        if (function != null) {
            return new ValueMethod(
                    new FunctionValue(linker.code(function)),
                    null,
                    linker.names().localsOf(function).takesSelf(),
                    mutates(function));
        }
        return builtin == null
                ? null
                : new ValueMethod(
                        wrap(builtin.name(), () -> linker.builtin(builtin.name(), null)),
                        builtin,
                        true,
                        builtin.mutates());
    }

    private FunctionValue wrap(String name, Supplier<Callee> callee) {
        return wrapped.computeIfAbsent(
                name, _ -> new FunctionValue(BuiltinCode.calling(linker.language(), name, callee)));
    }

    private static String typeOf(Object receiver) {
        return receiver instanceof DeclaredObject object && object.hasOwnMethods()
                ? object.name()
                : Values.typeName(receiver);
    }

    private @Nullable IrFunction declared(String type, String name, boolean lastResort) {
        IrFunction own = linker.names().function(type + "::" + name);
        return own != null ? own : inherited(type, name, lastResort);
    }

    /**
     * Finds a trait's default method. IR does not list a type's traits, so they are inferred from the methods that it
     * implements.
     */
    private @Nullable IrFunction inherited(String type, String name, boolean lastResort) {
        IrFunction ofSomeTrait = null;
        for (IrFunction function : byName.getOrDefault(name, List.of())) {
            String trait = ownerOf(function);
            if (linker.names().functions().stream()
                    .anyMatch(other -> ownerOf(other).equals(type + "::" + trait))) {
                return function;
            }
            if (!trait.contains("::")
                    && linker.names().type(trait) == null
                    && !linker.names().hasSlot(trait)
                    && linker.names().fieldsOf(type) != null) {
                ofSomeTrait = function;
            }
        }
        return lastResort ? ofSomeTrait : null;
    }

    private List<String> namesFor(Object receiver, String type) {
        if (receiver instanceof McpServer server) {
            return server.toolNames();
        }
        Stream<String> own = linker.names().functions().stream()
                .filter(function -> function.qualifiedName().startsWith(type + "::"))
                .map(MethodResolver::simpleName);
        return Stream.concat(
                        own,
                        Library.STANDARD.methodsOf(Values.libraryType(receiver)).stream()
                                .map(Signature::simpleName))
                .toList();
    }
}
