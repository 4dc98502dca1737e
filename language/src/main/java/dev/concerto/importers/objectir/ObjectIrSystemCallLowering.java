package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.Opcode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks and lowers calls of the {@code System} library. */
final class ObjectIrSystemCallLowering {
    private static final List<Set<String>> MATH_BY_ARITY = Stream.of(
                    "PI E Tau",
                    "Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Exp Log Log10 Sqrt Ceiling Floor Round Truncate Abs Sign",
                    "Atan2 Pow Min Max Round")
            .map(names -> Set.of(names.split(" ")))
            .toList();

    private final ObjectIrOperandStack stack;
    private final FunctionBuilder code;
    private final ObjectIrInstruction step;
    private final List<ObjectIrType> params;

    ObjectIrSystemCallLowering(ObjectIrOperandStack stack, List<ObjectIrType> params) {
        this.stack = stack;
        code = stack.code;
        step = stack.step;
        // A virtual call's receiver is the first argument.
        this.params = Stream.concat(
                        step.op() == ObjectIrOpcode.CALLVIRT ? Stream.of(ObjectIrPrimitives.STRING) : Stream.empty(),
                        params.stream())
                .toList();
    }

    void lower() {
        String owner = step.type().toLowerCase(Locale.ROOT).replaceFirst("^system\\.", "");
        ObjectIrType result = owner.equals("math") ? math() : other(owner + "." + step.name());
        ObjectIrType declared = step.returns().isEmpty() ? result : stack.classes.type(step.returns(), step.place());
        if (owner.equals("math") && declared.isNumber()) {
            stack.convert(result, declared);
        } else if (!declared.equals(result)) {
            throw step.refuse("expects " + declared.name() + " of " + ImportLocation.quote(step.name())
                    + ", which returns " + result.name());
        }
        stack.give(params.size(), declared);
    }

    private ObjectIrType other(String name) {
        int count = params.size();
        switch (name) {
            case "console.WriteLine", "console.Write" -> {
                displayAll().builtin(name.endsWith("Line") ? "println" : "print", count);
                return ObjectIrPrimitives.VOID;
            }
            case "string.Concat" -> displayAll().op(Opcode.CONCAT, count);
            case "convert.ToString" -> {
                require(count == 1);
                displayAll();
            }
            case "console.ReadLine" -> {
                require(count == 0);
                code.builtin("objectir::read_line", 0);
            }
            case "string.Length", "string.get_Length" -> {
                require(params.equals(List.of(ObjectIrPrimitives.STRING)));
                loadAll().builtin("objectir::length", 1);
                return ObjectIrPrimitives.INT32;
            }
            case "string.Substring" -> {
                require(params.equals(List.of(ObjectIrPrimitives.STRING, ObjectIrPrimitives.INT32))
                        || params.equals(List.of(
                                ObjectIrPrimitives.STRING, ObjectIrPrimitives.INT32, ObjectIrPrimitives.INT32)));
                loadAll().builtin("objectir::substring", count);
            }
            case "convert.ToInt32", "convert.ToDouble" -> {
                require(count == 1);
                boolean whole = name.endsWith("32");
                loadAll().push(whole).builtin("objectir::convert", 2);
                return whole ? ObjectIrPrimitives.INT32 : ObjectIrPrimitives.FLOAT64;
            }
            default -> require(false);
        }
        return ObjectIrPrimitives.STRING;
    }

    private ObjectIrType math() {
        require(params.size() < MATH_BY_ARITY.size()
                && MATH_BY_ARITY.get(params.size()).contains(step.name())
                && params.stream().allMatch(ObjectIrType::isNumber));
        code.push(step.name());
        each(type -> stack.convert(type, ObjectIrPrimitives.FLOAT64));
        IntStream.range(params.size(), 2).forEach(_ -> code.pushFloat(0));
        code.builtin("objectir::math", 3);
        return ObjectIrPrimitives.FLOAT64;
    }

    private FunctionBuilder loadAll() {
        return each(_ -> {});
    }

    private FunctionBuilder displayAll() {
        return each(stack::display);
    }

    /** Loads each argument, and passes its parameter type to {@code then}. */
    private FunctionBuilder each(Consumer<ObjectIrType> then) {
        for (int i = 0; i < params.size(); i++) {
            int depth = params.size() - 1 - i;
            stack.load(depth, params.get(i));
            then.accept(params.get(i).equals(ObjectIrPrimitives.OBJECT) ? stack.type(depth) : params.get(i));
        }
        return code;
    }

    private void require(boolean exists) {
        if (!exists) {
            throw step.refuse("names "
                    + ImportLocation.quote(
                            step.type() + "." + step.name() + "(" + String.join(", ", step.params()) + ")")
                    + ", which is neither declared nor in the library");
        }
    }
}
