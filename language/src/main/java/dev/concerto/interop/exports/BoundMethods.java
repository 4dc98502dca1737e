package dev.concerto.interop.exports;

import static java.util.Objects.requireNonNull;

import dev.concerto.ConcertoLanguage;
import dev.concerto.interop.NativeFunction;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.library.Signature;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.calls.DeclaredParameters;
import dev.concerto.runtime.calls.ValueMethod;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.runtime.tools.ToolObject;
import dev.concerto.text.TypeRef;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.StructValue;
import dev.concerto.values.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of a value, from the library or from the program that declared its type. */
final class BoundMethods {
    private BoundMethods() {}

    /** A map's members are its keys and nothing else, so that a missing key is never taken for a method. */
    static @Nullable NativeFunction find(Value receiver, String name) {
        if (receiver instanceof Pipeline pipeline && name.equals("run")) {
            return new NativeFunction(name, arguments -> InboundCalls.run(pipeline, arguments));
        }
        if (name.equals("toString") && !(receiver instanceof MapValue)) {
            // JavaScript asks for it when it turns an object into a string.
            return new NativeFunction(name, _ -> receiver.toString());
        }
        RuntimeProgram program = receiver instanceof MapValue ? null : programOf(receiver);
        ValueMethod method = program == null ? null : program.method(receiver, name);
        if (program == null || method == null) {
            return null;
        }
        return new NativeFunction(name, arguments -> call(program, method, receiver, arguments));
    }

    private static Object call(RuntimeProgram program, ValueMethod method, Value receiver, Object[] arguments) {
        FunctionValue function = method.function();
        if (method.mutates() && receiver instanceof CopyOnWrite) {
            throw Panic.of(
                    "`%s` changes its receiver, but a value that has left Concerto is read-only",
                    function.code().name());
        }
        Signature builtin = method.builtin();
        DeclaredParameters parameters =
                builtin == null ? InboundCalls.parametersOf(function) : parameters(program, builtin, receiver);
        return InboundCalls.enter(() -> {
            List<Object> values =
                    new ArrayList<>(InboundCalls.arguments(function.code().name(), parameters, arguments));
            if (method.takesReceiver()) {
                values.addFirst(CopyOnWrite.share(receiver));
            }
            return function.call(values.toArray());
        });
    }

    private static DeclaredParameters parameters(RuntimeProgram program, Signature builtin, Value receiver) {
        Map<String, TypeRef> variables = new HashMap<>();
        builtin.typeParams().forEach(variable -> variables.put(variable, TypeRef.ANY));
        requireNonNull(builtin.receiver()).arguments().forEach(variable -> variables.put(variable.name(), TypeRef.ANY));
        for (IrModule.Hashmap declared : program.module().hashmaps()) {
            if (receiver instanceof Hashmap store && store.name().equals(declared.name())) {
                variables.putAll(Map.of("K", declared.keyType(), "V", declared.valueType()));
            }
        }
        return new DeclaredParameters(
                program,
                builtin.params().stream()
                        .map(param -> new IrField(param.name(), fill(param.type(), variables)))
                        .toList());
    }

    private static TypeRef fill(TypeRef type, Map<String, TypeRef> variables) {
        return variables.getOrDefault(
                type.name(),
                new TypeRef(
                        type.name(),
                        type.arguments().stream()
                                .map(part -> fill(part, variables))
                                .toList()));
    }

    private static @Nullable RuntimeProgram programOf(Value receiver) {
        if (receiver instanceof ModelRef model) {
            return (RuntimeProgram) model.scope().program();
        }
        if (receiver instanceof ToolObject tool) {
            return (RuntimeProgram) tool.program();
        }
        Collection<ProgramInstance> instances =
                ConcertoLanguage.currentContext().instances();
        return instances.stream()
                .filter(instance -> declares(instance, receiver))
                .findFirst()
                .or(() -> instances.stream().findFirst())
                .map(ProgramInstance::program)
                .orElse(null);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean declares(ProgramInstance instance, Value value) {
        RuntimeProgram program = instance.program();
        return switch (value) {
            case StructValue struct -> program.shapes().of(struct.shape().fullName()) == struct.shape();
            case DeclaredObject object -> program.names().hasSlot(object.name());
            default -> true;
        };
    }
}
