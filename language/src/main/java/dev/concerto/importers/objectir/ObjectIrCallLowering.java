package dev.concerto.importers.objectir;

import static java.util.stream.Collectors.joining;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Checks and lowers calls and {@code newobj}. */
record ObjectIrCallLowering(ObjectIrOperandStack stack, ObjectIrClassTable.Method within, ModuleBuilder module) {
    private List<ObjectIrType> params() {
        return stack.step.params().stream()
                .map(name -> stack.classes.valueType(name, stack.step.place()))
                .toList();
    }

    private void loadArguments(List<ObjectIrType> params) {
        for (int i = 0; i < params.size(); i++) {
            stack.load(params.size() - 1 - i, params.get(i));
        }
    }

    void newObject() {
        ObjectIrType.Instance type = stack.classes.instance(stack.step.type(), stack.step.place());
        List<ObjectIrType> params = params();
        ObjectIrHeapLowering.allocate(type, stack.classes, stack.code);
        if (!stack.step.name().isEmpty() && !isImplicitConstructor(type, params)) {
            stack.code.op(Opcode.DUP);
            loadArguments(params);
            invoke(find(type, params), stack.code).op(Opcode.POP);
        }
        stack.give(params.size(), type);
    }

    private boolean isImplicitConstructor(ObjectIrType owner, List<ObjectIrType> params) {
        return stack.step.name().equals(ObjectIrInstruction.CONSTRUCTOR)
                && params.isEmpty()
                && !(owner instanceof ObjectIrType.Instance type
                        && stack.classes
                                .method(type, ObjectIrInstruction.CONSTRUCTOR, params)
                                .isPresent());
    }

    void call() {
        ObjectIrInstruction step = stack.step;
        List<ObjectIrType> params = params();
        ObjectIrType.Instance owner = step.type().isEmpty() ? within.owner() : stack.classes.find(step.type());
        if (isImplicitConstructor(owner == null ? ObjectIrPrimitives.OBJECT : owner, params)) {
            stack.drop(
                    stack.holds(0, stack.classes.type(step.type().isEmpty() ? "object" : step.type(), step.place()))
                            ? 1
                            : 0);
        } else if (owner == null) {
            new ObjectIrSystemCallLowering(stack, params).lower();
        } else {
            call(owner, find(owner, params));
        }
    }

    private ObjectIrClassTable.Method find(ObjectIrType.Instance owner, List<ObjectIrType> params) {
        ObjectIrInstruction step = stack.step;
        String signature = ImportLocation.quote(owner.name() + "." + step.name()
                + params.stream().map(ObjectIrType::name).collect(joining(", ", "(", ")")));
        ObjectIrClassTable.Method method = stack.classes
                .method(owner, step.name(), params)
                .orElseThrow(() -> step.refuse("names " + signature + ", which is not declared"));
        if (step.op() != ObjectIrOpcode.NEWOBJ
                && !step.returns().isEmpty()
                && !stack.classes.type(step.returns(), step.place()).equals(method.returns())) {
            throw step.refuse("expects " + step.returns() + " of " + signature + ", which returns "
                    + method.returns().name());
        }
        if (step.op() == ObjectIrOpcode.CALLVIRT ? method.declared().isStatic() : !method.hasBody()) {
            throw step.refuse("names " + signature + ", which " + (method.hasBody() ? "is static" : "has no body"));
        }
        return method;
    }

    private void call(ObjectIrType.Instance owner, ObjectIrClassTable.Method method) {
        int count = method.params().size();
        int taken = count;
        if (stack.step.op() == ObjectIrOpcode.CALLVIRT) {
            stack.load(taken++, owner).builtin("objectir::not_null", 1);
        } else if (!method.declared().isStatic() && (stack.holds(count, method.owner()) || needsThis(method))) {
            taken += new ObjectIrHeapLowering(stack, within).receiver(count, method.owner());
        } else if (!method.declared().isStatic()) {
            stack.code.pushNil(); // Files often omit `static`, so pass nil as the receiver.
        }
        loadArguments(method.params());
        if (stack.step.op() == ObjectIrOpcode.CALLVIRT
                && !method.declared().name().equals(ObjectIrInstruction.CONSTRUCTOR)) {
            dispatch(owner, method);
        } else {
            invoke(method, stack.code);
        }
        stack.give(taken, method.returns());
    }

    private static boolean needsThis(ObjectIrClassTable.Method method) {
        return method.declared().name().equals(ObjectIrInstruction.CONSTRUCTOR)
                || method.declared().steps().stream()
                        .anyMatch(step -> step.op().operand == ObjectIrOpcode.Operand.VARIABLE
                                && step.name().equals(ObjectIrMethodLowering.THIS));
    }

    /** Emits the call. The arguments must already be on the stack. */
    private static FunctionBuilder invoke(ObjectIrClassTable.Method method, FunctionBuilder code) {
        return code.call(
                method.function(), method.params().size() + (method.declared().isStatic() ? 0 : 1));
    }

    private void dispatch(ObjectIrType.Instance owner, ObjectIrClassTable.Method method) {
        Map<String, ObjectIrClassTable.Method> overrides = new LinkedHashMap<>();
        for (ObjectIrType.Instance type : stack.classes.descendants(owner)) {
            ObjectIrClassTable.Method own = stack.classes
                    .method(type, method.declared().name(), method.params())
                    .orElseThrow();
            if (own.declared().isStatic() || !stack.classes.isA(own.returns(), method.returns())) {
                throw own.declared()
                        .place()
                        .refuse("it does not match the method " + ImportLocation.quote(method.function())
                                + " that it overrides");
            }
            if (!own.function().equals(method.function())) {
                overrides.put(type.name(), own);
            }
        }
        if (overrides.isEmpty()) {
            invoke(method, stack.code);
            return;
        }
        List<String> params = IntStream.rangeClosed(0, method.params().size())
                .mapToObj(i -> "$argument" + i)
                .toList();
        SourceSpan span = method.declared().place().span();
        String dispatcher = module.helper(List.of(method.function(), "on", owner.name()), params, code -> {
            Consumer<ObjectIrClassTable.Method> forward = target -> {
                params.forEach(code::load);
                invoke(target, code).op(Opcode.RETURN);
            };
            code.at(span)
                    .load(params.getFirst())
                    .builtin("objectir::class_of", 1)
                    .store("$class");
            overrides.forEach(
                    (name, own) -> code.load("$class").push(name).op(Opcode.EQ).when(() -> forward.accept(own)));
            forward.accept(method);
        });
        stack.code.call(dispatcher, params.size());
    }
}
